// The engine: one procedure as it is being carried out, and what follows from its answers.
#pragma once

#include "core/alert/alert.h"
#include "core/procedure/procedure.h"
#include "core/rules/context.h"

namespace baken {

struct Mark {
    QDateTime at;
    QString by;
    QString choice;
    QString note;

    bool operator==(const Mark&) const = default;
};

struct ProcedureRun {
    QString id;
    const Procedure* procedure = nullptr;
    QString meldkamer;
    /// Empty until it has an alert.
    QString incident;
    QString subject;
    QDateTime started;
    /// Deadlines count from here.
    QDateTime zero;
    /// An alert started it, and it ends with that alert if that is never sent.
    bool attached = false;
    bool closed = false;
    /// Region and country codes.
    QStringList neighbours;
    /// The templates of the alerts that went out; "own" for any other text.
    QStringList sent;
    /// By step or, for one that each meldkamer takes, by "step@meldkamer".
    QMap<QString, Mark> marks;
    /// Another meldkamer that works on it too.
    QString partner;
    /// The exercise that it belongs to, as for an alert.
    QString attempt;

    bool operator==(const ProcedureRun&) const = default;
};
using ProcedureRuns = std::vector<ProcedureRun>;

struct StepState {
    ProcedureStep step;
    std::optional<Mark> mark;
    QDateTime deadline; ///< invalid if it has none
    QString key;        ///< of its mark

    /// The choice and the note, in words.
    QString answer() const;
    /// What the choice calls for.
    QString advice() const;
};

bool holds(const Condition& condition, const ProcedureRun& run);

/// The steps that apply given the answers so far, and any that were done. With a `viewer`, only that meldkamer's part.
std::vector<StepState> stepsOf(const ProcedureRun& run, const QString& viewer = {});
/// Steps done, and steps needed.
std::pair<int, int> progressOf(const ProcedureRun& run, const QString& viewer = {});
/// The earliest deadline of a step that is still open; invalid if there is none.
QDateTime nextDeadline(const ProcedureRun& run, const QString& viewer = {});
/// For each meldkamer, when it acknowledged, or an invalid time. Empty if they are not asked to.
QMap<QString, QDateTime> acknowledgementsOf(const ProcedureRun& run);
/// Null for a procedure without texts of its own.
const TextChoice* textFor(const ProcedureRun& run);
/// Since when regions are asked to send nothing of their own; invalid if they are not.
QDateTime regionsHeldSince(const ProcedureRun& run);

bool concerns(const ProcedureRun& run, const Meldkamer& user);
/// Without a step: whether the account may work on the run at all.
Result<> checkRight(const Account& account, const ProcedureRun& run, const ProcedureStep* step = nullptr);
/// Checks a person's answer against what the step records.
Result<> checkMark(const ProcedureStep& step, const Mark& mark);
/// Marks the open steps that wait for this event. It never changes an answer.
void markEvent(ProcedureRun& run, const QString& event, const Mark& mark);

/// The ids of the procedures that an alert calls for. An ordinary one calls for none.
QStringList proceduresFor(const Alert& alert, const QStringList& neighbours, const MessageBook& book);

} // namespace baken
