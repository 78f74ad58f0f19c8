#include "core/store/template_store.h"

namespace baken {

namespace {

Result<TemplateVersions> versionsWhere(Database& store, const QString& condition, const QVariantList& values)
{
    TemplateVersions versions;
    for (const Row& row : TRY(store.query("SELECT * FROM templates t WHERE " + condition, values)))
        versions.push_back({row.value("meldkamer").toString(), row.value("id").toString(), row.value("version").toInt(),
                            timeOf(row.value("at")), row.value("name").toString(), recordOf(row)});
    return versions;
}

} // namespace

Result<> addTemplateVersion(Database& store, const TemplateVersion& added)
{
    const int latest = TRY(store.value("SELECT MAX(version) FROM templates WHERE meldkamer = ? AND id = ?",
                                       {added.meldkamer, added.id}))
                           .toInt();
    return store.write(Topic::Templates, "INSERT INTO templates VALUES (?, ?, ?, ?, ?, ?)",
                       {added.meldkamer, added.id, latest + 1, added.at, added.by, added.record});
}

Result<TemplateVersions> latestTemplates(Database& store)
{
    return versionsWhere(
        store, "version = (SELECT MAX(version) FROM templates WHERE meldkamer = t.meldkamer AND id = t.id) ORDER BY id",
        {});
}

Result<TemplateVersions> templateHistory(Database& store, const QString& meldkamer, const QString& id)
{
    return versionsWhere(store, "meldkamer = ? AND id = ? ORDER BY version DESC", {meldkamer, id});
}

} // namespace baken
