// The coastguard's screen: whom to alarm for an incident on the water.
#pragma once

#include "ui/paging/brigade_board.h"
#include "ui/paging/dispatch_tab.h"

#include <QLineEdit>
#include <QSpinBox>

namespace baken::ui {

class CoastTab : public DispatchTab {
public:
    explicit CoastTab(Session& session);

private:
    QWidget* makeForm();
    void goToPole();
    void followText();
    CoastCall call() const;
    void offer(const CoastProposal& proposal);

    void open(const Callout* callout) override;
    void pointAt(LonLat spot, const SearchHit* hit) override;
    void propose() override;
    QString textFor(const QStringList& units) const override;
    std::variant<AlarmCoast, AlarmFire> alarming(const QStringList& units) const override;

    BrigadeBoard* m_board;
    QWidget* m_form = nullptr;
    QComboBox* m_text;
    QComboBox* m_casualty;
    QComboBox* m_priority;
    QSpinBox* m_offshore;
    QLineEdit* m_pole;
    /// Why what is typed there gives no spot.
    QString m_poleProblem;
    bool m_isPractice = false;
    /// Whether the distance offshore is that of a click, and so says nothing about a strandpaal.
    bool m_isMeasured = false;
    std::optional<LonLat> m_spot;
    Worker m_measurer;
    Worker m_proposer;
};

} // namespace baken::ui
