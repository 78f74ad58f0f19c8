// What keeps alerts from going out, said loudly on every screen: a failing link, or a set-up that is not finished.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/labels.h"

namespace baken::ui {

class AlarmBar : public QFrame {
public:
    explicit AlarmBar(Session& session);

private:
    void refresh();

    Session& m_session;
    Banner* m_banner;
    QPushButton* m_test;
    QStringList m_failing;
};

} // namespace baken::ui
