// An exercise as data: the events that arrive, what a good answer to each holds, and drafts with planted faults.
#pragma once

#include "core/alert/people.h"
#include "core/alert/simulated_link.h"
#include "core/message/message_book.h"

#include <QJsonObject>

namespace baken {

struct StepAsked {
    QString procedure;
    QString step;
    /// Empty if any will do.
    QString choice;
    /// Whose task it is. Baken takes it if it plays that role.
    Role role = Role::Drafter;

    /// Whether one of these, each "procedure/step=choice", is this one.
    bool isAmong(const QStringList& marks) const;
    QString label() const;
    bool operator==(const StepAsked&) const = default;
};

struct Answer {
    /// Nothing if it is right to send nothing.
    std::optional<Kind> kind;
    /// Ids of advice.
    QStringList must;
    QStringList mustNot;
    /// Each must be in the text; "Weert|Nederweert" leaves the choice.
    QStringList places;
    QStringList numbers;
    QStringList wrongNumbers;
    std::vector<StepAsked> steps;
    int seconds = 300;
    int leastMinutes = 0;
    /// The model answer gives the all-clear to those who drop out. Keeping them in is right too.
    bool clears = false;
    /// The last message must have reached the phones by the end of this event.
    bool arrives = false;
    Bilingual why;

    bool warns() const { return kind && kind != Kind::AllClear; }
    bool operator==(const Answer&) const = default;
};

struct ExerciseEvent {
    int second = 0;
    Bilingual text;
    /// What must be warned; empty if the event calls for no warning.
    Area effect;
    /// Whether the trainee may see it on a map. If not, the text must say where it is.
    bool showsEffect = false;
    std::optional<SimulatedLink> link;
    Answer answer;
    /// How to make the model answer, and what to change in that to plant a fault. Either can be empty.
    QJsonObject draft;
    QJsonObject fault;

    Bilingual faultExplained() const;
    bool operator==(const ExerciseEvent&) const = default;
};

struct Exercise {
    QString id;
    Bilingual title;
    Bilingual briefing;
    Bilingual lesson;
    QString meldkamer;
    std::vector<ExerciseEvent> events;
    /// For the guided first exercise: what to say while the draft lacks its "area", its "text", or the "submit".
    QMap<QString, Bilingual> guide;

    bool operator==(const Exercise&) const = default;
};
using Exercises = std::vector<Exercise>;

/// Those that come with Baken.
const Exercises& exercises();
const Exercise* findExercise(const QString& id);
/// As it was when store 5 recorded a play of it, which names it only by id.
const Exercise* findReleasedExercise(const QString& id);

/// The model answer, or the draft with the fault. An update or all-clear still lacks its incident.
Draft preparedDraft(const ExerciseEvent& event, bool withFault, const MessageBook& book);

} // namespace baken
