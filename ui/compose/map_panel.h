// The left side of the compose screen: the map, its tools, and what the area reaches.
#pragma once

#include "ui/compose/draft_document.h"
#include "ui/map/map_canvas.h"
#include "ui/widgets/labels.h"

#include <QActionGroup>

namespace baken::ui {

class AreaMenu;

class MapPanel : public QWidget {
    Q_OBJECT

public:
    MapPanel(Session& session, DraftDocument& document);

private:
    QAction* addTool(MapTool* tool);
    QAction* addCommand(const QString& name, const QString& text, const QKeySequence& shortcut,
                        const std::function<void()>& run);
    QWidget* makeSearch();
    QWidget* makeToolBar();
    void pin(const SearchHit& hit);
    void pinAddressAt(LonLat spot);
    void addHistoryButtons();
    void showOverlay();
    void showSurvey();
    void followAccount();
    void fitToolBar();
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Session& m_session;
    DraftDocument& m_document;
    MapCanvas* m_canvas;
    AreaMenu* m_more;
    QActionGroup* m_tools;
    QAction* m_pan = nullptr;
    QAction* m_edit = nullptr;
    QAction* m_national = nullptr;
    QList<QAction*> m_drawing;
    QList<QToolButton*> m_navigation;
    QLabel* m_survey;
    QLabel* m_position;
    QString m_meldkamer;
    /// Once the follow-up that was just opened is checked.
    bool m_framesWarned = false;
};

} // namespace baken::ui
