#include "core/store/directory_store.h"

#include "core/base/ids.h"
#include "core/base/text.h"

namespace baken {

namespace {

Result<> touchDirectory(Database& store)
{
    return store.setMeta("directory-version", newId());
}

} // namespace

Result<> saveCapcodes(Database& store, std::span<const CapcodeEntry> entries)
{
    constexpr size_t rowsAtOnce = 100;
    for (size_t first = 0; first < entries.size(); first += rowsAtOnce) {
        QVariantList values;
        QStringList rows;
        for (const CapcodeEntry& entry : entries.subspan(first, std::min(rowsAtOnce, entries.size() - first))) {
            const QStringList texts{entry.discipline, entry.region, entry.place, entry.description, entry.abbreviation};
            values << entry.capcode.value << QVariant(texts).toList()
                   << "00" + entry.capcode.text() + ' ' + folded(texts.join(' '));
            rows << "(?, ?, ?, ?, ?, ?, ?)";
        }
        TRY(store.write(
            Topic::Lists,
            "INSERT INTO capcodes VALUES " + rows.join(", ") +
                " ON CONFLICT (capcode) DO UPDATE SET discipline = excluded.discipline, region = excluded.region, "
                "place = excluded.place, "
                "description = excluded.description, abbreviation = excluded.abbreviation, words = excluded.words",
            values));
    }
    return touchDirectory(store);
}

Result<> removeCapcode(Database& store, Capcode capcode)
{
    TRY(store.write(Topic::Lists, "DELETE FROM capcodes WHERE capcode = ?", {capcode.value}));
    return touchDirectory(store);
}

Result<std::vector<CapcodeEntry>> findCapcodes(Database& store, const QString& words, int most)
{
    constexpr qsizetype mostWords = 8;
    QString sql = "SELECT * FROM capcodes WHERE capcode > 0";
    QVariantList values;
    // Folding leaves only letters and digits, so no word holds a wildcard.
    for (const QString& word : folded(words).split(' ', Qt::SkipEmptyParts).mid(0, mostWords)) {
        sql += " AND words LIKE ?";
        values << '%' + word + '%';
    }
    std::vector<CapcodeEntry> entries;
    for (const Row& row : TRY(store.query(sql + " ORDER BY capcode LIMIT ?", values << most)))
        entries.push_back({{row.value(0).toLongLong()},
                           row.value(1).toString(),
                           row.value(2).toString(),
                           row.value(3).toString(),
                           row.value(4).toString(),
                           row.value(5).toString()});
    return entries;
}

Result<> saveSiteRecord(Database& store, const SiteRecord& saved)
{
    TRY(store.write(Topic::Lists, "DELETE FROM site_data WHERE kind = ? AND owner = ? AND name = ?",
                    {saved.kind, saved.owner, saved.name}));
    if (!saved.record.isEmpty())
        TRY(store.write(Topic::Lists, "INSERT INTO site_data VALUES (?, ?, ?, ?)",
                        {saved.kind, saved.owner, saved.name, saved.record}));
    return touchDirectory(store);
}

Result<std::vector<SiteRecord>> siteRecords(Database& store, const QString& kind, const QString& owner)
{
    std::vector<SiteRecord> records;
    for (const Row& row :
         TRY(store.query("SELECT * FROM site_data WHERE kind = ? AND owner = ? ORDER BY name", {kind, owner})))
        records.push_back({kind, owner, row.value("name").toString(), recordOf(row)});
    return records;
}

Result<QString> directoryVersion(Database& store)
{
    return store.meta("directory-version");
}

} // namespace baken
