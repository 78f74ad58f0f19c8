// The alerts that wait for a decision or for sending, longest wait first.
#pragma once

#include "core/alert/ruling.h"
#include "ui/board/alert_browser.h"

#include <QTimer>

namespace baken::ui {

/// Those of this meldkamer, in the order of the queue.
std::vector<const Alert*> queueOf(const Situation& situation, const QString& meldkamer);

class QueuePage : public AlertBrowser {
    Q_OBJECT

public:
    explicit QueuePage(Session& session);

signals:
    void editAsked(const baken::Alert& alert);
    void sent(const QString& alertId);

private:
    std::vector<Card> cards() const override;
    void showActions(const Alert& alert) override;
    void explain(const Alert& alert);
    std::vector<Mandate> mandatesFor(const Alert& alert) const;
    void approve();
    /// For the decider whose mandates have this value.
    Findings pointsFor(const Alert& alert, QString Mandate::* field, const QString& value) const;
    void askComment(Verdict verdict);
    void askPhoneDecision();
    void askDeciderToSign();

    QPushButton* m_edit;
    QPushButton* m_reject;
    QPushButton* m_return;
    QPushButton* m_byPhone;
    QPushButton* m_signHere;
    QPushButton* m_approve;
    QPushButton* m_send;
    QPushButton* m_switch;
    QString m_shown;
    QTimer m_settling;
};

} // namespace baken::ui
