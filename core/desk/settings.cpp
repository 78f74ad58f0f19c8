#include "core/desk/settings.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/desk/toml_reader.h"
#include "core/message/contacts.h"
#include "core/message/draft.h"

#include <QDir>
#include <QFile>
#include <QUrl>

namespace baken {

namespace {

QString checkPhone(const QString& number)
{
    return dialledForm(number).isEmpty() ? Tr::tr("The number %1 cannot be dialled.").arg(number) : QString();
}

QString checkSite(const QString& link)
{
    return linksIn("https://" + link.section("://", -1)).size() == 1 && link.contains('.') && !link.contains(' ')
               ? QString()
               : Tr::tr("“%1” is not a website, such as crisis.nl.").arg(link);
}

QString checkMeldkamer(const QString& id)
{
    return findMeldkamer(id) ? QString() : Tr::tr("“%1” is not one of %2.").arg(id, meldkamerIds().join(", "));
}

QString checkWebAddress(const QString& address)
{
    const QUrl url(address);
    const bool sound =
        address.isEmpty() || ((url.scheme() == "http" || url.scheme() == "https") && !url.host().isEmpty());
    return sound ? QString() : Tr::tr("“%1” is not a web address.").arg(address);
}

QString checkTiles(const QString& address)
{
    const bool complete =
        address.isEmpty() || (address.contains("{z}") && address.contains("{x}") && address.contains("{y}"));
    return complete ? checkWebAddress(address) : Tr::tr("the address needs {z}, {x} and {y}.");
}

void readMapServices(TomlReader& toml, Settings& settings)
{
    toml.read("map.tiles", settings.tiles, checkTiles);
    toml.read("map.street_file", settings.streetFile);
    if (settings.tiles != Settings().tiles || !settings.streetFile.isEmpty())
        settings.streetCredit.clear();
    toml.read("map.street_credit", settings.streetCredit);
    toml.read("search.locatieserver", settings.locatieserver, checkWebAddress);
    toml.read("search.nominatim", settings.nominatim, checkWebAddress);
    for (const LayerKind kind : settings.pdok.urls.keys())
        toml.read("pdok." + layerNames()[kind], settings.pdok.urls[kind], checkWebAddress);
    toml.read("pdok.first_retry_ms", settings.pdok.firstRetryMilliseconds, 1, 60'000);
}

void readPolicy(TomlReader& toml, Policy& policy)
{
    constexpr int minutesPerWeek = 7 * 24 * 60;
    toml.read("approved.phones", policy.approvedPhones, checkPhone);
    toml.read("approved.links", policy.approvedLinks, checkSite);
    toml.read("rules.shortest_minutes", policy.shortestMinutes, 1, standardMinutes);
    toml.read("rules.longest_minutes", policy.longestMinutes, policy.shortestMinutes, minutesPerWeek);
    toml.read("rules.night_from_hour", policy.nightFromHour, 0, 23);
    toml.read("rules.night_until_hour", policy.nightUntilHour, 0, 23);
    toml.read("rules.minimum_width_metres", policy.minimumWidthMetres, 200, 10'000);
    toml.read("rules.near_water_km", policy.nearWaterKm, 1, 400);
    toml.read("rural_rule.enabled", policy.ruralRule);
    toml.read("rural_rule.city_inhabitants", policy.cityInhabitants, 1, 10'000'000);
    toml.read("rural_rule.town_inhabitants", policy.townInhabitants, 1, policy.cityInhabitants);
    toml.read("rural_rule.surrounding_villages", policy.surroundingVillages, 1, 20);
    toml.read("rural_rule.several_wijken", policy.severalWijken, 1, 20);
    toml.read("rural_rule.small_area_km2", policy.smallAreaKm2, 1, 10'000);
}

} // namespace

Result<Settings> parseSettings(const QString& text)
{
    TomlReader toml = TRY(TomlReader::parse(text));
    Settings settings;
    int format = settingsFormat;
    toml.read("format", format, 1, std::numeric_limits<int>::max());
    if (format > settingsFormat)
        toml.complain("format", Tr::tr("these settings are for a newer version of Baken."));
    toml.read("site.meldkamer", settings.meldkamer, checkMeldkamer);
    toml.read("site.escalate_after_minutes", settings.escalateAfterMinutes, 1, 60);
    toml.read("site.link_test_seconds", settings.linkTestSeconds, 1, 3600);
    for (const QString& name : settings.numbers.keys())
        toml.read("numbers." + name, settings.numbers[name], checkPhone);
    toml.read("rules.second_person", settings.secondPerson);
    readPolicy(toml, settings.policy);
    toml.read("geofence.shapes", settings.geofence.shapes, 1, 20);
    toml.read("geofence.points", settings.geofence.points, 10, 180);
    readMapServices(toml, settings);
    TRY(toml.finish());
    return settings;
}

Result<Settings> loadSettings(const QString& path)
{
    if (!QFile::exists(path))
        return Settings();
    Settings settings = TRY(within(path, parseSettings(TRY(readText(path, mebibyte)))));
    if (!settings.streetFile.isEmpty())
        settings.streetFile = QFileInfo(path).dir().absoluteFilePath(settings.streetFile);
    return settings;
}

} // namespace baken
