// Which reddingsbrigades are signed in, in a list and on a map.
#pragma once

#include "ui/map/map_canvas.h"

#include <QLabel>
#include <QTreeWidget>

namespace baken::ui {

class BrigadeBoard : public QFrame {
public:
    BrigadeBoard(Session& session, MapCanvas& map);

    void refresh();

private:
    void sign(const QTreeWidgetItem* item);
    void importList();
    void exportList();

    Session& m_session;
    MapCanvas& m_map;
    QTreeWidget* m_table;
    QLabel* m_origin;
    bool m_framed = false;
};

} // namespace baken::ui
