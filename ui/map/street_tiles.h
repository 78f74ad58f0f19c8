// The street map from a tile server, drawn by Qt Location where the build has it, and else by Baken.
#pragma once

#include "ui/map/viewport.h"

#include <QNetworkAccessManager>
#include <QPainter>
#include <QTimer>

#include <memory>

namespace baken::ui {

class TileRenderer;

class StreetTiles : public QObject {
    Q_OBJECT

public:
    enum class State { Trying, Working, Failing };

    /// `url` has {z}, {x} and {y}. The server is tested with the tile at `home`.
    StreetTiles(QString url, QString cacheFolder, LonLat home);
    ~StreetTiles() override;

    State state() const { return m_state; }
    /// Draws the tiles that there are for exactly this view, so that what is drawn over them cannot lag or lead.
    void paint(QPainter& painter, const Viewport& view);

signals:
    void changed();

private:
    void probe();

    QString m_url;
    QString m_cacheFolder;
    LonLat m_home;
    State m_state = State::Trying;
    QNetworkAccessManager m_network;
    QTimer m_nextProbe;
    Viewport m_probedView;
    std::unique_ptr<TileRenderer> m_renderer;
};

} // namespace baken::ui
