// How an exercise went, as a timeline: for each event what was known, what was sent, a model answer, and the map.
#pragma once

#include "core/exercise/debrief.h"
#include "ui/map/map_canvas.h"
#include "ui/widgets/card_list.h"
#include "ui/widgets/labels.h"

namespace baken::ui {

class DebriefView : public QFrame {
    Q_OBJECT

public:
    explicit DebriefView(Session& session);
    /// Starts at the first event that was not passed.
    void showDebrief(const Debrief& debrief);

signals:
    void closed();

private:
    void showAgain(const Debrief& debrief);
    void showRound();
    void exportPdf();

    Session& m_session;
    Debrief m_debrief;
    MapCanvas* m_canvas;
    QLabel* m_title;
    QLabel* m_players;
    Banner* m_verdict;
    CardList* m_rounds;
    QVBoxLayout* m_details;
};

} // namespace baken::ui
