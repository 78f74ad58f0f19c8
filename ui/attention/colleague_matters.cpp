// What others ask of this meldkamer or leave undone: approvals, requests, call-outs, takeovers and the coming test.
#include "core/rules/test_calendar.h"
#include "ui/attention/matter.h"

namespace baken::ui {

namespace {

QString waitingText(const Session& session, const Alert& alert, bool isLate)
{
    const QString title = alert.draft.title();
    const QString owner = meldkamerName(alert.meldkamer);
    if (alert.state == State::Approved && alert.viaNcc)
        return Tr::tr("%1 asks the NCC to send “%2”.").arg(owner, title) +
               (session.meldkamer().national ? QString() : ' ' + requestAdvice(session.situation(), *session.site()));
    const QString waited = formatSpan(alert.since.secsTo(session.now()));
    QString text = Tr::tr("An NL-Alert is ready to be sent") + ": " + title + '.';
    if (alert.state == State::Submitted)
        text = Tr::tr("An NL-Alert waits for a decision") + ": " + title + '.';
    if (alert.meldkamer != session.meldkamer().id)
        text = owner + ": " + text;
    if (isLate && alert.state == State::Submitted)
        text += ' ' + Tr::tr("It has waited %1; telephone a decider.").arg(waited);
    return text;
}

void addWaitingAlerts(const Session& session, Matters& matters)
{
    const Account account = session.account();
    const QStringList served = session.served();
    for (const Alert& alert : session.situation().alerts) {
        if (std::ranges::none_of(served, [&](const QString& meldkamer) { return waitsAt(alert, meldkamer); }))
            continue;
        const bool isLate =
            alert.since.secsTo(session.now()) >= session.site()->settings.escalateAfterMinutes * qint64{60};
        const Role next = alert.state == State::Submitted ? Role::Decider : Role::Sender;
        // An officer's screen has usually locked itself by then.
        const bool isForUser = session.isLocked() || (account.has(next) && alert.by != account.name);
        matters.push_back({.key = QString("waits %1 %2 %3").arg(alert.id).arg(alert.revision).arg(isLate ? "late" : ""),
                           .urgency = isLate ? Urgency::Overdue : Urgency::Waiting,
                           .text = waitingText(session, alert, isLate),
                           .subject = alert.draft.title(),
                           .remedy = Matter::Remedy::Open,
                           .page = "queue",
                           .id = alert.id,
                           .meldkamer = served.contains(alert.meldkamer) ? alert.meldkamer : QString(),
                           .calls = isForUser || isLate});
    }
}

void addPhoneDecisions(const Session& session, Matters& matters)
{
    const Situation& situation = session.situation();
    for (const PhoneDecision& decision : situation.phoneDecisions) {
        const Alert* alert = situation.find(decision.alert);
        const bool isOnAirUnapproved = decision.standing == Standing::Disputed &&
                                       decision.verdict == Verdict::Approve && alert && alert->state == State::Sent &&
                                       alert->decision && !alert->decision->recordedBy.isEmpty() &&
                                       std::abs(alert->decision->at.secsTo(decision.at)) <= 1;
        if (checkMayAnswer(session.account(), decision, situation.accounts))
            matters.push_back({.key = "countersign " + decision.id,
                               .text = decision.summary(),
                               .subject = decision.title,
                               .remedy = Matter::Remedy::Countersign,
                               .id = decision.id});
        else if (isOnAirUnapproved && session.served().contains(decision.meldkamer))
            matters.push_back({.key = "disputed " + decision.id,
                               .urgency = Urgency::Wrong,
                               .text = Tr::tr("%1 disputes having approved “%2”, which has been sent: %3")
                                           .arg(decision.decider, decision.title, decision.comment),
                               .subject = decision.title,
                               .remedy = Matter::Remedy::Stop,
                               .id = decision.alert,
                               .meldkamer = decision.meldkamer,
                               .calls = true});
    }
}

void addDraftsOfDispatchSystems(const Session& session, Matters& matters)
{
    constexpr qint64 freshSeconds = qint64{60} * 60;
    const std::vector<Account>& accounts = session.situation().accounts;
    for (const Alert& alert : session.situation().alerts) {
        if (alert.state != State::Draft || alert.authors.size() != 1 || !session.served().contains(alert.meldkamer) ||
            alert.since.secsTo(session.now()) > freshSeconds)
            continue;
        const auto author = std::ranges::find(accounts, alert.authors.first(), &Account::id);
        if (author != accounts.end() && author->dispatchSystem)
            matters.push_back({.key = "opened " + alert.id,
                               .urgency = Urgency::Waiting,
                               .text = shortTime(alert.since, session.now()) + ": " +
                                       Tr::tr("%1 has opened a draft: %2.").arg(author->name, alert.draft.title()),
                               .subject = alert.draft.title(),
                               .remedy = Matter::Remedy::OpenDraft,
                               .id = alert.id,
                               .meldkamer = alert.meldkamer});
    }
}

void addAwaitedConsent(const Session& session, Matters& matters)
{
    const Account own = session.account();
    QStringList names;
    for (const Account& account : session.situation().accounts)
        if (awaitsConsentOf(own, account))
            names << account.name;
    for (const Mandate& mandate : session.situation().mandates)
        if (own.has(Role::Administrator) && !mandate.askedBy.isEmpty() && mandate.askedBy != own.id)
            names << mandate.holder;
    names.removeDuplicates();
    if (!names.isEmpty())
        matters.push_back({.key = "consent",
                           .text = Tr::tr("Rights of %1 wait for your consent.").arg(formatList(names)),
                           .subject = Tr::tr("Manage"),
                           .remedy = Matter::Remedy::Open,
                           .page = "admin"});
}

void addCallouts(const Session& session, Matters& matters)
{
    for (const Callout& callout : session.situation().callouts) {
        const auto isSilent = [](const Deployment& team) { return team.reached.isEmpty(); };
        if (callout.isByHand() && session.served().contains(callout.meldkamer) &&
            callout.started.secsTo(session.now()) > 1'800 && std::ranges::any_of(callout.deployments, isSilent))
            matters.push_back(
                {.key = "by hand " + callout.id,
                 .text = Tr::tr("Units that were paged for “%1” still count as committed.").arg(callout.title()),
                 .subject = callout.title(),
                 .remedy = Matter::Remedy::Open,
                 .page = "pager",
                 .id = callout.id,
                 .meldkamer = callout.meldkamer});
        const Deployment* unit = callout.failing(session.now());
        if (!unit || !session.served().contains(callout.meldkamer))
            continue;
        const QString text =
            unit->reached.isEmpty() ? Tr::tr("%1 has not answered in time.") : Tr::tr("%1 cannot come.");
        matters.push_back({.key = "unit " + callout.id + unit->unit,
                           .urgency = Urgency::Wrong,
                           .text = text.arg(unit->name) + ' ' + callout.title(),
                           .subject = callout.title(),
                           .remedy = Matter::Remedy::Open,
                           .page = "pager",
                           .id = callout.id,
                           .meldkamer = callout.meldkamer,
                           .calls = true});
    }
}

void addOutages(const Session& session, Matters& matters)
{
    constexpr qint64 warnSecondsAhead = qint64{15} * 60;
    const QDateTime now = session.now();
    const Outages& outages = session.situation().outages;
    const QString own = session.served().first();
    for (const Outage& outage : outages) {
        const QString name = meldkamerName(outage.meldkamer);
        const QString carrier = outage.division.value(Process::Dispatch).value(0);
        const bool isOurs = own == outage.meldkamer || own == carrier;
        Matter matter{.text = Tr::tr("%1 works on behalf of %2 until %3.")
                                  .arg(meldkamerName(carrier), name, shortTime(outage.until, now)),
                      .subject = name,
                      .remedy = Matter::Remedy::Open,
                      .page = "continuity",
                      .id = outage.meldkamer};
        if (outage.awaits == own && (outage.isReturning() || now < outage.until)) {
            matter.urgency = Urgency::Waiting;
            matter.text =
                outage.isReturning()
                    ? Tr::tr("%1 hands your work back. Read the briefing and acknowledge it.")
                          .arg(meldkamerName(carrier))
                    : Tr::tr("Your control room now carries %1. Read the briefing and acknowledge it.").arg(name);
        } else if ((isOurs || session.meldkamer().national) && (outage.until <= now || outageOf(outages, carrier))) {
            matter.urgency = Urgency::Broken;
            matter.text = Tr::tr("%1 is down, and nobody carries it now.").arg(name);
        } else if (isOurs && now.secsTo(outage.until) < warnSecondsAhead) {
            matter.urgency = Urgency::Waiting;
        } else if (own == carrier && session.meldkamer().id != outage.meldkamer) {
            matter.urgency = Urgency::Waiting;
            matter.text = Tr::tr("Your control room carries %1 until %2. Choose Open to work on its behalf.")
                              .arg(name, shortTime(outage.until, now));
            matter.page = "board";
            matter.meldkamer = std::exchange(matter.id, {});
        } else if (own != outage.meldkamer) {
            continue;
        }
        if (!outage.awaits.isEmpty() && outage.awaits != own)
            matter.text += ' ' + Tr::tr("%1 has yet to acknowledge the briefing.").arg(meldkamerName(outage.awaits));
        matter.key = "outage " + matter.text;
        matter.calls = matter.urgency != Urgency::Reminder;
        matters.push_back(matter);
    }
}

/// Empty if the run asks nothing of the region now.
QString nationalRunText(const Session& session, const ProcedureRun& run, bool isAcknowledged)
{
    const QString subject = run.subject.isEmpty() ? run.procedure->title.shown() : run.subject;
    if (const QDateTime since = silenceSince(run, session.now()); since.isValid())
        return Tr::tr(
                   "%1: the NCC sends a national NL-Alert about “%2”, and urges the regions to send none of their own.")
            .arg(shortTime(since, session.now()), subject);
    const auto [done, needed] = progressOf(run, session.meldkamer().id);
    if ((isAcknowledged && done == needed) || run.started.daysTo(session.now()) > 1)
        return {};
    return Tr::tr("%1, since %2. Steps for your control room: %3.")
        .arg(run.procedure->title.shown(), shortTime(run.zero, session.now()))
        .arg(needed - done);
}

void addForRegion(const Session& session, Matters& matters)
{
    const QString own = session.meldkamer().id;
    for (const ProcedureRun& run : session.situation().runs) {
        if (run.closed)
            continue;
        Matter matter{
            .subject = run.procedure->title.shown(), .remedy = Matter::Remedy::Open, .page = "procedure", .id = run.id};
        if (const QMap<QString, QDateTime> times = acknowledgementsOf(run); times.contains(own)) {
            matter.calls = !times[own].isValid();
            matter.urgency = matter.calls ? Urgency::Waiting : Urgency::Reminder;
            matter.text = nationalRunText(session, run, !matter.calls);
        } else if (run.procedure->id == "regions" && run.meldkamer == own && !run.sent.isEmpty() &&
                   run.started.secsTo(session.now()) < qint64{12} * 3'600) {
            matter.text =
                Tr::tr("“%1” reaches beyond your region. Inform the others, and put it in LCMS.").arg(run.subject);
        }
        matter.key = QString("run %1 %2").arg(run.id).arg(silenceSince(run, session.now()).isValid() ? "held" : "");
        if (!matter.text.isEmpty())
            matters.push_back(matter);
    }
}

void addForNationalUser(const Session& session, Matters& matters)
{
    constexpr qint64 remindDaysAhead = 14;
    const TestDate test = comingTest(session.now());
    bool testIsInHand = false;
    for (const ProcedureRun& run : session.situation().runs) {
        if (!run.closed && run.procedure->national && !findMeldkamer(run.meldkamer)->national && run.marks.size() == 1)
            matters.push_back(
                {.key = "request " + run.id,
                 .urgency = Urgency::Overdue,
                 .text = Tr::tr("%1 asks for a national NL-Alert: %2").arg(meldkamerName(run.meldkamer), run.subject),
                 .subject = run.subject,
                 .remedy = Matter::Remedy::Open,
                 .page = "procedure",
                 .id = run.id,
                 .calls = true});
        // On the day itself the reminder comes back until the test has gone.
        if (run.procedure->id == "test" && run.zero == test.at)
            testIsInHand = testIsInHand || !run.sent.isEmpty() || session.now().daysTo(test.at) > 0;
    }
    if (testIsInHand || session.exercise() || session.now().daysTo(test.at) > remindDaysAhead)
        return;
    matters.push_back(
        {.key = "test",
         .text = Tr::tr("The national test is on %1 at 12:00.").arg(dutchTime(test.at).toString("dd-MM-yyyy")) + ' ' +
                 Tr::tr("%1 sends; %2 is the back-up.").arg(meldkamerName(test.sender), meldkamerName(test.backup)),
         .subject = findProcedure("test")->title.shown(),
         .remedy = Matter::Remedy::Open,
         .page = "procedure"});
}

} // namespace

Matters colleagueMatters(const Session& session)
{
    Matters matters;
    addCallouts(session, matters);
    addWaitingAlerts(session, matters);
    addOutages(session, matters);
    addDraftsOfDispatchSystems(session, matters);
    addPhoneDecisions(session, matters);
    addAwaitedConsent(session, matters);
    if (session.meldkamer().national)
        addForNationalUser(session, matters);
    else
        addForRegion(session, matters);
    return matters;
}

} // namespace baken::ui
