// Procedures as data: their steps, who is responsible, by when, and what is recorded.
#pragma once

#include "core/base/language.h"
#include "core/rules/finding.h"

#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

namespace baken {

/// For each step's id, the choices that satisfy it; "" is no choice yet and "*" is any, while "open" and "done" say
/// only whether the step is recorded. The keys "sent" and "last" stand for the templates of the alerts that went out,
/// and of the latest one.
using Condition = QMap<QString, QStringList>;

struct Choice {
    QString id;
    Bilingual label;
    Bilingual advice;
};

struct ProcedureStep {
    QString id;
    Bilingual heading; ///< starts a section
    Bilingual who;
    Bilingual title;
    Bilingual hint;
    /// What must be written down; empty for a step that is only ticked or chosen.
    Bilingual asks;
    std::vector<Choice> choices;
    /// From the run's zero hour.
    std::optional<int> deadlineMinutes;
    Condition when;
    /// The event that marks it: "approve", "send", "all-clear" or "link-test".
    QString doneBy;
    /// Only that event can.
    bool automatic = false;
    bool optional = false;
    /// One step for each region or country that the alert reaches.
    bool perNeighbour = false;
    /// In a national procedure: the region that started it may take this step.
    bool byRegion = false;
    /// Each meldkamer takes it for itself, and only they see it.
    bool eachRegion = false;
    /// Those who carry the procedure out see which meldkamers have taken it.
    bool acknowledges = false;
    /// It records when something was reported, and the deadlines count from then.
    bool setsClock = false;
    /// Its answer is shown to the decider and on the confirmation.
    bool isRuling = false;
    /// A program that was written before it had choices may still record it without one.
    bool choiceIsOptional = false;
    /// The party in the contact list that it takes a call to.
    QString ring;
    /// Once the step is done and this holds, regions are asked to send nothing of their own.
    std::optional<Condition> holdsRegions;
    /// What the console offers beside it: "link-test" or "rehearse".
    QString action;
};

/// The first whose condition holds says which text to send, or why there is none.
struct TextChoice {
    Condition when;
    QString templateId;
    Bilingual advice;
};

/// Makes steps a condition of approving and sending a warning.
struct Binding {
    /// The finding applies if any of these holds.
    std::vector<Condition> whenAny;
    QString code;
    Level level = Level::Reason;
    Bilingual message;
};

struct Procedure {
    QString id;
    Bilingual title;
    Bilingual purpose;
    QString source;
    /// "anyone" or "national"; empty if only an alert or an outage starts it.
    QString startedBy;
    /// NCC and MMC carry it out.
    bool national = false;
    /// They carry it out together with the region.
    bool shared = false;
    std::vector<ProcedureStep> steps;
    std::vector<TextChoice> texts;
    std::vector<Binding> bindings;
};

const std::vector<Procedure>& procedures();
const Procedure* findProcedure(const QString& id);

} // namespace baken
