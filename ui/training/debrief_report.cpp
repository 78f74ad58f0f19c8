#include "ui/training/debrief_report.h"

#include "ui/print/report.h"

namespace baken::ui {

Tone toneOf(std::optional<Grade> grade)
{
    return grade ? std::array{Tone::Good, Tone::Warning, Tone::Bad}.at(static_cast<size_t>(*grade)) : Tone::Neutral;
}

QString playersOf(const Attempt& attempt)
{
    QStringList words{attempt.team(), dutchTime(attempt.started).toString("dd-MM-yyyy HH:mm")};
    if (!attempt.trainer.isEmpty())
        words << Tr::tr("led by %1").arg(attempt.trainer);
    if (attempt.secondsPaused >= 60)
        words << Tr::tr("the clock stood still for %1").arg(formatSpan(attempt.secondsPaused));
    return words.join(" · ");
}

QString verdictOf(const Debrief& debrief)
{
    using enum Fault::Fate;
    QString head = std::array{Tr::tr("Passed."), Tr::tr("Not decided yet: a trainer must judge what Baken cannot."),
                              Tr::tr("Not passed.")}
                       .at(static_cast<size_t>(debrief.grade()));
    if (const int missed = debrief.count(Missed) + debrief.count(Open); missed + debrief.count(Caught) > 0)
        head += ' ' + Tr::tr("Planted faults: %1 caught, %2 missed").arg(debrief.count(Caught)).arg(missed) + '.';
    const QString lead =
        debrief.grade() == Grade::Failed ? Tr::tr("Do this differently: %1") : Tr::tr("To remember: %1");
    return debrief.lesson().isEmpty() ? head : head + '\n' + lead.arg(debrief.lesson());
}

QStringList remarksOn(const Attempt& attempt, int event)
{
    QStringList lines;
    for (const TrainerRemark& remark : attempt.remarks)
        if (remark.event == event)
            lines << remark.by + ": " + remark.text +
                         (remark.accepts ? " (" + gradeLabel(*remark.accepts ? Grade::Passed : Grade::Failed) + ')'
                                         : QString());
    return lines;
}

Overlay overlayOf(const Debrief& debrief, int event)
{
    const Round& round = debrief.rounds.at(event);
    Overlay overlay;
    for (const auto& [area, style, meaning] :
         {std::tuple{round.cleared, AreaStyle::Cleared, kindLabel(Kind::AllClear)},
          {round.reached, AreaStyle::OnAir, Tr::tr("Warned")},
          {debrief.attempt.exercise.events.at(event).effect, AreaStyle::Left, Tr::tr("In danger")}}) {
        if (area.isEmpty())
            continue;
        overlay.items.push_back({area, style});
        overlay.legend.emplace_back(style, meaning);
    }
    return overlay;
}

Result<> writeDebriefPdf(const QString& path, const Debrief& debrief, const Site& site)
{
    const Exercise& exercise = debrief.attempt.exercise;
    Report report(Tr::tr("Debrief: %1").arg(exercise.title.shown()), playersOf(debrief.attempt), site.mode);
    report.addQuote(verdictOf(debrief));
    for (int index = 0; index < std::ssize(debrief.rounds); ++index) {
        const Round& round = debrief.rounds[index];
        const ExerciseEvent& event = exercise.events.at(index);
        report.addHeading(Tr::tr("Event at %1").arg(formatClock(event.second)) + " · " + gradeLabel(round.grade));
        QList<QStringList> rows{
            {Tr::tr("What was known"), event.text.shown()},
            {Tr::tr("What was sent"), round.sent.isEmpty() ? Tr::tr("Nothing.") : round.sent.join('\n')},
            {Tr::tr("Model answer"),
             (round.model.isEmpty() ? Tr::tr("Send nothing.") : round.model) + '\n' + event.answer.why.shown()}};
        for (const Check& check : round.checks)
            rows << QStringList{gradeLabel(check.grade), check.text};
        for (const QString& remark : remarksOn(debrief.attempt, index))
            rows << QStringList{Tr::tr("Trainer"), remark};
        report.addTable({{{}, 22}, {{}, 78}}, rows);
        if (const Overlay overlay = overlayOf(debrief, index); !overlay.items.empty())
            report.addMap(site, exercise.meldkamer, overlay,
                          Tr::tr("Hatched: in danger. Red: warned. Green: given the all-clear."));
    }
    return report.write(path);
}

} // namespace baken::ui
