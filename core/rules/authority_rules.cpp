// Where a meldkamer may broadcast, and whom it must inform (policy 6.4 and Bijlage IV).
#include "core/base/language.h"
#include "core/geo/minimum_size.h"
#include "core/rules/rules.h"

namespace baken {

namespace {

std::optional<Fix> keepOnly(const QString& label, const std::vector<Geometry>& parts)
{
    if (parts.empty())
        return std::nullopt;
    return Fix::setArea(label, areaOf(Geometry::collect(parts)));
}

void checkPermission(const Assessment& ground, const RuleContext& context, Findings& findings)
{
    QStringList owners;
    Geometry permitted = ground.footprint.whole;
    for (const QString& code : ground.survey.regions) {
        if (authorityOver(code, context.user) != Authority::Forbidden)
            continue;
        owners << meldkamerOfRegion(code)->name;
        permitted = permitted.without(context.atlas[LayerKind::Regions].find(code)->geometry);
    }
    if (owners.isEmpty())
        return;
    owners.removeDuplicates();
    std::vector<Geometry> parts = permitted.parts();
    std::erase_if(parts, [&](const Geometry& part) {
        return !isLargeEnough(part, {static_cast<double>(context.policy.minimumWidthMetres)}) ||
               surveyOf(part, context.atlas).regions.isEmpty();
    });
    const QString message =
        parts.empty() ? Tr::tr("The area lies in %1, where %2 may not broadcast. Call them, or ask the NCC to send.")
                      : Tr::tr("The area covers land of %1, where %2 may not broadcast. Ask the NCC to send it: "
                               "clipping leaves the people there unwarned.");
    findings.push_back(
        {"area-unauthorized",
         Level::Block,
         message.arg(formatList(owners), context.user.name) + ' ' + ringAdvice(context.policy.contacts, "ncc"),
         {},
         keepOnly(Tr::tr("Clip to the permitted area"), parts)});
}

bool isNearLand(const Geometry& place, const RuleContext& context, bool permittedOnly)
{
    const Metres reach{context.policy.nearWaterKm * 1000.0};
    return std::ranges::any_of(
        context.atlas[LayerKind::Regions].near(place.box().grown(reach)), [&](const Feature* region) {
            return (!permittedOnly || authorityOver(region->code, context.user) != Authority::Forbidden) &&
                   place.distanceTo(region->geometry) <= reach;
        });
}

bool touchesNearWater(Geometry ground, const RuleContext& context)
{
    for (const Feature* country : context.atlas[LayerKind::Abroad].near(ground.box()))
        ground = ground.without(country->geometry);
    // Slivers between two sources' outlines of one border are not water.
    constexpr Metres sliver{20};
    return isNearLand(ground.grown({-sliver.value}), context, true);
}

bool checkOutside(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings)
{
    const Geometry& whole = ground.footprint.whole;
    const bool farFlaw = std::ranges::any_of(ground.footprint.flaws, [&](const Footprint::Flaw& flaw) {
        return !isNearLand(Geometry::point(flaw.at), context, false);
    });
    const bool namedAbroad = std::ranges::any_of(draft.unmapped, &Draft::Unmapped::foreign);
    if (ground.survey.regions.isEmpty() &&
        (whole.isEmpty() ? farFlaw || namedAbroad : !touchesNearWater(whole, context))) {
        findings.push_back({"area-outside", Level::Block,
                            Tr::tr("The area touches neither Dutch land nor water near where you may broadcast.")});
        return true;
    }
    std::vector<Geometry> parts = whole.parts();
    if (parts.size() > 1 &&
        std::erase_if(parts, [&](const Geometry& part) { return !isNearLand(part, context, false); }) > 0)
        findings.push_back({"area-outside",
                            Level::Block,
                            Tr::tr("A separate part of the area lies far from the Netherlands."),
                            {},
                            keepOnly(Tr::tr("Remove that part"), parts)});
    return false;
}

void checkNeighbours(const Survey& survey, const Meldkamer& user, Findings& findings)
{
    QStringList others = neighboursOf(survey, user);
    for (QString& region : others)
        region = regionNames()[region];
    if (!others.isEmpty())
        findings.push_back(
            {"area-neighbour", Level::Note, Tr::tr("Inform the safety region of %1.").arg(formatList(others, 25))});

    QStringList countries;
    for (const QString& code : survey.countries)
        countries << countryName(code);
    if (!countries.isEmpty())
        findings.push_back(
            {"area-abroad", Level::Note,
             Tr::tr("The area reaches %1. Inform your partners across the border.").arg(formatList(countries))});
}

} // namespace

void checkAuthority(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings)
{
    if (draft.area.national) {
        if (!context.user.national)
            findings.push_back({"area-national-only", Level::Block,
                                Tr::tr("Only the NCC and the MMC may broadcast to the whole country.")});
        return;
    }
    if (checkOutside(draft, ground, context, findings))
        return;
    checkPermission(ground, context, findings);
    checkNeighbours(ground.survey, context.user, findings);
}

QStringList neighboursOf(const Survey& survey, const Meldkamer& user)
{
    QStringList others = survey.regions;
    const auto own = std::ranges::find_if(others, [&](const QString& code) { return user.regions.contains(code); });
    if (own != others.end())
        others.removeAt(own - others.begin());
    return others;
}

} // namespace baken
