#include "core/site/settings.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/message/contacts.h"
#include "core/message/draft.h"
#include "core/site/toml_editor.h"
#include "core/site/toml_reader.h"
#include "core/store/postgres_link.h"

#include <QDir>
#include <QFile>
#include <QHostAddress>
#include <QRegularExpression>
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

QString checkHttps(const QString& address)
{
    const bool sound =
        address.startsWith("https://") && checkWebAddress(address).isEmpty() && QUrl(address).userInfo().isEmpty();
    return sound ? QString() : Tr::tr("expected an address that starts with https:// and holds no password.");
}

void readRequired(TomlReader& toml, const QString& key, QString& target)
{
    toml.read(key, target);
    if (target.isEmpty())
        toml.complain(key, Tr::tr("this is required."));
}

void readTlsFiles(TomlReader& toml, const QString& table, TlsFiles& files)
{
    readRequired(toml, table + ".ca_file", files.authority);
    readRequired(toml, table + ".certificate_file", files.certificate);
    readRequired(toml, table + ".key_file", files.key);
}

void readPager(TomlReader& toml, const QString& table, PagerSettings& pager)
{
    readRequired(toml, table + ".name", pager.name);
    readRequired(toml, table + ".type", pager.type);
    if (pager.type == "snpp") {
        readRequired(toml, table + ".host", pager.host);
        toml.read(table + ".port", pager.port, 1, 65'535);
        toml.read(table + ".timeout_ms", pager.timeoutMilliseconds, 100, 25'000);
        toml.read(table + ".login_file", pager.loginFile);
    } else if (pager.type == "flex") {
        readRequired(toml, table + ".folder", pager.folder);
    } else {
        toml.complain(table + ".type", Tr::tr("“%1” is not one of %2.").arg(pager.type, "snpp, flex"));
    }
}

void readBackend(TomlReader& toml, const QString& table, BackendSettings& backend)
{
    const auto require = [&](const QString& key, QString& target) { readRequired(toml, table + '.' + key, target); };
    QString type;
    require("name", backend.name);
    require("type", type);
    if (!backendTypeNames().find(type))
        toml.complain(table + ".type", Tr::tr("“%1” is not one of %2.").arg(type, backendTypeNames().all().join(", ")));
    backend.type = backendTypeNames().find(type).value_or(BackendType::Cap);
    toml.read(table + ".timeout_ms", backend.timeoutMilliseconds, 100, 120'000);
    if (backend.type == BackendType::Cap) {
        toml.read(table + ".urls", backend.urls, checkHttps);
        if (backend.urls.isEmpty())
            toml.complain(table + ".urls", Tr::tr("this is required."));
        readTlsFiles(toml, table, backend.tls);
        require("signing_certificate_file", backend.signingCertificate);
        require("signing_key_file", backend.signingKey);
        toml.read(table + ".accept_any_body", backend.acceptAnyBody);
    } else if (backend.type == BackendType::Cbsp) {
        require("host", backend.host);
        toml.read(table + ".port", backend.port, 1, 65'535);
        require("cells_file", backend.cells);
        toml.read(table + ".standard_period", backend.hasStandardPeriod);
    } else {
        require("library", backend.library);
        for (const QString& key : toml.keysOf(table + ".options")) {
            QString value;
            toml.read(table + ".options." + key, value);
            backend.options[key] = value;
        }
    }
}

void readBackends(TomlReader& toml, Settings& settings)
{
    static const QRegularExpression wellFormed(R"(\A[a-z0-9][a-z0-9-]{0,31}\z)");
    QStringList names;
    const auto checkName = [&](const QString& table, const QString& name) {
        if (!name.contains(wellFormed) || names.contains(name))
            toml.complain(table + ".name",
                          Tr::tr("each back end needs a name of its own, in small letters, digits and dashes."));
        names << name;
    };
    for (const QString& table : toml.tables("backend")) {
        readBackend(toml, table, settings.backends.emplace_back());
        checkName(table, settings.backends.back().name);
    }
    for (const QString& table : toml.tables("pager")) {
        readPager(toml, table, settings.pagers.emplace_back());
        checkName(table, settings.pagers.back().name);
    }
}

QString checkListen(const QString& place)
{
    const QUrl url("https://" + place);
    const bool sound = !QHostAddress(url.host()).isNull() && url.port() >= 0 && url.path().isEmpty();
    return sound ? QString() : Tr::tr("expected an IP address and a port, such as 0.0.0.0:8444.");
}

void readServer(TomlReader& toml, ServerSettings& server)
{
    toml.read("server.listen", server.listen, checkListen);
    if (server.listen.isEmpty())
        toml.complain("server.listen", Tr::tr("this is required."));
    readTlsFiles(toml, "server", server.tls);
    toml.read("server.sign_in_minutes", server.signInMinutes, 2, 12 * 60);
    toml.read("server.seal_seconds", server.sealSeconds, 1, 3600);
}

void readSeat(TomlReader& toml, const QString& text, SeatSettings& seat)
{
    toml.read("seat.urls", seat.urls, checkHttps);
    if (seat.urls.isEmpty())
        toml.complain("seat.urls", Tr::tr("this is required."));
    toml.read("seat.training_urls", seat.trainingUrls, checkHttps);
    readTlsFiles(toml, "seat", seat.tls);
    toml.read("seat.meldkamer", seat.meldkamer, checkMeldkamer);
    seat.ignoredKeys = changedTomlKeys({}, text);
    seat.ignoredKeys.removeIf(
        [](const QString& key) { return key == "format" || key.startsWith("seat.") || key.startsWith("map.street_"); });
}

void readContacts(TomlReader& toml, Settings& settings)
{
    // Not checkPhone(): a meldkamer also rings extensions, and numbers abroad.
    static const QRegularExpression number(R"(\A(\+?\d[\d ()-]{1,24})?\z)");
    Contacts& contacts = settings.policy.contacts;
    for (const QString& party : contactParties())
        toml.read("contacts." + party, contacts[party], [](const QString& given) {
            return given.contains(number) ? QString() : Tr::tr("The number %1 cannot be dialled.").arg(given);
        });
    contacts["mmc"] = settings.mmcPhone;
    contacts.removeIf([](Contacts::iterator party) { return party->isEmpty(); });
    if (!settings.buddy.isEmpty() && !settings.buddyPhone.isEmpty())
        contacts[settings.buddy] = settings.buddyPhone;
}

void readRegionalNeeds(TomlReader& toml, Settings& settings)
{
    for (const QString& meldkamer : settings.fallbacks.keys()) {
        for (const auto& [scale, name] : scaleNames()) {
            QString written;
            toml.read("ibgs." + meldkamer + '.' + name, written, [](const QString& need) {
                const Result<UnitCounts> counts = parseCounts(need);
                return counts ? QString() : counts.error().message;
            });
            if (const UnitCounts counts = parseCounts(written).value_or(UnitCounts()); !counts.isEmpty())
                settings.regionalIbgs[meldkamer][scale] = counts;
        }
    }
}

void readPolicy(TomlReader& toml, Policy& policy)
{
    constexpr int minutesPerWeek = 7 * 24 * 60;
    toml.read("approved.phones", policy.approvedPhones, checkPhone);
    toml.read("approved.links", policy.approvedLinks, checkSite);
    for (const QString& code : policy.regionLinks.keys())
        toml.read("approved.regions." + code, policy.regionLinks[code], checkSite);
    toml.read("rules.long_text_blocks", policy.longTextBlocks);
    toml.read("rules.near_place_metres", policy.nearPlaceMetres, 0, 50'000);
    toml.read("rules.left_out_percent", policy.leftOutPercent, 0, 100);
    toml.read("rules.shortest_minutes", policy.shortestMinutes, 1, standardMinutes);
    toml.read("rules.longest_minutes", policy.longestMinutes, policy.shortestMinutes, minutesPerWeek);
    toml.read("rules.night_from_hour", policy.nightFromHour, 0, 23);
    toml.read("rules.night_until_hour", policy.nightUntilHour, 0, 23);
    toml.read("rules.minimum_width_metres", policy.minimumWidthMetres, 200, 10'000);
    toml.read("rules.near_water_km", policy.nearWaterKm, 1, 400);
    toml.read("rules.test_window_minutes", policy.testWindowMinutes, 1, 600);
    toml.read("rural_rule.enabled", policy.ruralRule);
    toml.read("rural_rule.city_inhabitants", policy.cityInhabitants, 1, 10'000'000);
    toml.read("rural_rule.town_inhabitants", policy.townInhabitants, 1, policy.cityInhabitants);
    toml.read("rural_rule.surrounding_villages", policy.surroundingVillages, 1, 20);
    toml.read("rural_rule.several_wijken", policy.severalWijken, 1, 20);
    toml.read("rural_rule.small_area_km2", policy.smallAreaKm2, 1, 10'000);
    toml.read("rural_rule.enough_inhabitants", policy.enoughInhabitants, 1, 10'000'000);
    toml.read("rural_rule.enough_masts", policy.enoughMasts, 1, 1'000);
}

void readWind(TomlReader& toml, WindSettings& wind)
{
    toml.read("wind.sources", wind.sources, [&](const QString& name) {
        return wind.urls.contains(name) ? QString()
                                        : Tr::tr("“%1” is not one of %2.").arg(name, wind.urls.keys().join(", "));
    });
    for (const QString& name : wind.urls.keys())
        toml.read("wind." + name, wind.urls[name], checkWebAddress);
}

} // namespace

QString failureAdvice(const Settings& settings)
{
    const QString mmc = Tr::tr("Call the MMC: %1 (%2).").arg(settings.mmcPhone, settings.mmcEmail) + ' ';
    const Contacts& contacts = settings.policy.contacts;
    const Meldkamer& own = *findMeldkamer(settings.meldkamer);
    if (own.national)
        return own.id == "mmc" ? ringAdvice(contacts, "ncc") : mmc + Tr::tr("The MMC can send for you.");
    const Meldkamer* buddy = findMeldkamer(settings.buddy);
    if (buddy && authorityOver(own.regions.first(), *buddy) != Authority::Forbidden)
        return mmc + Tr::tr("Your buddy may broadcast in your area, but is not told by Baken.") + ' ' +
               ringAdvice(contacts, buddy->id);
    if (buddy)
        return mmc +
               Tr::tr("Your buddy %1 may broadcast here only after taking you over; the NCC may at once.")
                   .arg(buddy->name) +
               ' ' + ringAdvice(contacts, "ncc");
    return mmc + Tr::tr("An adjacent control room or the NCC can send for you.") + ' ' + ringAdvice(contacts, "ncc");
}

Fallbacks fallbacksOf(const Settings& settings)
{
    Fallbacks fallbacks = settings.fallbacks;
    if (!settings.buddy.isEmpty())
        fallbacks[settings.meldkamer].prepend(settings.buddy);
    fallbacks[settings.meldkamer].removeDuplicates();
    return fallbacks;
}

Result<Settings> parseSettings(const QString& text)
{
    TomlReader toml = TRY(TomlReader::parse(text));
    Settings settings;
    int format = settingsFormat;
    toml.read("format", format, 1, std::numeric_limits<int>::max());
    if (format > settingsFormat)
        toml.complain("format", Tr::tr("these settings are for a newer version of Baken."));
    toml.read("site.meldkamer", settings.meldkamer, checkMeldkamer);
    toml.read("site.spare", settings.isSpare);
    toml.read("site.escalate_after_minutes", settings.escalateAfterMinutes, 1, 60);
    toml.read("site.buddy", settings.buddy, [](const QString& id) { return id.isEmpty() ? id : checkMeldkamer(id); });
    toml.read("site.buddy_phone", settings.buddyPhone,
              [](const QString& number) { return number.isEmpty() ? number : checkPhone(number); });
    toml.read("site.mmc_phone", settings.mmcPhone, checkPhone);
    toml.read("site.mmc_email", settings.mmcEmail);
    toml.read("site.lock_after_minutes", settings.lockAfterMinutes, 0, 24 * 60);
    toml.read("site.link_test_seconds", settings.linkTestSeconds, 1, 3600);
    for (const QString& name : settings.numbers.keys())
        toml.read("numbers." + name, settings.numbers[name], checkPhone);
    toml.read("rules.second_person", settings.secondPerson);
    readPolicy(toml, settings.policy);
    readContacts(toml, settings);
    readRegionalNeeds(toml, settings);
    toml.read("geofence.shapes", settings.geofence.shapes, 1, 20);
    toml.read("geofence.points", settings.geofence.points, 10, 180);
    toml.read("store.postgresql", settings.postgresql, checkConninfo);
    toml.read("store.training", settings.trainingPostgresql, checkConninfo);
    for (const QString& id : settings.fallbacks.keys())
        toml.read("fallback." + id, settings.fallbacks[id], checkMeldkamer);
    toml.read("paging.give_up_after_minutes", settings.pageMinutes, 1, 120);
    toml.read("paging.si_for_ts4", settings.siForSmallCrew);
    readMapServices(toml, settings);
    readWind(toml, settings.wind);
    readBackends(toml, settings);
    if (!toml.keysOf("server").isEmpty())
        readServer(toml, settings.server);
    if (!toml.keysOf("seat").isEmpty())
        readSeat(toml, text, settings.seat);
    TRY(toml.finish());
    return settings;
}

Result<Settings> loadSettings(const QString& path)
{
    if (!QFile::exists(path))
        return Settings();
    Settings settings = TRY(within(path, parseSettings(TRY(readText(path, mebibyte)))));
    QList<QString*> files{&settings.streetFile};
    for (TlsFiles* tls : {&settings.server.tls, &settings.seat.tls})
        files << &tls->authority << &tls->certificate << &tls->key;
    for (BackendSettings& backend : settings.backends)
        files << QList{&backend.tls.authority, &backend.tls.certificate, &backend.tls.key, &backend.signingCertificate,
                       &backend.signingKey,    &backend.cells,           &backend.library};
    for (PagerSettings& pager : settings.pagers)
        files << &pager.loginFile << &pager.folder;
    for (QString* file : files)
        if (!file->isEmpty())
            *file = QFileInfo(path).dir().absoluteFilePath(*file);
    return settings;
}

} // namespace baken
