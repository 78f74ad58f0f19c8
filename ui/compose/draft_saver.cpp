#include "ui/compose/draft_saver.h"

namespace baken::ui {

DraftSaver::DraftSaver(const Alert& stored)
{
    m_state->id = stored.id;
    m_state->revision = stored.revision;
}

Result<DraftSaver::Saved> DraftSaver::save(Desk& desk, const QString& actor, const Draft& draft) const
{
    Result<Alert> alert =
        m_state->id.isEmpty() ? desk.create(actor, draft) : desk.edit(actor, m_state->id, m_state->revision, draft);
    QString conflict;
    if (!alert && alert.error().kind == Error::Kind::Refused && !m_state->id.isEmpty()) {
        conflict = alert.error().message;
        alert = desk.create(actor, draft);
    }
    if (!alert)
        return Failure(alert.error());
    m_state->id = alert->id;
    m_state->revision = alert->revision;
    return Saved{alert->id, conflict};
}

} // namespace baken::ui
