#include "core/site/sent_notes.h"

#include "core/alert/records.h"
#include "core/base/diagnostics.h"
#include "core/base/files.h"
#include "core/base/json.h"

#include <QFile>
#include <QJsonDocument>

namespace baken {

namespace {

constexpr int notesFormat = 1;
/// A thousand notes or more. The file then starts again, and the one before it is kept.
constexpr qint64 largestNotes = 8 * mebibyte;

QString notesPath(const Folders& folders, Mode mode)
{
    return folders.of(mode) + "/sent.jsonl";
}

std::optional<Alert> alertOfNote(const QByteArray& line)
{
    const QJsonObject note = QJsonDocument::fromJson(line).object();
    const Result<Broadcast> broadcast = broadcastFromJson(note["broadcast"].toObject());
    Alert alert{.state = State::Sent, .revision = note["revision"].toInt()};
    if (note["format"] != notesFormat || !broadcast || !readAlertRecord(note["alert"].toObject(), alert))
        return std::nullopt;
    alert.id = broadcast->identifier;
    alert.meldkamer = broadcast->meldkamer;
    alert.since = broadcast->sent;
    alert.broadcast = *broadcast;
    for (const QString& backend : toStrings(note["backends"])) {
        Delivery& delivery =
            alert.deliveries.emplace_back(newDelivery(alert.id, backend, Action::Broadcast, broadcast->sent));
        delivery.earliestEnd = delivery.latestEnd = broadcast->expires;
        delivery.endByUptime = {note["boot"].toString(), note["boot_end"].toInteger()};
    }
    return alert;
}

} // namespace

void noteSent(const Folders& folders, Mode mode, const Alert& alert)
{
    // The area as drawn can run to megabytes.
    Alert brief = alert;
    brief.draft.area = alert.broadcast->area();
    brief.draft.allClear.reset(); // it has a note of its own
    QJsonArray backends;
    for (const Delivery& delivery : alert.deliveries)
        backends.append(delivery.backend);
    const Uptime end = alert.deliveries.empty() ? Uptime() : alert.deliveries.front().endByUptime;
    // It starts with a line feed, so that a note that a crash cut short does not spoil the next.
    const QByteArray line = '\n' + compactJson({{"format", notesFormat},
                                                {"revision", alert.revision},
                                                {"alert", alertRecord(brief)},
                                                {"broadcast", broadcastToJson(*alert.broadcast)},
                                                {"backends", backends},
                                                {"boot", end.boot},
                                                {"boot_end", end.milliseconds}});
    QFile file(notesPath(folders, mode));
    if (file.size() > largestNotes) {
        QFile::remove(file.fileName() + ".old");
        QFile::rename(file.fileName(), file.fileName() + ".old");
    }
    if (!file.open(QIODevice::Append, QFile::ReadOwner | QFile::WriteOwner) || file.write(line) < 0 || !file.flush())
        qCWarning(storeLog).noquote() << file.fileName() << file.errorString();
}

std::optional<Alerts> readSentNotes(const Folders& folders, Mode mode)
{
    if (!QFile::exists(notesPath(folders, mode)))
        return std::nullopt;
    Alerts alerts;
    for (const char* ending : {".old", ""}) {
        const QByteArray notes = readFile(notesPath(folders, mode) + ending, 2 * largestNotes).value_or(QByteArray());
        for (const QByteArray& line : notes.split('\n')) {
            if (const std::optional<Alert> alert = alertOfNote(line)) {
                // The earlier note is of a send that was never committed.
                std::erase_if(alerts, [&](const Alert& earlier) { return earlier.id == alert->id; });
                alerts.push_back(*alert);
            }
        }
    }
    return alerts;
}

} // namespace baken
