#include "ui/shell/main_window.h"

#include "ui/account/idle_lock.h"
#include "ui/account/sign_in_bar.h"
#include "ui/admin/admin_page.h"
#include "ui/admin/map_section.h"
#include "ui/board/board_page.h"
#include "ui/board/live_strip.h"
#include "ui/board/queue_page.h"
#include "ui/board/status_text.h"
#include "ui/compose/compose_page.h"
#include "ui/logbook/log_page.h"
#include "ui/shell/alarm_bar.h"
#include "ui/shell/header_bar.h"
#include "ui/shell/main_menu.h"
#include "ui/shell/notice_bar.h"
#include "ui/training/phone_page.h"

#include <QApplication>
#include <QCloseEvent>

namespace baken::ui {

MainWindow::MainWindow(Session& session)
    : m_session(session),
      m_pages(new QStackedWidget),
      m_rail(column({}, 2)),
      m_railButtons(new QButtonGroup(this)),
      m_strip(new LiveStrip(session))
{
    setWindowTitle("Baken · " + (session.isTraining() ? Tr::tr("EXERCISE") : Tr::tr("LIVE")));
    setWindowIcon(QIcon(":/icons/baken.svg"));
    resize(1366, 768);
    addPages();
    m_rail->addStretch();
    QWidget* rail = makeFrame("rail", padded(m_rail, 4, 6));
    QWidget* body = makeFrame({}, row({rail, makeRule(Qt::Vertical), Growing{m_pages}}, 0));
    auto* menu = new MainMenu(session, this);
    QVBoxLayout* stack = column({new HeaderBar(session, menu), new AlarmBar(session)}, 0);
    stack->addWidget(session.isTraining() ? makeMapOffer(session) : new SignInBar(session));
    stack->addWidget(body, 1);
    stack->addWidget(makeRule(Qt::Horizontal));
    stack->addWidget(m_strip);
    setCentralWidget(makeFrame(session.isTraining() ? "" : "liveFrame", stack));
    connect(menu, &MainMenu::languageChosen, this, &MainWindow::languageChosen);
    connect(&session, &Session::modeAsked, this, &MainWindow::leave);

    auto* notices = new NoticeBar(body);
    connect(&session, &Session::notice, notices, &NoticeBar::announce);
    connect(&session, &Session::changed, this, &MainWindow::showQueueCount);
    showQueueCount();
    goTo(m_pages->widget(0));
    if (!session.isTraining()) {
        new IdleLock(session, this);
        connect(&session, &Session::accountChanged, this, &MainWindow::followLock);
        followLock();
    }
}

QToolButton* MainWindow::addPage(QWidget* page, const QString& iconName, const QString& title)
{
    const int index = m_pages->addWidget(page);
    auto* button = named(new QToolButton, "go:" + iconName, title);
    button->setText(title);
    button->setIcon(icon(iconName));
    button->setIconSize({24, 24});
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setCheckable(true);
    button->setFixedWidth(84);
    button->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index));
    button->setToolTip(button->shortcut().toString(QKeySequence::NativeText));
    m_rail->addWidget(button);
    m_railButtons->addButton(button, index);
    connect(button, &QToolButton::clicked, this, [this, page] { goTo(page); });
    return button;
}

void MainWindow::addPages()
{
    auto* compose = new ComposePage(m_session);
    auto* queue = new QueuePage(m_session);
    auto* board = new BoardPage(m_session);
    addPage(compose, "alert", "NL-Alert");
    m_queueButton = addPage(queue, "queue", Tr::tr("Approval"));
    addPage(board, "board", Tr::tr("Board"));
    if (m_session.isTraining())
        addPage(new PhonePage(m_session), "phone", Tr::tr("Phone"));
    addPage(new LogPage(m_session), "log", Tr::tr("Log"));
    m_board = board;
    m_admin = new AdminPage(m_session);
    addPage(m_admin, "admin", Tr::tr("Manage"));

    const auto showOn = [this](AlertBrowser* page) {
        return [this, page](const QString& id) {
            page->choose(id);
            goTo(page);
        };
    };
    connect(compose, &ComposePage::submitted, this, showOn(queue));
    connect(queue, &QueuePage::sent, this, showOn(board));
    connect(m_strip, &LiveStrip::detailsAsked, this, showOn(board));
    connect(queue, &QueuePage::editAsked, this, [this, compose](const Alert& alert) {
        compose->document().open(alert);
        goTo(compose);
    });
    for (LiveActions* actions : {&board->actions(), &m_strip->actions()})
        connect(actions, &LiveActions::followUpAsked, this, [this, compose](const Draft& draft) {
            compose->document().start(draft);
            goTo(compose);
        });
}

void MainWindow::goTo(QWidget* page)
{
    m_pages->setCurrentWidget(page);
    m_railButtons->button(m_pages->currentIndex())->setChecked(true);
    page->setFocus();
}

// While nobody is signed in there is only the board, to look at.
void MainWindow::followLock()
{
    const bool locked = m_session.isLocked();
    for (QAbstractButton* button : m_railButtons->buttons())
        button->setEnabled(!locked || m_pages->widget(m_railButtons->id(button)) == m_board);
    if (locked && !m_pageBeforeLock) {
        m_pageBeforeLock = m_pages->currentWidget();
        for (QDialog* dialog : findChildren<QDialog*>())
            if (dialog->objectName() != "progressDialog")
                dialog->reject();
        for (QWidget* popup = QApplication::activePopupWidget(); popup && popup->close();)
            popup = QApplication::activePopupWidget();
        goTo(m_board);
    } else if (!locked && m_pageBeforeLock) {
        const Account account = m_session.account();
        const bool setsUp =
            account.has(Role::Administrator) && (account.roles.size() == 1 || !m_session.situation().readiness.maySend);
        goTo(setsUp ? m_admin : m_pageBeforeLock);
        m_pageBeforeLock = nullptr;
    }
}

void MainWindow::leave(std::optional<Mode> next)
{
    const auto go = [this, next] {
        m_nextMode = next;
        m_leaving = true;
        close();
    };
    QStringList waiting;
    for (const Alert& alert : m_session.situation().alerts)
        if (hasPending(alert))
            waiting << "• " + alert.draft.title() + ": " + deliveryStatus(alert).text;
    if (waiting.isEmpty())
        go();
    else
        confirm(this, Tr::tr("Not everything has been delivered"),
                waiting.mid(0, 8).join('\n') + "\n\n" +
                    Tr::tr("If you close now, this waits until a console or “bakenctl dispatch” runs again, or until "
                           "it expires."),
                Tr::tr("Close anyway"), go);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    const std::vector<Alert>& alerts = m_session.situation().alerts;
    event->setAccepted(m_leaving || std::ranges::none_of(alerts, hasPending));
    if (!event->isAccepted())
        leave(std::nullopt);
}

void MainWindow::showQueueCount()
{
    const size_t waiting = queueOf(m_session.situation(), m_session.meldkamer().id).size();

    m_queueButton->setIcon(waiting > 0 ? badgedIcon("queue", static_cast<int>(waiting)) : icon("queue"));
    m_queueButton->setAccessibleDescription(Tr::tr("Waiting: %1").arg(waiting));
}

} // namespace baken::ui
