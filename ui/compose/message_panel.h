// The right side of the compose screen: from the message book to "submit".
#pragma once

#include "core/alert/ruling.h"
#include "ui/compose/message_form.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/previews.h"
#include "ui/widgets/succession_view.h"

#include <QSpinBox>

namespace baken::ui {

class MessagePanel : public QFrame {
    Q_OBJECT

public:
    MessagePanel(Session& session, DraftDocument& document);

signals:
    void submitted(const QString& alertId);

private:
    QWidget* makePreviews();
    SuccessionView* makeSuccession();
    void openBook();
    void useTemplate(const Template& entry);
    void showDraft();
    void showFindings();
    void showSaving();
    void submitByKey();
    void submit(Route route);
    void askReasons(const QString& id, const Findings& findings, Route route);
    void finishSubmission(const Alert& alert);

    Session& m_session;
    DraftDocument& m_document;
    QPushButton* m_book;
    MessageForm* m_form;
    QLabel* m_counter;
    PhoneCard* m_phone;
    QLabel* m_display;
    FindingsView* m_findings;
    SuccessionView* m_succession;
    QSpinBox* m_minutes;
    QLabel* m_saving;
    QPushButton* m_submit;
    bool m_submitting = false;
};

} // namespace baken::ui
