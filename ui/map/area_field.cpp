#include "ui/map/area_field.h"

#include "ui/map/area_file_dialog.h"
#include "ui/map/search_box.h"
#include <QComboBox>

namespace baken::ui {

AreaField::AreaField(Session& session, FormDialog& dialog, const Area& area) : m_map(new MapCanvas(session))
{
    m_map->setMinimumHeight(300);
    const std::array<MapTool*, 2> tools{new PolygonTool(*m_map, *this), new OvalTool(*m_map, *this)};
    m_map->setTool(tools.front());
    auto* shape = named(new QComboBox, "zoneShape", Tr::tr("Shape"));
    shape->addItems({Tr::tr("Polygon"), Tr::tr("Oval")});
    connect(shape, &QComboBox::currentIndexChanged, this,
            [this, tools](int index) { m_map->setTool(tools.at(index)); });
    auto* search = new SearchBox(session);
    QPushButton* open = makeButton("zoneFile", Tr::tr("Open a file…"));
    QPushButton* clear = makeButton("zoneClear", Tr::tr("Clear the area"));
    connect(search, &SearchBox::chosen, this, [this](const SearchHit& hit) { m_map->frame(hit.box); });
    connect(clear, &QPushButton::clicked, this, [this] { commit({}); });
    connect(open, &QPushButton::clicked, this, [this, &session, &dialog] {
        chooseAreaFile(session, &dialog,
                       {.takeArea =
                            [this](const Area& opened) {
                                commit(opened);
                                m_map->frame(opened);
                            },
                        .complain = [&dialog](const QString& problem) { dialog.complain(problem); }});
    });
    setLayout(column({row({Growing{search}, shape, open, clear}), m_map}));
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

} // namespace baken::ui
