// The fire service's screen: what is reported, what the MAR asks for it, and the nearest units.
#pragma once

#include "core/desk/paging/fire.h"
#include "ui/paging/dispatch_tab.h"

#include <QCheckBox>
#include <QLineEdit>

namespace baken::ui {

class FireTab : public DispatchTab {
public:
    explicit FireTab(Session& session);

private:
    QWidget* makeForm();
    FireCall call() const;
    void offer(const FireProposal& proposal);
    void startAlert();

    void open(const Callout* callout) override;
    void pointAt(LonLat spot, const SearchHit* hit) override;
    void propose() override;
    QString textFor(const QStringList& units) const override;
    std::variant<AlarmCoast, AlarmFire> alarming(const QStringList& units) const override;

    QComboBox* m_class;
    QComboBox* m_scale;
    QComboBox* m_object;
    QCheckBox* m_chimney;
    QCheckBox* m_injured;
    QLineEdit* m_street;
    QLineEdit* m_place;
    QComboBox* m_priority;
    QComboBox* m_talkGroup;
    QLabel* m_need;
    QPushButton* m_alert;
    std::optional<LonLat> m_spot;
    QString m_meldkamer;
    int m_asked = 0;
    QString m_foundStreet;
    Worker m_locator;
};

} // namespace baken::ui
