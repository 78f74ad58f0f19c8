// The one window: header, navigation, the pages and the live strip.
#pragma once

#include "ui/session/session.h"
#include "ui/shell/rail.h"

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

    /// The mode that the user closed this window for.
    std::optional<Mode> nextMode() const { return m_nextMode; }

signals:
    /// The window must be built again in the new language.
    void languageChosen();

private:
    void addPages();
    void addTrainingPages(QBoxLayout* bars);
    void followLock();
    QStringList undelivered() const;
    /// Closes, after a warning if the outbox is not empty.
    void leave(std::optional<Mode> next);
    void closeEvent(QCloseEvent* event) override;
    void showQueueCount();
    void focusSearch();

    bool focusNextPrevChild(bool next) override;

    Session& m_session;
    QStackedWidget* m_pages;
    Rail* m_rail;
    QString m_pageBeforeLock;
    std::optional<Mode> m_nextMode;
    bool m_leaving = false;
};

} // namespace baken::ui
