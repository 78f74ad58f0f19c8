// An open incident: its units with their times and countdowns, its pages and its timeline.
#pragma once

#include "ui/paging/page_list.h"

#include <QBoxLayout>

namespace baken::ui {

class CalloutPanel : public QWidget {
public:
    explicit CalloutPanel(Session& session);
    void showCallout(const Callout& callout);

private:
    QWidget* makeUnit(const Deployment& unit);
    void showCountdowns();
    void loadTimeline();

    Session& m_session;
    Callout m_callout;
    std::vector<Page> m_shownPages;
    QString m_account;
    QVBoxLayout* m_units;
    QMap<QString, QLabel*> m_countdowns;
    PageList* m_pages;
    QLabel* m_timeline;
};

} // namespace baken::ui
