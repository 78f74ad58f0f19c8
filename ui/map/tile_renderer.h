// Draws a server's tiles into an image when asked.
#pragma once

#include "ui/map/viewport.h"

#include <QImage>

#include <functional>
#include <memory>

namespace baken::ui {

class TileRenderer {
public:
    virtual ~TileRenderer() = default;
    /// Clear where a tile has not come yet.
    virtual const QImage& render(const Viewport& view, double pixelRatio) = 0;
};

/// Nothing if Qt Location or one of its QML modules is missing. `changed` hears when there is something new to draw.
std::unique_ptr<TileRenderer> makeLocationRenderer(const QString& url, const QString& cacheFolder,
                                                   const std::function<void()>& changed);

/// The same with Qt Network alone.
std::unique_ptr<TileRenderer> makeNetworkRenderer(const QString& url, const QString& cacheFolder,
                                                  const std::function<void()>& changed);

/// `url` has {z}, {x} and {y}.
QString tileAddress(QString url, int zoom, QPoint tile);

} // namespace baken::ui
