#include "core/store/log_search.h"

#include "core/base/clock.h"
#include "core/base/language.h"
#include "core/logbook/log_events.h"

#include <QTimeZone>

namespace baken {

namespace {

/// SQLite's index takes entries in this many at a time (see migration 5), so that sending seldom waits for it.
constexpr qint64 indexedTogether = 256;

struct LogQuery {
    /// Decides what is found.
    QString condition;
    QVariantList values;
    /// For SQLite's index: finds at least that, and quickly.
    QStringList trigramTerms;
};

/// Empty for fewer than three characters.
QString allTrigrams(const QString& text)
{
    const std::u32string letters = text.toStdU32String();
    QStringList trigrams;
    for (size_t i = 0; i + 3 <= letters.size() && i < 32; ++i)
        trigrams << '"' + QString::fromStdU32String(letters.substr(i, 3)).replace('"', "\"\"") + '"';
    return trigrams.join(" AND ");
}

void addWord(LogQuery& query, QString word, const QStringList& events)
{
    QStringList ways{allTrigrams(word)};
    std::ranges::transform(events, std::back_inserter(ways), allTrigrams);
    if (!ways.contains(QString()))
        query.trigramTerms << '(' + ways.join(" OR ") + ')';

    // Both stores lower only ASCII.
    for (QChar& letter : word)
        letter = letter.unicode() < 128 ? letter.toLower() : letter;
    query.condition +=
        " AND (lower(name || ' ' || account || ' ' || event || ' ' || alert || ' ' || detail) LIKE ? ESCAPE '!'";
    query.condition += events.isEmpty() ? ")" : " OR event IN (" + QStringList(events.size(), "?").join(", ") + "))";
    query.values << '%' + word.replace('!', "!!").replace('%', "!%").replace('_', "!_") + '%';
    std::ranges::copy(events, std::back_inserter(query.values));
}

LogQuery queryFor(const LogFilter& filter)
{
    constexpr qsizetype mostWords = 8;
    LogQuery query;
    if (!filter.alert.isEmpty())
        query = {" AND alert = ?", {filter.alert}};
    const QMap<QString, QString> labels = eventLabels();
    for (const QString& word :
         QString(filter.words).remove(QChar::Null).split(' ', Qt::SkipEmptyParts).mid(0, mostWords)) {
        if (const QDate day = QDate::fromString(word, "d-M-yyyy"); day.isValid()) {
            const QTimeZone zone = dutchTime(day.startOfDay(QTimeZone::utc())).timeZone();
            query.condition += " AND (at >= ? AND at < ? OR detail LIKE ?)";
            query.values << day.startOfDay(zone) << day.addDays(1).startOfDay(zone) << '%' + word + '%';
            continue;
        }
        QStringList events = labels.keys();
        events.removeIf([&](const QString& event) { return !labels[event].contains(word, Qt::CaseInsensitive); });
        addWord(query, word, events);
    }
    return query;
}

Result<Rows> findInLog(Database& store, const LogFilter& filter)
{
    const LogQuery query = queryFor(filter);
    const auto newerThan = [&](qint64 sequence) {
        return store.query("SELECT * FROM log WHERE sequence > ? AND sequence < ?" + query.condition +
                               " ORDER BY sequence DESC LIMIT ?",
                           QVariantList{sequence, filter.before} + query.values + QVariantList{filter.most});
    };
    if (query.trigramTerms.isEmpty())
        return newerThan(0);
    // PostgreSQL chooses its index itself, if it may look at the words.
    if (store.engine().dialect() == Dialect::Postgresql) {
        TRY(store.execute("SET LOCAL plan_cache_mode = force_custom_plan"));
        return newerThan(0);
    }
    Rows rows = TRY(
        newerThan(TRY(store.value("SELECT MAX(sequence) FROM log")).toLongLong() / indexedTogether * indexedTogether));
    // The index holds minus the sequence number: FTS5 skips ahead much faster than back, and the newest come first.
    const Rows older = TRY(store.query("SELECT log.* FROM log_text CROSS JOIN log ON sequence = -log_text.rowid WHERE "
                                       "log_text MATCH ? AND log_text.rowid > ?" +
                                           query.condition + " ORDER BY log_text.rowid LIMIT ?",
                                       QVariantList{query.trigramTerms.join(" AND "), -filter.before} + query.values +
                                           QVariantList{filter.most - static_cast<int>(rows.size())}));
    rows.insert(rows.end(), older.begin(), older.end());
    return rows;
}

} // namespace

Result<LogEntries> readLog(Database& store, const LogFilter& filter)
{
    LogEntries entries;
    std::ranges::transform(TRY(store.reading([&] { return findInLog(store, filter); })), std::back_inserter(entries),
                           logEntryOf);
    return entries;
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

} // namespace baken
