#include "ui/compose/writing_hints.h"

#include "core/base/language.h"

namespace baken::ui {

namespace {

/// The components that run into the next without a stop. A risk runs into its location on purpose.
QList<Part> unfinishedParts(const Message& message)
{
    QList<Part> unfinished;
    std::optional<Part> before;
    for (const Part part : {Part::Risk, Part::Location, Part::Action, Part::Info}) {
        const QString text = message.text(part).trimmed();
        if (text.isEmpty())
            continue;
        if (before && part != Part::Location && text.front().isUpper() &&
            message.text(*before).trimmed().back().isLetterOrNumber())
            unfinished << *before;
        before = part;
    }
    return unfinished;
}

void addStops(Draft& draft)
{
    for (const Part part : unfinishedParts(draft.message))
        draft.message.setText(part, draft.message.text(part).trimmed() + '.');
}

void offerLanguageOfNeighbours(const Draft& draft, const Geometry& ground, const SitePtr& site, Findings& hints)
{
    constexpr Metres atTheBorder{1'000};
    if (draft.message.tongue != Tongue::English || ground.isEmpty())
        return;
    for (const Feature* country : (*site->atlas)[LayerKind::Abroad].near(ground.box().grown(atTheBorder))) {
        const Tongue tongue = country->code == "DE" ? Tongue::German : Tongue::French;
        if ((country->code != "DE" && country->code != "BE") ||
            !site->book.tonguesFor(draft.message).contains(tongue) ||
            !PreparedGeometry(ground.convexHull().grown(atTheBorder)).intersects(country->geometry))
            continue;
        hints.push_back(
            {"hint-" + tongueNames()[tongue],
             Level::Note,
             Tr::tr("The area lies at the border with %1.").arg(countryName(country->code)),
             {},
             Fix{tongue == Tongue::German ? Tr::tr("German instead of English") : Tr::tr("French instead of English"),
                 [site, tongue](Draft& changed) {
                     changed.message = site->book.translated(changed.message, tongue);
                 }}});
    }
}

} // namespace

Findings writingHints(const Draft& draft, const Assessment& assessment, const SitePtr& site)
{
    const std::vector<Told>& told = assessment.succession.lastTold;
    const Told* earlier = told.empty() ? nullptr : &told.front();
    Findings hints;
    offerLanguageOfNeighbours(draft, assessment.footprint.whole, site, hints);
    if (!unfinishedParts(draft.message).isEmpty())
        hints.push_back({"hint-stops",
                         Level::Note,
                         Tr::tr("Sentences run into each other."),
                         {},
                         Fix{Tr::tr("Add full stops"), addStops}});
    if (earlier && earlier->area == draft.area &&
        earlier->message.dutch().remove(correctionMark) == draft.message.dutch().remove(correctionMark))
        hints.push_back({"hint-unchanged", Level::Note,
                         Tr::tr("Text and area are still those of the earlier alert. People will be alarmed again.")});
    return hints;
}

} // namespace baken::ui
