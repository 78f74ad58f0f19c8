// Everything that is or was on air, in the whole country, by incident.
#pragma once

#include "ui/board/alert_browser.h"
#include "ui/board/live_actions.h"

namespace baken::ui {

class BoardPage : public AlertBrowser {
public:
    explicit BoardPage(Session& session);

private:
    std::vector<Card> cards() const override;
    void showActions(const Alert& alert) override;

    LiveActions* m_actions;
    QLabel* m_subject;
    QPushButton* m_copy;
};

} // namespace baken::ui
