// The commands of an alert's life. Desk says what each step checks.
#pragma once

#include "core/alert/ruling.h"
#include "core/desk/command.h"

namespace baken {

struct CreateAlert {
    Draft draft;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

struct EditAlert {
    QString id;
    int revision = 0;
    Draft draft;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

struct DiscardAlert {
    QString id;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

struct SubmitAlert {
    QString id;
    Reasons reasons;
    Route route = Route::Own;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

struct DecideOnAlert {
    QString id;
    Ruling ruling;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

struct PrepareBroadcast {
    QString id;
    Result<Broadcast> run(Desk& desk, const QString& actor) const;
};

struct SendAlert {
    QString id;
    Broadcast confirmed;
    Reasons reasons;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

struct StopAlert {
    QString id;
    QString comment;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

struct RetryAlert {
    QString id;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

struct LetAlertEnd {
    QString id;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

/// Takes the whole id or its first characters.
struct GetAlert {
    QString id;
    Result<Alert> run(Desk& desk) const;
};

/// Oldest first.
struct ListSentAlerts {
    QString incident;
    Result<Alerts> run(Desk& desk) const;
};

/// The findings on a draft that is not stored.
struct CheckDraft {
    Draft draft;
    QString meldkamer;
    Result<Assessment> run(Desk& desk) const;
};

/// The findings on a stored alert, if it went by this route.
struct CheckAlert {
    QString id;
    Route route = Route::Own;
    Result<Assessment> run(Desk& desk) const;
};

struct GetSituation {
    Result<Situation> run(Desk& desk) const;
};

} // namespace baken
