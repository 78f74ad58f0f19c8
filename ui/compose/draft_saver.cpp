#include "ui/compose/draft_saver.h"
#include "core/desk/alerts/steps.h"

namespace baken::ui {

DraftSaver::DraftSaver(const Alert& stored)
{
    m_state->id = stored.id;
    m_state->revision = stored.revision;
}

Result<DraftSaver::Saved> DraftSaver::save(DeskClient& desk, const Draft& draft) const
{
    Result<Alert> alert = m_state->id.isEmpty() ? desk.ask(CreateAlert{draft})
                                                : desk.ask(EditAlert{m_state->id, m_state->revision, draft});
    QString conflict;
    if (!alert && alert.error().kind == Error::Kind::Refused && !m_state->id.isEmpty()) {
        conflict = alert.error().message;
        alert = desk.ask(CreateAlert{draft});
    }
    if (!alert)
        return Failure(alert.error());
    m_state->id = alert->id;
    m_state->revision = alert->revision;
    return Saved{alert->id, conflict};
}

} // namespace baken::ui
