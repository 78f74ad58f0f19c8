// A text box for one part of the message. It grows with its text and marks the words that findings are about.
#pragma once

#include "core/rules/finding.h"

#include <QTextEdit>

namespace baken::ui {

class PartEditor : public QTextEdit {
    Q_OBJECT

public:
    explicit PartEditor(int leastLines);

    /// Leaves the cursor alone if the text is the same.
    void showText(const QString& text);
    /// From `overflow` on, the text is over the limit.
    void mark(const Findings& findings, std::optional<qsizetype> overflow);

signals:
    void edited(const QString& text);

private:
    void fitHeight();
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    int m_leastLines;
    bool m_showing = false;
};

QString partLabel(Part part);

/// Lets Ctrl+Z and Ctrl+Y pass a text field, so that the draft has one history.
void shareUndo(QWidget* field);

} // namespace baken::ui
