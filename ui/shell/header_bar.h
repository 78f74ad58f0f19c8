// The top of the window, which never moves: mode, user, links and clock.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/labels.h"

#include <QButtonGroup>
#include <QComboBox>

namespace baken::ui {

class HeaderBar : public QFrame {
    Q_OBJECT

public:
    HeaderBar(Session& session, QMenu* menu);

private:
    QLayout* makeRoleSwitch();
    void refresh();
    void showLinks();
    void showBehalf();
    void paintEvent(QPaintEvent* event) override;

    Session& m_session;
    QComboBox* m_meldkamer = nullptr;
    QButtonGroup* m_roles = nullptr;
    QLabel* m_user;
    QToolButton* m_links;
    QLabel* m_clock;
    QComboBox* m_behalf;
};

} // namespace baken::ui
