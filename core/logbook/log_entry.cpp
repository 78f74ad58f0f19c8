#include "core/logbook/log_entry.h"

#include "core/base/clock.h"
#include "core/base/language.h"
#include "core/base/table.h"
#include "core/base/text.h"

namespace baken {

QString Verification::summary() const
{
    if (firstBad > 0 && !sealKey.isEmpty())
        return Tr::tr("The log was rewritten: from entry %1 on, the server's signatures do not vouch for it.")
            .arg(firstBad);
    if (firstBad > 0)
        return Tr::tr("The log was altered. The first bad entry is number %1.").arg(firstBad);
    const QString sealed =
        sealKey.isEmpty() ? QString() : Tr::tr("The server has signed it up to entry %1.").arg(sealedUpTo) + ' ';
    return sealed + Tr::tr("The log is intact. Entries: %1. Last hash: %2").arg(formatCount(entries), head);
}

QByteArray logAsCsv(const LogEntries& entries)
{
    QString csv = csvLine({"sequence", "time", "account", "name", "event", "alert", "detail", "payload", "hash"});
    for (const LogEntry& entry : entries)
        csv += csvLine({QString::number(entry.sequence), isoTime(entry.at), entry.account, entry.name, entry.event,
                        entry.alert, entry.detail, entry.payload, entry.hash});
    return csvFile(csv);
}

} // namespace baken
