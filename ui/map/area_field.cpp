#include "ui/map/area_field.h"

#include "core/mapdata/area_file.h"
#include "ui/map/search_box.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/progress_dialog.h"

namespace baken::ui {

AreaField::AreaField(Session& session, FormDialog& dialog, const Area& area)
    : m_dialog(dialog), m_map(new MapCanvas(session))
{
    m_map->setMinimumHeight(300);
    m_map->setTool(new PolygonTool(*m_map, *this));
    auto* search = new SearchBox(session);
    QPushButton* open = makeButton("zoneFile", Tr::tr("Open a file…"));
    QPushButton* clear = makeButton("zoneClear", Tr::tr("Clear the area"));
    connect(search, &SearchBox::chosen, this, [this](const SearchHit& hit) { m_map->frame(hit.box); });
    connect(clear, &QPushButton::clicked, this, [this] { commit({}); });
    connect(open, &QPushButton::clicked, this, [this] {
        chooseFiles(&m_dialog, m_dialog.windowTitle(),
                    Tr::tr("Areas") + " (*.geojson *.json *.kml *.shp *.gpkg *.gml *.zip)", false,
                    [this](const QStringList& paths) { openFile(paths.first()); });
    });
    setLayout(column({row({Growing{search}, open, clear}), m_map}));
    dialog.addWide(this);
    commit(area);
    if (!area.isEmpty())
        m_map->frame(area);
}

void AreaField::preview(const std::optional<Area>& area)
{
    m_map->setOverlay({{{area.value_or(m_area), AreaStyle::Draft}}});
}

void AreaField::commit(const Area& area)
{
    m_area = area;
    preview(std::nullopt);
}

void AreaField::openFile(const QString& path)
{
    ProgressDialog::run(
        &m_dialog, m_dialog.windowTitle(),
        [path](const Progress& progress) {
            return guarded(
                [&]() -> Result<Area> { return joinAreas(TRY(readAreaFile(path, {}, progress)).value.features); });
        },
        [this](const Result<Area>& area) {
            if (!area) {
                m_dialog.complain(area.error().message);
                return;
            }
            commit(*area);
            m_map->frame(*area);
        });
}

} // namespace baken::ui
