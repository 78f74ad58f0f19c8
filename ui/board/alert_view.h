// One alert to read: its map, its text, its findings or deliveries, and its history.
#pragma once

#include "core/geo/streets/facilities.h"
#include "ui/map/map_canvas.h"
#include "ui/procedure/run_tabs.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/previews.h"
#include "ui/widgets/succession_view.h"

namespace baken::ui {

class AlertView : public QFrame {
public:
    /// `actions` goes at the bottom.
    AlertView(Session& session, QLayout* actions);

    void showAlert(const Alert& alert);
    /// What the user is looking at, which is what a decision must be about.
    const Alert& alert() const { return m_alert; }
    const Overlay& overlay() const { return m_canvas->overlay(); }
    const Facilities& facilities() const { return m_facilities; }
    /// The codes of those that an unsent alert reaches, once that is known.
    const QStringList& regions() const { return m_regions; }
    Banner& banner() { return *m_banner; }

private:
    void showTimes();
    void showGround(const Succession& succession);
    void assess();
    void listFacilities();
    void treatAsViolence();
    void loadHistory();

    Session& m_session;
    Alert m_alert;
    Facilities m_facilities;
    QStringList m_regions;
    MapCanvas* m_canvas;
    RunTabs* m_runs;
    QWidget* m_aid;
    QLabel* m_title;
    QLabel* m_facts;
    Banner* m_banner;
    PhoneCard* m_phone;
    SuccessionView* m_succession;
    QLabel* m_audience;
    QLabel* m_facilityList;
    FindingsView* m_findings;
    QVBoxLayout* m_deliveries;
    QGridLayout* m_history;
    /// Whether the map has yet to take in all who were warned.
    bool m_framesWarned = false;
    Worker m_checker;
};

} // namespace baken::ui
