#include "ui/shell/main_menu.h"

#include "ui/account/own_account.h"
#include "ui/shell/help_card.h"

namespace baken::ui {

MainMenu::MainMenu(Session& session, QWidget* window) : QMenu(window)
{
    addItem("help", Tr::tr("Card for centralists"), Qt::Key_F1, [&session, window](bool) {
        auto* card = window->findChild<QDialog*>("helpCard");
        card = card ? card : new HelpCard(session, window);
        card->show();
        card->activateWindow();
    });
    addSeparator();
    if (!session.isTraining()) {
        const QList<QAction*> own{
            addItem("lock", Tr::tr("Lock, or switch user"), Qt::CTRL | Qt::Key_L, [&session](bool) { session.lock(); }),
            addItem("ownPassword", Tr::tr("Change your password…"), {},
                    [&session, window](bool) { askOwnPassword(session, window); }),
            addItem("ownTotp", Tr::tr("Set up a one-time code…"), {},
                    [&session, window](bool) { askTotp(session, window); })};
        const auto enable = [&session, own] {
            for (QAction* action : own)
                action->setEnabled(!session.isLocked());
        };
        connect(&session, &Session::accountChanged, this, enable);
        enable();
        addSeparator();
    }
    addSwitch("night", Tr::tr("Night theme"), Qt::Key_F9, theme().night, [&session](bool on) {
        session.preferences().setValue("night", on);
        useTheme(on ? nightTheme() : dayTheme());
    });
    QAction* streets = addSwitch("streets", Tr::tr("Map tiles"), {}, session.showsStreets(),
                                 [&session](bool on) { session.showStreets(on); });
    connect(this, &QMenu::aboutToShow, streets, [&session, streets] {
        const Settings& settings = session.site()->settings;
        streets->setVisible(!settings.streetFile.isEmpty() || !settings.tiles.isEmpty());
    });
    // Named in its own language, so that whoever needs it can find it.
    const bool dutch = currentLanguage() == Language::Dutch;
    addItem("language", dutch ? "English" : "Nederlands", {}, [this, &session, dutch](bool) {
        session.preferences().setValue("language", dutch ? "en" : "nl");
        emit languageChosen();
    });
    addSeparator();
    addItem("otherMode", session.isTraining() ? Tr::tr("Open live mode") : Tr::tr("Open training mode"), {},
            [&session](bool) { emit session.modeAsked(session.isTraining() ? Mode::Live : Mode::Training); });
    addItem("quit", Tr::tr("Quit"), Qt::CTRL | Qt::Key_Q, [window](bool) { window->close(); });
}

QAction* MainMenu::addItem(const QString& name, const QString& text, const QKeySequence& shortcut,
                           const std::function<void(bool)>& run)
{
    QAction* action = addAction(text, shortcut);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, run);
    parentWidget()->addAction(action);
    return action;
}

QAction* MainMenu::addSwitch(const QString& name, const QString& text, const QKeySequence& shortcut, bool on,
                             const std::function<void(bool)>& run)
{
    QAction* action = addItem(name, text, shortcut, run);
    action->setCheckable(true);
    action->setChecked(on);
    return action;
}

void applyPreferences(QSettings& preferences)
{
    useLanguage(preferences.value("language") == "en" ? Language::English : Language::Dutch);
    useTheme(preferences.value("night").toBool() ? nightTheme() : dayTheme());
}

} // namespace baken::ui
