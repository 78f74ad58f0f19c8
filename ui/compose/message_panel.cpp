#include "ui/compose/message_panel.h"

#include "core/base/text.h"
#include "core/desk/alerts/steps.h"
#include "ui/compose/all_clear_dialog.h"
#include "ui/compose/book_popup.h"
#include "ui/compose/draft_bar.h"
#include "ui/widgets/reason_fields.h"

#include <QShortcut>
#include <QTabBar>

namespace baken::ui {

MessagePanel::MessagePanel(Session& session, DraftDocument& document)
    : m_session(session),
      m_document(document),
      m_book(makeButton("book", Tr::tr("Choose from the message book…"))),
      m_form(new MessageForm(session, document)),
      m_counter(makeLabel()),
      m_phone(new PhoneCard),
      m_display(makeTravelDisplay()),
      m_findings(new FindingsView),
      m_succession(makeSuccession()),
      m_minutes(named(new QSpinBox, "minutes", Tr::tr("Duration in minutes"))),
      m_saving(new ElidedLabel("small")),
      m_submit(makeButton("submit", Tr::tr("Submit for approval"), "primary"))
{
    setObjectName("panel");
    m_book->setIcon(icon("book"));
    m_book->setShortcut(Qt::CTRL | Qt::Key_B);
    m_book->setToolTip(m_book->shortcut().toString(QKeySequence::NativeText));
    auto* submitKey = new QShortcut(Qt::CTRL | Qt::Key_G, this, this, &MessagePanel::submitByKey);
    m_submit->setToolTip(submitKey->key().toString(QKeySequence::NativeText));
    m_counter->setObjectName("counter");
    m_saving->setObjectName("saving");
    m_minutes->setRange(0, 99'999);
    m_minutes->setSingleStep(15);
    m_minutes->setSuffix(" min");
    m_minutes->setFixedWidth(96);
    shareUndo(m_minutes);

    // The findings come before the preview: on a small screen they must not be what scrolls out of sight.
    QWidget* middle = makeScrolling(padded(
        column({row({Growing{m_book}, m_counter}), m_form, m_findings, m_succession, makePreviews(), Stretch{}}, 10),
        14, 2));
    QLayout* bottom = row({makeLabel(Tr::tr("Duration"), "muted"), m_minutes, Growing{m_saving}, m_submit});
    setLayout(column({padded(column({new DraftBar(session, document)}), 14, 8), Growing{middle},
                      makeRule(Qt::Horizontal), padded(bottom, 14, 8)},
                     0));

    connect(m_book, &QPushButton::clicked, this, &MessagePanel::openBook);
    connect(m_submit, &QPushButton::clicked, this, [this] { submit(Route::Own); });
    connect(m_findings, &FindingsView::nccAsked, this, [this] { submit(Route::ViaNcc); });
    connect(m_findings, &FindingsView::fixChosen, &document, &DraftDocument::applyFix);
    connect(m_minutes, &QSpinBox::valueChanged, this,
            [this](int minutes) { m_document.change([&](Draft& draft) { draft.minutes = minutes; }, "minutes"); });
    connect(&document, &DraftDocument::changed, this, &MessagePanel::showDraft);
    connect(&document, &DraftDocument::assessed, this, &MessagePanel::showFindings);
    connect(&document, &DraftDocument::savingChanged, this, &MessagePanel::showSaving);
    connect(&session, &Session::accountChanged, this, &MessagePanel::showFindings);
    connect(&session, &Session::ticked, this, &MessagePanel::showDraft);
    showDraft();
    m_submit->setEnabled(false);
}

QWidget* MessagePanel::makePreviews()
{
    // Not a QTabWidget: that would not grow with the text.
    auto* tabs = named(new QTabBar, "previews", Tr::tr("Preview"));
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->addTab(Tr::tr("Phone"));
    tabs->addTab(Tr::tr("Travel display"));
    m_display->hide();
    connect(tabs, &QTabBar::currentChanged, this, [this](int index) {
        m_phone->setVisible(index == 0);
        m_display->setVisible(index == 1);
    });
    return makeFrame({}, column({tabs, m_phone, m_display}, 6));
}

void MessagePanel::openBook()
{
    auto* popup = new BookPopup(this, m_session.book(), m_document.draft().kind);
    connect(popup, &BookPopup::chosen, this, &MessagePanel::useTemplate);
    const QPoint corner = m_book->mapToGlobal(m_book->rect().bottomRight());
    const int width = std::max(m_book->width(), 520);
    popup->setGeometry(corner.x() - width, corner.y() + 4, width,
                       height() - m_book->mapTo(this, m_book->rect().bottomLeft()).y() - 12);
    popup->show();
}

SuccessionView* MessagePanel::makeSuccession()
{
    QPushButton* edit = makeButton("editAllClear", Tr::tr("Change its text…"), "fix");
    QPushButton* drop = makeButton("dropAllClear", Tr::tr("Leave it out"), "fix");
    connect(edit, &QPushButton::clicked, this, [this] { editAllClear(this, m_document); });
    connect(drop, &QPushButton::clicked, this,
            [this] { m_document.change([](Draft& draft) { draft.allClear.reset(); }); });
    return new SuccessionView(row({edit, drop, Stretch{}}));
}

void MessagePanel::useTemplate(const Template& entry)
{
    m_document.change(
        [&](Draft& draft) {
            baken::useTemplate(entry, draft);
            if (entry.national && draft.area.isEmpty() && m_session.meldkamer().national)
                draft.area.national = true;
        },
        "template");
    m_document.fillFromMap();
    m_form->focusFirstBlank();
}

void MessagePanel::showDraft()
{
    const Draft& draft = m_document.draft();
    const QString body = draft.message.body();
    const qsizetype characters = readerCharacters(draft.message.dutch()).size();
    m_counter->setText(Tr::tr("%1 / %2 characters").arg(characters).arg(mostCharacters));
    setTone(m_counter, characters > mostCharacters ? Tone::Bad : Tone::Neutral);
    restyle(m_counter, "look", characters > mostCharacters ? "strong" : "small");
    m_phone->setText(body.isEmpty() ? QString() : onAirText(body, m_session.now(), m_session.site()->mode));
    m_display->setText(onAirText(onTravelDisplay(body), m_session.now(), m_session.site()->mode));
    if (const QSignalBlocker quiet(m_minutes); m_minutes->value() != draft.minutes)
        m_minutes->setValue(draft.minutes);
}

void MessagePanel::showFindings()
{
    const DraftDocument::Checked& checked = m_document.checked();
    const bool mayWrite = m_session.account().has(Role::Drafter);
    const bool justStarted = !checked.assessment.findings.empty() &&
                             std::ranges::all_of(checked.assessment.findings, [&](const Finding& finding) {
                                 return finding.code == "area-missing" ||
                                        (finding.code == "component-missing" && checked.draft.message.parts.isEmpty());
                             });
    m_findings->setFindings(checked.assessment.findings,
                            justStarted ? FindingsView::Use::Start : FindingsView::Use::Edit);
    m_succession->tell(checked.draft, checked.assessment.succession, m_session.now());
    for (QWidget* control : std::initializer_list<QWidget*>{m_book, m_form, m_findings, m_succession, m_minutes})
        control->setEnabled(mayWrite && !m_submitting);
    m_submit->setEnabled(mayWrite && !m_submitting && !checked.draft.area.isEmpty() &&
                         !blocks(dueBy(Due::Submitting, checked.assessment.findings)));
}

void MessagePanel::showSaving()
{
    const bool lost = m_document.saving() == DraftDocument::Saving::Failed;
    const bool started = m_document.saving() != DraftDocument::Saving::Nothing && !m_document.alertId().isEmpty();
    const QString saved = started ? Tr::tr("Saved") : QString();
    m_saving->setText(lost ? Tr::tr("Not saved!") : saved);
    setTone(m_saving, lost ? Tone::Bad : Tone::Neutral);
}

// A key does not look disabled, so it says why nothing happens.
void MessagePanel::submitByKey()
{
    const Findings& findings = m_document.checked().assessment.findings;
    const auto obstacle = std::ranges::find(findings, Level::Block, &Finding::level);
    if (m_submit->isEnabled())
        m_submit->click();
    else if (!m_session.account().has(Role::Drafter))
        emit m_session.notice(Tone::Warning, Tr::tr("Only a drafter can submit."));
    else if (obstacle != findings.end())
        emit m_session.notice(Tone::Warning, Tr::tr("Not submitted. %1").arg(obstacle->message));
}

void MessagePanel::submit(Route route)
{
    struct Progress {
        Alert alert;
        Findings needReasons;
    };
    m_submitting = true;
    showFindings();
    m_session.attempt(
        this,
        [saver = m_document.saver(), draft = m_document.draft(), route](DeskClient& desk) -> Result<Progress> {
            const Alert alert = TRY(desk.ask(GetAlert{TRY(saver.save(desk, draft)).id}));
            const Findings findings = dueBy(Due::Submitting, TRY(desk.ask(CheckAlert{alert.id, route})).findings);
            if (const Findings open = unexplained(findings, alert.reasons); !open.empty() && !blocks(findings))
                return Progress{alert, open};
            if (alert.state == State::Submitted || alert.state == State::Approved)
                return Progress{alert, {}};
            return Progress{TRY(desk.ask(SubmitAlert{alert.id, {}, route})), {}};
        },
        [this, route](const Result<Progress>& progress) {
            m_submitting = false;
            showFindings();
            if (!progress)
                emit m_session.notice(Tone::Bad, progress.error().message);
            else if (progress->needReasons.empty())
                finishSubmission(progress->alert);
            else
                askReasons(progress->alert.id, progress->needReasons, route);
        });
}

void MessagePanel::askReasons(const QString& id, const Findings& findings, Route route)
{
    auto* dialog =
        new FormDialog(this, "reasonsDialog", Tr::tr("Depart from the policy?"), Tr::tr("Submit for approval"));
    dialog->addText(Tr::tr("You may, with a reason. The decider sees it, and it goes into the log."), "muted");
    dialog->ask([this, dialog, id, route, reasons = addReasonFields(*dialog, findings)] {
        m_session.attempt(dialog, SubmitAlert{id, reasons(), route},
                          closing(dialog, [this](const Alert& alert) { finishSubmission(alert); }));
    });
}

void MessagePanel::finishSubmission(const Alert& alert)
{
    m_document.start();
    emit submitted(alert.id);
}

} // namespace baken::ui
