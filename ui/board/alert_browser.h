// A list of alerts beside the one that is chosen, or else a word on why there are none.
#pragma once

#include "ui/board/alert_view.h"
#include "ui/widgets/card_list.h"

#include <QStackedWidget>

namespace baken::ui {

class AlertBrowser : public QStackedWidget {
public:
    void choose(const QString& alertId);

protected:
    explicit AlertBrowser(Session& session);
    /// For the end of the constructor.
    void setUp(const QString& listName, const QString& title, QWidget* whenEmpty, QLayout* actions);

    virtual std::vector<Card> cards() const = 0;
    virtual void showActions(const Alert& alert) = 0;

    Session& session() const { return m_session; }
    AlertView& view() const { return *m_view; }

private:
    void refresh();
    void showChosen();
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    CardList* m_list = nullptr;
    AlertView* m_view = nullptr;
};

} // namespace baken::ui
