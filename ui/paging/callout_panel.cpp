#include "ui/paging/callout_panel.h"

#include "core/desk/alerts/handover.h"
#include "core/desk/paging/pages.h"
#include "core/logbook/log_events.h"
#include "ui/widgets/build.h"

#include <QPushButton>

namespace baken::ui {

CalloutPanel::CalloutPanel(Session& session)
    : m_session(session),
      m_units(column({}, 8)),
      m_pages(new PageList(session)),
      m_timeline(named(makeParagraph({}, "small"), "timeline", {}))
{
    setObjectName("callout");
    setLayout(column({m_units, m_pages, makeLabel(Tr::tr("Timeline"), "strong"), m_timeline}, 10));
}

void CalloutPanel::showCallout(const Callout& callout)
{
    std::vector<Page> pages = m_session.situation().pages;
    std::erase_if(pages, [&](const Page& page) { return page.incident != callout.id; });
    m_pages->showPages(pages);
    const bool changed = callout != m_callout || m_account != m_session.account().id;
    m_callout = callout;
    m_account = m_session.account().id;
    if (changed) {
        if (isAncestorOf(window()->focusWidget()))
            setFocus();
        clearLayout(m_units);
        m_countdowns.clear();
        for (const Deployment& unit : callout.deployments)
            m_units->addWidget(makeUnit(unit));
    }
    if (std::exchange(m_shownPages, pages) != pages || changed)
        loadTimeline();
    showCountdowns();
}

QWidget* CalloutPanel::makeUnit(const Deployment& unit)
{
    const auto clock = [](const QDateTime& time) { return dutchTime(time).toString("HH:mm:ss"); };
    QStringList times{Tr::tr("Alarmed") + ' ' + clock(unit.alarmed)};
    QHBoxLayout* buttons = row({}, 5);
    for (const auto& [milestone, name] : milestoneNames()) {
        if (unit.reached.contains(milestone))
            times << milestoneLabel(milestone).toLower() + ' ' + clock(unit.reached[milestone]);
        const bool isPast =
            !unit.reached.isEmpty() && (milestone <= unit.reached.lastKey() ||
                                        (milestone == Milestone::Unable && unit.reached.contains(Milestone::OnScene)));
        if (unit.isOver() || isPast)
            continue;
        QPushButton* button = makeButton(name + ':' + unit.unit, milestoneLabel(milestone), "fix");
        button->setAccessibleName(milestoneLabel(milestone) + ": " + unit.name);
        button->setEnabled(m_session.account().has(Role::Sender));
        connect(button, &QPushButton::clicked, this, [this, sign = unit.unit, reached = milestone] {
            m_session.act(this, RecordMilestone{m_callout.id, sign, reached}, [] {});
        });
        buttons->addWidget(button);
    }
    buttons->addStretch();
    QLabel* countdown = m_countdowns[unit.unit] = named(makeLabel({}, "strong"), "countdown:" + unit.unit, {});
    return makeFrame("unit:" + unit.unit,
                     column({row({Growing{makeParagraph(unit.name, "strong")}, countdown}),
                             makeParagraph(times.join(" · "), "small"), buttons, makeRule(Qt::Horizontal)},
                            4));
}

void CalloutPanel::showCountdowns()
{
    for (const Deployment& unit : m_callout.deployments) {
        const qint64 left = m_session.now().secsTo(unit.answerDue());
        const QString text = left > 0 ? Tr::tr("%1 left").arg(formatClock(left)) : Tr::tr("no answer");
        m_countdowns[unit.unit]->setText(unit.answerDue().isValid() ? text : QString());
        setTone(m_countdowns[unit.unit], left > 0 ? Tone::Warning : Tone::Bad);
    }
}

void CalloutPanel::loadTimeline()
{
    m_session.act(this, GetTimeline{m_callout.id}, [this](const LogEntries& entries) {
        QStringList lines;
        for (const LogEntry& entry : entries)
            lines.prepend(dutchTime(entry.at).toString("HH:mm:ss  ") +
                          (entry.event == "unit" ? entry.detail : eventLabel(entry.event) + " · " + entry.name));
        m_timeline->setText(lines.join('\n'));
    });
}

} // namespace baken::ui
