// One trainee who plays an exercise through the desk.
#pragma once

#include "core/desk/training/exercises.h"
#include "tests/support/fixtures.h"

namespace baken::test {

class Play {
public:
    Play(Office& office, const QString& exercise, Role role = Role::Drafter, const QString& name = "Cursist");

    Attempt attempt() const;
    QString actor() const;
    /// Time passes, Baken makes its moves, and the outbox runs.
    void wait(int seconds = 20);
    void skip();
    /// With a reason for whatever asks for one, and through the NCC if it must.
    Alert submit(const Draft& draft);
    /// Those of the current event that are the trainee's.
    void takeSteps();
    /// As the model answer does. An officer turns the planted fault down, unless `misses`.
    void answer(bool misses = false);
    /// Answers this event and all that follow.
    Debrief answerTheRest();
    Debrief finish();

private:
    void judgeWaiting(bool misses);

    Office& m_office;
    Role m_role;
    QString m_id;
};

/// The causes of what failed in one event.
QStringList failures(const Debrief& debrief, size_t event);
/// All that was not passed, in words.
QString complaints(const Debrief& debrief);

} // namespace baken::test
