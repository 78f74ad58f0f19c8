// Who may do what: accounts with their roles, and the mandates under which officers decide.
#pragma once

#include "core/base/names.h"
#include "core/base/result.h"

#include <QDateTime>
#include <QSet>
#include <optional>

namespace baken {

enum class Role {
    Drafter,       ///< opsteller
    Decider,       ///< beslisser
    Sender,        ///< uitzender
    Administrator, ///< beheerder
    Head,          ///< hoofd of a meldkamer, who hands it over and takes others over
};
const Names<Role>& roleNames();
QString roleLabel(Role role);

/// Roles at the NCC or the MMC that one administrator has asked for.
struct AwaitedRights {
    QString askedBy;
    QString meldkamer;
    QSet<Role> roles;
    bool operator==(const AwaitedRights&) const = default;
};

struct Account {
    QString id;
    QString name;
    QString meldkamer;
    QSet<Role> roles;
    bool active = true;
    /// An administrator's wish to send, until another administrator consents.
    bool asksToSend = false;
    /// Its own meldkamer, while it acts on behalf of the one above; else empty.
    QString home;
    /// An administrator who is not confined to their own meldkamer.
    bool wholeSite = false;
    /// Not a person but a dispatch system. It has no roles, and can only open drafts.
    bool dispatchSystem = false;
    /// Until another administrator consents.
    std::optional<AwaitedRights> awaited;
    /// The exercise that it plays in for this step; else empty.
    QString attempt;

    bool has(Role role) const { return active && roles.contains(role); }
    bool operator==(const Account&) const = default;
};

/// By their names in roleNames().
QStringList roleList(const Account& account);
/// "active", "switched off" or that it waits for consent.
QString accountStatus(const Account& account);
Result<> checkRole(const Account& account, Role role);
/// For settings, map, seats and the lists that all meldkamers share.
Result<> checkKeepsSite(const Account& account);
/// For the people and mandates of this meldkamer.
Result<> checkAdministers(const Account& account, const QString& meldkamer);
bool awaitsConsentOf(const Account& administrator, const Account& account);
/// The account as it will be once it has all the consent that it waits for.
Account asAskedFor(Account account);
/// Whether the account may handle what belongs to this meldkamer.
Result<> checkActsFor(const Account& account, const QString& meldkamer);

struct Mandate {
    QString id;
    QString holder;
    QString account;   ///< empty for someone who only decides by telephone
    QString function;  ///< as the regional crisis plan names it
    QString authority; ///< the mayor or chair who gave it
    QString meldkamer;
    QDate from;
    QDate until; ///< the last day; invalid for no end

    // For the printed decision:
    QString signatory;
    QString region;  ///< the veiligheidsregio whose crisis plan describes the function
    QString chapter; ///< of that plan

    /// The administrator who gave a national mandate, until another consents.
    QString askedBy;

    bool holdsAt(const QDateTime& now) const;
    bool operator==(const Mandate&) const = default;
};

/// An actor is an account's id, or one of these for the account on behalf of a meldkamer that its own carries.
QString onBehalfOf(const QString& account, const QString& meldkamer);
/// The same, and in training also within an exercise.
QString scopeOf(const QString& meldkamer, const QString& attempt);
QString ownAccountOf(const QString& actor);
/// The account as it acts for that meldkamer: with its operational roles only.
Account actingFor(Account account, const QString& meldkamer);

/// The id of a training account, such as "beslisser.rotterdam".
QString demoAccountId(Role role, const QString& meldkamer);

} // namespace baken
