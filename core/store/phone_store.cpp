#include "core/store/phone_store.h"

namespace baken {

Result<> savePhoneDecision(Database& store, const PhoneDecision& decision, const QDateTime& now)
{
    const QJsonObject record{{"alert", decision.alert},
                             {"meldkamer", decision.meldkamer},
                             {"verdict", verdictNames()[decision.verdict]},
                             {"at", decision.at.toMSecsSinceEpoch()},
                             {"title", decision.title},
                             {"text", decision.text},
                             {"decider", decision.decider},
                             {"decider_account", decision.deciderAccount},
                             {"recorder", decision.recorder},
                             {"recorder_account", decision.recorderAccount},
                             {"comment", decision.comment}};
    return store.write(Topic::People,
                       "INSERT INTO phone_decisions VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET "
                       "standing = excluded.standing, since = excluded.since, record = excluded.record",
                       {decision.id, standingNames()[decision.standing], now, record});
}

Result<PhoneDecisions> currentPhoneDecisions(Database& store, const QDateTime& now)
{
    PhoneDecisions decisions;
    for (const Row& row : TRY(store.query("SELECT * FROM phone_decisions WHERE standing = 'open' OR "
                                          "(standing = 'disputed' AND since > ?) ORDER BY since, id",
                                          {now.addDays(-7)}))) {
        const QJsonObject record = recordOf(row);
        decisions.push_back(
            {.id = row.value("id").toString(),
             .alert = record["alert"].toString(),
             .meldkamer = record["meldkamer"].toString(),
             .verdict = verdictNames().find(record["verdict"].toString()).value_or(Verdict::Approve),
             .at = timeOf(record["at"].toInteger()),
             .title = record["title"].toString(),
             .text = record["text"].toString(),
             .decider = record["decider"].toString(),
             .deciderAccount = record["decider_account"].toString(),
             .recorder = record["recorder"].toString(),
             .recorderAccount = record["recorder_account"].toString(),
             .standing = standingNames().find(row.value("standing").toString()).value_or(Standing::Open),
             .comment = record["comment"].toString()});
    }
    return decisions;
}

} // namespace baken
