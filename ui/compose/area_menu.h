// The other ways to an area: borders, a radius, a margin, saved areas and files.
#pragma once

#include "ui/compose/draft_document.h"
#include "ui/map/map_canvas.h"

#include "ui/map/area_file_dialog.h"
#include <QMenu>

namespace baken::ui {

class AreaMenu : public QMenu {
    Q_OBJECT

public:
    AreaMenu(Session& session, DraftDocument& document, MapCanvas& canvas);

    /// The place that the user looked up last, so that its border can be taken by name.
    void setSearched(const SearchHit& hit);
    void openFile(const QString& path);

signals:
    void toolChosen(baken::ui::MapTool* tool);

private:
    QAction* addItem(const QString& name, const QString& text, const std::function<void()>& run);
    QAction* addSpotTool(const QString& name, const QString& text, const QString& hint,
                         const std::function<void(LonLat)>& chosen);
    void addPicker(LayerKind kind, const QString& text);
    void toggle(LayerKind kind, const QString& code, LonLat spot, bool thenShow);
    void reshape(const std::function<Area(const Area&)>& change, bool thenShow);
    AreaFileUse fileUse();
    void makeDrafts(std::vector<Draft> drafts);
    void exportArea(const QString& path);
    void prepare();

    Session& m_session;
    DraftDocument& m_document;
    MapCanvas& m_canvas;
    SearchHit m_searched;
    QAction* m_takeSearched;
    QList<QAction*> m_needShapes;
    QList<std::pair<std::function<Area(const Area&)>, bool>> m_changes;
    Worker m_worker;
};

} // namespace baken::ui
