// Update, correction, all-clear and stop: the buttons that go with an alert that went out.
#pragma once

#include "ui/session/session.h"

#include <QPushButton>

namespace baken::ui {

/// Says what stopping it will do, and asks.
void confirmStop(Session& session, QWidget* parent, const Alert& alert);

class LiveActions : public QWidget {
public:
    /// `look` is that of the buttons.
    LiveActions(Session& session, const char* look);
    void setAlert(const Alert& alert);

private:
    Session& m_session;
    Alert m_alert;
    QList<QPushButton*> m_followUps;
    QPushButton* m_stop;
};

} // namespace baken::ui
