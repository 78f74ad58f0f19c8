#include "core/site/seat_copy.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/site/toml_editor.h"

#include <QJsonDocument>

namespace baken {

namespace {

constexpr int seatCopyFormat = 1;

QString copyPath(const Folders& folders, const SeatSettings& seat, Mode mode, const QString& ending)
{
    return folders.of(seat.urlsFor(mode).isEmpty() ? Mode::Live : mode) + "/from-server." + ending;
}

} // namespace

QString SiteDescription::version() const
{
    return digestOf(compactJson(toJson())).left(16);
}

QJsonObject SiteDescription::toJson() const
{
    return {{"format", seatCopyFormat},
            {"settings", settings},
            {"backends", QJsonArray::fromStringList(backends)},
            {"pagers", QJsonArray::fromStringList(pagers)},
            {"map", map}};
}

SiteDescription SiteDescription::fromJson(const QJsonObject& json)
{
    return {.settings = json["settings"].toString(),
            .backends = toStrings(json["backends"]),
            .pagers = toStrings(json["pagers"]),
            .map = json["map"].toString()};
}

Result<SiteDescription> describeSite(const Site& site, const QString& mapDigest)
{
    QStringList withheld{"backend", "pager", "store", "server", "seat"};
    if (!site.settings.streetFile.isEmpty())
        withheld << "map.street_file" << "map.street_credit";
    return SiteDescription{.settings = TRY(withoutTomlKeys(TRY(settingsText(site.folders)), withheld)),
                           .backends = site.backendNames(),
                           .pagers = site.pagerNames(),
                           .map = mapDigest};
}

QString copiedMapPath(const Folders& folders, const SeatSettings& seat, Mode mode)
{
    return copyPath(folders, seat, mode, "gpkg");
}

SiteDescription loadSeatCopy(const Folders& folders, const SeatSettings& seat, Mode mode)
{
    const QByteArray copy = readFile(copyPath(folders, seat, mode, "json"), 2 * mebibyte).value_or(QByteArray());
    return SiteDescription::fromJson(QJsonDocument::fromJson(copy).object());
}

Result<> saveSeatCopy(const Folders& folders, Mode mode, const SiteDescription& description)
{
    return writeFile(folders.of(mode) + "/from-server.json", compactJson(description.toJson()));
}

Result<Settings> settingsOfSeat(const Settings& own, const SiteDescription& description)
{
    Settings settings = TRY(within(Tr::tr("The server's settings"), parseSettings(description.settings)));
    settings.seat = own.seat;
    for (const QString& name : description.backends)
        settings.backends.push_back({.name = name});
    for (const QString& name : description.pagers)
        settings.pagers.push_back({.name = name});
    if (!own.seat.meldkamer.isEmpty() && own.seat.meldkamer != settings.meldkamer) {
        settings.meldkamer = own.seat.meldkamer;
        settings.buddy = settings.fallbacks.value(settings.meldkamer).value(0);
        settings.buddyPhone.clear();
    }
    if (!own.streetFile.isEmpty()) {
        settings.streetFile = own.streetFile;
        settings.streetCredit = own.streetCredit;
    }
    return settings;
}

QString ignoredKeysWarning(const Site& site)
{
    if (site.settings.seat.ignoredKeys.isEmpty())
        return {};
    return Tr::tr("%1: this seat takes its settings from the server, and ignores %2.")
        .arg(site.folders.settings(), formatList(site.settings.seat.ignoredKeys));
}

} // namespace baken
