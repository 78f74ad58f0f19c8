// Keeps a server's desk on the settings and the map that hold now, whoever changed them and wherever.
#pragma once

#include "core/base/files.h"
#include "core/desk/desk.h"
#include "core/site/seat_copy.h"

#include <QDeadlineTimer>
#include <future>

namespace baken {

class SiteKeeper {
public:
    explicit SiteKeeper(Desk& desk) : m_desk(desk) {}

    /// Gives whether the desk has another site now. While the files have a mistake, it keeps the last sound one.
    Result<bool> follow();
    const SiteDescription& description() const { return m_description; }
    /// That mistake, and what keeps the map from being shared. Each is empty if all is well.
    QStringList problems() const { return {m_problem, m_mapProblem}; }

private:
    Result<> reopen();
    /// On a thread of its own, since a large map takes long. A map that it fetches then shows as a changed file.
    Result<> followSharedMap();

    Desk& m_desk;
    QByteArray m_stampsSeen;
    std::optional<int> m_version;
    SiteDescription m_description;
    QString m_problem;

    QString m_mapState;
    QString m_mapProblem;
    QDeadlineTimer m_nextMapTry;
    std::future<Result<>> m_mapSharing;
};

} // namespace baken
