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

/// The most specific row that the classification lies under.
Result<QJsonValue> classRow(const QString& classification)
{
    const QString wanted = folded(classification);
    QJsonValue best;
    qsizetype bestLength = 0;
    QString nearMiss;
    for (const QJsonValue row : mar()["classes"].toArray()) {
        for (const QString& name : toStrings(row["also"]) + QStringList(row["class"].toString())) {
            if (liesUnder(wanted, name) && name.size() > bestLength) {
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
Result<std::vector<LocationSet>> rulesFor(const FireCall& call, const QJsonValue& row, Need& need)
{
    std::vector<LocationSet> rules;
    if (!call.feature.isEmpty()) {
        const QJsonValue feature = mar()["features"][0];
        if (!folded(call.feature).startsWith(folded(feature["name"].toString())))
            return badInput(Tr::tr("“%1” is not one of %2.").arg(call.feature, feature["name"].toString()));
        rules.push_back(ruleOf(feature, feature["name"].toString()));
        if (liesUnder(row["class"].toString(), rules.back().classes.first()))
            need.crew = feature["crew"].toInt();
    }
    if (call.scale != Scale::Small) {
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

QString unitKind(const QString& written)
{
    static const QStringList known{"TS",     "SI",      "RV",      "HV",  "WO",        "OR", "OvD",
                                   "HOvD",   "TC",      "HOvD/TC", "AGS", "BOE",       "WT", "KW 200",
                                   "KW 500", "GW 1500", "GW 3000", "BRV", "25 kV-team"};
    for (const QString& kind : known)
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

Result<Need> needOf(const FireCall& call, const std::vector<LocationSet>& sets)
{
    constexpr int smallestCrew = 4;
    const QJsonValue row = TRY(classRow(call.classification));
    const QString known = row["class"].toString();
    Need need{.crew = row["crew"].toInt()};
    takeLargest(ruleOf(row, known), need);

    std::vector<LocationSet> rules = TRY(rulesFor(call, row, need));
    rules.insert(rules.end(), sets.begin(), sets.end());
    bool doubles = false;
    for (const LocationSet& rule : rules) {
        if (!rule.classes.isEmpty() &&
            std::ranges::none_of(rule.classes, [&](const QString& name) { return liesUnder(known, name); })) {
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
