#include "core/paging/coast_proposal.h"

#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/meldkamers.h"
#include "core/paging/page.h"

#include <QJsonArray>

namespace baken {

namespace {

constexpr Metres brigadeLimit{1'000};
// The source names no distances for these.
constexpr Metres neighbourReach{20'000};
constexpr Metres lifeboatReach{60'000};

std::vector<const Post*> postsNear(const std::vector<Post>& posts, LonLat spot, Metres reach)
{
    const auto away = [from = toRd(spot)](const Post* post) { return distance(from, toRd(post->position)); };
    std::vector<const Post*> near;
    for (const Post& post : posts)
        if (away(&post) <= reach)
            near.push_back(&post);
    std::ranges::sort(near, {}, away);
    return near;
}

std::optional<CoastUnit> teamOf(const Post& brigade, const Shifts& shifts, const QDateTime& now)
{
    if (isSignedIn(shifts, brigade.code, now))
        return CoastUnit{brigade.code, Team::Beach, Tr::tr("The post is signed in.")};
    if (brigade.alarmTeam && isDaylight(brigade.position, now))
        return CoastUnit{brigade.code, Team::Alarm, Tr::tr("The post is not signed in, and it is daylight.")};
    return std::nullopt;
}

/// The separate pieces of land round the spot.
std::vector<Geometry> shoresNear(LonLat spot, const Atlas& atlas)
{
    const Box near = Box::around(toRd(spot), {neighbourReach.value + 2'000});
    std::vector<Geometry> land;
    for (const Feature& region : atlas[LayerKind::Regions].features())
        if (region.geometry.box().intersects(near)) // grown, to close the seams between regions
            land.push_back(region.geometry.intersection(Geometry::rectangle(near)).simplified({30}).grown({60}));
    return Geometry::unite(land).parts();
}

/// Those in whose inzetgebied it lies, and then their neighbours who need not cross open water.
std::vector<const Post*> brigadesFor(const Coast& coast, const CoastCall& call, const Atlas& atlas)
{
    std::vector<const Post*> inTurn;
    if (call.offshore > brigadeLimit || (call.casualty != Casualty::Small && call.priority != 1))
        return inTurn;
    for (const Post* brigade : postsNear(coast.brigades, call.spot, lifeboatReach))
        if (brigade->beat.covers(call.spot, coast.poles))
            inTurn.push_back(brigade);
    const std::vector<Geometry> shores = shoresNear(call.spot, atlas);
    const auto shoreOf = [&](LonLat position) {
        const Geometry point = Geometry::point(toRd(position));
        return std::ranges::min_element(shores, {}, [&](const Geometry& shore) { return point.distanceTo(shore); });
    };
    const auto own = shoreOf(call.spot);
    for (const Post* brigade : postsNear(coast.brigades, call.spot, neighbourReach))
        if (std::ranges::count(inTurn, brigade) == 0 && shoreOf(brigade->position) == own)
            inTurn.push_back(brigade);
    return inTurn;
}

/// The station of the first brigade comes first, as Bijlage 4 has it, unless another is much nearer.
std::vector<const Post*> stationsFor(const Coast& coast, LonLat spot, const std::vector<const Post*>& brigades)
{
    constexpr double longestDetour = 3'000;
    std::vector<const Post*> stations = postsNear(coast.stations, spot, lifeboatReach);
    if (brigades.empty() || stations.empty())
        return stations;
    const auto away = [&](const Post* station) { return distance(toRd(spot), toRd(station->position)).value; };
    std::ranges::stable_partition(stations, [&, nearest = away(stations.front())](const Post* station) {
        return station->code == brigades.front()->station && away(station) <= nearest + longestDetour;
    });
    return stations;
}

QString whyBrigade(const Post& brigade, const Coast& coast, LonLat spot, bool isFirst)
{
    if (brigade.beat.covers(spot, coast.poles))
        return Tr::tr("It is in their inzetgebied.");
    return isFirst ? Tr::tr("The nearest brigade.") : Tr::tr("The nearest neighbour with a team.");
}

const Feature* nearestRegion(LonLat spot, const Atlas& atlas)
{
    const Geometry point = Geometry::point(toRd(spot));
    const std::vector<Feature>& regions = atlas[LayerKind::Regions].features();
    return &*std::ranges::min_element(regions, {},
                                      [&](const Feature& region) { return point.distanceTo(region.geometry); });
}

QString whyLifeboat(const CoastCall& call, bool withBrigade)
{
    if (withBrigade)
        return Tr::tr("At priority 1, brigade and KNRM go together.");
    if (call.casualty == Casualty::Large)
        return Tr::tr("A larger vessel needs a lifeboat.");
    return call.offshore > brigadeLimit ? Tr::tr("It is more than 1 km out.")
                                        : Tr::tr("No brigade is available nearby.");
}

} // namespace

const Names<Casualty>& casualtyNames()
{
    static const Names<Casualty> names{
        {Casualty::Small, "small"}, {Casualty::Large, "large"}, {Casualty::Beach, "beach"}};
    return names;
}

const std::vector<FixedText>& fixedTexts()
{
    static const std::vector<FixedText> texts = [] {
        std::vector<FixedText> read;
        for (const QJsonValue entry : jsonResource("tables/coast-texts.json")["texts"].toArray())
            read.push_back({entry["text"].toString(), casualtyNames().find(entry["about"].toString()).value(),
                            entry["practice"].toBool()});
        return read;
    }();
    return texts;
}

bool isPractice(const QString& text)
{
    return std::ranges::any_of(fixedTexts(), [&](const FixedText& fixed) {
        return fixed.isPractice && folded(text).section(' ', 0, 0) == folded(fixed.text).section(' ', 0, 0);
    });
}

QString CoastUnit::callSign() const
{
    return code + std::array{"rbs", "rba", ""}.at(static_cast<size_t>(team));
}

int CoastUnit::answerSeconds() const
{
    return std::array{2 * 60, 10 * 60, 0}.at(static_cast<size_t>(team));
}

Metres distanceOffshore(LonLat spot, const Atlas& atlas)
{
    return Geometry::point(toRd(spot)).distanceTo(nearestRegion(spot, atlas)->geometry);
}

CoastProposal proposeCoast(const Coast& coast, const Shifts& shifts, const CoastCall& call, const Atlas& atlas,
                           const QDateTime& now)
{
    CoastProposal proposal;
    if (call.casualty == Casualty::Beach) {
        const Meldkamer* regional = meldkamerOfRegion(nearestRegion(call.spot, atlas)->code);
        proposal.notes << Tr::tr("This is on the beach. Pass it to control room %1, which decides whom to alarm.")
                              .arg(regional ? regional->name : QString());
        return proposal;
    }
    const std::vector<const Post*> brigades = brigadesFor(coast, call, atlas);
    for (const Post* brigade : brigades) {
        if (std::optional<CoastUnit> team = teamOf(*brigade, shifts, now)) {
            team->why.prepend(whyBrigade(*brigade, coast, call.spot, proposal.passedOver.isEmpty()) + ' ');
            proposal.units.push_back(*team);
            break;
        }
        proposal.passedOver << brigade->code;
        if (proposal.notes.isEmpty())
            proposal.notes << (brigade->alarmTeam ? Tr::tr("%1 is not signed in, and the KWC alarms an alarmploeg only "
                                                           "in daylight. Its own control room can at any hour.")
                                                  : Tr::tr("%1 is not signed in, and has no alarmploeg."))
                                  .arg(brigade->name);
    }
    if (call.priority != 1 && (!proposal.units.empty() || (isPractice(call.text) && !brigades.empty())))
        return proposal;
    if (const std::vector<const Post*> stations = stationsFor(coast, call.spot, brigades); !stations.empty())
        proposal.units.push_back({stations.front()->code, Team::Lifeboat, whyLifeboat(call, !proposal.units.empty())});
    else
        proposal.notes << Tr::tr("The list has no KNRM station near this spot. Page one by hand.");
    return proposal;
}

std::optional<CoastUnit> nextCoastUnit(const Coast& coast, const Shifts& shifts, const CoastCall& call,
                                       const QStringList& alarmed, const Atlas& atlas, const QDateTime& now)
{
    CoastUnits inTurn;
    const std::vector<const Post*> brigades = brigadesFor(coast, call, atlas);
    for (const Post* brigade : brigades)
        if (const std::optional<CoastUnit> team = teamOf(*brigade, shifts, now))
            inTurn.push_back(*team);
    for (const Post* station : stationsFor(coast, call.spot, brigades))
        inTurn.insert(std::ranges::count(inTurn, Team::Lifeboat, &CoastUnit::team) == 0 ? inTurn.begin() : inTurn.end(),
                      {station->code, Team::Lifeboat});
    const auto next =
        std::ranges::find_if(inTurn, [&](const CoastUnit& unit) { return !alarmed.contains(unit.callSign()); });
    return next == inTurn.end() ? std::nullopt : std::optional(*next);
}

Result<CoastUnits> unitsForTeam(const Coast& coast, const QString& brigade, Team team, int priority)
{
    const Post* post = coast.brigade(brigade);
    if (!post) {
        QStringList codes;
        std::ranges::transform(coast.brigades, std::back_inserter(codes), &Post::code);
        return badInput(Tr::tr("“%1” is not one of %2.").arg(brigade, codes.join(", ")));
    }
    CoastUnits units{{post->code, team}};
    if (priority == 1)
        units.push_back({post->station, Team::Lifeboat});
    return units;
}

QString unitName(const Coast& coast, const CoastUnit& unit)
{
    const Post* post = unit.team == Team::Lifeboat ? coast.station(unit.code) : coast.brigade(unit.code);
    return std::array{"Strandploeg ", "Alarmploeg ", "KNRM "}.at(static_cast<size_t>(unit.team)) +
           (post ? post->name : unit.code);
}

QString coastText(const QString& incident, int priority, CoastUnits units)
{
    std::ranges::stable_partition(units, [](const CoastUnit& unit) { return unit.team == Team::Lifeboat; });
    QStringList callSigns;
    std::ranges::transform(units, std::back_inserter(callSigns), &CoastUnit::callSign);
    return pagerText(incident).toUpper() + QString(", PRIO%1, ").arg(priority) + callSigns.join(" / ");
}

QString placedIncident(const Coast& coast, const CoastCall& call)
{
    std::vector<Post> posts = coast.brigades;
    posts.insert(posts.end(), coast.stations.begin(), coast.stations.end());
    const std::vector<const Post*> near = postsNear(posts, call.spot, lifeboatReach);
    if (near.empty())
        return call.text;
    const std::optional<Pole> pole = poleOff(coast.poles, call.spot);
    const auto own =
        std::ranges::find_if(near, [&](const Post* post) { return post->beat.covers(call.spot, coast.poles); });
    return call.text + " thv " + (own == near.end() ? near.front() : *own)->name +
           (pole ? " paal " + QString::number(std::round(pole->number * 10) / 10) : QString());
}

Result<Recipients> coastRecipients(const Coast& coast, const CoastUnits& units)
{
    Recipients recipients;
    Recipients informed;
    for (const CoastUnit& unit : units) {
        const Post* post = unit.team == Team::Lifeboat ? coast.station(unit.code) : coast.brigade(unit.code);
        if (!post)
            return badInput(Tr::tr("There is no unit “%1”.").arg(unit.callSign()));
        if (unit.team == Team::Alarm && !post->alarmTeam)
            return refused(Tr::tr("%1 has no alarmploeg.").arg(post->name));
        const Post& station = unit.team == Team::Lifeboat ? *post : *coast.station(post->station);
        addRecipient(recipients, {unit.team == Team::Alarm ? *post->alarmTeam : post->capcode, unitName(coast, unit)});
        informed.insert(informed.end(),
                        {{station.skipper, "Schipper " + station.name}, {post->monitor, "Monitor meldkamer"}});
    }
    informed.insert(informed.end(), coast.watch.begin(), coast.watch.end());
    for (const Recipient& recipient : informed)
        addRecipient(recipients, recipient);
    return recipients;
}

} // namespace baken
