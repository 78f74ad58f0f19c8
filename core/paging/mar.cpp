#include "core/paging/mar.h"

#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/paging/page.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace baken {

namespace {

const QJsonObject& mar()
{
    static const QJsonObject table = jsonResource("tables/mar.json");
    return table;
}

LocationSet ruleOf(const QJsonValue& json, const QString& name)
{
    const auto counts = [&](const char* key) {
        UnitCounts read;
        for (const QString& kind : json[key].toObject().keys())
            read[kind] = json[key][kind].toInt();
        return read;
    };
    return {name, toStrings(json["classes"]), counts("need"), counts("optional"), json["doubles"].toBool()};
}

bool liesUnder(const QString& classification, const QString& broader)
{
    return (folded(classification) + ' ').startsWith(folded(broader) + ' ');
}

QStringList namesOf(const QJsonValue& row)
{
    return toStrings(row["also"]) + QStringList(row["class"].toString());
}

bool isChimneyFire(const QString& classification)
{
    return folded(classification).contains("schoorsteen");
}

/// Whether it names the row's last level and skips some above, as "Ongeval/Persoon te water" does.
bool abridges(const QString& wanted, const QString& name)
{
    static const QRegularExpression level("/(?=[A-Z])");
    const QString last = folded(name.split(level).last());
    const auto endsTheSame = [&](const QString& other) { return folded(other.split(level).last()) == last; };
    if (wanted == last)
        return std::ranges::count_if(fireClasses(), endsTheSame) == 1;
    return liesUnder(wanted, name.split(level).first()) && (wanted + ' ').contains(' ' + last + ' ');
}

/// Whether the row accounts for every word of it.
bool explains(const QJsonValue& row, const QString& classification)
{
    const QStringList known = folded(namesOf(row).join(' ')).split(' ');
    return std::ranges::all_of(folded(classification).split(' '),
                               [&](const QString& word) { return known.contains(word) || isChimneyFire(word); });
}

/// The most specific row that the classification lies under.
Result<QJsonValue> classRow(const QString& classification)
{
    const QString wanted = folded(classification);
    QJsonValue best;
    qsizetype bestLength = 0;
    QString nearMiss;
    for (const QJsonValue row : mar()["classes"].toArray()) {
        for (const QString& name : namesOf(row)) {
            if ((liesUnder(wanted, name) || abridges(wanted, name)) && name.size() > bestLength) {
                best = row;
                bestLength = name.size();
            }
            if (editDistance(wanted.left(80), folded(name)) == 1)
                nearMiss = name;
        }
    }
    // A slip of the finger would otherwise quietly get the smaller need of the level above.
    if (!nearMiss.isEmpty() && nearMiss.size() > bestLength)
        return badInput(Tr::tr("“%1” is not a known class. Did you mean “%2”?").arg(classification, nearMiss));
    if (bestLength == 0)
        return badInput(Tr::tr("“%1” is not one of %2.").arg(classification, fireClasses().join(", ")));
    return best;
}

void takeLargest(const LocationSet& rule, Need& need)
{
    for (const auto& [asked, kept] : {std::pair{&rule.need, &need.units}, {&rule.optional, &need.optional}}) {
        for (const QString& kind : asked->keys()) {
            if (asked->value(kind) <= kept->value(kind))
                continue;
            (*kept)[kind] = asked->value(kind);
            need.reasons[kind] = rule.name;
        }
    }
}

/// The rules besides the class and the location.
Result<std::vector<LocationSet>> rulesFor(const FireCall& call, const QJsonValue& row, const RegionalNeeds& ibgs,
                                          Need& need)
{
    std::vector<LocationSet> rules;
    if (!call.feature.isEmpty() || isChimneyFire(call.classification)) {
        const QJsonValue feature = mar()["features"][0];
        if (!call.feature.isEmpty() && !folded(call.feature).startsWith(folded(feature["name"].toString())))
            return badInput(Tr::tr("“%1” is not one of %2.").arg(call.feature, feature["name"].toString()));
        rules.push_back(ruleOf(feature, feature["name"].toString()));
        if (liesUnder(row["class"].toString(), rules.back().classes.first()))
            need.crew = feature["crew"].toInt();
    }
    if (row["scales_as"] == "IBGS" && ibgs.contains(call.scale)) {
        rules.push_back({Tr::tr("IBGS, %1, as the region has it").arg(scaleLabel(call.scale)), {}, ibgs[call.scale]});
    } else if (call.scale != Scale::Small) {
        const QJsonArray steps = mar()["scales"][row["scales_as"].toString()]["steps"].toArray();
        const qsizetype step = static_cast<qsizetype>(call.scale) - 1;
        rules.push_back(ruleOf(steps[std::min(step, steps.size() - 1)],
                               row["scales_as"].toString() + ", " + scaleLabel(call.scale)));
        if (step >= steps.size())
            need.notes << Tr::tr("The MAR has one step of scaling up for this; it stands for the larger ones too.");
    }
    if (call.injured)
        rules.push_back(ruleOf(mar()["injured"], Tr::tr("Injured people")));
    if (call.object.isEmpty())
        return rules;
    static const QRegularExpression objectCode(R"(\A[a-z]{2} \d\d\z)");
    if (!folded(call.object).contains(objectCode))
        return badInput(Tr::tr("“%1” is not an object type, such as Wo-03.").arg(call.object));
    const QStringList codes = objectTypes().keys();
    const auto known = std::ranges::find(codes, folded(call.object), folded);
    if (known != codes.end())
        rules.push_back(ruleOf(mar()["objects"], *known + ' ' + objectTypes().value(*known)));
    else
        need.notes << Tr::tr("The MAR asks nothing extra for %1.").arg(call.object);
    return rules;
}

} // namespace

QString formatCounts(const UnitCounts& counts)
{
    QStringList parts;
    for (const QString& kind : counts.keys())
        parts.insert(kind == "TS" ? 0 : parts.size(), QString("%1 %2").arg(counts[kind]).arg(kind));
    return parts.join(", ");
}

Result<UnitCounts> parseCounts(const QString& text)
{
    static const QRegularExpression counted(R"(\A([1-9]) ?(\S.{0,29})\z)");
    UnitCounts counts;
    for (const QString& part : text.split(QRegularExpression("[,+]"), Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = counted.match(part.simplified());
        if (!match.hasMatch())
            return badInput(Tr::tr("“%1” is not a need, such as “2 TS, 1 WT”.").arg(part.simplified()));
        counts[unitKind(match.captured(2))] = match.captured(1).toInt();
    }
    return counts;
}

const QStringList& knownUnitKinds()
{
    static const QStringList known{"TS",     "SI",      "RV",      "HV",  "WO",        "OR", "OvD",
                                   "HOvD",   "TC",      "HOvD/TC", "AGS", "BOE",       "WT", "KW 200",
                                   "KW 500", "GW 1500", "GW 3000", "BRV", "25 kV-team"};
    return known;
}

QString unitKind(const QString& written)
{
    for (const QString& kind : knownUnitKinds())
        if (folded(kind).remove(' ') == folded(written).remove(' '))
            return kind;
    return written.toUpper();
}

const Names<Scale>& scaleNames()
{
    static const Names<Scale> names{
        {Scale::Small, "klein"}, {Scale::Medium, "middel"}, {Scale::Large, "groot"}, {Scale::VeryLarge, "zeer-groot"}};
    return names;
}

QString scaleLabel(Scale scale)
{
    return std::array{Tr::tr("small"), Tr::tr("medium"), Tr::tr("large"), Tr::tr("very large")}.at(
        static_cast<size_t>(scale));
}

LocationSet Zone::asSet() const
{
    const LocationSet* base = findLocationSet(standard);
    LocationSet set = base ? *base : LocationSet();
    set.name = base ? QString("%1 (%2)").arg(name, base->name) : name;
    if (!onlyFor.isEmpty())
        set.classes = {onlyFor};
    for (const QString& kind : need.keys())
        set.need[kind] = std::max(set.need.value(kind), need[kind]);
    return set;
}

bool Zone::holdsAt(const QDateTime& now) const
{
    return (!from.isValid() || from <= now) && (!until.isValid() || now < until);
}

QStringList fireClasses()
{
    QStringList names;
    for (const QJsonValue row : mar()["classes"].toArray())
        names << row["class"].toString();
    return names;
}

QMap<QString, QString> objectTypes()
{
    QMap<QString, QString> types;
    for (const QString& code : mar()["objects"]["types"].toObject().keys())
        types[code] = mar()["objects"]["types"][code].toString();
    return types;
}

const std::vector<LocationSet>& standardLocationSets()
{
    static const std::vector<LocationSet> sets = [] {
        std::vector<LocationSet> read;
        for (const QJsonValue set : mar()["location_sets"].toArray())
            read.push_back(ruleOf(set, set["name"].toString()));
        return read;
    }();
    return sets;
}

const LocationSet* findLocationSet(const QString& name)
{
    const auto key = [](const QString& text) { return folded(text).remove(" brw"); };
    for (const LocationSet& set : standardLocationSets())
        if (key(set.name) == key(name) || key(set.name.section(" – ", 0, 0)) == key(name))
            return &set;
    return nullptr;
}

Result<Need> needOf(const FireCall& call, const std::vector<LocationSet>& sets, const RegionalNeeds& ibgs)
{
    constexpr int smallestCrew = 4;
    const QJsonValue row = TRY(classRow(call.classification));
    const QString known = row["class"].toString();
    Need need{.crew = row["crew"].toInt()};
    takeLargest(ruleOf(row, known), need);
    if (!explains(row, call.classification)) {
        need.assumedClass = known;
        need.notes << Tr::tr("Baken does not know “%1”. This is the need for %2; the incident may need more.")
                          .arg(call.classification, known);
    }
    const auto countsFor = [names = namesOf(row)](const QString& broader) {
        return std::ranges::any_of(names, [&](const QString& name) { return liesUnder(name, broader); });
    };

    std::vector<LocationSet> rules = TRY(rulesFor(call, row, ibgs, need));
    rules.insert(rules.end(), sets.begin(), sets.end());
    bool doubles = false;
    for (const LocationSet& rule : rules) {
        if (!rule.classes.isEmpty() && std::ranges::none_of(rule.classes, countsFor)) {
            need.notes << Tr::tr("%1 only counts for %2.").arg(rule.name, formatList(rule.classes));
            continue;
        }
        takeLargest(rule, need);
        doubles = doubles || rule.doubles;
        if (rule.doubles)
            need.notes << Tr::tr("%1 doubles the need.").arg(rule.name);
        else if (rule.need.isEmpty())
            need.notes << Tr::tr("%1: the region has set no need for it.").arg(rule.name);
    }
    for (UnitCounts* counts : {&need.units, &need.optional})
        for (int& count : *counts)
            count *= doubles ? 2 : 1;
    need.optional.removeIf(
        [&](UnitCounts::iterator kind) { return (kind.value() -= need.units.value(kind.key())) <= 0; });
    need.crew = need.units.contains("TS") ? std::max(need.crew, smallestCrew) : 0;
    if (need.units.isEmpty())
        need.notes << Tr::tr("The MAR has no standard need for this. Classify it further, or choose units yourself.");
    if (need.units.value("TS") > enginesInPlatoon)
        need.notes << Tr::tr("This is more than a platoon. Consult the duty officer.");
    return need;
}

bool isLargeFire(const FireCall& call)
{
    return call.scale >= Scale::Large && liesUnder(call.classification, "Brand");
}

QString talkGroupPrefix(const QString& meldkamer)
{
    return mar()["talk_groups"][meldkamer].toString();
}

QString describeFire(const FireCall& call)
{
    if (!call.byHand.isEmpty())
        return call.byHand;
    const QJsonValue row = classRow(call.classification).value_or(QJsonValue());
    QStringList words{row["page"].toString(), call.feature.isEmpty() ? QString() : '(' + call.feature.toLower() + ')',
                      call.street, call.place};
    if (call.scale != Scale::Small)
        words.prepend(
            QString("(%1 %2)").arg(std::array{"", "Middel", "Grote", "Zeer grote"}.at(static_cast<size_t>(call.scale)),
                                   mar()["scales"][row["scales_as"].toString()]["page"].toString()));
    return words.join(' ').simplified();
}

QString fireText(const FireCall& call, const QStringList& units)
{
    return pagerText(call.priority, (QStringList{call.talkGroup, describeFire(call)} + units).join(' '));
}

} // namespace baken
