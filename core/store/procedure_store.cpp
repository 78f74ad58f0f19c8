#include "core/store/procedure_store.h"

#include "core/base/json.h"

#include <QJsonArray>

namespace baken {

namespace {

Result<ProcedureRuns> runsWhere(Database& store, const QString& condition, const QVariantList& values)
{
    ProcedureRuns runs;
    for (const Row& row :
         TRY(store.query("SELECT * FROM procedures WHERE " + condition + " ORDER BY started, id", values))) {
        const QJsonObject json = recordOf(row);
        ProcedureRun run{row.value("id").toString(),   findProcedure(json["procedure"].toString()),
                         json["meldkamer"].toString(), row.value("incident").toString(),
                         json["subject"].toString(),   timeOf(row.value("started")),
                         timeFromJson(json["zero"]),   json["attached"].toBool(),
                         row.value("closed").toBool(), toStrings(json["neighbours"]),
                         toStrings(json["sent"])};
        run.attempt = json["attempt"].toString();
        run.partner = json["partner"].toString();
        if (!run.procedure)
            return store.damaged(Tr::tr("record %1 cannot be read").arg(run.id));
        for (const QString& step : json["marks"].toObject().keys()) {
            const QJsonValue mark = json["marks"][step];
            run.marks[step] = {timeFromJson(mark["at"]), mark["by"].toString(), mark["choice"].toString(),
                               mark["note"].toString()};
        }
        runs.push_back(run);
    }
    return runs;
}

QJsonObject runToJson(const ProcedureRun& run)
{
    QJsonObject marks;
    for (const QString& step : run.marks.keys()) {
        const Mark mark = run.marks[step];
        marks[step] =
            QJsonObject{{"at", timeToJson(mark.at)}, {"by", mark.by}, {"choice", mark.choice}, {"note", mark.note}};
    }
    return {{"procedure", run.procedure->id},
            {"meldkamer", run.meldkamer},
            {"subject", run.subject},
            {"partner", run.partner},
            {"attempt", run.attempt},
            {"zero", timeToJson(run.zero)},
            {"attached", run.attached},
            {"neighbours", QJsonArray::fromStringList(run.neighbours)},
            {"sent", QJsonArray::fromStringList(run.sent)},
            {"marks", marks}};
}

} // namespace

Result<> removeRun(Database& store, const QString& id)
{
    return store.write(Topic::Procedures, "DELETE FROM procedures WHERE id = ?", {id});
}

Result<> saveRun(Database& store, const ProcedureRun& run)
{
    return store.write(Topic::Procedures,
                       "INSERT INTO procedures VALUES (?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET "
                       "incident = excluded.incident, closed = excluded.closed, record = excluded.record",
                       {run.id, run.incident, run.closed, run.started, runToJson(run)});
}

Result<ProcedureRun> loadRun(Database& store, const QString& id)
{
    const ProcedureRuns found = TRY(runsWhere(store, "id >= ? AND id < ?", {id, id + 'z'}));
    if (found.size() != 1 || id.size() < 4)
        return badInput(Tr::tr("There is no procedure “%1”.").arg(id));
    return found.front();
}

Result<ProcedureRuns> runsOfIncident(Database& store, const QString& incident)
{
    return runsWhere(store, incident.isEmpty() ? "incident = ? AND closed = 0" : "incident = ?", {incident});
}

// Many a site leaves its checklists of neighbours open, and those bind nothing.
Result<ProcedureRuns> runsThatBind(Database& store, const QString& incident)
{
    return runsWhere(
        store,
        "(incident = ? AND incident <> '') OR (closed = 0 AND record NOT LIKE ?) OR "
        "(record LIKE ? AND id IN (SELECT id FROM procedures WHERE closed = 1 ORDER BY started DESC LIMIT 40))",
        {incident, R"(%"procedure":"regions"%)", R"(%"decide"%)"});
}

Result<ProcedureRuns> recentRuns(Database& store, int recent)
{
    return runsWhere(store,
                     "id IN (SELECT id FROM procedures WHERE closed = 0 ORDER BY started DESC LIMIT ?) OR "
                     "id IN (SELECT id FROM procedures WHERE closed = 1 ORDER BY started DESC LIMIT ?)",
                     {recent, recent});
}

} // namespace baken
