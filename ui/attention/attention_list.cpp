#include "ui/attention/attention_list.h"

#include "core/alert/airing.h"
#include "core/desk/alerts/steps.h"
#include "ui/board/countersign_dialog.h"
#include "ui/board/follow_ups.h"
#include "ui/board/live_actions.h"

#include <QAccessible>

namespace baken::ui {

namespace {

constexpr auto settlingTime = std::chrono::milliseconds(1'500);

Tone toneOf(Urgency urgency)
{
    if (urgency == Urgency::Reminder)
        return Tone::Neutral;
    return urgency == Urgency::Waiting ? Tone::Warning : Tone::Bad;
}

/// The button's name, and its text with room for the subject.
std::pair<QString, QString> buttonFor(Matter::Remedy remedy)
{
    switch (remedy) {
    case Matter::Remedy::SendAgain:
        return {"retry", Tr::tr("Send again: %1")};
    case Matter::Remedy::StopAgain:
        return {"retry", Tr::tr("Stop again: %1")};
    case Matter::Remedy::Stop:
        return {"stopOutdated", Tr::tr("Stop: %1")};
    case Matter::Remedy::TestLinks:
        return {"retest", Tr::tr("Test again: %1")};
    case Matter::Remedy::Countersign:
        return {"answerDecision", Tr::tr("Countersign: %1")};
    case Matter::Remedy::ChooseEnding:
        return {"chooseEnding", Tr::tr("Choose: %1")};
    case Matter::Remedy::FollowWind:
        return {"followWind", Tr::tr("Update for: %1")};
    case Matter::Remedy::ClearLeft:
        return {"clearLeft", Tr::tr("All-clear for: %1")};
    case Matter::Remedy::Open:
    case Matter::Remedy::OpenDraft:
    case Matter::Remedy::None:
        break;
    }
    return {"openMatter", Tr::tr("Open: %1")};
}

/// These reach the public without a question in between.
bool triesAgain(const Matter& matter)
{
    return matter.remedy == Matter::Remedy::SendAgain || matter.remedy == Matter::Remedy::StopAgain;
}

Result<> checkRemedy(const Session& session, const Matter& matter)
{
    const Alert* alert = session.situation().find(matter.id);
    if (matter.remedy == Matter::Remedy::TestLinks)
        return {};
    if (session.isLocked())
        return refused(Tr::tr("Sign in first."));
    if (matter.remedy == Matter::Remedy::Open || matter.remedy == Matter::Remedy::OpenDraft || !alert)
        return {};
    const Account account = session.accountFor(alert->meldkamer);
    if (matter.remedy == Matter::Remedy::ChooseEnding)
        return checkRightToLetEnd(account, *alert);
    if (matter.remedy == Matter::Remedy::FollowWind || matter.remedy == Matter::Remedy::ClearLeft)
        return checkRight(account, Alert{.meldkamer = alert->meldkamer}, Step::Edit);
    return matter.remedy == Matter::Remedy::Stop ? checkStop(account, *alert, session.now())
                                                 : checkRetry(account, *alert, session.now());
}

} // namespace

AttentionList::AttentionList(Session& session)
    : m_session(session),
      m_bell(new Bell(session, this)),
      m_column(column({}, 3)),
      m_scrolling(static_cast<QScrollArea*>(makeScrolling(m_column))),
      m_fallback(named(makeParagraph({}, "strong"), "fallback", {})),
      m_count(makeLabel({}, "strong")),
      m_acknowledge(makeButton("acknowledge", Tr::tr("Seen, sound off (F8)"), "fix")),
      m_foot(makeFrame({}, row({Growing{m_fallback}, m_count, m_acknowledge}, 12)))
{
    setObjectName("panel");
    named(m_scrolling, "matters", Tr::tr("Needs attention"));
    setLayout(padded(column({m_scrolling, m_foot}, 4), 8, 4));
    hide();
    connect(&session, &Session::accountChanged, this, [this] { m_scrolling->ensureVisible(0, 0); });
    m_acknowledge->setShortcut(Qt::Key_F8);
    connect(m_acknowledge, &QPushButton::clicked, this, [this] {
        m_bell->acknowledgeAll();
        refresh();
    });
    for (const auto signal : {&Session::changed, &Session::ticked})
        connect(&session, signal, this, &AttentionList::refresh);
}

void AttentionList::refresh()
{
    if (!m_session.isLoaded())
        return;
    const Matters matters = mattersOf(m_session);
    m_bell->hear(matters);
    std::erase_if(m_lines, [&](const auto& entry) {
        const bool isGone = std::ranges::count(matters, entry.first, &Matter::key) == 0;
        if (isGone) {
            m_column->removeWidget(entry.second.banner);
            entry.second.banner->hide();
            entry.second.banner->deleteLater();
        }
        return isGone;
    });
    int position = 0;
    for (const Matter& matter : matters) {
        const bool isNew = !m_lines.contains(matter.key);
        if (isNew)
            m_lines[matter.key] = makeLine(matter.key);
        Line& line = m_lines[matter.key];
        line.matter = matter;
        // A click that was meant for the line that stood here must not act on this one.
        if (line.position != position) {
            line.position = position;
            line.settles.setRemainingTime(settlingTime);
        }
        if (m_column->indexOf(line.banner) != position) {
            m_column->removeWidget(line.banner);
            m_column->insertWidget(std::min(position, m_column->count()), line.banner);
        }
        ++position;
        showMatter(line);
        if (isNew && matter.calls) {
            m_scrolling->ensureVisible(0, 0);
            QAccessibleEvent alert(line.banner, QAccessible::Alert);
            QAccessible::updateAccessibility(&alert);
        }
    }
    const bool needsFallback = std::ranges::any_of(matters, &Matter::needsFallback);
    m_fallback->setText(needsFallback ? failureAdvice(m_session.site()->settings) : QString());
    m_acknowledge->setVisible(m_bell->isRinging());
    setVisible(!matters.empty());
    fitHeight();
}

AttentionList::Line AttentionList::makeLine(const QString& key)
{
    Line line{.banner = new Banner, .button = makeButton({}, {}, "fix")};
    line.banner->layout()->setContentsMargins(10, 3, 4, 3);
    line.banner->addControl(line.button);
    connect(line.button, &QPushButton::clicked, this, [this, key] {
        if (const auto found = m_lines.find(key); found != m_lines.end())
            act(Matter(found->second.matter));
    });
    return line;
}

void AttentionList::showMatter(Line& line)
{
    constexpr int widestSubject = 230;
    const Matter& matter = line.matter;
    line.banner->tell(toneOf(matter.urgency), matter.text);
    const auto [name, text] = buttonFor(matter.remedy);
    const Result<> allowed = checkRemedy(m_session, matter);
    named(line.button, name, text.arg(matter.subject));
    // The end of a name has the place and the time.
    line.button->setText(literal(text.arg(fontMetrics().elidedText(matter.subject, Qt::ElideLeft, widestSubject))));
    line.button->setToolTip("<p>" + (allowed ? text.arg(matter.subject) : allowed.error().message).toHtmlEscaped() +
                            "</p>");
    line.button->setEnabled(allowed && (!triesAgain(matter) || line.settles.hasExpired()));
    line.button->setVisible(matter.remedy != Matter::Remedy::None);
}

void AttentionList::act(const Matter& matter)
{
    m_bell->acknowledge(matter);
    if (!matter.meldkamer.isEmpty())
        m_session.workFor(matter.meldkamer);
    const Alert* alert = m_session.situation().find(matter.id);
    if (matter.remedy == Matter::Remedy::Open)
        emit m_session.pageAsked(matter.page, matter.id);
    if (matter.remedy == Matter::Remedy::OpenDraft && alert)
        emit m_session.alertAsked(*alert);
    if (matter.remedy == Matter::Remedy::Countersign)
        askCountersignature(m_session, this, matter.id);
    if (matter.remedy == Matter::Remedy::Stop && alert)
        confirmStop(m_session, this, *alert);
    if (matter.remedy == Matter::Remedy::ChooseEnding && alert)
        askAboutEnding(m_session, this, *alert);
    if (const auto wind = m_session.wind().latest(matter.id);
        matter.remedy == Matter::Remedy::FollowWind && alert && wind && *wind && (*wind)->from)
        startUpdateForWind(m_session, *alert, *(*wind)->from);
    if (matter.remedy == Matter::Remedy::ClearLeft && alert)
        startFollowUp(m_session, *alert, FollowUp::AllClear);
    if (triesAgain(matter))
        m_session.actAtOnce(RetryAlert{matter.id});
    if (triesAgain(matter) || matter.remedy == Matter::Remedy::TestLinks)
        m_session.testLinks();
    refresh();
}

// Beyond a quarter of the window the list scrolls, and says how long it is.
void AttentionList::fitHeight()
{
    m_column->invalidate();
    const int whole = m_column->totalHeightForWidth(std::max(m_scrolling->viewport()->width(), 600));
    const int most = window()->height() / 4;
    m_scrolling->setFixedHeight(std::clamp(whole, 0, most));
    m_scrolling->setVerticalScrollBarPolicy(whole > most ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    m_count->setText(whole > most ? Tr::tr("%1 in all: scroll for the rest").arg(m_lines.size()) : QString());
    m_foot->setVisible(m_bell->isRinging() || whole > most || !m_fallback->text().isEmpty());
}

void AttentionList::resizeEvent(QResizeEvent* /*event*/)
{
    fitHeight();
}

} // namespace baken::ui
