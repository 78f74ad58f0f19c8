// Sounds for each new matter that calls this seat, and again every few seconds until someone acknowledges it.
#pragma once

#include "ui/attention/matter.h"

#include <QWidget>

namespace baken::ui {

class Bell : public QObject {
    Q_OBJECT

public:
    Bell(Session& session, QWidget* parent);

    /// Takes all that there are now. One that has gone no longer sounds.
    void hear(const Matters& matters);
    bool isRinging() const { return !m_unheard.isEmpty(); }
    void acknowledge(const Matter& matter);
    void acknowledgeAll();

signals:
    void rang();

private:
    void ring();
    void notifyDesktop(const QString& text);

    Session& m_session;
    QWidget* m_parent;
    QSet<QString> m_known;
    QSet<QString> m_unheard;
    QTimer m_repeat;
    Worker m_speaker;
    Worker m_bus;
};

} // namespace baken::ui
