// The screen on which an alert is drawn and written.
#pragma once

#include "ui/compose/draft_document.h"

#include <QWidget>

namespace baken::ui {

class ComposePage : public QWidget {
    Q_OBJECT

public:
    explicit ComposePage(Session& session);
    DraftDocument& document() { return *m_document; }

signals:
    void submitted(const QString& alertId);

private:
    void resizeEvent(QResizeEvent* event) override;

    DraftDocument* m_document;
    QWidget* m_panel;
};

} // namespace baken::ui
