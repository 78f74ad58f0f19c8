#include "ui/map/map_canvas.h"

#include "ui/map/furniture.h"
#include "ui/widgets/build.h"

#include "core/geo/streets/streets.h"
#include <QGuiApplication>
#include <QKeyEvent>

namespace baken::ui {

namespace {

constexpr int backdropSlack = 160; // pixels drawn past each edge, so that a short pan shows no gap

} // namespace

MapCanvas::MapCanvas(Session& session) : m_session(session)
{
    named(this, "map", Tr::tr("Map"));
    setAccessibleDescription(Tr::tr("Arrow keys move the cross-hair, + and − zoom, and the space bar clicks."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 180);

    QToolButton* in = makeIconButton("zoomIn", "plus", Tr::tr("Zoom in"));
    QToolButton* out = makeIconButton("zoomOut", "minus", Tr::tr("Zoom out"));
    setLayout(padded(row({Stretch{}, column({Stretch{}}, 4)}), 8, 8));
    for (QToolButton* button : {in, out}) {
        addCornerButton(button);
        connect(button, &QToolButton::clicked, this,
                [this, steps = button == in ? 1 : -1] { setViewport(m_view.zoomed(steps, m_view.middle())); });
    }
    connect(&session, &Session::streetsToggled, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::accountChanged, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::siteChanged, this, qOverload<>(&QWidget::update));
    goHome();
}

void MapCanvas::addCornerButton(QAbstractButton* button)
{
    button->setProperty("look", "floating");
    button->setFocusPolicy(Qt::NoFocus);
    button->setCursor(Qt::ArrowCursor);
    auto* corner = static_cast<QVBoxLayout*>(layout()->itemAt(1)->layout());
    corner->insertWidget(corner->count() - 1, button);
}

void MapCanvas::setViewport(const Viewport& view)
{
    m_framed.reset();
    moveTo(view);
}

void MapCanvas::moveTo(const Viewport& view)
{
    m_view = view;
    update();
}

void MapCanvas::frame(const Box& box)
{
    m_framed = box;
    moveTo(m_view.showing(box));
}

void MapCanvas::frame(const Area& area)
{
    frame(area.national ? m_session.site()->atlas->country()
                        : boxOf(area).grown({m_session.site()->atlas->streets().isEmpty() ? 1'000.0 : 200.0}));
}

void MapCanvas::goHome()
{
    frame(homeBox(m_session.meldkamer(), *m_session.site()->atlas));
}

void MapCanvas::setOverlay(Overlay overlay)
{
    m_overlay = std::move(overlay);
    update();
}

void MapCanvas::setPin(std::optional<LonLat> pin)
{
    m_pin = pin;
    m_pinName.clear();
    m_found = {};
    update();
}

void MapCanvas::showFound(const SearchHit& hit)
{
    setPin(toLonLat(hit.centre));
    m_pinName = hit.street.isEmpty() ? QString() : hit.name;
    m_found = hit.outline.isEmpty() ? SceneItem() : itemOf(hit.outline);
}

void MapCanvas::locate(LonLat spot, const std::function<void(const std::optional<SearchHit>&)>& found)
{
    m_locator.runLatest(this, [spot, site = m_session.site()] { return site->gazetteer.locate(toRd(spot)); }, found);
}

void MapCanvas::paintFound(QPainter& painter)
{
    for (const QPen& pen : {QPen(withAlpha(theme().panel, 200), 4), QPen(theme().text, 1.6)}) {
        painter.setPen(pen);
        for (const QPolygonF& line : m_found.lines)
            painter.drawPolyline(m_view.project(line));
    }
    if (!m_pin)
        return;
    paintPin(painter, m_view.toScreen(*m_pin));
    if (!m_pinName.isEmpty() && m_view.zoom >= 13)
        paintTag(painter, m_view.toScreen(*m_pin) - QPointF(0, 39), m_pinName, theme().panel,
                 withAlpha(theme().text, 235));
}

void MapCanvas::setTool(MapTool* tool)
{
    if (m_tool)
        m_tool->cancel();
    m_tool = tool;
    setCursor(tool ? tool->face().cursor : Qt::ArrowCursor);
    update();
}

void MapCanvas::takeFocus()
{
    m_byKeyboard = m_byKeyboard || QGuiApplication::keyboardModifiers().testFlag(Qt::AltModifier);
    setFocus(Qt::OtherFocusReason);
}

BackdropRequest MapCanvas::request() const
{
    Viewport wider = m_view;
    wider.size += QSizeF(2 * backdropSlack, 2 * backdropSlack);
    return {m_session.site()->atlas,
            wider,
            devicePixelRatioF(),
            &theme(),
            m_showsAuthority ? &m_session.meldkamer() : findMeldkamer("ncc"),
            font(),
            m_session.showsStreets() ? m_session.site()->settings.streetFile : QString(),
            m_tiles && m_tiles->state() == StreetTiles::State::Working};
}

void MapCanvas::followStreetSettings()
{
    const Site& site = *m_session.site();
    const bool wanted = m_session.showsStreets() && site.settings.streetFile.isEmpty();
    const QString url = wanted ? site.settings.tiles : QString();
    if (std::exchange(m_tileUrl, url) == url)
        return;
    m_tiles = url.isEmpty()
                  ? nullptr
                  : std::make_unique<StreetTiles>(url, site.folders.root + "/tiles",
                                                  toLonLat(homeBox(m_session.meldkamer(), *site.atlas).centre()));
    if (m_tiles)
        connect(m_tiles.get(), &StreetTiles::changed, this, qOverload<>(&QWidget::update), Qt::QueuedConnection);
}

QString MapCanvas::streetProblem() const
{
    // Where the offline map has streets, nobody misses the tiles.
    const bool lacksTiles = m_tiles && m_tiles->state() == StreetTiles::State::Failing && !m_backdrop.hasStreets;
    return lacksTiles && m_backdrop.problem.isEmpty() ? Tr::tr("No street map; showing the offline map.")
                                                      : m_backdrop.problem;
}

void MapCanvas::paintBackdrop(QPainter& painter)
{
    followStreetSettings();
    if (const BackdropRequest wanted = request(); std::exchange(m_requested, wanted) != wanted)
        m_renderer.runLatest(
            this, [wanted] { return renderBackdrop(wanted); },
            [this](const Backdrop& drawn) {
                m_backdrop = drawn;
                update();
            });

    // Until the new image is there, the last one is moved and scaled to where it belongs.
    const QRectF world = m_backdrop.request.view.world();
    const QRectF target(m_view.project(world.topLeft()), m_view.project(world.bottomRight()));
    const auto place = [&](const QImage& image) {
        if (m_backdrop.request.view.zoom == m_view.zoom)
            painter.drawImage(target.topLeft(), image);
        else if (!image.isNull())
            painter.drawImage(target, image);
    };
    if (!target.contains(rect()) || m_backdrop.ground.isNull())
        painter.fillRect(rect(), theme().map.abroad);
    place(m_backdrop.ground);
    if (m_requested.hasTiles) {
        m_tiles->paint(painter, m_view);
        place(m_backdrop.overTiles);
    }
}

void MapCanvas::paintGuidance(QPainter& painter)
{
    const bool steering = m_byKeyboard && hasFocus();
    if (m_tool && !m_tool->face().hint.isEmpty())
        paintTag(painter, {(width() - 40) / 2.0, 20}, m_tool->face().hint, theme().panel, withAlpha(theme().text, 225));
    if (!steering)
        return;
    paintTag(painter, {width() / 2.0, height() - 90.0}, accessibleDescription(), theme().text,
             withAlpha(theme().panel, 232));
    for (const QPen& pen : {QPen(theme().panel, 4), QPen(theme().text, 1.6)}) {
        painter.setPen(pen);
        for (const QPointF arm : {QPointF(1, 0), {-1, 0}, {0, 1}, {0, -1}})
            painter.drawLine(m_view.middle() + 4 * arm, m_view.middle() + 14 * arm);
    }
}

void MapCanvas::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintBackdrop(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPointSizeF(9);
    painter.setFont(small);
    paintOverlay(painter, m_view, m_overlay, m_backdrop.country);
    paintFound(painter);
    if (m_tool)
        m_tool->paint(painter);
    paintGuidance(painter);
    paintFurniture(painter);
}

void MapCanvas::paintFurniture(QPainter& painter)
{
    if (const QString problem = streetProblem(); !problem.isEmpty())
        paintTag(painter, {width() / 2.0, height() - 64.0}, problem, theme().warning, theme().warningTint);
    paintScaleBar(painter, m_view);
    if (!m_overlay.legend.empty())
        paintOverlayLegend(painter, m_view, m_overlay);
    else if (!m_requested.user->national && width() > 560)
        paintAuthorityLegend(painter, m_view);
    const Site& site = *m_session.site();
    const bool onStreets = (m_requested.hasTiles || !m_requested.streetFile.isEmpty()) && streetProblem().isEmpty();
    paintCredit(painter, m_view, mapCredit(*site.atlas, onStreets ? site.settings.streetCredit : QString()));
}

void MapCanvas::resizeEvent(QResizeEvent* /*event*/)
{
    m_view.size = size();
    moveTo(m_framed ? m_view.showing(*m_framed) : m_view);
}

Pointer MapCanvas::pointerAt(QPointF pixel, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) const
{
    return {pixel, m_view.toPosition(pixel), button, modifiers, m_byKeyboard};
}

void MapCanvas::mousePressEvent(QMouseEvent* event)
{
    m_byKeyboard = false;
    const Pointer pointer = pointerAt(event->position(), event->button(), event->modifiers());
    if (event->button() == Qt::MiddleButton || !m_tool || !m_tool->press(pointer)) {
        m_panFrom = event->position();
        m_panned = false;
    }
    update();
}

void MapCanvas::mouseMoveEvent(QMouseEvent* event)
{
    if (m_panFrom && (m_panned || !isWithinReach(*m_panFrom, event->position()))) {
        m_panned = true;
        setViewport(m_view.panned(event->position() - *std::exchange(m_panFrom, event->position())));
        return;
    }
    m_byKeyboard = false;
    const Pointer pointer = pointerAt(event->position(), Qt::NoButton, event->modifiers());
    if (m_tool)
        m_tool->move(pointer);
    emit pointerMoved(pointer.position);
}

void MapCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    const bool wasLeftToUs = std::exchange(m_panFrom, std::nullopt).has_value();
    const Pointer pointer = pointerAt(event->position(), event->button(), event->modifiers());
    if (m_tool && !wasLeftToUs)
        m_tool->release(pointer);
    else if (m_tool && !m_panned && event->button() != Qt::MiddleButton)
        m_tool->click(pointer);
    update();
}

void MapCanvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (m_tool)
        m_tool->doubleClick(pointerAt(event->position(), event->button(), event->modifiers()));
    update();
}

void MapCanvas::wheelEvent(QWheelEvent* event)
{
    setViewport(m_view.zoomed(event->angleDelta().y() / 240.0, event->position()));
}

bool MapCanvas::steer(const QKeyEvent& event)
{
    const double step = event.modifiers().testFlag(Qt::ShiftModifier) ? 4 : 24;
    const QHash<int, QPointF> arrows{
        {Qt::Key_Left, {1, 0}}, {Qt::Key_Right, {-1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    const QHash<int, double> zooms{{Qt::Key_Plus, 0.5}, {Qt::Key_Equal, 0.5}, {Qt::Key_Minus, -0.5}};
    if (!arrows.contains(event.key()) && !zooms.contains(event.key()) && event.key() != Qt::Key_Space)
        return false;
    m_byKeyboard = true;
    if (event.key() != Qt::Key_Space)
        setViewport(m_view.panned(arrows.value(event.key()) * step).zoomed(zooms.value(event.key()), m_view.middle()));
    Pointer pointer = pointerAt(m_view.middle(), Qt::NoButton, {});
    emit pointerMoved(pointer.position);
    if (m_tool)
        m_tool->move(pointer);
    pointer.button = Qt::LeftButton;
    if (MapTool* tool = m_tool; tool && event.key() == Qt::Key_Space)
        tool->press(pointer) ? tool->release(pointer) : tool->click(pointer);
    return true;
}

void MapCanvas::keyPressEvent(QKeyEvent* event)
{
    if (m_tool && event->key() == Qt::Key_Escape)
        m_tool->cancel();
    else if (!steer(*event) && !(m_tool && m_tool->key(event->key())))
        QWidget::keyPressEvent(event);
    update();
}

void MapCanvas::focusInEvent(QFocusEvent* event)
{
    m_byKeyboard = m_byKeyboard || event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason ||
                   event->reason() == Qt::ShortcutFocusReason;
    QWidget::focusInEvent(event);
}

} // namespace baken::ui
