#include "ui/shell/main_window.h"

#include "ui/admin/admin_page.h"
#include "ui/admin/map_section.h"
#include "ui/board/board_page.h"
#include "ui/board/live_strip.h"
#include "ui/board/queue_page.h"
#include "ui/compose/compose_page.h"
#include "ui/logbook/log_page.h"
#include "ui/shell/header_bar.h"
#include "ui/shell/notice_bar.h"
#include "ui/training/phone_page.h"

#include <QMenu>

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
    setCentralWidget(makeFrame({}, column({new HeaderBar(session, makeMenu()), makeMapOffer(session), Growing{body},
                                           makeRule(Qt::Horizontal), m_strip},
                                          0)));

    auto* notices = new NoticeBar(body);
    connect(&session, &Session::notice, notices, &NoticeBar::announce);
    connect(&session, &Session::changed, this, &MainWindow::showQueueCount);
    showQueueCount();
    goTo(m_pages->widget(0));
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
    addPage(new AdminPage(m_session), "admin", Tr::tr("Manage"));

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

QMenu* MainWindow::makeMenu()
{
    auto* menu = new QMenu(this);
    QAction* night = menu->addAction(Tr::tr("Night theme"), Qt::Key_F9, this, [this](bool on) {
        m_session.preferences().setValue("night", on);
        useTheme(on ? nightTheme() : dayTheme());
    });
    night->setObjectName("night");
    night->setCheckable(true);
    night->setChecked(theme().night);
    addAction(night);
    QAction* streets = menu->addAction(Tr::tr("Street map"), &m_session, &Session::showStreets);
    streets->setObjectName("streets");
    streets->setCheckable(true);
    streets->setChecked(m_session.showsStreets());
    streets->setVisible(!m_session.site()->settings.streetFile.isEmpty() ||
                        (StreetTiles::isBuiltIn() && !m_session.site()->settings.tiles.isEmpty()));
    // Named in its own language, so that whoever needs it can find it.
    const bool dutch = currentLanguage() == Language::Dutch;
    menu->addAction(dutch ? "English" : "Nederlands", this,
                    [this, dutch] {
                        m_session.preferences().setValue("language", dutch ? "en" : "nl");
                        emit languageChosen();
                    })
        ->setObjectName("language");
    menu->addSeparator();
    menu->addAction(Tr::tr("Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    return menu;
}

void MainWindow::showQueueCount()
{
    const size_t waiting = queueOf(m_session.situation(), m_session.meldkamer().id).size();

    m_queueButton->setIcon(waiting > 0 ? badgedIcon("queue", static_cast<int>(waiting)) : icon("queue"));
    m_queueButton->setAccessibleDescription(Tr::tr("Waiting: %1").arg(waiting));
}

void applyPreferences(QSettings& preferences)
{
    useLanguage(preferences.value("language") == "en" ? Language::English : Language::Dutch);
    useTheme(preferences.value("night").toBool() ? nightTheme() : dayTheme());
}

} // namespace baken::ui
