// One connection to a paging terminal that speaks SNPP (RFC 1861).
#pragma once

#include "core/backend/backend.h"
#include "core/backend/backend_settings.h"

#include <QTcpSocket>

namespace baken {

class SnppSession {
public:
    /// What is said goes into `record`, but for the password.
    SnppSession(const PagerSettings& settings, const KeepGoing& keepGoing, Outcome& record);

    Result<> open();
    /// Gives the code of the answer. It waits no longer than the settings say, nor than `patienceMilliseconds`.
    Result<int> ask(const QString& line, int patienceMilliseconds = std::numeric_limits<int>::max());
    void quit();
    const QString& lastReply() const { return m_last; }

private:
    Result<int> reply(int patienceMilliseconds = std::numeric_limits<int>::max());
    /// Until the socket has something to say, the time is up, or the call is recalled.
    Result<> waitFor(const std::function<bool()>& ready, const QDeadlineTimer& deadline);

    const PagerSettings& m_settings;
    const KeepGoing& m_keepGoing;
    Outcome& m_record;
    QTcpSocket m_socket;
    QStringList m_secrets;
    QString m_last;
    bool m_hasLeft = false;
};

} // namespace baken
