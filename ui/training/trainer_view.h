// The trainer's seat: who has joined, their drafts as they write them, and the means to step in.
#pragma once

#include "ui/map/map_canvas.h"
#include "ui/widgets/card_list.h"
#include "ui/widgets/previews.h"

namespace baken::ui {

class TrainerView : public QFrame {
public:
    explicit TrainerView(Session& session);

private:
    void refresh();
    void showChosen();
    void addEvent();

    Session& m_session;
    MapCanvas* m_canvas;
    QLabel* m_seats;
    QLabel* m_expected;
    CardList* m_alerts;
    PhoneCard* m_text;
    QPushButton* m_remark;
    Area m_framed;
};

} // namespace baken::ui
