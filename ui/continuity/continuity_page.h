// The ten meldkamers on the map: who is down, who carries what, and the measures that go with it.
#pragma once

#include "ui/map/map_canvas.h"
#include "ui/procedure/run_tabs.h"
#include "ui/widgets/card_list.h"

namespace baken::ui {

class ContinuityPage : public QFrame {
public:
    explicit ContinuityPage(Session& session);
    void choose(const QString& meldkamer);

private:
    struct Country {
        QMap<QString, Area> areas;
        QMap<QString, LonLat> centres;
        Inhabitants inhabitants;
    };

    static Country countryOf(const Atlas& atlas);
    Card cardOf(const QString& id) const;
    void showScenario();
    void refresh();
    void showMap();
    void showChosen();
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    AtlasPtr m_atlas;
    Country m_country;
    Banner* m_scenario;
    CardList* m_list;
    MapCanvas* m_canvas;
    QLabel* m_title;
    QLabel* m_facts;
    RunTabs* m_measures;
    QLabel* m_rights;
    QPushButton* m_switch;
    QPushButton* m_divide;
    QPushButton* m_work;
    QPushButton* m_record;
    QPushButton* m_back;
    QPushButton* m_briefing;
    QPushButton* m_declare;
    Worker m_worker;
};

} // namespace baken::ui
