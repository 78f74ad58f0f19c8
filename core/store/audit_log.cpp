#include "core/store/audit_log.h"

#include "core/base/clock.h"
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <QJsonDocument>

namespace baken {

namespace {

QString chainHash(const QString& previous, const LogEntry& entry)
{
    const QJsonArray content{previous,      entry.sequence, entry.at.toMSecsSinceEpoch(),
                             entry.account, entry.name,     entry.event,
                             entry.alert,   entry.detail,   entry.payload};
    return digestOf(QJsonDocument(content).toJson(QJsonDocument::Compact));
}

} // namespace

LogEntry logEntryOf(const Row& row)
{
    return {row.value("sequence").toLongLong(), timeOf(row.value("at")),         row.value("account").toString(),
            row.value("name").toString(),       row.value("event").toString(),   row.value("alert").toString(),
            row.value("detail").toString(),     row.value("payload").toString(), row.value("hash").toString()};
}

Result<> appendToLog(Database& store, LogEntry entry)
{
    // The hash must be of the text as it will be read back, and SQLite does not keep half a surrogate pair.
    for (QString* text : {&entry.account, &entry.name, &entry.detail, &entry.payload})
        *text = QString::fromUtf8(text->toUtf8()).remove(QChar::Null).remove(QChar::ByteOrderMark);
    const Rows last = TRY(store.query("SELECT sequence, hash FROM log ORDER BY sequence DESC LIMIT 1"));
    entry.sequence = last.empty() ? 1 : last[0].value(0).toLongLong() + 1;
    entry.hash = chainHash(last.empty() ? QString() : last[0].value(1).toString(), entry);
    // Moved on only from an intact end, so that a later entry does not hide that the last ones were cut off.
    if (TRY(store.meta("log-head")) == (last.empty() ? QString() : last[0].value(1).toString()))
        TRY(store.setMeta("log-head", entry.hash));
    return store.write(Topic::Other, "INSERT INTO log VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                       {entry.sequence, entry.at, entry.account, entry.name, entry.event, entry.alert, entry.detail,
                        entry.payload, entry.hash});
}

Result<Verification> verifyLog(Database& store, const Progress& progress)
{
    return store.reading([&]() -> Result<Verification> {
        Verification result;
        const double total = TRY(store.value("SELECT MAX(sequence) FROM log")).toDouble();
        for (qint64 after = std::numeric_limits<qint64>::min();; after = result.entries) {
            TRY(progress.report(Tr::tr("Checking the log"),
                                static_cast<double>(result.entries) / std::max(total, 1.0)));
            const Rows rows =
                TRY(store.query("SELECT * FROM log WHERE sequence > ? ORDER BY sequence LIMIT 1000", {after}));
            for (const Row& row : rows) {
                const LogEntry entry = logEntryOf(row);
                if (entry.sequence != ++result.entries || entry.hash != chainHash(result.head, entry))
                    return Verification{.firstBad = result.entries};
                result.head = entry.hash;
            }
            if (rows.empty())
                return TRY(store.meta("log-head")) == result.head ? result
                                                                  : Verification{.firstBad = result.entries + 1};
        }
    });
}

} // namespace baken
