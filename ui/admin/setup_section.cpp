#include "ui/admin/setup_section.h"

#include "core/desk/admin/setup.h"
#include "ui/admin/backend_dialog.h"
#include "ui/admin/links_section.h"
#include "ui/admin/settings_forms.h"

namespace baken::ui {

namespace {

QStringList lackingPeople(const Situation& situation, const QDateTime& now)
{
    QStringList lacking;
    for (const Role role : {Role::Drafter, Role::Sender})
        if (std::ranges::none_of(situation.accounts, [role](const Account& account) { return account.has(role); }))
            lacking << roleLabel(role).toLower();
    if (std::ranges::none_of(situation.mandates, [&](const Mandate& mandate) { return mandate.holdsAt(now); }))
        lacking << Tr::tr("a decider with a mandate");
    return lacking;
}

} // namespace

SetupSection::SetupSection(Session& session)
    : m_session(session),
      m_state(new Banner),
      m_rural(named(makeParagraph({}, "muted"), "ruralState", {})),
      m_finish(makeButton("goLive", Tr::tr("Go live"), "danger"))
{
    m_state->setObjectName("setupState");
    const auto open = [this](const char* section) { return [this, section] { emit sectionAsked(section); }; };
    setLayout(column(
        {m_state,
         makeStep(SetupStep::Administrator,
                  {makeStepButton("setupPeople", Tr::tr("Users"), open("peopleSection")),
                   makeStepButton("setupMandates", Tr::tr("Mandates"), open("mandateSection"))}),
         makeStep(SetupStep::Meldkamer,
                  {makeStepButton("setupMeldkamer", Tr::tr("Choose…"), [this] { askMeldkamer(m_session, this); })}),
         makeStep(SetupStep::Map, {makeStepButton("setupMap", Tr::tr("Map"), open("mapSection"))}),
         makeStep(SetupStep::Approved,
                  {makeStepButton("setupApproved", Tr::tr("Review…"), [this] { askApproved(m_session, this); })}),
         makeStep(
             SetupStep::Backends,
             {makeStepButton("setupBackend", Tr::tr("Add a back end…"), [this] { askBackend(m_session, this); }),
              makeStepButton("setupLinks", Tr::tr("Test the links now"), [this] { testLinksNow(m_session, this); })}),
         makeRuralQuestion(), row({Stretch{}, m_finish}), Stretch{}}));
    setMaximumWidth(1100);
    connect(m_finish, &QPushButton::clicked, this, [this] { m_session.act(this, GoLive{}, [] {}); });
    for (const auto signal : {&Session::changed, &Session::siteChanged})
        connect(&session, signal, this, &SetupSection::refresh);
    refresh();
}

QPushButton* SetupSection::makeStepButton(const QString& name, const QString& text, const std::function<void()>& run)
{
    connect(m_buttons.emplace_back(makeButton(name, text)), &QPushButton::clicked, this, run);
    return m_buttons.last();
}

QWidget* SetupSection::makeStep(SetupStep step, const QList<QPushButton*>& buttons)
{
    const StepRow added = m_steps[step] = {new IconLabel({}, 24),
                                           named(makeParagraph({}, "muted"), "step:" + setupStepNames()[step], {})};
    QLabel* title = makeLabel(QString("%1. %2").arg(m_steps.size()).arg(setupStepLabel(step)), "strong");
    QHBoxLayout* line = row({added.sign, Growing{makeFrame({}, column({title, added.state}, 2))}}, 12);
    for (QPushButton* button : buttons)
        line->addWidget(button);
    return makeFrame("card", padded(line, 14, 10));
}

// Not a step: the rule stays on until someone says otherwise, which endangers nobody.
QWidget* SetupSection::makeRuralQuestion()
{
    QLabel* title = makeLabel(Tr::tr("Does the rule for small areas still apply?"), "strong");
    QPushButton* answer = makeStepButton("setupRural", Tr::tr("Answer…"), [this] { askRuralRule(m_session, this); });
    return makeFrame("card", padded(row({new IconLabel(toneIcon(Tone::Neutral), 24),
                                         Growing{makeFrame({}, column({title, m_rural}, 2))}, answer},
                                        12),
                                    14, 10));
}

QString SetupSection::describe(SetupStep step) const
{
    const Site& site = *m_session.site();
    switch (step) {
    case SetupStep::Administrator:
        return Tr::tr("Add drafters, deciders and senders too, and give the deciders a mandate.");
    case SetupStep::Meldkamer:
        return meldkamerName(site.settings.meldkamer) + " · " +
               Tr::tr("When a link fails, users read: “%1”").arg(failureAdvice(site.settings));
    case SetupStep::Map:
        return site.atlas->hasOfficialBorders() ? (*site.atlas)[LayerKind::Regions].source()
                                                : Tr::tr("Practice map: borders are approximate");
    case SetupStep::Approved:
        return formatList(site.settings.policy.approvedPhones + site.settings.policy.approvedLinks, 10);
    case SetupStep::Backends:
        break;
    }
    QStringList names;
    for (const Link& link : m_session.situation().links)
        names << (link.detail.isEmpty() ? link.backend : link.backend + " (" + link.detail + ')');
    return site.backendNames().isEmpty() ? Tr::tr("The settings name no back end.") : formatList(names);
}

void SetupSection::refresh()
{
    const Readiness& readiness = m_session.situation().readiness;
    const bool isAdministrator = checkKeepsSite(m_session.account()).has_value();
    for (const SetupStep step : m_steps.keys()) {
        const bool open = readiness.open.contains(step);
        m_steps[step].sign->setIcon(open ? icon("todo", Tone::Neutral) : toneIcon(Tone::Good));
        m_steps[step].state->setText((open ? Tr::tr("To do") : Tr::tr("Done")) + " · " + describe(step));
    }
    m_rural->setText(m_session.site()->settings.policy.ruralRule
                         ? Tr::tr("Yes: an area with few masts needs a reason.")
                         : Tr::tr("No: only the minimum of 200 × 200 m holds."));
    for (QPushButton* button : m_buttons)
        button->setEnabled(isAdministrator);
    m_state->tell(
        readiness.maySend ? Tone::Good : Tone::Neutral,
        readiness.maySend
            ? Tr::tr("This site is live.")
            : Tr::tr("Take these steps, then choose Go live. From then on, an alert goes to the real back ends."));
    if (const QStringList lacking = lackingPeople(m_session.situation(), m_session.now());
        readiness.maySend && !lacking.isEmpty())
        m_state->tell(Tone::Warning,
                      Tr::tr("This site is live, but nobody can send yet. Still needed: %1.").arg(formatList(lacking)));
    m_finish->setVisible(!readiness.maySend);
    m_finish->setEnabled(isAdministrator && readiness.open.isEmpty());
}

} // namespace baken::ui
