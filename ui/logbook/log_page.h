// Logboek: every step with who and when, newest first.
#pragma once

#include "core/logbook/log_entry.h"
#include "ui/session/session.h"

#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace baken::ui {

class LogPage : public QFrame {
public:
    explicit LogPage(Session& session);

private:
    void load();
    void list(const LogEntries& entries);
    void showEntry();
    void verify();
    void exportTo(const QString& path);
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    QLineEdit* m_search;
    QTreeWidget* m_table;
    QPlainTextEdit* m_entry;
    QLabel* m_count;
    QPushButton* m_older;
    QPushButton* m_replay;
    LogEntries m_entries;
    int m_wanted = LogFilter().most;
};

} // namespace baken::ui
