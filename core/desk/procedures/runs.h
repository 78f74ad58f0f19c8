// The commands of procedures: starting one, recording its steps, and writing the alert that follows from it.
#pragma once

#include "core/desk/command.h"

namespace baken {

/// With an `alert`, the run goes beside it. Gives the run that is under way already, if there is one.
struct StartProcedure {
    QString procedure;
    QString alert;
    Result<ProcedureRun> run(Desk& desk, const QString& actor) const;
};

/// A step can be answered again; the log keeps every answer.
struct MarkStep {
    QString id;
    QString step;
    QString choice;
    QString note;
    /// For a step that sets the clock: when the report came, if that was not when the procedure started.
    QDateTime reported;
    Result<ProcedureRun> run(Desk& desk, const QString& actor) const;
};

struct UnmarkStep {
    QString id;
    QString step;
    Result<ProcedureRun> run(Desk& desk, const QString& actor) const;
};

/// Tests every link, and marks the step only if all work.
struct MarkLinkTest {
    QString id;
    Result<ProcedureRun> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

struct CloseProcedure {
    QString id;
    Result<ProcedureRun> run(Desk& desk, const QString& actor) const;
};

/// A national draft with the text that the answers select. Gives the one that exists, if it has that text.
struct DraftFromProcedure {
    QString id;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

/// For the desk, inside its transaction: starts the procedures that a submitted alert calls for.
Result<> attachProcedures(Desk& desk, const Alert& alert, const Survey& survey);
/// The same: lets the procedures of an incident follow a step of its alert.
Result<> followAlert(Desk& desk, const Alert& alert, Step step);

} // namespace baken
