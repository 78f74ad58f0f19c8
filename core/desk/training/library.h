// The exercises of a training site: Baken's own, and those that its trainers made.
#pragma once

#include "core/base/reading.h"
#include "core/desk/command.h"

namespace baken {

/// These refuse one that cannot be played, or whose model answer would not pass.
Result<> checkEvent(const ExerciseEvent& event, const RuleContext& context);
Result<> checkExercise(const Exercise& exercise, const Site& site, const QDateTime& now);

/// Baken's first.
struct ListExercises {
    Result<Exercises> run(Desk& desk) const;
};

struct GetExercise {
    QString id;
    Result<Exercise> run(Desk& desk) const;
};

/// Replaces the site's own with the same id.
struct SaveExercise {
    Exercise exercise;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// Plays of it keep their debrief.
struct RemoveExercise {
    QString id;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// One exercise or a list, all or nothing. Gives their ids.
struct ImportExercises {
    QString path;
    std::vector<QString*> files() { return {&path}; }
    Result<Reading<QStringList>> run(Desk& desk, const QString& actor) const;
};

} // namespace baken
