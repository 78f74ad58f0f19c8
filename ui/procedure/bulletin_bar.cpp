#include "ui/procedure/bulletin_bar.h"

#include "core/rules/test_calendar.h"
#include "ui/widgets/build.h"

#include <QApplication>

namespace baken::ui {

BulletinBar::BulletinBar(Session& session)
    : m_session(session),
      m_banner(named(new Banner, "bulletin", {})),
      m_open(makeButton("openBulletin", Tr::tr("Open"), "fix"))
{
    setObjectName("panel");
    m_banner->addControl(m_open);
    setLayout(padded(column({m_banner}), 8, 4));
    hide();
    connect(m_open, &QPushButton::clicked, this, [this] {
        const Bulletin shown = m_shown;
        if (!shown.meldkamer.isEmpty())
            m_session.workFor(shown.meldkamer);
        emit m_session.pageAsked(shown.page, shown.id);
    });
    for (const auto signal : {&Session::changed, &Session::ticked})
        connect(&session, signal, this, &BulletinBar::refresh);
}

std::vector<BulletinBar::Bulletin> BulletinBar::forRegion() const
{
    constexpr qint64 longestHoldSeconds = qint64{24} * 60 * 60; // in case nobody closes the procedure
    std::vector<Bulletin> bulletins;
    for (const ProcedureRun& run : m_session.situation().runs)
        if (const QDateTime since = regionsHeldSince(run);
            since.isValid() && since.secsTo(m_session.now()) < longestHoldSeconds)
            bulletins.push_back(
                {Tone::Warning, Tr::tr("%1: the NCC sends a national NL-Alert about “%2”, and urges the regions to "
                                       "send none of their own.")
                                    .arg(shortTime(since, m_session.now()),
                                         run.subject.isEmpty() ? run.procedure->title.shown() : run.subject)});
    return bulletins;
}

std::vector<BulletinBar::Bulletin> BulletinBar::forNationalUser() const
{
    constexpr qint64 remindDaysAhead = 14;
    const Situation& situation = m_session.situation();
    const TestDate test = comingTest(m_session.now());
    bool testIsInHand = false;
    std::vector<Bulletin> bulletins;
    for (const Alert& alert : situation.alerts)
        if (alert.viaNcc && alert.state == State::Approved)
            bulletins.push_back(
                {Tone::Bad,
                 Tr::tr("%1 asks the NCC to send “%2”.").arg(meldkamerName(alert.meldkamer), alert.draft.title()),
                 "queue", alert.id});
    for (const ProcedureRun& run : situation.runs) {
        if (!run.closed && run.procedure->national && !findMeldkamer(run.meldkamer)->national && run.marks.size() == 1)
            bulletins.push_back(
                {Tone::Bad,
                 Tr::tr("%1 asks for a national NL-Alert: %2").arg(meldkamerName(run.meldkamer), run.subject),
                 "procedure", run.id});
        // On the day itself the reminder comes back until the test has gone.
        if (run.procedure->id == "test" && run.zero == test.at)
            testIsInHand = testIsInHand || !run.sent.isEmpty() || m_session.now().daysTo(test.at) > 0;
    }
    if (!testIsInHand && !situation.exercise && m_session.now().daysTo(test.at) <= remindDaysAhead)
        bulletins.push_back(
            {Tone::Neutral,
             Tr::tr("The national test is on %1 at 12:00.").arg(dutchTime(test.at).toString("dd-MM-yyyy")) + ' ' +
                 Tr::tr("%1 sends; %2 is the back-up.").arg(meldkamerName(test.sender), meldkamerName(test.backup)),
             "procedure"});
    return bulletins;
}

std::vector<BulletinBar::Bulletin> BulletinBar::aboutPages() const
{
    const QDateTime now = m_session.now();
    const auto isOurs = [served = m_session.served()](const QString& meldkamer) { return served.contains(meldkamer); };
    std::vector<Bulletin> bulletins;
    for (const Page& page : m_session.situation().pages)
        if (page.needsDecision(now) && isOurs(page.meldkamer))
            bulletins.push_back({Tone::Bad, Tr::tr("This page may not have arrived: %1").arg(page.text.left(120)),
                                 "pager", page.incident, page.meldkamer});
    for (const Callout& callout : m_session.situation().callouts)
        if (const Deployment* unit = callout.failing(now); unit && isOurs(callout.meldkamer))
            bulletins.push_back(
                {Tone::Bad,
                 (unit->reached.isEmpty() ? Tr::tr("%1 has not answered in time.") : Tr::tr("%1 cannot come."))
                         .arg(unit->name) +
                     ' ' + callout.title(),
                 "pager", callout.id, callout.meldkamer});
    return bulletins;
}

std::vector<BulletinBar::Bulletin> BulletinBar::aboutOutages() const
{
    constexpr qint64 warnSecondsAhead = qint64{15} * 60;
    const QDateTime now = m_session.now();
    const Situation& situation = m_session.situation();
    const QStringList served = m_session.served();
    std::vector<Bulletin> bulletins;
    for (const Alert& alert : situation.alerts)
        if (alert.meldkamer != m_session.meldkamer().id && served.contains(alert.meldkamer) &&
            waitsAt(alert, alert.meldkamer))
            bulletins.push_back({Tone::Bad,
                                 Tr::tr("“%1” waits at %2.").arg(alert.draft.title(), meldkamerName(alert.meldkamer)),
                                 "queue", alert.id, alert.meldkamer});
    for (const Outage& outage : situation.outages) {
        const QString name = meldkamerName(outage.meldkamer);
        const QString carrier = outage.division.value(Process::Dispatch).value(0);
        const bool isOurs = served.first() == outage.meldkamer || served.first() == carrier;
        const QString state = Tr::tr("%1 works on behalf of %2 until %3.")
                                  .arg(meldkamerName(carrier), name, shortTime(outage.until, now));
        if ((isOurs || m_session.meldkamer().national) && (outage.until <= now || outageOf(situation.outages, carrier)))
            bulletins.push_back({Tone::Bad, Tr::tr("%1 is down, and nobody carries it now.").arg(name), "continuity",
                                 outage.meldkamer});
        else if (isOurs && now.secsTo(outage.until) < warnSecondsAhead)
            bulletins.push_back({Tone::Warning, state, "continuity", outage.meldkamer});
        else if (served.first() == carrier && m_session.meldkamer().id != outage.meldkamer)
            bulletins.push_back({Tone::Warning,
                                 Tr::tr("Your control room carries %1 until %2. Choose Open to work on its behalf.")
                                     .arg(name, shortTime(outage.until, now)),
                                 "board",
                                 {},
                                 outage.meldkamer});
        else if (served.first() == outage.meldkamer)
            bulletins.push_back({Tone::Neutral, state, "continuity", outage.meldkamer});
    }
    return bulletins;
}

void BulletinBar::refresh()
{
    std::vector<Bulletin> bulletins = aboutPages();
    std::ranges::move(aboutOutages(), std::back_inserter(bulletins));
    std::ranges::move(m_session.meldkamer().national ? forNationalUser() : forRegion(), std::back_inserter(bulletins));
    std::ranges::stable_sort(bulletins, std::greater(), &Bulletin::tone);
    const Bulletin before = std::exchange(m_shown, bulletins.empty() ? Bulletin() : bulletins.front());
    m_banner->tell(m_shown.tone,
                   m_shown.text + (bulletins.size() > 1 ? QString(" (+%1)").arg(bulletins.size() - 1) : QString()));
    m_open->setVisible(!m_shown.page.isEmpty() && !m_session.isLocked());
    setVisible(!bulletins.empty());
    if (m_shown.tone != Tone::Neutral && m_shown.text != before.text) {
        QApplication::beep();
        QApplication::alert(window());
    }
}

} // namespace baken::ui
