#include "ui/compose/draft_bar.h"

#include "core/desk/alerts/steps.h"
#include "ui/widgets/form_dialog.h"

#include <QAbstractItemView>

namespace baken::ui {

DraftBar::DraftBar(Session& session, DraftDocument& document)
    : m_session(session),
      m_document(document),
      m_drafts(named(new QComboBox, "drafts", Tr::tr("Open drafts"))),
      m_new(makeIconButton("newDraft", "plus", Tr::tr("New draft (Ctrl+N)"))),
      m_discard(makeIconButton("discardDraft", "trash", Tr::tr("Discard this draft"))),
      m_banner(new Banner),
      m_switch(makeButton("becomeDrafter", Tr::tr("Switch to drafter"), "fix"))
{
    m_drafts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_drafts->view()->setTextElideMode(Qt::ElideRight);
    m_new->setShortcut(QKeySequence::New);
    m_banner->setObjectName("draftBanner");
    m_banner->addControl(m_switch);
    setLayout(column({row({Growing{m_drafts}, m_new, m_discard}, 4), m_banner}, 6));

    connect(m_drafts, &QComboBox::activated, this, [this] {
        const Alert* alert = m_session.situation().find(m_drafts->currentData().toString());
        if (alert && alert->id != m_document.alertId())
            m_document.open(*alert);
    });
    connect(m_new, &QToolButton::clicked, this, [this] { m_document.start(); });
    connect(m_discard, &QToolButton::clicked, this, &DraftBar::discard);
    connect(m_switch, &QPushButton::clicked, this,
            [this] { m_session.switchTo(Role::Drafter, m_session.meldkamer().id); });
    connect(&session, &Session::changed, this, &DraftBar::resume);
    connect(&document, &DraftDocument::savingChanged, this, &DraftBar::refresh);
    QMetaObject::invokeMethod(this, &DraftBar::resume, Qt::QueuedConnection);
}

std::vector<const Alert*> DraftBar::openDrafts() const
{
    std::vector<const Alert*> drafts;
    for (const Alert& alert : m_session.situation().alerts)
        if (alert.meldkamer == m_session.meldkamer().id &&
            (alert.state == State::Draft || alert.state == State::Returned))
            drafts.push_back(&alert);
    std::ranges::sort(drafts, std::greater(), &Alert::since);
    return drafts;
}

// After a restart, or on coming to another meldkamer or exercise, the user's last draft is there as it was left.
void DraftBar::resume()
{
    const Account account = m_session.account();
    if (const QString place = scopeOf(account.meldkamer, m_session.attemptId());
        !account.id.isEmpty() && place != m_resumedFor) {
        const bool moved = !std::exchange(m_resumedFor, place).isEmpty();
        const std::vector<const Alert*> drafts = openDrafts();
        const auto own =
            std::ranges::find_if(drafts, [&](const Alert* alert) { return alert->authors.contains(account.id); });
        if (own != drafts.end() && (moved || m_document.draft() == Draft()))
            m_document.open(**own);
        else if (moved)
            m_document.start();
    }
    bringBackReturned();
    refresh();
}

// The drafter hears of it once. It opens by itself only in an empty editor.
void DraftBar::bringBackReturned()
{
    for (const Alert* alert : openDrafts()) {
        const QString key = alert->id + QString::number(alert->revision);
        if (alert->state != State::Returned || !alert->authors.contains(m_session.account().id) ||
            m_returnsSeen.contains(key))
            continue;
        m_returnsSeen << key;
        if (m_document.draft() == Draft() || (m_document.alertId() == alert->id && m_document.draft() == alert->draft))
            m_document.open(*alert);
        if (!isVisible() || m_document.alertId() != alert->id)
            emit m_session.notice(
                Tone::Warning,
                Tr::tr("“%1” was returned to you. It is among your drafts under NL-Alert.").arg(alert->draft.title()));
    }
}

void DraftBar::refresh()
{
    const bool mayWrite = m_session.account().has(Role::Drafter);
    m_new->setEnabled(mayWrite);
    m_discard->setEnabled(mayWrite && !m_document.alertId().isEmpty());
    explain();
    if (m_drafts->view()->isVisible())
        return;
    m_drafts->clear();
    m_drafts->addItem(m_document.draft() == Draft() ? Tr::tr("New NL-Alert") : m_document.draft().caption(),
                      m_document.alertId());
    for (const Alert* alert : openDrafts())
        if (alert->id != m_document.alertId())
            m_drafts->addItem(
                QString("%1 · %2 %3")
                    .arg(alert->draft.caption(), stateLabel(alert->state), shortTime(alert->since, m_session.now())),
                alert->id);
}

void DraftBar::explain()
{
    const Alert* stored = m_session.situation().find(m_document.alertId());
    const bool mayWrite = m_session.account().has(Role::Drafter) || m_session.account().id.isEmpty();
    m_switch->setVisible(!mayWrite && m_session.isTraining());
    if (!mayWrite)
        m_banner->tell(Tone::Neutral, Tr::tr("Only a drafter can write."));
    else if (stored && (stored->state == State::Submitted || stored->state == State::Approved))
        m_banner->tell(
            Tone::Warning,
            Tr::tr("%1. After any change it must be submitted and approved again.").arg(stateLabel(stored->state)));
    else if (stored && stored->decision && !stored->decision->comment.isEmpty())
        m_banner->tell(Tone::Warning,
                       Tr::tr("Returned by %1: %2").arg(stored->decision->decider, stored->decision->comment));
    else
        m_banner->tell(Tone::Neutral, {});
}

void DraftBar::discard()
{
    confirm(this, Tr::tr("Discard this draft?"), m_document.draft().title(), Tr::tr("Discard"),
            [this] { m_session.act(this, DiscardAlert{m_document.alertId()}, [this] { m_document.start(); }); });
}

} // namespace baken::ui
