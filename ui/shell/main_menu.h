// The menu in the header: account, looks, language and mode.
#pragma once

#include "ui/session/session.h"

#include <QMenu>

namespace baken::ui {

class MainMenu : public QMenu {
    Q_OBJECT

public:
    MainMenu(Session& session, QWidget* window);

signals:
    void languageChosen();

private:
    QAction* addItem(const QString& name, const QString& text, const QKeySequence& shortcut,
                     const std::function<void(bool)>& run);
    QAction* addSwitch(const QString& name, const QString& text, const QKeySequence& shortcut, bool on,
                       const std::function<void(bool)>& run);
};

/// Applies the language and the theme that this seat chose last.
void applyPreferences(QSettings& preferences);

} // namespace baken::ui
