// Locks a live session when nobody has touched it for a while.
#pragma once

#include "ui/session/session.h"

namespace baken::ui {

class IdleLock : public QObject {
public:
    IdleLock(Session& session, QObject* parent);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;

    Session& m_session;
    QDateTime m_lastInput;
};

} // namespace baken::ui
