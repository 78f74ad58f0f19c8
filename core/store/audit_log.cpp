#include "core/store/audit_log.h"

#include "core/base/clock.h"
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/table.h"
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

LogEntry entryOf(const Row& row)
{
    return {row.value("sequence").toLongLong(), timeOf(row.value("at")),         row.value("account").toString(),
            row.value("name").toString(),       row.value("event").toString(),   row.value("alert").toString(),
            row.value("detail").toString(),     row.value("payload").toString(), row.value("hash").toString()};
}

QMap<QString, QString> eventLabels()
{
    return {{"create", Tr::tr("Draft started")},
            {"edit", Tr::tr("Draft changed")},
            {"reason", Tr::tr("Reason recorded")},
            {"submit", Tr::tr("Submitted")},
            {"approve", Tr::tr("Approved")},
            {"return", Tr::tr("Returned")},
            {"reject", Tr::tr("Rejected")},
            {"discard", Tr::tr("Discarded")},
            {"send", Tr::tr("Sent")},
            {"expire", Tr::tr("Expired")},
            {"stop", Tr::tr("Stopped")},
            {"replace", Tr::tr("Replaced")},
            {"delivery-accepted", Tr::tr("Back end accepted")},
            {"delivery-refused", Tr::tr("Back end refused")},
            {"delivery-waiting", Tr::tr("Back end not reached")},
            {"delivery-unknown", Tr::tr("Outcome unknown")},
            {"delivery-lapsed", Tr::tr("Expired unconfirmed")},
            {"sign-in", Tr::tr("Signed in")},
            {"sign-in-failed", Tr::tr("Sign-in failed")},
            {"sign-out", Tr::tr("Screen locked")},
            {"password", Tr::tr("Password changed")},
            {"totp", Tr::tr("One-time code set")},
            {"account", Tr::tr("Account changed")},
            {"consent-asked", Tr::tr("Right to send asked")},
            {"mandate", Tr::tr("Mandate given")},
            {"mandate-ended", Tr::tr("Mandate ended")},
            {"settings", Tr::tr("Settings changed")},
            {"setup", Tr::tr("Set-up step confirmed")},
            {"live", Tr::tr("Gone live")},
            {"restore", Tr::tr("Backup restored")},
            {"map", Tr::tr("Map installed")},
            {"area-saved", Tr::tr("Area saved")},
            {"area-removed", Tr::tr("Saved area removed")},
            {"procedure", Tr::tr("Procedure")},
            {"template", Tr::tr("Template saved")},
            {"template-removed", Tr::tr("Template removed")},
            {"exercise-started", Tr::tr("Exercise started")},
            {"exercise-ended", Tr::tr("Exercise ended")},
            {"page", Tr::tr("Paged")},
            {"page-withdrawn", Tr::tr("Page withdrawn")},
            {"page-repeated", Tr::tr("Page sent again")},
            {"page-left", Tr::tr("Page not sent again")},
            {"unit", Tr::tr("Unit")},
            {"callout-closed", Tr::tr("Incident closed")},
            {"brigade-in", Tr::tr("Brigade signed in")},
            {"brigade-out", Tr::tr("Brigade signed out")},
            {"directory", Tr::tr("Paging lists changed")},
            {"handed-over", Tr::tr("Handed over")},
            {"taken-over", Tr::tr("Taken over")},
            {"handed-back", Tr::tr("Handed back")},
            {"store-moved", Tr::tr("Store moved")},
            {"link-up", Tr::tr("Link works")},
            {"link-down", Tr::tr("Link failed")}};
}

} // namespace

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
    return store.execute("INSERT INTO log VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                         {entry.sequence, entry.at, entry.account, entry.name, entry.event, entry.alert, entry.detail,
                          entry.payload, entry.hash});
}

Result<LogEntries> readLog(Database& store, const LogFilter& filter)
{
    constexpr qsizetype mostWords = 8;
    QString sql = "SELECT * FROM log WHERE sequence < ?";
    QVariantList values{filter.before};
    if (!filter.alert.isEmpty()) {
        sql += " AND alert = ?";
        values << filter.alert;
    }
    const QMap<QString, QString> labels = eventLabels();
    for (QString word : filter.words.split(' ', Qt::SkipEmptyParts).mid(0, mostWords)) {
        QStringList events = labels.keys();
        events.removeIf([&](const QString& event) { return !labels[event].contains(word, Qt::CaseInsensitive); });
        sql += " AND (lower(name || ' ' || account || ' ' || event || ' ' || alert || ' ' || detail) LIKE ? ESCAPE '!'"
               " OR ? LIKE '% ' || event || ' %')";
        // Both stores lower only ASCII.
        for (QChar& letter : word)
            letter = letter.unicode() < 128 ? letter.toLower() : letter;
        values << '%' + word.replace('!', "!!").replace('%', "!%").replace('_', "!_") + '%'
               << ' ' + events.join(' ') + ' ';
    }
    LogEntries entries;
    for (const Row& row : TRY(store.query(sql + " ORDER BY sequence DESC LIMIT ?", values << filter.most)))
        entries.push_back(entryOf(row));
    return entries;
}

QString Verification::summary() const
{
    if (firstBad > 0)
        return Tr::tr("The log was altered. The first bad entry is number %1.").arg(firstBad);
    return Tr::tr("The log is intact. Entries: %1. Last hash: %2").arg(formatCount(entries), head);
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
                const LogEntry entry = entryOf(row);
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

Result<LogEntries> wholeLog(Database& store, LogFilter filter, const Progress& progress)
{
    LogEntries all;
    for (filter.most = 2000;; filter.before = all.back().sequence) {
        TRY(progress.report(Tr::tr("Reading the log")));
        const LogEntries older = TRY(readLog(store, filter));
        if (older.empty())
            return LogEntries(all.rbegin(), all.rend());
        all.insert(all.end(), older.begin(), older.end());
    }
}

QByteArray logAsCsv(const LogEntries& entries)
{
    QString csv = csvLine({"sequence", "time", "account", "name", "event", "alert", "detail", "payload", "hash"});
    for (const LogEntry& entry : entries)
        csv += csvLine({QString::number(entry.sequence), isoTime(entry.at), entry.account, entry.name, entry.event,
                        entry.alert, entry.detail, entry.payload, entry.hash});
    return csvFile(csv);
}

QString eventLabel(const QString& event)
{
    return eventLabels().value(event, event);
}

} // namespace baken
