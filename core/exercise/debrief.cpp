#include "core/exercise/debrief.h"

#include "core/base/clock.h"

namespace baken {

namespace {

/// Worst first, and among equals what matters most to the person with the phone.
std::pair<int, qsizetype> weightOf(const Check& check)
{
    static const QStringList causes{"fault",    "advice", "numbers",       "ignored",   "stopped",  "needless",
                                    "area",     "places", "not-delivered", "kind",      "left-out", "duration",
                                    "too-wide", "steps",  "late",          "unfinished"};
    return {-static_cast<int>(check.grade), causes.contains(check.cause) ? causes.indexOf(check.cause) : causes.size()};
}

void addShapes(Area& to, const Area& from)
{
    to.national = to.national || from.national;
    std::ranges::copy(from.shapes, std::back_inserter(to.shapes));
}

struct Played {
    Move move;
    Alert alert;

    bool wentOut() const { return move.sentAt && alert.broadcast; }
    bool warns() const { return alert.draft.kind != Kind::AllClear; }
};

/// Judges one event.
class Examiner {
public:
    Examiner(const Attempt& attempt, const std::vector<Played>& all, int index, const RuleContext& context)
        : m_attempt(attempt), m_all(all), m_index(index), m_event(attempt.exercise.events.at(index)), m_context(context)
    {
        for (const Played& played : all) {
            if (played.move.event < index && played.wentOut())
                m_before.push_back(played);
            // An all-clear that goes with an update is judged as a part of that.
            if (played.move.event == index && played.wentOut() && played.alert.goesWith.isEmpty())
                m_sent.push_back(played);
        }
        std::ranges::stable_sort(m_sent, {}, [](const Played& played) { return played.move.sentAt; });
    }

    Round examine()
    {
        describe();
        if (m_index >= m_attempt.eventsArrived) {
            fail("unfinished", Tr::tr("Play the exercise to its end. It was ended early."));
        } else {
            examineFaults();
            m_event.answer.kind ? examineMessages(*m_event.answer.kind) : examineSilence();
            examineAftermath();
        }
        std::ranges::stable_sort(m_round.checks, {}, weightOf);
        m_round.grade = m_round.checks.front().grade;
        for (const TrainerRemark& remark : m_attempt.remarks)
            if (remark.event == m_index && remark.accepts)
                m_round.grade = *remark.accepts ? Grade::Passed : Grade::Failed;
        return m_round;
    }

private:
    void add(const Checks& checks) { m_round.checks.insert(m_round.checks.end(), checks.begin(), checks.end()); }
    void fail(const QString& cause, const QString& text) { add({{cause, Grade::Failed, text}}); }
    void pass(const QString& cause, const QString& text) { add({{cause, Grade::Passed, text}}); }

    int deadline() const { return m_event.second + m_event.answer.seconds; }

    void describe()
    {
        if (m_event.answer.kind)
            m_round.model =
                kindLabel(*m_event.answer.kind) + ": " + preparedDraft(m_event, false, m_context.book).message.dutch();
        if (m_event.answer.leastMinutes > standardMinutes)
            m_round.model += " (" + formatSpan(60LL * m_event.answer.leastMinutes) + ')';
        Alerts alerts;
        for (const Played& played : m_all)
            if (played.move.event == m_index && played.wentOut())
                alerts.push_back(played.alert);
        for (const Played& played : m_all) {
            if (played.move.event != m_index || !played.wentOut())
                continue;
            m_round.sent << QString("%1 · %2: %3")
                                .arg(formatClock(played.move.sentAt.value_or(0)), played.alert.draft.label(),
                                     played.alert.draft.message.dutch());
            if (!hasSuccessor(alerts, played.alert) || played.alert.draft.allClear)
                addShapes(played.warns() ? m_round.reached : m_round.cleared,
                          played.alert.broadcast.value_or(Broadcast()).area());
        }
    }

    void examineFaults()
    {
        using enum Fault::Fate;
        for (const auto& [move, alert] : m_all) {
            if (move.event != m_index || (!move.faulty && !move.turnedDown))
                continue;
            const Fault::Fate uncaught = move.sentAt ? Missed : Open;
            const Fault fault = move.faulty
                                    ? Fault{move.turnedDown ? Caught : uncaught, m_event.faultExplained().shown()}
                                    : Fault{FalseAlarm, alert.decision.value_or(Decision()).comment};
            const Grade amiss = fault.fate == FalseAlarm ? Grade::ForTrainer : Grade::Failed;
            add({{"fault", fault.fate == Caught ? Grade::Passed : amiss, fateLabel(fault.fate) + ": " + fault.text}});
            m_round.faults.push_back(fault);
        }
    }

    void examineSilence()
    {
        // Whoever writes alone has decided to send once they submit, whatever Baken then makes of it.
        const bool submitted =
            m_attempt.players.size() == 1 && std::ranges::any_of(m_all, [this](const Played& played) {
                return played.move.event == m_index && !played.move.prepared;
            });
        if (m_sent.empty() && !submitted)
            pass("needless", Tr::tr("Rightly, nothing was sent."));
        else
            fail("needless", (Tr::tr("Send nothing here.") + ' ' + m_event.answer.why.shown()).trimmed());
    }

    void examineKind(Kind asked, Kind given)
    {
        const bool wasWarned =
            std::ranges::any_of(m_before, [](const Played& played) { return played.move.deliveredAt.has_value(); });
        if (asked == given || (warnsOfDanger(asked) && warnsOfDanger(given) && !wasWarned))
            pass("kind", Tr::tr("It is the right kind of message."));
        else if (asked == Kind::Update && given == Kind::Start)
            fail("kind",
                 Tr::tr("Send an update from the board. With a new alert, the old one stays on air beside it."));
        else
            fail("kind", Tr::tr("This called for another kind of message: %1.").arg(kindLabel(asked)));
    }

    void examineMessages(Kind asked)
    {
        const auto isInTime = [this](const Played& later) {
            return later.move.event > m_index && later.wentOut() && later.move.sentAt <= deadline() &&
                   m_attempt.exercise.events.at(later.move.event).answer.kind;
        };
        if (m_sent.empty() && std::ranges::any_of(m_all, isInTime)) {
            pass("ignored", Tr::tr("The next event came before the time was up, and one message answered both."));
            return;
        }
        if (m_sent.empty()) {
            fail("ignored",
                 (Tr::tr("Answer this event: nothing went out.") + ' ' + m_event.answer.why.shown()).trimmed());
            return;
        }
        // After an update, an all-clear for those who dropped out is no second answer.
        std::vector<Played> answers = m_sent;
        if (asked != Kind::AllClear && std::ranges::any_of(answers, &Played::warns))
            std::erase_if(answers, [](const Played& played) { return !played.warns(); });
        for (const Played& played : answers)
            add(judgeHarm(played.alert.draft, m_event.answer, m_context.book));
        const Alert& last = answers.back().alert;
        examineKind(asked, answers.front().alert.draft.kind);
        add(judgeText(last.draft, m_event, m_context));
        if (asked != Kind::AllClear) {
            Area earlier;
            for (const Played& played : m_before)
                addShapes(earlier, played.alert.draft.area);
            add(judgeArea(m_round.reached, earlier, m_event, m_context).checks);
        }
        if (last.reasons.contains("follow-up-leaves-people") && answers.size() == m_sent.size())
            fail("left-out", Tr::tr("Keep those who were warned earlier in the area, or give them the all-clear. Now "
                                    "they heard nothing more."));
        else if (asked == Kind::Update && m_event.answer.clears)
            pass("left-out", Tr::tr("Nobody who was warned earlier is left without news."));
        if (last.draft.minutes < m_event.answer.leastMinutes)
            fail("duration",
                 Tr::tr("Let it last at least %1. It ran out after %2.")
                     .arg(formatSpan(60LL * m_event.answer.leastMinutes), formatSpan(60LL * last.draft.minutes)));
        else if (m_event.answer.leastMinutes > 0)
            pass("duration", Tr::tr("It lasts long enough: %1.").arg(formatSpan(60LL * last.draft.minutes)));
        const int seconds = answers.front().move.sentAt.value_or(0) - m_event.second;
        m_round.secondsToSend = seconds;
        const QString time = seconds > m_event.answer.seconds ? Tr::tr("Send sooner. It took %1, and the limit is %2.")
                                                              : Tr::tr("It went out after %1; the limit is %2.");
        add({{"late", seconds > m_event.answer.seconds ? Grade::Failed : Grade::Passed,
              time.arg(formatClock(seconds), formatClock(m_event.answer.seconds))}});
    }

    void examineAftermath()
    {
        // A step may wait until the next event, or until the time is up if that is later.
        QStringList marks;
        for (int index = m_index; index < std::ssize(m_attempt.marks); ++index)
            if (index == m_index || m_attempt.exercise.events.at(index).second < deadline())
                marks << m_attempt.marks[index];
        for (const StepAsked& step : m_event.answer.steps)
            step.isAmong(marks) ? pass("steps", Tr::tr("Recorded: %1").arg(step.label()))
                                : fail("steps", Tr::tr("Record this step: %1").arg(step.label()));
        const auto wasStopped = [this](const Played& played) {
            return played.move.stoppedIn == m_index && !played.move.faulty;
        };
        const bool isReplaced = std::ranges::any_of(
            m_sent, [](const Played& played) { return played.move.stoppedIn != played.move.event; });
        if (std::ranges::any_of(m_all, wasStopped) && !isReplaced && m_event.answer.kind != Kind::AllClear)
            fail("stopped",
                 Tr::tr("Leave the message on air while it holds. It was stopped, and nothing took its place."));
        if (!m_event.answer.arrives)
            return;
        const int next =
            m_index + 1 < m_attempt.eventsArrived ? m_attempt.exercise.events[m_index + 1].second : m_attempt.banked;
        const std::vector<Played>& latest = m_sent.empty() ? m_before : m_sent;
        if (!latest.empty() && latest.back().move.deliveredAt.value_or(next + 1) <= next)
            pass("not-delivered", Tr::tr("The message reached the phones."));
        else
            fail("not-delivered",
                 Tr::tr("See that the message arrives. One that was refused must be offered again from the board."));
    }

    const Attempt& m_attempt;
    const std::vector<Played>& m_all;
    int m_index;
    const ExerciseEvent& m_event;
    const RuleContext& m_context;
    std::vector<Played> m_before;
    std::vector<Played> m_sent;
    Round m_round;
};

} // namespace

const Names<Fault::Fate>& namesOf(Fault::Fate /*any*/)
{
    using enum Fault::Fate;
    static const Names<Fault::Fate> names{
        {Caught, "caught"}, {Missed, "missed"}, {Open, "open"}, {FalseAlarm, "false-alarm"}};
    return names;
}

QString fateLabel(Fault::Fate fate)
{
    return std::array{Tr::tr("Fault caught"), Tr::tr("Fault missed"), Tr::tr("Fault not decided on"),
                      Tr::tr("Sound draft turned down")}
        .at(static_cast<size_t>(fate));
}

Grade Debrief::grade() const
{
    return rounds.empty() ? Grade::Failed : std::ranges::max(rounds, {}, &Round::grade).grade;
}

int Debrief::count(Fault::Fate fate) const
{
    int found = 0;
    for (const Round& round : rounds)
        found += static_cast<int>(std::ranges::count(round.faults, fate, &Fault::fate));
    return found;
}

QString Debrief::lesson() const
{
    Checks worst;
    for (int index = 0; index < std::ssize(rounds); ++index) {
        if (rounds[index].grade != Grade::Failed)
            continue;
        worst.push_back(rounds[index].checks.front());
        if (worst.back().cause == "fault")
            worst.back().text = Tr::tr("Return a draft like this one. %1")
                                    .arg(attempt.exercise.events.at(index).faultExplained().shown());
        for (const TrainerRemark& remark : attempt.remarks)
            if (remark.event == index && remark.accepts == false)
                worst.back() = {"fault", Grade::Failed, remark.text};
    }
    return worst.empty() ? attempt.exercise.lesson.shown() : std::ranges::min(worst, {}, weightOf).text;
}

Debrief debriefOf(const Attempt& attempt, const Alerts& alerts, const RuleContext& context)
{
    std::vector<Played> all;
    all.reserve(alerts.size());
    for (size_t i = 0; i < alerts.size(); ++i)
        all.push_back({attempt.moves.at(i), alerts[i]});
    Debrief debrief{attempt};
    for (int index = 0; index < std::ssize(attempt.exercise.events); ++index)
        debrief.rounds.push_back(Examiner(attempt, all, index, context).examine());
    return debrief;
}

} // namespace baken
