// Beheer, Opslag: where the store is, and moving it to PostgreSQL.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/labels.h"

#include <QPushButton>

namespace baken::ui {

class StoreSection : public QWidget {
public:
    explicit StoreSection(Session& session);

private:
    void refresh();
    void askMove();
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    Banner* m_where;
    QLabel* m_about;
    QPushButton* m_move;
};

} // namespace baken::ui
