#include "core/store/audit_log.h"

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
            {"map", Tr::tr("Map installed")},
            {"area-saved", Tr::tr("Area saved")},
            {"area-removed", Tr::tr("Saved area removed")},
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
        sql += " AND (name || ' ' || account || ' ' || event || ' ' || alert || ' ' || detail LIKE ? ESCAPE '!'"
               " OR ? LIKE '% ' || event || ' %')";
        values << '%' + word.replace('!', "!!").replace('%', "!%").replace('_', "!_") + '%'
               << ' ' + events.join(' ') + ' ';
    }
    LogEntries entries;
    for (const Row& row : TRY(store.query(sql + " ORDER BY sequence DESC LIMIT ?", values << filter.most)))
        entries.push_back(entryOf(row));
    return entries;
}

QString eventLabel(const QString& event)
{
    return eventLabels().value(event, event);
}

} // namespace baken
