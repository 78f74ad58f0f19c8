// The training record: who has passed how often, and every earlier play.
#pragma once

#include "core/exercise/debrief.h"
#include "ui/session/session.h"

#include <QLabel>
#include <QTabWidget>
#include <QTreeWidget>

namespace baken::ui {

class RecordView : public QTabWidget {
public:
    RecordView(Session& session, const std::function<void(const Debrief&)>& showDebrief);
    void load();

private:
    void list(const Attempts& attempts);

    Session& m_session;
    QTreeWidget* m_trainees;
    QTreeWidget* m_history;
    QLabel* m_none;
    Attempts m_attempts;
};

} // namespace baken::ui
