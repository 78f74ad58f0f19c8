// Keeps a server's desk on the settings and the map that hold now, whoever changed them and wherever.
#pragma once

#include "core/base/files.h"
#include "core/desk/desk.h"
#include "core/site/seat_copy.h"

namespace baken {

class SiteKeeper {
public:
    explicit SiteKeeper(Desk& desk) : m_desk(desk), m_mapStamp(stampOf(desk.site()->folders.map())) {}

    /// Gives whether the desk has another site now. While the files have a mistake, it keeps the last sound one.
    Result<bool> follow();
    const SiteDescription& description() const { return m_description; }
    /// That mistake; else empty.
    const QString& problem() const { return m_problem; }

private:
    Result<> reopen();

    Desk& m_desk;
    QByteArray m_stampsSeen;
    QByteArray m_mapStamp;
    std::optional<int> m_version;
    SiteDescription m_description;
    QString m_problem;
};

} // namespace baken
