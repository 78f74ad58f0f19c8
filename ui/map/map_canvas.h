// The map: it owns the viewport, shows overlays over a backdrop that is drawn in the background, and feeds a tool.
#pragma once

#include "ui/map/backdrop.h"
#include "ui/map/map_tool.h"
#include "ui/map/overlay.h"
#include "ui/map/street_tiles.h"
#include "ui/session/session.h"

#include <QAbstractButton>
#include <QWidget>

namespace baken::ui {

class MapCanvas : public QWidget {
    Q_OBJECT

public:
    explicit MapCanvas(Session& session);

    const Viewport& viewport() const { return m_view; }
    void setViewport(const Viewport& view);
    /// Keeps the box in view through changes of size, until the user moves the map.
    void frame(const Box& box);
    void frame(const Area& area);
    /// The user's own area.
    void goHome();

    void setOverlay(Overlay overlay);
    const Overlay& overlay() const { return m_overlay; }
    void setPin(std::optional<LonLat> pin);
    /// A pin, with the outline of a surface or street, and the name of an address.
    void showFound(const SearchHit& hit);
    /// Looks up the nearest address in the background.
    void locate(LonLat spot, const std::function<void(const std::optional<SearchHit>&)>& found);
    /// For a map that is not about where the user may broadcast.
    void hideAuthority() { m_showsAuthority = false; }
    void setTool(MapTool* tool);
    MapTool* tool() const { return m_tool; }
    /// For a tool that was just chosen. If that was by its Alt key, the cross-hair shows at once.
    void takeFocus();

    /// Whether the backdrop has caught up with the viewport.
    bool isSettled() const { return m_backdrop.request == request(); }

    /// Why there is no street map although the site has one; empty otherwise.
    QString streetProblem() const;
    /// Puts a button in the top right corner, under those for zooming.
    void addCornerButton(QAbstractButton* button);

signals:

    void pointerMoved(baken::LonLat position);

private:
    BackdropRequest request() const;
    void moveTo(const Viewport& view);
    Pointer pointerAt(QPointF pixel, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) const;
    bool steer(const QKeyEvent& event);
    void paintBackdrop(QPainter& painter);
    void paintFound(QPainter& painter);
    void paintGuidance(QPainter& painter);
    void paintFurniture(QPainter& painter);
    void followStreetSettings();

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

    Session& m_session;
    Viewport m_view;
    std::optional<Box> m_framed;
    Overlay m_overlay;
    std::optional<LonLat> m_pin;
    QString m_pinName;
    SceneItem m_found;
    MapTool* m_tool = nullptr;
    std::optional<QPointF> m_panFrom;
    bool m_panned = false;
    bool m_showsAuthority = true;
    bool m_byKeyboard = false;
    Backdrop m_backdrop;
    BackdropRequest m_requested;
    std::unique_ptr<StreetTiles> m_tiles;
    QString m_tileUrl;
    Worker m_renderer;
    Worker m_locator;
};

} // namespace baken::ui
