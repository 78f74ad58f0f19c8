// The one window: header, navigation, the pages and the live strip.
#pragma once

#include "ui/session/session.h"

#include <QButtonGroup>
#include <QMainWindow>
#include <QStackedWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace baken::ui {

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);

signals:
    /// The window must be built again in the new language.
    void languageChosen();

private:
    QToolButton* addPage(QWidget* page, const QString& iconName, const QString& title);
    void addPages();
    void goTo(QWidget* page);
    QMenu* makeMenu();
    void showQueueCount();

    Session& m_session;
    QStackedWidget* m_pages;
    QVBoxLayout* m_rail;
    QButtonGroup* m_railButtons;
    class LiveStrip* m_strip;
    QToolButton* m_queueButton = nullptr;
};

/// Applies the language and the theme that this seat chose last.
void applyPreferences(QSettings& preferences);

} // namespace baken::ui
