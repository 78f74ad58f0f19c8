#include "core/paging/roster.h"

#include "core/base/language.h"
#include "core/paging/row_reader.h"

#include <QRegularExpression>

namespace baken {

namespace {

bool carriesCrew(const QString& kind)
{
    return kind == "TS" || kind == "SI";
}

Result<FireUnit> readUnit(const RowReader& row)
{
    static const QRegularExpression engine(R"(\ATS ?-?([2-9])\z)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dashed(R"(\A(\d\d)-(\d{4})\z)");
    const QString written = TRY(row.required({"nummer"}));
    const std::optional<qint64> number = parseCount(QString(written).replace(dashed, "\\1\\2"));
    if (!number || *number < 10'000 || *number > 999'999)
        return badInput(Tr::tr("“%1” is not a unit's number of six digits.").arg(written));

    const QString kind = TRY(row.required({"soort"}));
    const QRegularExpressionMatch crewed = engine.match(kind);
    FireUnit unit{QString("%1").arg(*number, 6, 10, QChar('0')),
                  crewed.hasMatch() ? "TS" : unitKind(kind),
                  0,
                  TRY(row.required({"kazerne", "station", "plaats"})),
                  TRY(row.capcode({"capcode"})),
                  TRY(row.position())};
    const QString crew = row.text({"bezetting"}).isEmpty() ? crewed.captured(1) : row.text({"bezetting"});
    if (!carriesCrew(unit.kind))
        return unit;
    unit.crew = static_cast<int>(std::clamp<qint64>(parseCount(crew).value_or(0), 0, 10));
    if (unit.crew < 1 || unit.crew > 9)
        return badInput("bezetting: " + Tr::tr("a TS or SI needs its crew, from 1 to 9."));
    return unit;
}

class Proposer {
public:
    Proposer(const Need& need, const Roster& roster, LonLat spot, const QStringList& alarmed)
        : m_need(need), m_roster(roster), m_spot(toRd(spot))
    {
        for (const FireUnit& unit : roster.units)
            if (alarmed.contains(unit.number) || !roster.unavailable.contains(unit.number))
                (alarmed.contains(unit.number) ? m_alarmed : m_free).push_back(&unit);
        std::ranges::stable_sort(m_free, {}, [this](const FireUnit* unit) { return away(*unit); });
    }

    void fill(const QString& kind, int count, bool optional)
    {
        const auto fits = [kinds = kind.split('/') << kind](const FireUnit& unit) { return kinds.contains(unit.kind); };
        for (int i = 0; i < count; ++i) {
            if (take(m_alarmed, fits))
                continue;
            if (const FireUnit* unit = take(m_free, fits))
                add(kind, unit, Tr::tr("the nearest that is available"));
            else if (std::ranges::any_of(m_roster.units, fits))
                add(kind, nullptr, Tr::tr("none is available; ask a neighbouring region"));
            else
                add(kind, nullptr,
                    optional ? Tr::tr("the region has none, and the MAR allows that")
                             : Tr::tr("the region has none; ask a neighbouring region"));
        }
    }

    void fillEngines(int count, bool siForSmallCrew)
    {
        const auto isEngine = [&](const FireUnit& unit) {
            return unit.kind == "TS" || (unit.kind == "SI" && siForSmallCrew && m_need.crew <= 4);
        };
        for (int i = 0; i < count; ++i) {
            const FireUnit* there = take(m_alarmed, isEngine);
            const FireUnit* first = there ? there : take(m_free, isEngine);
            if (!first) {
                add("TS", nullptr, Tr::tr("none is available; ask a neighbouring region"));
                continue;
            }
            const int lacking = first->kind == "SI" ? 0 : m_need.crew - first->crew;
            const auto makesUp = [&](const FireUnit& unit) { return carriesCrew(unit.kind) && unit.crew >= lacking; };
            const bool complete = lacking <= 0 || take(m_alarmed, [&](const FireUnit& unit) {
                                      return makesUp(unit) && unit.crew < m_need.crew;
                                  });
            if (!there)
                add("TS", first, Tr::tr("the nearest that is available"));
            if (!complete)
                add("TS", take(m_free, makesUp),
                    Tr::tr("brings the crew of %1 up to %2").arg(first->number).arg(m_need.crew));
        }
    }

    std::vector<ProposalLine> lines;

private:
    Metres away(const FireUnit& unit) const { return distance(m_spot, toRd(unit.position)); }

    static const FireUnit* take(std::vector<const FireUnit*>& from, const std::function<bool(const FireUnit&)>& fits)
    {
        const auto found = std::ranges::find_if(from, [&](const FireUnit* unit) { return fits(*unit); });
        const FireUnit* unit = found == from.end() ? nullptr : *found;
        std::erase(from, unit);
        return unit;
    }

    void add(const QString& kind, const FireUnit* unit, const QString& why)
    {
        lines.push_back({kind, unit ? std::optional(*unit) : std::nullopt, unit ? away(*unit) : Metres(),
                         m_need.reasons.value(kind) + ": " + why});
    }

    const Need& m_need;
    const Roster& m_roster;
    RdPoint m_spot;
    std::vector<const FireUnit*> m_free;
    std::vector<const FireUnit*> m_alarmed;
};

} // namespace

QString FireUnit::name() const
{
    return (kind == "TS" ? QString("TS-%1").arg(crew) : kind) + ' ' + number;
}

const FireUnit* Roster::find(const QString& number) const
{
    const auto found = std::ranges::find(units, number, &FireUnit::number);
    return found == units.end() ? nullptr : &*found;
}

Result<Reading<std::vector<FireUnit>>> readRoster(const Table& table)
{
    std::vector<FireUnit> units;
    QSet<QString> numbers;
    const Remarks remarks = TRY(readEachRow(table, [&](const RowReader& row) -> Result<> {
        const FireUnit unit = TRY(readUnit(row));
        if (numbers.contains(unit.number))
            return badInput(Tr::tr("“%1” occurs twice.").arg(unit.number));
        numbers << units.emplace_back(unit).number;
        return {};
    }));
    return Reading<std::vector<FireUnit>>{units, remarks};
}

std::vector<FireUnit> Roster::calledOutBy(const QString& text, const Recipients& recipients) const
{
    static const QRegularExpression test(R"(\b(test|proef)(alarm\w*|oproep\w*|bericht|melding)?\b)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression urgent(R"(\AP ?[12]\b)");
    std::vector<FireUnit> called;
    if (text.contains(test) && !text.contains(urgent))
        return called;
    for (const Recipient& recipient : recipients) {
        std::vector<FireUnit> hearing;
        std::ranges::copy_if(units, std::back_inserter(hearing),
                             [&](const FireUnit& unit) { return unit.capcode == recipient.capcode; });
        const auto isNamed = [&](const FireUnit& unit) { return text.contains(unit.number); };
        const bool namesSome = std::ranges::any_of(hearing, isNamed);
        std::ranges::copy_if(hearing, std::back_inserter(called), [&](const FireUnit& unit) {
            return (!namesSome || isNamed(unit)) && !unavailable.contains(unit.number);
        });
    }
    return called;
}

QStringList unknownKindsIn(const std::vector<FireUnit>& units)
{
    QMap<QString, QStringList> numbers;
    for (const FireUnit& unit : units)
        if (!knownUnitKinds().contains(unit.kind))
            numbers[unit.kind] << unit.number;
    QStringList warnings;
    for (const QString& kind : numbers.keys())
        warnings << Tr::tr("The MAR does not know the kind “%1”, so it will not propose %2.")
                        .arg(kind, formatList(numbers[kind], 6));
    return warnings;
}

QString rosterAsCsv(const std::vector<FireUnit>& units)
{
    QString csv = csvLine({"nummer", "soort", "bezetting", "kazerne", "capcode", "lat", "lon"});
    for (const FireUnit& unit : units)
        csv += csvLine({unit.number, unit.kind, unit.crew > 0 ? QString::number(unit.crew) : QString(), unit.station,
                        unit.capcode.text(), QString::number(unit.position.lat, 'f', 6),
                        QString::number(unit.position.lon, 'f', 6)});
    return csv;
}

std::vector<FireUnit> practiceRoster(const Meldkamer& meldkamer, const Atlas& atlas)
{
    // What each place has beside its TS, from the largest down. No region has everything.
    const QList<QStringList> extras{{"TS", "RV", "OvD", "HV"}, {"RV", "HOvD", "WO"}, {"SI", "AGS", "WT"},
                                    {"OvD", "GW 1500"},        {"RV", "BOE"},        {"SI", "KW 500"},
                                    {"HV", "GW 3000"},         {"OvD", "BRV"}};
    constexpr size_t placesPerRegion = 16;
    std::vector<FireUnit> units;
    for (const QString& region : meldkamer.regions) {
        std::vector<const Feature*> places;
        for (const Feature& place : atlas[LayerKind::Places].features())
            if (isVillageOrTown(place) && regionsOfGemeenten().value(place.parent) == region)
                places.push_back(&place);
        std::ranges::stable_sort(places, std::greater(), &Feature::inhabitants);
        for (size_t rank = 0; rank < std::min(places.size(), placesPerRegion); ++rank) {
            const QStringList kinds = QStringList("TS") + extras.value(static_cast<qsizetype>(rank));
            for (qsizetype i = 0; i < kinds.size(); ++i) {
                const qint64 number =
                    region.mid(2).toLongLong() * 10'000 + (static_cast<qint64>(rank) + 1) * 100 + 31 + i;
                const int engineCrew = rank % 3 == 2 ? 4 : 6;
                const int otherCrew = kinds[i] == "SI" ? 2 : 0;
                units.push_back({QString("%1").arg(number, 6, 10, QChar('0')),
                                 kinds[i],
                                 kinds[i] == "TS" ? engineCrew : otherCrew,
                                 places[rank]->name,
                                 {1'000'000'000 + number},
                                 toLonLat(places[rank]->geometry.centroid())});
            }
        }
    }
    return units;
}

std::vector<ProposalLine> proposeUnits(const Need& need, const Roster& roster, LonLat spot, const QStringList& alarmed,
                                       bool siForSmallCrew)
{
    Proposer proposer(need, roster, spot, alarmed);
    proposer.fillEngines(need.units.value("TS"), siForSmallCrew);
    for (const UnitCounts* counts : {&need.units, &need.optional})
        for (const QString& kind : counts->keys())
            if (kind != "TS")
                proposer.fill(kind, counts->value(kind), counts == &need.optional);
    return proposer.lines;
}

} // namespace baken
