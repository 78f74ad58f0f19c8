// How an exercise went: the true effect area against the area that was warned, the figures, and the faults.
#pragma once

#include "core/exercise/debrief.h"
#include "ui/map/map_canvas.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QTreeWidget>

namespace baken::ui {

class DebriefView : public QFrame {
    Q_OBJECT

public:
    explicit DebriefView(Session& session);
    void showDebrief(const Debrief& debrief);

signals:
    void closed();

private:
    void showRound();
    void exportPdf();

    Session& m_session;
    Debrief m_debrief;
    MapCanvas* m_canvas;
    QLabel* m_title;
    QLabel* m_player;
    class CardList* m_rounds;
    QLabel* m_event;
    class QGridLayout* m_figures;
    class QVBoxLayout* m_faults;
    QLabel* m_lesson;
};

} // namespace baken::ui
