// The coastguard's screen: the brigades on a board and on the map, and whom to alarm.
#pragma once

#include "ui/paging/dispatch_tab.h"

#include <QLineEdit>
#include <QSpinBox>
#include <QTreeWidget>

namespace baken::ui {

class CoastTab : public DispatchTab {
public:
    explicit CoastTab(Session& session);

private:
    QWidget* makeBoard();
    QWidget* makeForm();
    CoastCall call() const;
    void showBoard();
    void offer(const CoastProposal& proposal);
    void importList();

    void open(const Callout* callout) override;
    void pointAt(LonLat spot, const SearchHit* hit) override;
    void propose() override;
    QString textFor(const QStringList& units) const override;
    std::function<Result<Callout>(Desk&, const QString&)> alarming(const QStringList& units) const override;

    QTreeWidget* m_board;
    QLabel* m_origin;
    QWidget* m_form = nullptr;
    QComboBox* m_text;
    QComboBox* m_casualty;
    QComboBox* m_priority;
    QSpinBox* m_offshore;
    std::optional<LonLat> m_spot;
    bool m_framed = false;
    Worker m_measurer;
    Worker m_proposer;
};

} // namespace baken::ui
