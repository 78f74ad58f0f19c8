// Pages that went out, each with its delivery and what can still be done about it.
#pragma once

#include "ui/session/session.h"

#include <QLabel>
#include <QWidget>

namespace baken::ui {

/// Shows a text as a pager does. `name` is "pagerText" for the one that is about to go out, else "lcd".
QLabel* makePagerScreen(const QString& name, const QString& text = {});
/// What to know before sending this text; empty if there is nothing.
QString pageWarning(const QString& typed);

class PageList : public QWidget {
public:
    explicit PageList(Session& session);
    /// Newest first.
    void showPages(const std::vector<Page>& pages);

private:
    QWidget* makeCard(const Page& page);

    Session& m_session;
    std::vector<Page> m_pages;
    QStringList m_states;
};

} // namespace baken::ui
