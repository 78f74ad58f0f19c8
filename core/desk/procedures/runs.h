// The use cases of procedures: starting one, recording its steps, and writing the alert that follows from it.
#pragma once

#include "core/desk/desk.h"

namespace baken {

/// With an `alert`, the run goes beside it. Gives the run that is under way already, if there is one.
Result<ProcedureRun> startProcedure(Desk& desk, const QString& actor, const QString& procedure,
                                    const QString& alert = {});
/// A step can be answered again; the log keeps every answer.
Result<ProcedureRun> markStep(Desk& desk, const QString& actor, const QString& run, const QString& step,
                              const QString& choice = {}, const QString& note = {});
Result<ProcedureRun> unmarkStep(Desk& desk, const QString& actor, const QString& run, const QString& step);
/// Tests every link, and marks the step only if all work.
Result<ProcedureRun> markLinkTest(Desk& desk, const QString& actor, const QString& run, const Progress& progress = {});
Result<ProcedureRun> closeProcedure(Desk& desk, const QString& actor, const QString& run);
/// A national draft with the text that the answers select. Gives the one that exists, if it has that text.
Result<Alert> draftFromProcedure(Desk& desk, const QString& actor, const QString& run);

/// For the desk, inside its transaction: starts the procedures that a submitted alert calls for.
Result<> attachProcedures(Desk& desk, const Alert& alert, const Survey& survey);
/// The same: lets the procedures of an incident follow a step of its alert.
Result<> followAlert(Desk& desk, const Alert& alert, Step step);

} // namespace baken
