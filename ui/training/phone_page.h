// A simulated phone: put it anywhere, and see what it decodes from the simulator's broadcasts.
#pragma once

#include "core/desk/training/phone.h"
#include "ui/map/map_canvas.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>

namespace baken::ui {

class PhonePage : public QWidget {
public:
    explicit PhonePage(Session& session);

private:
    void moveTo(LonLat spot);
    void listen();
    void showHeard(const Heard& heard);
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    /// Until the user chooses one, the phone lies in the middle of the latest broadcast.
    std::optional<LonLat> m_spot;
    MapCanvas* m_canvas;
    QLabel* m_where;
    QVBoxLayout* m_messages;
    QCheckBox* m_outage;
    Geofence m_framed;
    Worker m_worker;
};

} // namespace baken::ui
