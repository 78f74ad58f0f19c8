// Tells the result of an action over the foot of the page, without moving anything or taking the focus.
#pragma once

#include "ui/widgets/labels.h"

#include <QElapsedTimer>
#include <QTimer>

namespace baken::ui {

class NoticeBar : public Banner {
public:
    explicit NoticeBar(QWidget* over);

    /// Good news goes away by itself; anything else stays until it is closed or retired.
    void announce(Tone tone, const QString& text);
    /// The user has moved on. What has only just appeared stays.
    void retire();

private:
    void place();
    bool eventFilter(QObject* watched, QEvent* event) override;

    QTimer m_timer;
    QElapsedTimer m_age;
};

} // namespace baken::ui
