#include "ui/compose/draft_saver.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/desk/alerts/steps.h"
#include "core/message/draft_json.h"

#include <QDir>

namespace baken::ui {

DraftSaver::DraftSaver(const Alert& stored)
{
    m_state->id = stored.id;
    m_state->revision = stored.revision;
}

Result<DraftSaver::Saved> DraftSaver::save(DeskClient& desk, const Draft& draft, quint64 ticket) const
{
    std::unique_lock lock(m_state->mutex);
    const EditAlert edit{m_state->id, m_state->revision, draft};
    lock.unlock();
    Result<Alert> alert = edit.id.isEmpty() ? desk.ask(CreateAlert{draft}) : desk.ask(edit);
    QString conflict;
    if (!alert && alert.error().kind != Error::Kind::Failed && !edit.id.isEmpty()) {
        // It can be this very change, if its answer was lost.
        if (const Result<Alert> stored = desk.ask(GetAlert{edit.id});
            stored && stored->draft == draft && stored->state != baken::State::Discarded) {
            alert = stored;
        } else if (alert.error().kind == Error::Kind::Refused || !stored) {
            conflict = alert.error().message;
            alert = desk.ask(CreateAlert{draft});
        }
    }
    if (!alert)
        return Failure(alert.error());
    lock.lock();
    m_state->id = alert->id;
    m_state->revision = alert->revision;
    m_state->saved = std::max(m_state->saved, ticket);
    if (isLatest(ticket) && !m_state->file.isEmpty())
        QFile::remove(std::exchange(m_state->file, {}));
    return Saved{alert->id, conflict};
}

void DraftSaver::keepLocally(const Site& site, const Draft& draft, quint64 ticket) const
{
    const std::scoped_lock lock(m_state->mutex);
    if (m_state->saved >= ticket)
        return;
    for (int number = 1; m_state->file.isEmpty(); ++number) {
        const QString path = site.folders.of(site.mode) + "/unsaved-draft" +
                             (number > 1 ? QString("-%1").arg(number) : QString()) + ".json";
        m_state->file = QFile::exists(path) ? QString() : path;
    }
    QJsonObject json = draftToJson(draft);
    json["stored_as"] = QJsonObject{{"id", m_state->id}, {"revision", m_state->revision}};
    std::ignore = writeFile(m_state->file, compactJson(json));
}

std::vector<std::pair<DraftSaver, Draft>> DraftSaver::keptLocally(const Site& site)
{
    std::vector<std::pair<DraftSaver, Draft>> kept;
    for (const QFileInfo& file :
         QDir(site.folders.of(site.mode))
             .entryInfoList({"unsaved-draft*.json"}, QDir::Files, QDir::Time | QDir::Reversed)) {
        const QJsonObject json =
            parseJsonObject(readText(file.filePath(), 16 * mebibyte).value_or(QString())).value_or(QJsonObject());
        const Result<Draft> draft = draftFromJson(json);
        if (!draft)
            continue;
        const DraftSaver saver(
            Alert{.id = json["stored_as"]["id"].toString(), .revision = json["stored_as"]["revision"].toInt()});
        saver.m_state->file = file.filePath();
        kept.emplace_back(saver, *draft);
    }
    return kept;
}

} // namespace baken::ui
