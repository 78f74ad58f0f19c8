// Covers the pages while the store cannot be read, so that what was true a while ago is not taken for now.
#pragma once

#include "ui/session/session.h"

#include <QLabel>
#include <QStackedWidget>

namespace baken::ui {

class Veil : public QFrame {
public:
    /// The first page stays free: a draft can still be written.
    Veil(Session& session, QStackedWidget* pages);

private:
    void refresh();
    bool eventFilter(QObject* watched, QEvent* event) override;

    Session& m_session;
    QStackedWidget* m_pages;
    QLabel* m_text;
};

} // namespace baken::ui
