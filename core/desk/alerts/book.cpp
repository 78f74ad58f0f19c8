#include "core/desk/alerts/book.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/base/text.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/message/draft_json.h"
#include "core/store/people_store.h"
#include "core/store/template_store.h"

#include "core/mapdata/archive.h"
#include <QJsonArray>
#include <QJsonDocument>

namespace baken {

namespace {

constexpr qsizetype mostTemplates = 500;

Result<QJsonObject> tidyTemplate(const QJsonObject& record)
{
    static const QStringList texts{"id", "title", "keywords", "risk", "location", "action", "info", "en"};
    static const QStringList switches{"is_all_clear", "national"};
    static const QRegularExpression wellFormed(R"(\A[a-z0-9][a-z0-9-]{0,63}\z)");
    QJsonObject tidy;
    for (const QString& key : record.keys()) {
        if (!texts.contains(key) && !switches.contains(key))
            return badInput(Tr::tr("“%1” is not one of %2.").arg(key, (texts + switches).join(", ")));
        if (switches.contains(key) ? !record[key].isBool() : !record[key].isString())
            return badInput(key + ": " +
                            (switches.contains(key) ? Tr::tr("expected true or false.")
                                                    : Tr::tr("expected text between double quotes.")));
        if (record[key].toString().size() > longestPart)
            return badInput(key + ": " +
                            Tr::tr("longer than the limit of %1 characters.").arg(formatCount(longestPart)));
        if (record[key].toBool() || !record[key].toString().trimmed().isEmpty())
            tidy[key] = record[key].isBool() ? record[key] : record[key].toString().trimmed();
    }
    if (!tidy.contains("title"))
        return badInput(Tr::tr("Fill in: %1.").arg(Tr::tr("Title")));
    if (tidy.contains("id") && !tidy["id"].toString().contains(wellFormed))
        return badInput("id: " + Tr::tr("expected small letters, digits and dashes."));
    return tidy;
}

/// Gives whether anything changed.
Result<bool> keepTemplate(Desk& desk, const Account& account, const QJsonObject& record)
{
    const QString id = record["id"].toString();
    if (desk.site()->book.find(id))
        return refused(
            Tr::tr("“%1” is a text of Baken's own book, which stays as it is. Make a copy instead.").arg(id));
    for (const Finding& finding : checkTemplate(*desk.site(), record, desk.clock().now()))
        if (finding.level == Level::Block)
            return refused(QString("%1 (%2)").arg(finding.message, finding.code));
    const TemplateVersions history = TRY(templateHistory(desk.store(), account.meldkamer, id));
    if (!history.empty() && history.front().record == record)
        return false;
    TRY(addTemplateVersion(desk.store(), {account.meldkamer, id, 0, desk.clock().now(), account.name, record}));
    TRY(desk.log(account, "template", record["title"].toString(), compactJson(record)));
    return true;
}

Result<Reading<std::vector<QJsonObject>>> readBookFile(const QByteArray& bytes)
{
    const QJsonObject file = TRY(parseJsonObject(TRY(decodeFile(bytes))));
    if (file["format"].toDouble() > bookFormat)
        return badInput("format: " + Tr::tr("this file was made by a newer version of Baken."));
    if (!file["templates"].isArray() || file["templates"].toArray().size() > mostTemplates)
        return badInput("templates: " + Tr::tr("expected a list of at most %1.").arg(mostTemplates));
    std::vector<QJsonObject> records;
    QStringList ids;
    for (const QJsonValue entry : file["templates"].toArray()) {
        const QString place = Tr::tr("template %1").arg(records.size() + 1);
        QJsonObject record = TRY(within(place, tidyTemplate(entry.toObject())));
        if (!record.contains("id"))
            record["id"] = "own-" + digestOf(folded(record["title"].toString()).toUtf8()).left(8);
        if (ids.contains(record["id"].toString()))
            return badInput(place + ": " + Tr::tr("“%1” occurs twice.").arg(record["title"].toString()));
        ids << record["id"].toString();
        records.push_back(record);
    }
    if (records.empty())
        return badInput(Tr::tr("there are no templates in it."));
    return Reading<std::vector<QJsonObject>>{records, leftOutKeys(file, {"format", "templates"})};
}

} // namespace

Findings checkTemplate(const Site& site, const QJsonObject& record, const QDateTime& now)
{
    const Template entry = site.book.ownTemplate(record);
    Draft draft{entry.isAllClear ? Kind::AllClear : Kind::Start,
                site.book.withExamples(entry.message),
                {.national = entry.national}};
    Findings findings = site.assess(draft, *findMeldkamer("ncc"), now, {.incidentAlerted = true}).findings;
    std::erase_if(findings, [](const Finding& finding) {
        return finding.due != Due::Submitting || finding.code.startsWith("area-") ||
               finding.code.startsWith("all-clear-");
    });
    return findings;
}

BAKEN_COMMAND(SaveTemplate, "book.save", Change, record)
Result<> SaveTemplate::run(Desk& desk, const QString& actor) const
{
    QJsonObject tidy = TRY(tidyTemplate(record));
    if (!tidy.contains("id"))
        tidy["id"] = "own-" + newId().left(8);
    return desk.store().transaction([&]() -> Result<> {
        TRY(keepTemplate(desk, TRY(desk.holderOf(Role::Administrator, actor)), tidy));
        return {};
    });
}

BAKEN_COMMAND(RemoveTemplate, "book.remove", Change, id)
Result<> RemoveTemplate::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.holderOf(Role::Administrator, actor));
        const TemplateVersions history = TRY(templateHistory(desk.store(), account.meldkamer, id));
        if (history.empty() || history.front().record.isEmpty())
            return refused(Tr::tr("Only a site's own templates can be removed."));
        TRY(addTemplateVersion(desk.store(), {account.meldkamer, id, 0, desk.clock().now(), account.name, {}}));
        return desk.log(account, "template-removed", history.front().record["title"].toString());
    });
}

BAKEN_COMMAND(ImportTemplates, "book.import", Change, path)
Result<Reading<int>> ImportTemplates::run(Desk& desk, const QString& actor) const
{
    TRY(desk.holderOf(Role::Administrator, actor));
    const Reading<std::vector<QJsonObject>> read =
        TRY(inFile(path, readBookFile(TRY(readPartnerFile(path, 4 * mebibyte)).bytes)));
    return desk.store().transaction([&]() -> Result<Reading<int>> {
        const Account account = TRY(desk.holderOf(Role::Administrator, actor));
        int changed = 0;
        for (const QJsonObject& record : read.value)
            changed +=
                TRY(within(path + ": " + record["title"].toString(), keepTemplate(desk, account, record))) ? 1 : 0;
        return Reading<int>{changed, read.remarks};
    });
}

BAKEN_COMMAND(ExportTemplates, "book.export", Seat, meldkamer)
Result<QByteArray> ExportTemplates::run(Desk& desk) const
{
    QJsonArray records;
    for (const TemplateVersion& version : TRY(latestTemplates(desk.store())))
        if (version.meldkamer == meldkamer && !version.record.isEmpty())
            records.append(version.record);
    return QJsonDocument(QJsonObject{{"format", bookFormat}, {"templates", records}}).toJson();
}

BAKEN_COMMAND(ListTemplateVersions, "book.history", Seat, meldkamer, id)
Result<TemplateVersions> ListTemplateVersions::run(Desk& desk) const
{
    return templateHistory(desk.store(), meldkamer, id);
}

} // namespace baken
