#include "ui/shell/main_window.h"

#include "ui/account/idle_lock.h"
#include "ui/account/sign_in_bar.h"
#include "ui/admin/admin_page.h"
#include "ui/admin/map_section.h"
#include "ui/attention/attention_list.h"
#include "ui/board/board_page.h"
#include "ui/board/live_strip.h"
#include "ui/board/queue_page.h"
#include "ui/board/status_text.h"
#include "ui/compose/compose_page.h"
#include "ui/continuity/continuity_page.h"
#include "ui/logbook/log_page.h"
#include "ui/paging/paging_page.h"
#include "ui/procedure/procedures_page.h"
#include "ui/shell/header_bar.h"
#include "ui/shell/main_menu.h"
#include "ui/shell/notice_bar.h"
#include "ui/shell/tab_order.h"
#include "ui/shell/veil.h"
#include "ui/training/exercise_bar.h"
#include "ui/training/exercise_page.h"
#include "ui/training/phone_page.h"

#include <QApplication>
#include <QCloseEvent>
#include <QLineEdit>
#include <QShortcut>

namespace baken::ui {

MainWindow::MainWindow(Session& session) : m_session(session), m_pages(new QStackedWidget), m_rail(new Rail(m_pages))
{
    setWindowTitle("Baken · " + (session.isTraining() ? Tr::tr("EXERCISE") : Tr::tr("LIVE")));
    setWindowIcon(QIcon(":/icons/baken.svg"));
    resize(1366, 768);
    m_pages->setMinimumHeight(320); // a page gives way to the list above it; the window must not outgrow the screen

    auto* menu = new MainMenu(session, this);
    auto* strip = new LiveStrip(session);
    QVBoxLayout* bars = column({new AttentionList(session)}, 0);
    addPages();
    if (session.isTraining())
        addTrainingPages(bars);
    else
        bars->addWidget(new SignInBar(session));
    m_rail->add("log", Tr::tr("Log"), [&session] { return new LogPage(session); });
    m_rail->add("admin", Tr::tr("Manage"), [&session] { return new AdminPage(session); });
    QWidget* body = makeFrame({}, row({m_rail, makeRule(Qt::Vertical), Growing{m_pages}}, 0));
    QVBoxLayout* stack =
        column({new HeaderBar(session, menu), bars, Growing{body}, makeRule(Qt::Horizontal), strip}, 0);
    setCentralWidget(makeFrame(session.isTraining() ? "" : "liveFrame", stack));
    connect(menu, &MainMenu::languageChosen, this, &MainWindow::languageChosen);
    connect(&session, &Session::modeAsked, this, &MainWindow::leave);

    connect(&session, &Session::pageAsked, m_rail, &Rail::open);
    connect(strip, &LiveStrip::detailsAsked, this, [this](const QString& id) { m_rail->open("board", id); });
    connect(m_pages, &QStackedWidget::currentChanged, strip,
            [this, strip] { strip->offerActions(!dynamic_cast<BoardPage*>(m_pages->currentWidget())); });
    auto* notices = new NoticeBar(body);
    connect(&session, &Session::notice, notices, &NoticeBar::announce);
    connect(m_pages, &QStackedWidget::currentChanged, notices, &NoticeBar::retire);
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, this, &MainWindow::focusSearch);
    connect(&session, &Session::accountChanged, notices, &NoticeBar::retire);
    new Veil(session, m_pages);
    connect(&session, &Session::changed, this, &MainWindow::showQueueCount);
    showQueueCount();
    m_rail->open("alert");
    if (!session.isTraining()) {
        new IdleLock(session, this);
        connect(&session, &Session::accountChanged, this, &MainWindow::followLock);
        followLock();
    }
    applyTheme(*this);
}

void MainWindow::addPages()
{
    auto* compose = new ComposePage(m_session);
    const auto edit = [this, compose](const Alert& alert) {
        compose->document().open(alert);
        m_rail->open("alert");
    };
    m_rail->add("alert", "NL-Alert", [compose] { return compose; });
    m_rail->add("queue", Tr::tr("Approval"), [this, edit] {
        auto* queue = new QueuePage(m_session);
        connect(queue, &QueuePage::sent, this, [this](const QString& id) { m_rail->open("board", id); });
        connect(queue, &QueuePage::editAsked, this, edit);
        return queue;
    });
    m_rail->add("board", Tr::tr("Board"), [this] { return new BoardPage(m_session); });
    m_rail->add("procedure", Tr::tr("Procedures"), [this] { return new ProceduresPage(m_session); });
    m_rail->add("pager", "P2000", [this] { return new PagingPage(m_session); });
    m_rail->add("continuity", Tr::tr("Continuity"), [this] { return new ContinuityPage(m_session); });

    connect(compose, &ComposePage::submitted, this, [this](const QString& id) { m_rail->open("queue", id); });
    connect(&m_session, &Session::alertAsked, this, [this, edit](const Alert& alert) {
        if (alert.state == State::Draft || alert.state == State::Returned)
            edit(alert);
        else
            m_rail->open(allows(alert.state, Step::Edit) ? "queue" : "board", alert.id);
    });
    connect(&m_session, &Session::draftAsked, this, [this, compose](const Draft& draft) {
        compose->document().start(draft);
        m_rail->open("alert");
    });
}

void MainWindow::addTrainingPages(QBoxLayout* bars)
{
    auto* bar = new ExerciseBar(m_session);

    bars->addLayout(row({Growing{bar}, Growing{makeMapOffer(m_session)}}, 0));
    m_rail->add("phone", Tr::tr("Phone"), [this] { return new PhonePage(m_session); });
    m_rail->add("exercise", Tr::tr("Practise"), [this] { return new ExercisePage(m_session); });
    connect(bar, &ExerciseBar::finished, this, [this](const Debrief& debrief) {
        m_rail->open("exercise");
        static_cast<ExercisePage*>(m_pages->currentWidget())->showDebrief(debrief);
    });
}

// While nobody is signed in there is only the board, to look at.
void MainWindow::followLock()
{
    const bool locked = m_session.isLocked();
    m_rail->allowOnly(locked ? "board" : "");
    if (locked && m_pageBeforeLock.isEmpty()) {
        m_pageBeforeLock = m_rail->current();
        for (QDialog* dialog : findChildren<QDialog*>())
            if (dialog->objectName() != "progressDialog")
                dialog->reject();
        for (QWidget* popup = QApplication::activePopupWidget(); popup && popup->close();)
            popup = QApplication::activePopupWidget();
        m_rail->open("board");
    } else if (!locked && !m_pageBeforeLock.isEmpty()) {
        const Account account = m_session.account();
        const bool setsUp =
            account.has(Role::Administrator) && (account.roles.size() == 1 || !m_session.situation().readiness.maySend);
        if (m_pageBeforeLock == "admin" && !account.has(Role::Administrator))
            m_pageBeforeLock = "alert";
        m_rail->open(setsUp ? "admin" : m_pageBeforeLock);
        m_pageBeforeLock.clear();
    }
}

QStringList MainWindow::undelivered() const
{
    QStringList waiting;
    for (const Alert& alert : m_session.situation().alerts)
        if (hasPending(alert))
            waiting << "• " + alert.draft.title() + ": " + deliveryStatus(alert, m_session.now()).text;
    for (const Page& page : m_session.situation().pages)
        if (m_session.now() < page.expires && std::ranges::any_of(page.deliveries, &Delivery::isPending))
            waiting << "• " + page.text;
    return waiting;
}

void MainWindow::leave(std::optional<Mode> next)
{
    const auto go = [this, next] {
        m_nextMode = next;
        m_leaving = true;
        close();
    };
    const QStringList waiting = undelivered();
    if (waiting.isEmpty())
        go();
    else
        confirm(this, Tr::tr("Not everything has been delivered"),
                waiting.mid(0, 8).join('\n') + "\n\n" +
                    (m_session.site()->isSeat() ? Tr::tr("The server goes on trying, also if you close now.")
                                                : Tr::tr("If you close now, this waits until a console or “bakenctl "
                                                         "dispatch” runs again, or until it expires.")),
                Tr::tr("Close anyway"), go);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_leaving || undelivered().isEmpty());
    if (!event->isAccepted())
        leave(std::nullopt);
}

// The search of this page or, where there is none, that of the map to draw on.
void MainWindow::focusSearch()
{
    for (int attempt = 0; attempt < 2; ++attempt) {
        for (QLineEdit* field : m_pages->currentWidget()->findChildren<QLineEdit*>()) {
            if (field->isVisible() && !field->actions().isEmpty()) {
                field->setFocus();
                field->selectAll();
                return;
            }
        }
        m_rail->open("alert");
    }
}

bool MainWindow::focusNextPrevChild(bool next)
{
    // Qt also asks this when the button that was pressed goes away. In the header, the next key would switch meldkamer.
    const auto isUsable = [this] { return focusWidget() && focusWidget()->isVisible() && focusWidget()->isEnabled(); };
    if (!isUsable() && m_pages->currentWidget()) {
        m_pages->currentWidget()->setFocus();
        if (!isUsable())
            m_pages->setFocus();
        return true;
    }
    return tabWithin(*this, next);
}

void MainWindow::showQueueCount()
{
    const Situation& situation = m_session.situation();
    m_rail->setWaiting("queue", static_cast<int>(queueOf(situation, m_session.meldkamer().id).size()));
    m_rail->setWaiting("procedure",
                       static_cast<int>(std::ranges::count_if(situation.runs, [this](const ProcedureRun& run) {
                           return !run.closed && concerns(run, m_session.meldkamer());
                       })));
}

} // namespace baken::ui
