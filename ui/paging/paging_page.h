// P2000: paging by hand, the coastguard, the fire service, and their lists.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/labels.h"

#include <QPushButton>
#include <QTabWidget>

namespace baken::ui {

class PagingPage : public QFrame {
public:
    explicit PagingPage(Session& session);
    /// Takes the id of a call-out; anything else leads to the pages that were sent.
    void choose(const QString& id);

private:
    void explain();

    Session& m_session;
    QTabWidget* m_tabs;
    QLabel* m_note;
    QPushButton* m_switch;
};

} // namespace baken::ui
