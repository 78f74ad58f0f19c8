// What the screens of coastguard and fire service share: a map to point at, a proposal, and the open incidents.
#pragma once

#include "core/desk/paging/coast.h"
#include "core/desk/paging/fire.h"
#include "ui/map/map_canvas.h"
#include "ui/map/search_box.h"
#include "ui/paging/callout_panel.h"
#include "ui/paging/unit_choice.h"
#include "ui/widgets/labels.h"

#include <QPushButton>

namespace baken::ui {

class DispatchTab : public QFrame {
public:
    /// False if it has no such incident.
    bool choose(const QString& calloutId);

protected:
    DispatchTab(Session& session, size_t service);
    /// For the end of the constructor. `above` goes over the proposal, and `action` beside the button that closes.
    void setUp(QWidget* left, QWidget* above, QWidget* action);

    /// Another incident, or a new report, has come on the screen.
    virtual void open(const Callout* callout) = 0;
    /// The hit is there if the spot came from the search.
    virtual void pointAt(LonLat spot, const SearchHit* hit) = 0;
    /// Anything may have changed.
    virtual void propose() = 0;
    virtual QString textFor(const QStringList& units) const = 0;
    virtual std::variant<AlarmCoast, AlarmFire> alarming(const QStringList& units) const = 0;

    Session& session() const { return m_session; }
    MapCanvas& map() const { return *m_canvas; }
    UnitChoice& choice() const { return *m_choice; }
    /// Null for a new report.
    const Callout* callout() const;
    void showText();
    /// Between a change and the proposal that follows it, nothing can be sent.
    void setCurrent(bool current);

private:
    void refresh();
    void send();
    void finish();
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    size_t m_service; ///< the index in Callout::call
    QString m_chosen;
    bool m_current = false;
    const Deployment* m_failing = nullptr;
    MapCanvas* m_canvas;
    QComboBox* m_incidents;
    UnitChoice* m_choice;
    CalloutPanel* m_panel;
    QLabel* m_screen;
    Banner* m_warning;
    QPushButton* m_send;
    QPushButton* m_close;
};

} // namespace baken::ui
