// From the first keystroke to the decision.
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/desk/desk.h"
#include "core/desk/procedures/runs.h"
#include "core/geo/area_json.h"
#include "core/message/draft_json.h"
#include "core/store/alert_store.h"
#include "core/store/log_search.h"
#include "core/store/people_store.h"
#include "core/store/phone_store.h"

namespace baken {

namespace {

QString contentOf(const Draft& draft)
{
    return compactJson(draftToJson(draft));
}

/// A draft that could not be read back would make the whole store look damaged.
Result<> checkStorable(const Draft& draft)
{
    if (!draft.unmapped.empty())
        return refused(Tr::tr("The file gives no shape for %1.").arg(draft.unmapped.front().name));
    TRY(draftFromJson(draftToJson(draft)));
    return {};
}

Result<> checkIncident(Database& store, const Account& account, const Draft& draft)
{
    if (!draft.followsUp() && !draft.incident.isEmpty())
        return refused(Tr::tr("Only an update or an all-clear belongs to an earlier incident."));
    if (!draft.followsUp())
        return {};
    const Alerts earlier = TRY(sentAlertsOfIncident(store, draft.incident));
    if (earlier.empty())
        return refused(Tr::tr("An update or all-clear needs an earlier alert of the same incident."));
    const Meldkamer* own = findMeldkamer(account.meldkamer);
    if (earlier.front().meldkamer != account.meldkamer && !(own && own->national))
        return refused(Tr::tr("This alert belongs to %1.").arg(meldkamerName(earlier.front().meldkamer)));
    return {};
}

/// Typing is saved key by key, and logged once a minute. The whole content is logged again at submission.
Result<bool> continuesLoggedEdit(Database& store, const Account& account, const Alert& alert, const QDateTime& now)
{
    const LogEntries last = TRY(readLog(store, {.alert = alert.id, .most = 1}));
    return alert.state == State::Draft && !last.empty() && last[0].account == account.id && last[0].at.secsTo(now) < 60;
}

void addAuthor(Alert& alert, const Account& account)
{
    if (!alert.authors.contains(account.id))
        alert.authors << account.id;
}

PhoneDecision toCountersign(const Alert& alert, const Ruling& ruling, const Mandate& mandate, const Account& recorder,
                            const QDateTime& now)
{
    return {.id = newId().left(8),
            .alert = alert.id,
            .meldkamer = alert.meldkamer,
            .verdict = ruling.verdict,
            .at = now,
            .title = alert.draft.title(),
            .text = alert.draft.message.body() +
                    (alert.draft.allClear ? "\n\n" + alert.draft.allClear->message.body() : QString()),
            .decider = mandate.holder,
            .deciderAccount = mandate.account,
            .recorder = recorder.name,
            .recorderAccount = recorder.id};
}

} // namespace

Result<Alert> Desk::create(const QString& actor, const Draft& draft)
{
    return createAs(TRY(accountOf(actor)), draft);
}

Result<Alert> Desk::createAs(const Account& account, const Draft& draft)
{
    TRY(checkStorable(draft));
    return m_store->transaction([&]() -> Result<Alert> {
        Alert alert{.id = newId(),
                    .meldkamer = account.meldkamer,
                    .draft = draft,
                    .authors = {account.id},
                    .since = m_clock.now(),
                    .by = account.name,
                    .attempt = account.attempt};
        TRY(checkRight(account, alert, Step::Edit));
        TRY(checkIncident(*m_store, account, draft));
        TRY(saveAlert(*m_store, alert));
        TRY(appendToLog(*m_store, {0, alert.since, account.id, account.name, "create", alert.id, draft.message.body(),
                                   contentOf(draft)}));
        return alert;
    });
}

Result<Alert> Desk::edit(const QString& actor, const QString& id, int revision, const Draft& draft)
{
    TRY(checkStorable(draft));
    return change(actor, id, Step::Edit, [&](const Account& account, Alert& alert) -> Result<> {
        if (alert.revision != revision)
            return refused(Tr::tr("%1 changed this alert in the meantime.").arg(alert.by));
        if (draft.incident != alert.draft.incident)
            return refused(Tr::tr("An alert cannot move to another incident."));
        if (draft == alert.draft)
            return {};
        TRY(checkIncident(*m_store, account, draft));
        const bool logged = TRY(continuesLoggedEdit(*m_store, account, alert, m_clock.now()));
        alert.draft = draft;
        addAuthor(alert, account);
        // The comment on a returned draft stays in view while it is put right.
        if (alert.state == State::Approved || alert.hasStaleApproval())
            alert.decision.reset();
        if (!logged)
            return take(Step::Edit, account, alert, draft.message.body(), contentOf(draft));
        ++alert.revision;
        alert.since = m_clock.now();
        return saveAlert(*m_store, alert);
    });
}

Result<Alert> Desk::discard(const QString& actor, const QString& id)
{
    return change(actor, id, Step::Discard, [&](const Account& account, Alert& alert) {
        return take(Step::Discard, account, alert, alert.draft.title(), contentOf(alert.draft));
    });
}

Result<Alert> Desk::submit(const QString& actor, const QString& id, const Reasons& reasons, Route route)
{
    const auto work = [&](const Account& account, Alert& alert) -> Result<> {
        TRY(passRules(Due::Submitting));
        const Assessment assessment = m_measured.assessment;
        // A reason that is given early is kept for the decider and the sender.
        Findings due = assessment.findings;
        std::erase_if(due, [&](const Finding& finding) {
            return finding.due != Due::Submitting && !reasons.contains(finding.code);
        });
        TRY(recordReasons(account, alert, due, reasons));
        TRY(attachProcedures(*this, alert, assessment.survey));
        addAuthor(alert, account);
        alert.decision.reset();
        return take(Step::Submit, account, alert, alert.draft.message.body(), contentOf(alert.draft));
    };
    return changeMeasured(actor, id, Step::Submit, work, [&](Alert& alert) { alert.viaNcc = route == Route::ViaNcc; });
}

Result<Mandate> Desk::mandateFor(const Account& account, const Alert& alert, const Ruling& ruling)
{
    const bool byPhone = !ruling.mandate.isEmpty();
    std::vector<Mandate> mandates = TRY(allMandates(*m_store));
    if (ruling.verdict == Verdict::Approve)
        std::ranges::stable_partition(mandates, [this](const Mandate& mandate) {
            return checkMandate(mandate, m_measured.assessment.survey.regions).empty();
        });
    for (const Mandate& mandate : mandates) {
        const bool isNamed = byPhone ? mandate.id == ruling.mandate : mandate.account == account.id;
        const bool holdsHere = mandate.meldkamer == alert.meldkamer || mandate.meldkamer == account.home;
        if (!isNamed || !holdsHere || !mandate.holdsAt(m_clock.now()))
            continue;
        if (!mandate.account.isEmpty() && !TRY(loadAccount(*m_store, mandate.account)).active)
            return refused(
                Tr::tr("The account of %1 has been switched off, so they cannot decide.").arg(mandate.holder));
        return mandate;
    }
    return refused(Tr::tr("The decider has no mandate for %1 today.").arg(meldkamerName(alert.meldkamer)));
}

Result<> Desk::weighAsDecider(const Account& account, Alert& alert, const Mandate& mandate, const Reasons& given)
{
    if (m_site->settings.secondPerson && alert.authors.contains(mandate.account))
        return refused(Tr::tr("Nobody who wrote or edited a draft may approve it."));
    TRY(passRules(Due::Deciding));
    Findings theirs = checkMandate(mandate, m_measured.assessment.survey.regions);
    std::ranges::copy_if(m_measured.assessment.findings, std::back_inserter(theirs), [&](const Finding& finding) {
        return finding.due == Due::Deciding || given.contains(finding.code);
    });
    return recordReasons(account, alert, theirs, given);
}

Result<Alert> Desk::decide(const QString& actor, const QString& id, const Ruling& ruling)
{
    const Step step = std::array{Step::Approve, Step::Return, Step::Reject}.at(static_cast<size_t>(ruling.verdict));
    const bool byPhone = !ruling.mandate.isEmpty();
    const auto work = [&](const Account& account, Alert& alert) -> Result<> {
        TRY(byPhone ? checkRightToRecord(account, alert, step) : checkRight(account, alert, step));
        if (ruling.digest != digestOf(alert.draft))
            return refused(Tr::tr("%1 changed this alert in the meantime.").arg(alert.by));
        if (step != Step::Approve && ruling.comment.trimmed().isEmpty())
            return refused(Tr::tr("Say why, so that the drafter knows what to do."));

        Decision decision{account.name, {}, m_clock.now(), ruling.comment.trimmed(), ruling.digest};
        QString detail = decision.comment;
        // Anyone who checks an alert may send it back; the other verdicts take a mandate.
        if (byPhone || step != Step::Return) {
            const Mandate mandate = TRY(mandateFor(account, alert, ruling));
            if (step == Step::Approve)
                TRY(weighAsDecider(account, alert, mandate, ruling.reasons));
            if (byPhone) {
                decision = {mandate.holder, account.name, decision.at, decision.comment, decision.digest};
                TRY(savePhoneDecision(*m_store, toCountersign(alert, ruling, mandate, account, decision.at),
                                      decision.at));
            }
            detail = QString("%1%2 (%3, %4) %5")
                         .arg(byPhone ? "tel. " : "", mandate.holder, mandate.function, mandate.authority, detail)
                         .trimmed();
        }
        alert.decision = decision;
        return take(step, account, alert, detail, ruling.digest);
    };
    return step == Step::Approve ? changeMeasured(actor, id, std::nullopt, work)
                                 : change(actor, id, std::nullopt, work);
}

Result<> Desk::withdrawApproval(const Account& account, const QString& id)
{
    Alert alert = TRY(loadAlert(*m_store, id));
    if (alert.state != State::Approved || !alert.decision || alert.decision->recordedBy.isEmpty())
        return {};
    alert.decision.reset();
    return take(Step::Reopen, account, alert, alert.draft.title());
}

} // namespace baken
