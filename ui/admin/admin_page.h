// Beheer: going live, people, mandates, the map, links and settings.
#pragma once

#include "ui/session/session.h"

#include <QFrame>
#include <QTabWidget>

namespace baken::ui {

class AdminPage : public QFrame {
public:
    explicit AdminPage(Session& session);

private:
    void addSection(const QString& name, const QString& title, QWidget* section);

    QTabWidget* m_tabs;
};

} // namespace baken::ui
