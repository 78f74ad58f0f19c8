// Small read-only widgets: an icon, a line that elides, and a coloured banner.
#pragma once

#include "ui/widgets/build.h"

namespace baken::ui {

class IconLabel : public QWidget {
public:
    explicit IconLabel(QIcon shown = {}, int side = 18);
    void setIcon(const QIcon& shown);

private:
    void paintEvent(QPaintEvent* event) override;

    QIcon m_icon;
};

/// Never makes its window wider. The tool tip has the whole text.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const char* look = "");
    QSize minimumSizeHint() const override { return {40, QLabel::minimumSizeHint().height()}; }

private:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

class Banner : public QFrame {
public:
    Banner();

    /// An empty text hides it.
    void tell(Tone tone, const QString& text);
    QString text() const { return m_text->text(); }
    void addControl(QWidget* control);

private:
    IconLabel* m_icon;
    QLabel* m_text;
};

/// What an empty screen is for, and what to do.
QWidget* makeEmptyState(const QString& iconName, const QString& title, const QString& advice);

} // namespace baken::ui
