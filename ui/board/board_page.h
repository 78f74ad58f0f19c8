// Everything that is or was on air, in the whole country, by incident.
#pragma once

#include "ui/board/alert_browser.h"
#include "ui/board/live_actions.h"

namespace baken::ui {

class BoardPage : public AlertBrowser {
public:
    explicit BoardPage(Session& session);
    LiveActions& actions() { return *m_actions; }

private:
    std::vector<Card> cards() const override;
    void showActions(const Alert& alert) override;

    LiveActions* m_actions;
};

} // namespace baken::ui
