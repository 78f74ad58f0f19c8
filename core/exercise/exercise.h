// Exercises as data: the events that arrive, the ground that is truly in danger, and prepared drafts.
#pragma once

#include "core/message/draft.h"
#include "core/message/message_book.h"

#include <QJsonObject>

namespace baken {

struct ExerciseEvent {
    int second = 0;
    Bilingual text;
    /// What must be warned from here on; empty if the event calls for no alert.
    Area effect;
    std::optional<bool> linkWorks;
    /// How to make the sound draft, and what to change in it to plant a fault. Either can be empty.
    QJsonObject draft;
    QJsonObject fault;

    Bilingual faultExplained() const;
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
};

const std::vector<Exercise>& exercises();
const Exercise* findExercise(const QString& id);
Draft preparedDraft(const ExerciseEvent& event, bool withFault, const MessageBook& book);

} // namespace baken
