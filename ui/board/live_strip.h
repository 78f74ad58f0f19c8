// The bar at the bottom of every screen: what is on air, for how long, and whether it was delivered.
#pragma once

#include "ui/board/live_actions.h"
#include "ui/widgets/labels.h"

namespace baken::ui {

class LiveStrip : public QFrame {
    Q_OBJECT

public:
    explicit LiveStrip(Session& session);
    /// Not beside a page that has the same buttons for an alert of its own choosing.
    void offerActions(bool offered);

signals:
    void detailsAsked(const QString& alertId);

private:
    std::vector<const Alert*> liveAlerts() const;
    void refresh();
    void showIdle(const QString& text, Tone tone);

    Session& m_session;
    QString m_shown;
    QStringList m_known;
    bool m_offersActions = true;
    IconLabel* m_sign;
    QLabel* m_state;
    QLabel* m_title;
    QToolButton* m_delivery;
    QPushButton* m_next;
    LiveActions* m_actions;
};

} // namespace baken::ui
