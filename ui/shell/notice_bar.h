// Tells the result of an action over the top of the page, without moving anything or taking the focus.
#pragma once

#include "ui/widgets/labels.h"

#include <QTimer>

namespace baken::ui {

class NoticeBar : public Banner {
public:
    explicit NoticeBar(QWidget* over);

    /// Good news goes away by itself; anything else stays until it is closed.
    void announce(Tone tone, const QString& text);

private:
    void place();
    bool eventFilter(QObject* watched, QEvent* event) override;

    QTimer m_timer;
};

} // namespace baken::ui
