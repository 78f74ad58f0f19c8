// What a site can set, all in one TOML file.
#pragma once

#include "core/backend/backend_settings.h"
#include "core/base/result.h"
#include "core/geo/fit.h"
#include "core/mapdata/pdok.h"
#include "core/mapdata/wind.h"
#include "core/message/message.h"
#include "core/paging/mar.h"
#include "core/procedure/continuity.h"
#include "core/rules/context.h"

namespace baken {

constexpr int settingsFormat = 1;

/// Of the machine that runs bakend.
struct ServerSettings {
    /// An IP address and a port; empty where there is no server.
    QString listen;
    TlsFiles tls;
    /// A sign-in ends when its seat has been silent for this long.
    int signInMinutes = 30;
    int sealSeconds = 60;
    bool operator==(const ServerSettings&) const = default;
};

/// Of a machine that works through a server.
struct SeatSettings {
    /// Empty where this is no seat.
    QStringList urls;
    /// Without these, training stays on the seat itself.
    QStringList trainingUrls;
    TlsFiles tls;
    /// Whose alarms a locked screen gives, if not those of the site's meldkamer.
    QString meldkamer;
    /// What else its file sets, in vain.
    QStringList ignoredKeys;

    const QStringList& urlsFor(Mode mode) const { return mode == Mode::Live ? urls : trainingUrls; }
    bool operator==(const SeatSettings&) const = default;
};

struct Settings {
    ServerSettings server;
    SeatSettings seat;

    QString meldkamer = "rotterdam";
    /// Whether this is a second store of that meldkamer, such as a laptop to fall back on.
    bool isSpare = false;
    /// After this long without a decision, the queue says to telephone the officer.
    int escalateAfterMinutes = 3;
    int lockAfterMinutes = 15;
    int linkTestSeconds = 180;
    QString buddy;
    QString buddyPhone;
    QString mmcPhone = usualMmcPhone;
    QString mmcEmail = "alertering.landelijk-beheer.lm@politie.nl";
    /// Whether those who wrote or edited a draft are kept from approving it.
    bool secondPerson = true;
    /// Telephone numbers by the names that the message book uses for them.
    QMap<QString, QString> numbers{
        {"alternative", "0343-750112"}, {"police", "0900-8844"}, {"whatsapp", "06-10000011"}};
    Policy policy;
    FitLimits geofence;

    /// An empty address turns a service off.
    QString tiles =
        "https://service.pdok.nl/kadaster/brt-achtergrondkaart/wmts/v2_0/standaard/EPSG:3857/{z}/{x}/{y}.png";
    /// An MBTiles or GeoPackage file, which takes the place of the tiles.
    QString streetFile;
    QString streetCredit = "Kadaster (CC BY 4.0)";
    QString locatieserver = "https://api.pdok.nl/bzk/locatieserver/search/v3_1/";
    QString nominatim;
    PdokSettings pdok;
    WindSettings wind;

    /// libpq connection strings; empty for a store in a file.
    QString postgresql;
    QString trainingPostgresql;
    /// The table of 2020, with merged sites mapped to today's.
    Fallbacks fallbacks{{"noord-nederland", {"oost-nederland"}},
                        {"oost-nederland", {"noord-nederland"}},
                        {"midden-nederland", {}},
                        {"noord-holland", {"rotterdam"}},
                        {"amsterdam", {}},
                        {"den-haag", {"rotterdam"}},
                        {"rotterdam", {"den-haag"}},
                        {"zeeland-west-brabant", {}},
                        {"oost-brabant", {"rotterdam"}},
                        {"limburg", {"oost-brabant"}}};

    std::vector<BackendSettings> backends;
    std::vector<PagerSettings> pagers;
    /// A page that no back end has taken after this long is given up.
    int pageMinutes = 10;
    /// Whether the region sends an SI where the MAR asks for a TS-4.
    bool siForSmallCrew = false;
    /// By meldkamer, where it departs from the MAR for hazardous substances.
    QMap<QString, RegionalNeeds> regionalIbgs;
    bool operator==(const Settings&) const = default;
};

/// Whom to call when a link fails: the MMC, and whoever may send instead (policy 6.3.1 and 6.4.1).
QString failureAdvice(const Settings& settings);

/// The fall-back table, with the site's buddy first for its own meldkamer.
Fallbacks fallbacksOf(const Settings& settings);
/// A mistake, an unknown key included, gives an error that names the key and its line.
Result<Settings> parseSettings(const QString& text);

/// The defaults if the file is not there.
Result<Settings> loadSettings(const QString& path);

} // namespace baken
