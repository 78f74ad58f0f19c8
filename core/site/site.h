// A data folder opened in one mode: its settings, map, dictionary and message book.
#pragma once

#include "core/backend/backend.h"
#include "core/base/clock.h"
#include "core/base/store_address.h"
#include "core/message/message_book.h"
#include "core/rules/rules.h"
#include "core/site/settings.h"

namespace baken {

/// Where things are in a data folder. The modes share settings and map, and nothing else.
struct Folders {
    QString root;

    static QString standardRoot();
    /// The machine and the folder, which tell it from the others on a shared store.
    QString place() const;
    QString settings() const { return root + "/settings.toml"; }
    QString preferences() const { return root + "/console.ini"; }
    QString map() const { return root + "/map.gpkg"; }
    QString streets() const { return root + "/streets"; }
    QString of(Mode mode) const { return root + '/' + modeNames()[mode]; }
    QString store(Mode mode) const { return of(mode) + "/store.sqlite"; }
};

/// The settings file, or the documented example if there is none yet.
Result<QString> settingsText(const Folders& folders);

StoreAddress storeAddress(const Folders& folders, const Settings& settings, Mode mode);

/// Immutable, so threads can share it. After a change of settings or map the site is opened again.
struct Site {
    Folders folders;
    Mode mode;
    Settings settings;
    AtlasPtr atlas;
    Gazetteer gazetteer;
    MessageBook book;
    /// Of the file that the official map was read from, and of the street files beside it.
    QByteArray mapStamp;
    /// At a seat: of the server's description that this was opened from.
    QString version;

    /// The servers that hold this mode's store; none if this program reaches it itself.
    const QStringList& serverUrls() const { return settings.seat.urlsFor(mode); }
    bool isSeat() const { return !serverUrls().isEmpty(); }
    /// At a seat, its copy of the server's.
    QString mapPath() const;
    StoreAddress store() const { return storeAddress(folders, settings, mode); }
    Assessment assess(const Draft& draft, const Meldkamer& user, const QDateTime& now, Airwaves airwaves,
                      const std::optional<SearchHit>& pin = {}) const;
    /// It refers to this site, and to the user.
    RuleContext ruleContext(const Meldkamer& user, const QDateTime& now, Airwaves airwaves) const;
    /// Only the rules that depend on the time and on what was recorded.
    Findings checkProcedures(const Draft& draft, const Meldkamer& user, const QDateTime& now, Demands demands) const;
    /// The back ends that every order of this mode goes to.
    QStringList backendNames() const;
    /// The same for every page.
    QStringList pagerNames() const;
    QStringList linkNames() const { return backendNames() + pagerNames(); }
};

using SitePtr = std::shared_ptr<const Site>;

/// Whether going live has begun in this folder: its live store has an account, or is on a server.
Result<bool> hasLiveSite(const Folders& folders);

/// The file's, or at a seat those that its server last gave.
Result<Settings> settingsInForce(const Folders& folders, Mode mode);

Result<SitePtr> openSite(const Folders& folders, Mode mode);
/// The same, but it reads the map again only if that has changed.
Result<SitePtr> reopenSite(const Site& site);

} // namespace baken
