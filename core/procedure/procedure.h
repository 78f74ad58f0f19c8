// Procedures as data: their steps, who is responsible, by when, and what is recorded.
#pragma once

#include "core/base/language.h"

#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

namespace baken {

/// For each step's id, the choices that satisfy it; "" is no answer yet and "*" is any. The keys "sent" and "last"
/// stand for the templates of the alerts that went out, and of the latest one.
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
};

const std::vector<Procedure>& procedures();
const Procedure* findProcedure(const QString& id);

} // namespace baken
