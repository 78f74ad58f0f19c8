// What the pointer and the keys do on a map. The canvas hands its input to the active tool.
#pragma once

#include "core/geo/area.h"
#include "ui/map/viewport.h"

#include <QKeySequence>
#include <QObject>
#include <QPainter>

namespace baken::ui {

class MapCanvas;

struct Pointer {
    QPointF pixel;
    LonLat position;
    Qt::MouseButton button = Qt::NoButton;
    Qt::KeyboardModifiers modifiers;
    /// It is the cross-hair, steered by the arrow keys and pressed with the space bar.
    bool byKeyboard = false;
};

/// Where drawing tools put their work.
class AreaTarget {
public:
    virtual ~AreaTarget() = default;
    virtual const Area& area() const = 0;
    /// Shows and checks an area in the middle of a gesture, without keeping it. Nothing ends the preview.
    virtual void preview(const std::optional<Area>& area) = 0;
    /// One step to undo.
    virtual void commit(const Area& area) = 0;

    /// The area with one more shape.
    Area plus(const Shape& shape) const;
};

class MapTool : public QObject {
    Q_OBJECT

public:
    struct Face {
        QString id; ///< also the name of its icon
        QString name;
        QKeySequence shortcut;
        QString hint;
        Qt::CursorShape cursor = Qt::CrossCursor;
    };

    MapTool(MapCanvas& canvas, Face face);
    const Face& face() const { return m_face; }

    /// False leaves the gesture to the canvas, which pans.
    virtual bool press(const Pointer& /*pointer*/) { return false; }
    virtual void move(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    /// A press that was left to the canvas, and did not become a drag.
    virtual void click(const Pointer& /*pointer*/) {}
    virtual void doubleClick(const Pointer& pointer) { press(pointer); }
    virtual bool key(int /*key*/) { return false; }
    virtual void cancel() {}
    virtual void paint(QPainter& /*painter*/) const {}

signals:
    /// A shape is drawn.
    void finished();

protected:
    MapCanvas& canvas() const { return m_canvas; }
    const Viewport& view() const;

private:
    MapCanvas& m_canvas;
    Face m_face;
};

/// How far the pointer may be from what it is meant to hit, or may slip during a click.
constexpr double reachPixels = 9;
bool isWithinReach(QPointF one, QPointF other);

} // namespace baken::ui
