// Text and map must agree, in each language, and the text must say who is meant (Bijlage III B).
#include "core/base/language.h"
#include "core/rules/mentions.h"
#include "core/rules/rules.h"

#include <QRegularExpression>

namespace baken {

namespace {

/// What a text about this ground may name.
class Surroundings {
public:
    Surroundings(const Geometry& ground, Metres reach, const Atlas& atlas)
        : m_ground(ground), m_atlas(atlas), m_reach(reach)
    {
    }

    bool holds(const Gazetteer::Entry& entry) const
    {
        const Feature& feature = *entry.feature;
        if (entry.kind != LayerKind::Places)
            return m_ground.intersects(feature.geometry);
        // A town is more than the point at its middle.
        const auto isOfIt = [&](const Feature* built) { return built->name == feature.name && isNear(*built); };
        return isNear(feature) || std::ranges::any_of(m_atlas[LayerKind::BuiltUp].near(box()), isOfIt);
    }

    bool holds(const Mention& mention) const
    {
        return std::ranges::any_of(mention.entries, [this](const Gazetteer::Entry& entry) { return holds(entry); });
    }

    /// By their boxes alone, which is near enough to tell what a misspelling was meant to be.
    QStringList names() const
    {
        QStringList found;
        for (const LayerKind kind : {LayerKind::Places, LayerKind::BuiltUp, LayerKind::Gemeenten, LayerKind::Wijken})
            for (const Feature* feature : m_atlas[kind].near(box()))
                found << feature->name;
        found.removeDuplicates();
        return found;
    }

private:
    Box box() const { return m_ground.geometry().box().grown(m_reach); }

    bool isNear(const Feature& feature) const
    {
        return box().intersects(feature.geometry.box()) &&
               (m_ground.intersects(feature.geometry) || m_ground.geometry().distanceTo(feature.geometry) <= m_reach);
    }

    PreparedGeometry m_ground;
    const Atlas& m_atlas;
    Metres m_reach;
};

QStringList wordsOf(const std::vector<Mention>& mentions)
{
    QStringList words;
    std::ranges::transform(mentions, std::back_inserter(words), &Mention::words);
    words.removeDuplicates();
    return words;
}

bool isReported(const Findings& findings, const QString& code, const QStringList& subjects)
{
    return std::ranges::any_of(findings,
                               [&](const Finding& other) { return other.code == code && other.subjects == subjects; });
}

/// Gives whether the language agrees with the map.
bool checkLanguage(const QString& text, Written written, const Surroundings& around, const QString& here,
                   const RuleContext& context, Findings& findings)
{
    const QMap<QString, QString> slips = misspellingsIn(text, written, around.names(), context);
    for (auto slip = slips.begin(); slip != slips.end(); ++slip)
        if (!isReported(findings, "location-misspelt", {slip.key()}))
            findings.push_back(
                {"location-misspelt",
                 Level::Reason,
                 Tr::tr("“%1” is not on the map. Do you mean %2?").arg(slip.key(), slip.value()),
                 {slip.key()},
                 Fix::replaceWords(Tr::tr("Replace by %1").arg(slip.value()), slip.key(), slip.value())});

    std::vector<Mention> far = mentionsIn(text, written, context);
    if (!slips.isEmpty() || std::ranges::any_of(far, [&](const Mention& mention) { return around.holds(mention); }))
        return slips.isEmpty();
    std::erase_if(far, [](const Mention& mention) { return !mention.isCertain; });
    const QStringList named = wordsOf(far);
    if (!named.isEmpty() && !isReported(findings, "location-elsewhere", named)) {
        const QString message = written == Written::InDutch
                                    ? Tr::tr("The text names %1, but the area lies at %2. Which is right?")
                                    : Tr::tr("The translation names %1, but the area lies at %2. Which is right?");
        findings.push_back(
            {"location-elsewhere", Level::Reason, message.arg(formatList(named), here), named,
             Fix::replaceWords(Tr::tr("Replace %1 by %2").arg(named.first(), here), named.first(), here)});
    }
    return named.isEmpty();
}

bool namesHome(const Mention& mention, const Home& home)
{
    const auto any = [&](const auto& holds) { return std::ranges::any_of(mention.entries, holds); };
    const bool isVillage = any([](const Gazetteer::Entry& entry) {
        return entry.kind == LayerKind::Places && isVillageOrTown(*entry.feature);
    });
    return any([&](const Gazetteer::Entry& entry) {
        const Feature& feature = *entry.feature;
        return feature.name == home.name || feature.code == home.gemeente ||
               (entry.kind == LayerKind::Regions && feature.code == regionsOfGemeenten().value(home.gemeente)) ||
               (!isVillage && feature.parent == home.gemeente); // a wijk stands for its town
    });
}

Fix naming(const QString& label, const Whereabouts& whereabouts)
{
    return {label, [whereabouts](Draft& draft) {
                Message& message = draft.message;
                if (!message.dutchHoldsField(effectField))
                    message.addPhrase(message.isFreeText() ? Part::FreeText : Part::Location, "effect");
                message = filledFromMap(message, whereabouts);
            }};
}

QString valueInDutch(const Message& message, const QString& field)
{
    return message.dutchHoldsField(field) ? message.fields.value(field).trimmed() : QString();
}

Finding wrongDirection(const QString& words, const Fix& fix)
{
    return {"location-elsewhere",
            Level::Reason,
            Tr::tr("The text says “%1”, but the plume points another way.").arg(words),
            {words},
            fix};
}

// What a person typed may be rougher than what the map gave.
bool checkDirection(const Message& message, const Plume& plume, const Whereabouts& whereabouts, Findings& findings)
{
    constexpr double nextPoint = 45;
    static const QRegularExpression typed(
        R"(\b(?:trekt|trekken|waait|drijft)\b[^.,;!]*?\b((?:naar het|richting(?: het)?|in) )"
        R"(((?:noord|zuid)?-?(?:oost|west)?)(?:en\b|elijke richting)))",
        QRegularExpression::CaseInsensitiveOption);
    const auto isOff = [&](const QString& word, double points) {
        const qsizetype point = wordsOfField(directionField).indexOf(word);
        return point >= 0 && angleBetween(nextPoint * point, plume.windFrom + 180) > nextPoint * points;
    };
    const QString filled = valueInDutch(message, directionField);
    const QRegularExpressionMatch match = typed.match(message.dutch());
    const QString label = Tr::tr("Take it from the map");
    if (isOff(filled, 0.75))
        findings.push_back(wrongDirection(filled, naming(label, whereabouts)));
    else if (isOff(match.captured(2).toLower().remove('-') + "en", 1.25))
        findings.push_back(wrongDirection(
            match.captured(1), Fix::replaceText(label, match.captured(1), "naar het " + whereabouts.direction)));
    else
        return true;
    return false;
}

bool checkSource(const Message& message, const Plume& plume, const Whereabouts& whereabouts, const RuleContext& context,
                 Findings& findings)
{
    constexpr Metres atTheSource{1'000};
    const QString named = valueInDutch(message, sourceField);
    if (named == whereabouts.source)
        return true;
    const Surroundings spot(Geometry::disc(toRd(plume.source), atTheSource), atTheSource, context.atlas);
    const std::vector<Mention> mentions = mentionsIn("in " + named, Written::InDutch, context);
    if (std::ranges::none_of(mentions, &Mention::isCertain) ||
        std::ranges::any_of(mentions, [&](const Mention& mention) { return spot.holds(mention); }))
        return true;
    findings.push_back({"location-elsewhere",
                        Level::Reason,
                        Tr::tr("The text names %1, but the plume starts at %2.").arg(named, whereabouts.source),
                        {named},
                        Fix{Tr::tr("Take it from the map"), [whereabouts](Draft& draft) {
                                draft.message.setField(sourceField, whereabouts.source);
                                draft.message = filledFromMap(draft.message, whereabouts);
                            }}});
    return false;
}

// The source, direction and places that the map gave earlier must still be those of the map.
bool checkFilledIn(const Draft& draft, const Surroundings& around, const Whereabouts& whereabouts,
                   const RuleContext& context, Findings& findings)
{
    const Message& message = draft.message;
    if (const Plume* plume = draft.area.plume();
        plume && !(checkSource(message, *plume, whereabouts, context, findings) &&
                   checkDirection(message, *plume, whereabouts, findings)))
        return false;
    std::vector<Mention> far = mentionsIn("in " + valueInDutch(message, effectField), Written::InDutch, context);
    std::erase_if(far, [&](const Mention& mention) { return !mention.isCertain || around.holds(mention); });
    if (!far.empty())
        findings.push_back({"location-elsewhere", Level::Reason,
                            Tr::tr("The text says that it also applies to %1, which the area does not reach.")
                                .arg(formatList(wordsOf(far))),
                            wordsOf(far), naming(Tr::tr("Take it from the map"), whereabouts)});
    return far.empty();
}

void checkEffectNamed(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings)
{
    const std::vector<Mention> mentions = mentionsIn(draft.message.dutch(), Written::InDutch, context);
    qint64 people = 0;
    QStringList unnamed;
    for (const Home& home : ground.survey.homes) {
        if (std::ranges::none_of(mentions, [&](const Mention& mention) { return namesHome(mention, home); })) {
            people += home.inhabitants;
            unnamed << home.name;
        }
    }
    if (2 * people <= ground.survey.inhabitants)
        return;
    Finding finding{
        "effect-unnamed", Level::Note,
        Tr::tr("Most people who get this live in %1, which the text does not name.").arg(formatList(unnamed, 3))};
    const Fix fix = naming(Tr::tr("Name those places"), ground.whereabouts);
    Draft named = draft;
    fix.apply(named);
    if (named.message.dutch() != draft.message.dutch() && !named.message.fields.value(effectField).isEmpty())
        finding.fix = fix;
    findings.push_back(finding);
}

} // namespace

void checkPlaces(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings)
{
    const Message& message = draft.message;
    const QString& here = ground.whereabouts.source;
    if (here.isEmpty() || draft.kind == Kind::Test || message.dutch().isEmpty())
        return;
    const Surroundings around(ground.footprint.whole, {1.0 * context.policy.nearPlaceMetres}, context.atlas);
    const bool dutchAgrees = checkLanguage(message.dutch(), Written::InDutch, around, here, context, findings);
    checkLanguage(message.translation(), Written::InTranslation, around, here, context, findings);
    const bool isFinished = placeholdersIn(message.dutch()).isEmpty() &&
                            (message.isFreeText() || !message.text(Part::Location).trimmed().isEmpty());
    if (dutchAgrees && checkFilledIn(draft, around, ground.whereabouts, context, findings) && isFinished)
        checkEffectNamed(draft, ground, context, findings);
}

} // namespace baken
