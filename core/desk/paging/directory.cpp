#include "core/desk/paging/directory.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/text.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/desk/paging/coast.h"
#include "core/desk/paging/fire.h"
#include "core/mapdata/spreadsheet.h"
#include "core/store/directory_store.h"
#include "core/store/paging_store.h"
#include "core/store/people_store.h"

namespace baken {

QString CapcodePreview::summary() const
{
    return Tr::tr("New: %1. Changed: %2. Unchanged: %3. Duplicates: %4. Rejected: %5.")
        .arg(formatCount(std::ssize(list.entries) - changed - unchanged), formatCount(changed), formatCount(unchanged),
             formatCount(std::ssize(list.duplicates)), formatCount(std::ssize(list.rejected)));
}

using RowRemark = CapcodeList::Remark;
BAKEN_FIELDS(RowRemark, line, cause)
BAKEN_FIELDS(CapcodeEntry, capcode, discipline, region, place, description, abbreviation)
BAKEN_FIELDS(CapcodeList, entries, duplicates, rejected)
BAKEN_FIELDS(CapcodePreview, list, unchanged, changed)
BAKEN_FIELDS(CapcodeGroup, name, members)
BAKEN_FIELDS(Addressee, name, detail, recipients, isGroup)

BAKEN_COMMAND(PreviewCapcodes, "capcodes.preview", Query, path)
Result<Reading<CapcodePreview>> PreviewCapcodes::run(Desk& desk, const QString& actor, const Progress& progress) const
{
    TRY(desk.holderOf(Role::Administrator, actor));
    TRY(progress.report(Tr::tr("Reading %1").arg(path)));
    const Reading<ListRows> rows = TRY(readRows(path, 32 * mebibyte));
    Reading<CapcodeList> read = TRY(inFile<CapcodeList>(path, readCapcodeList(rows.value)));
    CapcodePreview preview{std::move(read.value)};
    const std::vector<CapcodeList::Remark>& rejected = preview.list.rejected;
    if (preview.list.entries.empty())
        return badInput(path + ": " +
                        (rejected.empty()
                             ? Tr::tr("there are no capcodes in it.")
                             : Tr::tr("line %1: %2").arg(QString::number(rejected[0].line), rejected[0].cause)));
    TRY(progress.report(Tr::tr("Reading %1").arg(path)));
    const std::vector<CapcodeEntry> known = TRY(findCapcodes(desk.store(), {}));
    for (const CapcodeEntry& entry : preview.list.entries)
        if (const auto old = std::ranges::lower_bound(known, entry.capcode, {}, &CapcodeEntry::capcode);
            old != known.end() && old->capcode == entry.capcode)
            ++(*old == entry ? preview.unchanged : preview.changed);
    return Reading<CapcodePreview>{preview, read.remarks + rows.remarks};
}

BAKEN_COMMAND(ImportCapcodes, "capcodes.import", Change, entries)
Result<> ImportCapcodes::run(Desk& desk, const QString& actor, const Progress& progress) const
{
    constexpr size_t step = 5'000;
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.siteAdministrator(actor));
        for (size_t first = 0; first < entries.size(); first += step) {
            TRY(progress.report(Tr::tr("Saving"), static_cast<double>(first) / entries.size()));
            TRY(saveCapcodes(desk.store(), std::span(entries).subspan(first, std::min(step, entries.size() - first))));
        }
        return desk.log(account, "directory",
                        entries.size() == 1 ? entries[0].capcode.text() + ' ' + entries[0].name()
                                            : Tr::tr("Capcodes: %1").arg(formatCount(std::ssize(entries))));
    });
}

BAKEN_COMMAND(RemoveCapcode, "capcodes.remove", Change, capcode)
Result<> RemoveCapcode::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        TRY(desk.log(TRY(desk.siteAdministrator(actor)), "directory", capcode.text() + ' ' + Tr::tr("removed")));
        return removeCapcode(desk.store(), capcode);
    });
}

BAKEN_COMMAND(SaveGroup, "group.save", Change, group)
Result<> SaveGroup::run(Desk& desk, const QString& actor) const
{
    const QString name = group.name.simplified().left(100);
    if (name.isEmpty())
        return refused(Tr::tr("Fill in: %1.").arg(Tr::tr("Name")));
    if (!group.members.empty())
        TRY(checkPage(name, group.members));
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.accountOf(actor));
        if (!account.has(Role::Administrator))
            TRY(checkRole(account, Role::Sender));
        const QJsonObject record =
            group.members.empty() ? QJsonObject() : QJsonObject{{"members", recipientsToJson(group.members)}};
        TRY(saveSiteRecord(desk.store(), {"group", account.meldkamer, name, record}));
        return desk.log(account, "directory",
                        Tr::tr("Group %1: %2 members").arg(name, QString::number(group.members.size())),
                        compactJson(record));
    });
}

BAKEN_COMMAND(ListGroups, "group.list", Seat, meldkamer)
Result<std::vector<CapcodeGroup>> ListGroups::run(Desk& desk) const
{
    std::vector<CapcodeGroup> groups;
    for (const SiteRecord& stored : TRY(siteRecords(desk.store(), "group", meldkamer)))
        groups.push_back({stored.name, recipientsFromJson(stored.record["members"])});
    return groups;
}

BAKEN_COMMAND(FindAddressees, "addressees.find", Seat, meldkamer, words)
Result<std::vector<Addressee>> FindAddressees::run(Desk& desk) const
{
    constexpr int most = 60;
    std::vector<Addressee> found;
    const auto offer = [&](const QString& name, const QString& detail, Capcode capcode) {
        if (std::ssize(found) < most && matchesWords(name + ' ' + detail + ' ' + capcode.text(), words))
            found.push_back({name, capcode.text() + " · " + detail, {{capcode, name}}});
    };
    for (const CapcodeGroup& group : TRY(ListGroups{meldkamer}.run(desk)))
        if (matchesWords(group.name, words))
            found.push_back({group.name, Tr::tr("Capcodes: %1").arg(group.members.size()), group.members, true});
    for (const CapcodeEntry& entry : TRY(findCapcodes(desk.store(), words, most)))
        found.push_back({entry.name(),
                         (entry.capcode.text() + " · " + entry.discipline + ' ' + entry.region).simplified(),
                         {{entry.capcode, entry.name()}}});

    const Roster roster = TRY(GetRoster{meldkamer}.run(desk));
    for (const FireUnit& unit : roster.units)
        offer(unit.name() + ' ' + unit.station, roster.practice ? Tr::tr("practice unit") : "Brandweer", unit.capcode);
    const Coast coast = TRY(GetCoast{}.run(desk));
    for (const Post& brigade : coast.brigades) {
        offer(unitName(coast, {brigade.code, Team::Beach}), "Reddingsbrigade", brigade.capcode);
        if (brigade.alarmTeam)
            offer(unitName(coast, {brigade.code, Team::Alarm}), "Reddingsbrigade", *brigade.alarmTeam);
    }
    for (const Post& station : coast.stations)
        offer(unitName(coast, {station.code, Team::Lifeboat}), coast.practice ? Tr::tr("practice unit") : "KNRM",
              station.capcode);

    const Result<Capcode> typed = parseCapcode(words);
    if (typed && words.trimmed().size() >= 6 && std::ranges::none_of(found, [&](const Addressee& one) {
            return !one.isGroup && one.recipients.front().capcode == *typed;
        }))
        found.push_back({typed->text(), Tr::tr("not in the directory"), {{*typed, typed->text()}}});
    return found;
}

BAKEN_COMMAND(FindCapcodes, "capcodes.find", Seat, words, most)
Result<std::vector<CapcodeEntry>> FindCapcodes::run(Desk& desk) const
{
    return findCapcodes(desk.store(), words, most);
}

} // namespace baken
