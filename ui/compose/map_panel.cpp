#include "ui/compose/map_panel.h"

#include "core/alert/airing.h"
#include "core/geo/position_text.h"
#include "ui/compose/area_menu.h"
#include "ui/compose/plume_dialog.h"
#include "ui/map/drawing_tools.h"
#include "ui/map/edit_tool.h"
#include "ui/map/navigation_tools.h"
#include "ui/map/search_box.h"
#include "ui/map/succession_overlay.h"

#include <QDropEvent>
#include <QMimeData>

namespace baken::ui {

MapPanel::MapPanel(Session& session, DraftDocument& document)
    : m_session(session),
      m_document(document),
      m_canvas(new MapCanvas(session)),
      m_more(new AreaMenu(session, document, *m_canvas)),
      m_tools(new QActionGroup(this)),
      m_survey(new ElidedLabel("strong")),
      m_position(makeLabel({}, "small"))
{
    m_survey->setObjectName("survey");
    m_position->setObjectName("position");
    QWidget* status = makeFrame("panel", padded(row({Growing{m_survey}, m_position}), 10, 6));
    setLayout(
        column({makeToolBar(), makeRule(Qt::Horizontal), Growing{m_canvas}, makeRule(Qt::Horizontal), status}, 0));

    addHistoryButtons();
    setAcceptDrops(true);
    m_tools->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    connect(m_more, &AreaMenu::toolChosen, this, [this](MapTool* tool) {
        if (QAction* checked = m_tools->checkedAction())
            checked->setChecked(false);
        m_canvas->setTool(tool);
        m_canvas->takeFocus();
    });
    connect(m_canvas, &MapCanvas::pointerMoved, this, [this](LonLat position) {
        m_position->setText(formatLatLon(position) + (width() > 1000 ? " · " + formatRd(toRd(position)) : QString()));
    });
    for (const auto signal : {&DraftDocument::changed, &DraftDocument::previewed, &DraftDocument::assessed})
        connect(&document, signal, this, &MapPanel::showOverlay);
    connect(&document, &DraftDocument::assessed, this, &MapPanel::showSurvey);
    connect(&document, &DraftDocument::areaReplaced, this, [this] {
        m_canvas->frame(withWarned(m_document.area(), m_document.checked().assessment.succession));
        if (!m_tools->checkedAction())
            m_edit->trigger();
    });
    connect(&document, &DraftDocument::opened, this, [this] {
        m_canvas->setPin(std::nullopt);
        m_canvas->frame(m_document.area());
        m_pan->trigger();
        m_framesWarned = m_document.draft().followsUp();
    });
    connect(&session, &Session::plumeAsked, this, [this](LonLat source) {
        m_canvas->frame(baken::Box::around(toRd(source), {6'000}));
        askPlume(m_session, m_canvas, m_document, source, {}, [this] { m_document.fillFromMap(); });
    });
    connect(&session, &Session::accountChanged, this, &MapPanel::followAccount);
    followAccount();
}

QAction* MapPanel::addCommand(const QString& name, const QString& text, const QKeySequence& shortcut,
                              const std::function<void()>& run)
{
    auto* action = new QAction(icon(name), text, this);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, run);
    addAction(action);
    return action;
}

QAction* MapPanel::addTool(MapTool* tool)
{
    QAction* action = addCommand(tool->face().id, tool->face().name, tool->face().shortcut, [this, tool] {
        m_canvas->setTool(tool);
        if (tool->face().id != "pan" || m_canvas->underMouse())
            m_canvas->takeFocus();
    });
    action->setCheckable(true);
    m_tools->addAction(action);
    connect(action, &QAction::triggered, action, [action] { action->setChecked(true); });
    connect(tool, &MapTool::finished, this, [this] { m_edit->trigger(); });
    return action;
}

QWidget* MapPanel::makeSearch()
{
    auto* search = new SearchBox(m_session);
    search->setMinimumWidth(150);
    search->setMaximumWidth(380);
    setFocusProxy(search);

    connect(search, &SearchBox::chosen, this, [this](const SearchHit& hit) {
        m_canvas->frame(hit.box);
        pin(hit);
    });
    return search;
}

void MapPanel::pin(const SearchHit& hit)
{
    m_canvas->showFound(hit);
    findChild<SearchBox*>()->showChosen(hit);
    m_more->setSearched(hit);
    m_document.setPin(hit);
}

// Further out, a click is too coarse to mean a house, and is only a way to move the map.
void MapPanel::pinAddressAt(LonLat spot)
{
    constexpr double housesFromZoom = 14.5;
    if (m_canvas->viewport().zoom >= housesFromZoom)
        m_canvas->locate(spot, [this](const std::optional<SearchHit>& address) {
            if (address)
                pin(*address);
        });
}

void MapPanel::addHistoryButtons()
{
    QUndoStack& history = m_document.undoStack();
    QAction* undo = addCommand("undo", Tr::tr("Undo"), QKeySequence::Undo, [&history] { history.undo(); });
    QAction* redo = addCommand("redo", Tr::tr("Redo"), {}, [&history] { history.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    const auto enable = [this, undo, redo, &history] {
        undo->setEnabled(history.canUndo() && m_session.account().has(Role::Drafter));
        redo->setEnabled(history.canRedo() && m_session.account().has(Role::Drafter));
    };
    connect(&m_document, &DraftDocument::assessed, this, enable);
    connect(&history, &QUndoStack::indexChanged, this, enable);
    for (QAction* action : {undo, redo})
        m_canvas->addCornerButton(makeToolButton(action, Qt::ToolButtonIconOnly));
}

QWidget* MapPanel::makeToolBar()
{

    m_pan = addTool(new PanTool(*m_canvas, [this](LonLat spot) { pinAddressAt(spot); }));
    QAction* zoom = addTool(new ZoomTool(*m_canvas));
    QAction* home = addCommand("home", Tr::tr("Home"), Qt::ALT | Qt::Key_H, [this] { m_canvas->goHome(); });
    m_edit = addTool(new EditTool(*m_canvas, m_document,
                                  [this](size_t index) { editPlume(m_session, m_canvas, m_document, index); }));
    m_national = addCommand("national", Tr::tr("National"), Qt::ALT | Qt::Key_N, [this] {
        m_document.commit({.national = !m_document.area().national});
        m_canvas->frame(m_document.area());
    });
    m_national->setCheckable(true);
    auto* plume = new SpotTool(
        *m_canvas, {"plume", Tr::tr("Plume"), Qt::ALT | Qt::Key_R, Tr::tr("Click the source of the smoke.")},
        [this](LonLat spot) {
            askPlume(m_session, m_canvas, m_document, spot, m_document.area(), [this] { m_edit->trigger(); });
        });
    m_drawing = {addTool(new PolygonTool(*m_canvas, m_document)), addTool(new OvalTool(*m_canvas, m_document)),
                 addTool(plume), m_national, m_edit};

    QHBoxLayout* bar = row({Growing{makeSearch(), 100}}, 2);
    bar->addSpacing(4);
    for (QAction* action : {m_pan, zoom, home})
        bar->addWidget(m_navigation.emplace_back(makeToolButton(action, Qt::ToolButtonTextBesideIcon)));
    bar->addWidget(makeRule(Qt::Vertical));
    for (QAction* action : m_drawing)
        bar->addWidget(makeToolButton(action, Qt::ToolButtonTextBesideIcon));
    auto* more = named(new QToolButton, "more", Tr::tr("More ways to an area"));
    more->setText(Tr::tr("More"));
    more->setProperty("look", "menu");
    more->setMenu(m_more);
    more->setPopupMode(QToolButton::InstantPopup);
    more->setShortcut(Qt::ALT | Qt::Key_M);
    more->setToolTip(more->accessibleName() + " (Alt+M)");
    bar->addWidget(more);
    bar->addStretch(1);
    m_pan->trigger();
    QFrame* frame = makeFrame("panel", padded(bar, 8, 6));
    frame->setMinimumWidth(640);
    return frame;
}

void MapPanel::followAccount()
{
    const bool mayDraw = m_session.account().has(Role::Drafter);
    for (QAction* action : m_drawing)
        action->setEnabled(mayDraw && (action != m_national || m_session.meldkamer().national));
    findChild<QToolButton*>("more")->setEnabled(mayDraw);
    findChild<QToolButton*>("national")->setHidden(!m_session.meldkamer().national);
    fitToolBar();
    if (!mayDraw)
        m_pan->trigger();
    if (std::exchange(m_meldkamer, m_session.meldkamer().id) != m_session.meldkamer().id)
        m_canvas->goHome();
}

void MapPanel::showOverlay()
{
    Overlay overlay;
    const DraftDocument::Checked& checked = m_document.checked();
    const Draft& draft = m_document.draft();
    for (const Airing airing : {Airing::Unknown, Airing::Yes}) // what is certain lies on top
        for (const Alert& alert : m_session.situation().alerts)
            if (airingOf(alert, m_session.now()) == airing && alert.incident() != draft.incident)
                overlay.items.push_back({alert.draft.area, styleOnAir(alert.draft.kind),
                                         standingLabel(alert, m_session.now()) + ": " + alert.draft.title()});
    if (checked.draft.incident == draft.incident)
        addSuccession(overlay, checked.assessment.succession, draft.kind);
    if (checked.draft.area == m_document.shownArea()) {
        overlay.items.push_back({areaOf(checked.fence), AreaStyle::Margin});
        for (const Finding& finding : checked.assessment.findings)
            if (finding.fix && finding.fix->area && !m_document.isPreviewing() && !draft.followsUp())
                overlay.items.push_back({*finding.fix->area, AreaStyle::Proposal, Tr::tr("Proposal")});
        for (const Footprint::Flaw& flaw : checked.assessment.footprint.flaws)
            overlay.flaws.push_back(toLonLat(flaw.at));
    }
    overlay.items.push_back({m_document.shownArea(), AreaStyle::Draft});
    m_canvas->setOverlay(overlay);
    m_national->setChecked(m_document.area().national);
}

void MapPanel::showSurvey()
{
    const DraftDocument::Checked& checked = m_document.checked();
    if (m_document.isChecked() && std::exchange(m_framesWarned, false))
        m_canvas->frame(withWarned(m_document.area(), checked.assessment.succession));
    Survey survey = checked.assessment.survey;
    if (checked.draft.area.national)
        survey.places = QStringList{Tr::tr("the whole country")};
    QStringList parts{describeSurvey(survey)};
    QStringList regions;
    for (const QString& code : survey.regions)
        regions << regionNames()[code];
    if (!regions.isEmpty() && !checked.draft.area.national)
        parts << Tr::tr("region %1").arg(formatList(regions, 3));
    if (const double added = checked.fenceSquareMetres - checked.assessment.survey.squareMetres;
        !checked.fence.empty() && added > 0)
        parts.insert(1, Tr::tr("geofence +%1%")
                            .arg(QLocale().toString(100 * added / checked.assessment.survey.squareMetres, 'f', 1)));
    const bool empty = checked.draft.area.isEmpty();
    m_survey->setText(empty ? Tr::tr("No area yet. Search a place, then draw a polygon, an oval or a plume.")
                            : parts.join(" · "));
    restyle(m_survey, "look", empty ? "muted" : "strong");
}

void MapPanel::resizeEvent(QResizeEvent* /*event*/)
{
    fitToolBar();
}

void MapPanel::fitToolBar()
{
    const int roomy = m_session.meldkamer().national ? 1000 : 890;
    for (QToolButton* button : m_navigation)
        button->setToolButtonStyle(width() >= roomy ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
}

void MapPanel::dragEnterEvent(QDragEnterEvent* event)
{
    const QList<QUrl> urls = event->mimeData()->urls();
    if (urls.size() == 1 && urls.first().isLocalFile() && m_session.account().has(Role::Drafter))
        event->acceptProposedAction();
}

void MapPanel::dropEvent(QDropEvent* event)
{
    m_more->openFile(event->mimeData()->urls().value(0).toLocalFile());
}

} // namespace baken::ui
