// Beheer, Kaart: which official layers are installed, and how to get them.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/labels.h"

#include <QTreeWidget>

namespace baken::ui {

void downloadOfficialMap(Session& session, QWidget* parent);

class MapSection : public QWidget {
public:
    explicit MapSection(Session& session);

private:
    void importFiles(const QStringList& paths);
    void removeStreets();
    void listLayers(const Atlas& atlas);
    void refresh();

    Session& m_session;
    Banner* m_state;
    QTreeWidget* m_layers;
    QLabel* m_tiles;
    QPushButton* m_download;
    QPushButton* m_import;
    QPushButton* m_remove;
};

/// Offers the official map until it is installed or the offer is declined.
QWidget* makeMapOffer(Session& session);

} // namespace baken::ui
