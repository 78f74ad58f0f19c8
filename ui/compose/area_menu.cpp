#include "ui/compose/area_menu.h"

#include "core/desk/alerts/steps.h"
#include "core/geo/area_making.h"
#include "core/mapdata/area_file.h"
#include "ui/compose/area_dialogs.h"
#include "ui/compose/plume_dialog.h"
#include "ui/compose/saved_areas_dialog.h"
#include "ui/map/navigation_tools.h"
#include "ui/widgets/build.h"
#include "ui/widgets/file_chooser.h"

namespace baken::ui {

AreaMenu::AreaMenu(Session& session, DraftDocument& document, MapCanvas& canvas)
    : QMenu(&canvas),
      m_session(session),
      m_document(document),
      m_canvas(canvas),
      m_takeSearched(addItem("takeSearched", {}, [this] {
          toggle(m_searched.layer.value_or(LayerKind::Gemeenten), m_searched.code, toLonLat(m_searched.centre), true);
      }))
{
    addPicker(LayerKind::Gemeenten, Tr::tr("Pick municipalities"));
    addPicker(LayerKind::Wijken, Tr::tr("Pick districts"));
    addPicker(LayerKind::Regions, Tr::tr("Pick safety regions"));
    addSeparator();
    addSpotTool("circle", Tr::tr("Radius round a spot…"), Tr::tr("Click the middle of the circle."),
                [this](LonLat spot) { askRadius(&m_canvas, m_document, spot); });
    addItem("editPlume", Tr::tr("Change the plume…"), [this] {
        const std::vector<Shape>& shapes = m_document.area().shapes;
        const auto plume =
            std::ranges::find_if(shapes, [](const Shape& shape) { return std::holds_alternative<Plume>(shape); });
        editPlume(m_session, &m_canvas, m_document, plume - shapes.begin());
    });
    m_needShapes << addItem("addMargin", Tr::tr("Add a margin…"), [this] {
        askMargin(&m_canvas, [this](Metres margin) {
            reshape([margin](const Area& area) { return withMargin(area, margin); }, true);
        });
    });
    addSeparator();
    addItem("savedAreas", Tr::tr("Saved areas…"), [this] { askSavedArea(m_session, &m_canvas, m_document); });
    m_needShapes << addItem("saveArea", Tr::tr("Save this area…"),
                            [this] { askToSaveArea(m_session, &m_canvas, m_document.area()); });
    addItem("openArea", Tr::tr("Open a file…"), [this] { chooseAreaFile(m_session, &m_canvas, fileUse()); });
    m_needShapes << addItem("exportArea", Tr::tr("Export the area…"), [this] {
        chooseTarget(&m_canvas, Tr::tr("Export the area"),
                     {"GeoJSON (*.geojson)", "KML (*.kml)", "Shapefile (*.shp)", "GeoPackage (*.gpkg)", "GML (*.gml)",
                      "CAP (*.xml)"},
                     [this](const QString& path) { exportArea(path); });
    });
    addSeparator();
    m_needShapes << addItem("clearArea", Tr::tr("Clear the area"), [this] { m_document.commit({}); });
    connect(this, &QMenu::aboutToShow, this, &AreaMenu::prepare);
}

QAction* AreaMenu::addItem(const QString& name, const QString& text, const std::function<void()>& run)
{
    QAction* action = addAction(text, this, run);
    action->setObjectName(name);
    return action;
}

QAction* AreaMenu::addSpotTool(const QString& name, const QString& text, const QString& hint,
                               const std::function<void(LonLat)>& chosen)
{
    auto* tool = new SpotTool(m_canvas, {name, text, {}, hint}, chosen);
    return addItem(name, text, [this, tool] { emit toolChosen(tool); });
}

void AreaMenu::addPicker(LayerKind kind, const QString& text)
{
    addSpotTool("pick:" + layerNames()[kind], text,
                text + ": " + Tr::tr("a click adds one, and a second click takes it out."),
                [this, kind](LonLat spot) { toggle(kind, {}, spot, false); });
}

void AreaMenu::setSearched(const SearchHit& hit)
{
    m_searched = hit;
}

void AreaMenu::prepare()
{
    const Atlas& atlas = *m_session.site()->atlas;
    const Feature* searched = m_searched.code.isEmpty()
                                  ? nullptr
                                  : atlas[m_searched.layer.value_or(LayerKind::Gemeenten)].find(m_searched.code);
    m_takeSearched->setVisible(searched != nullptr);
    if (searched)
        m_takeSearched->setText(literal(m_searched.layer ? Tr::tr("Take the whole of %1").arg(searched->name)
                                                         : Tr::tr("Take the municipality of %1").arg(searched->name)));
    findChild<QAction*>("editPlume")->setEnabled(m_document.area().plume() != nullptr);
    QAction* wijken = findChild<QAction*>("pick:wijken");
    wijken->setEnabled(atlas.isOfficial(LayerKind::Wijken));
    wijken->setText(wijken->isEnabled() ? Tr::tr("Pick districts") : Tr::tr("Pick districts (needs the official map)"));
    for (QAction* action : m_needShapes)
        action->setEnabled(!m_document.area().shapes.empty());
}

void AreaMenu::toggle(LayerKind kind, const QString& code, LonLat spot, bool thenShow)
{
    reshape(
        [kind, code, spot, site = m_session.site()](const Area& area) {
            const Layer& layer = (*site->atlas)[kind];
            const Feature* feature = code.isEmpty() ? layer.at(toRd(spot)) : layer.find(code);
            return feature ? toggleBorder(area, borderOf(*feature, kind, *site->atlas),
                                          {1.0 * site->settings.policy.minimumWidthMetres})
                           : area;
        },
        thenShow);
}

// Changes wait their turn, so that each starts from the result of the one before however fast the user clicks.
void AreaMenu::reshape(const std::function<Area(const Area&)>& change, bool thenShow)
{
    if (change)
        m_changes.emplace_back(change, thenShow);
    if (m_changes.isEmpty() || (change && m_changes.size() > 1))
        return;
    m_worker.run(
        this,
        [next = m_changes.first().first, area = m_document.area()] {
            return guarded([&] { return Result<Area>(next(area)); });
        },
        [this, before = m_document.area()](const Result<Area>& area) {
            const bool show = m_changes.takeFirst().second;
            if (!area)
                emit m_session.notice(Tone::Bad, area.error().message);
            else if (m_document.area() == before)
                show ? m_document.replaceArea(*area) : m_document.commit(*area);
            reshape({}, false);
        });
}

void AreaMenu::openFile(const QString& path)
{
    openAreaFile(m_session, &m_canvas, path, fileUse());
}

AreaFileUse AreaMenu::fileUse()
{
    const auto takeArea = [this](Area area) {
        if (!area.national)
            area.shapes.insert(area.shapes.begin(), m_document.area().shapes.begin(), m_document.area().shapes.end());
        m_document.replaceArea(area);
    };
    return {takeArea, [this](const std::vector<Draft>& drafts) { makeDrafts(drafts); },
            [this](const QString& problem) { emit m_session.notice(Tone::Bad, problem); }};
}

void AreaMenu::makeDrafts(std::vector<Draft> drafts)
{
    // A partner's follow-up is about an incident of theirs. The follow-up that is open says which of ours that is.
    for (Draft& draft : drafts) {
        if (!draft.followsUp() || m_session.situation().find(draft.incident))
            continue;
        draft.incident = m_document.draft().incident;
        if (draft.incident.isEmpty() && draft.kind == Kind::AllClear) {
            emit m_session.notice(
                Tone::Bad,
                Tr::tr(
                    "This is an all-clear. Start one for the right alert on the board, and then open the file again."));
            return;
        }
        draft.kind = draft.incident.isEmpty() ? Kind::Start : draft.kind;
    }
    m_session.act(
        this,
        [drafts](DeskClient& desk) -> Result<Alert> {
            std::vector<Alert> made;
            made.reserve(drafts.size());
            for (const Draft& draft : drafts)
                made.push_back(TRY(desk.ask(CreateAlert{draft})));
            return made.front();
        },
        [this, others = drafts.size() - 1](const Alert& first) {
            m_document.open(first);
            if (others > 0)
                emit m_session.notice(Tone::Warning,
                                      Tr::tr("This is the first of %1 drafts. The others wait in the list "
                                             "above the message, and each must be submitted.")
                                          .arg(others + 1));
        });
}

void AreaMenu::exportArea(const QString& path)
{
    m_worker.run(
        this,
        [path, draft = m_document.draft(), site = m_session.site(), now = m_session.now()] {
            return guarded([&] { return writeAreaFile(path, draft, *site->atlas, site->mode, now); });
        },
        m_session.unlessFailed([this, path] { emit m_session.notice(Tone::Good, Tr::tr("Saved as %1.").arg(path)); }));
}

} // namespace baken::ui
