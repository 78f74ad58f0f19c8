// Calls a decider to an alert that waits for one, and a sender to one that was approved.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

class Bell : public QObject {
    Q_OBJECT

public:
    Bell(Session& session, QWidget* window);

signals:
    void rang(const QString& text);

private:
    void listen();
    void ring(const QString& title, const QString& text);

    Session& m_session;
    QWidget* m_window;
    std::optional<QSet<QString>> m_known;
    Worker m_bus;
};

} // namespace baken::ui
