#include "core/desk/serving/receipts.h"

#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/desk/desk.h"

namespace baken {

namespace {

using EarlierAnswer = std::optional<QJsonValue>;

QString receiptIdOf(const AskedChange& asked)
{
    return ownAccountOf(asked.actor) + ' ' + asked.identity;
}

/// A dispatch system may well use an incident's number twice. Other bodies can hold a password, of which no quick
/// digest may be kept.
QString signatureOfChange(const AskedChange& asked)
{
    return asked.kind.name + (asked.kind.access == Access::Opening ? ' ' + digestOf(asked.body) : QString());
}

Result<EarlierAnswer> earlierAnswer(Database& store, const AskedChange& asked)
{
    const Rows rows = TRY(store.query("SELECT command, answer FROM receipts WHERE id = ?", {receiptIdOf(asked)}));
    if (rows.empty())
        return EarlierAnswer();
    if (rows[0].value(0) != signatureOfChange(asked))
        return badInput(Tr::tr("The identity “%1” has been used for another command.").arg(asked.identity));
    return EarlierAnswer(recordOf(rows[0], "answer")["answer"]);
}

Result<EarlierAnswer> keepAnswer(Desk& desk, const AskedChange& asked, const QJsonValue& answer)
{
    return desk.store().transaction([&]() -> Result<EarlierAnswer> {
        EarlierAnswer earlier = TRY(earlierAnswer(desk.store(), asked));
        if (!earlier)
            TRY(desk.store().execute(
                "INSERT INTO receipts VALUES (?, ?, ?, ?)",
                {receiptIdOf(asked), signatureOfChange(asked), desk.clock().now(), QJsonObject{{"answer", answer}}}));
        return earlier;
    });
}

} // namespace

Result<QJsonValue> carryOutOnce(Desk& desk, const AskedChange& asked, const std::function<Result<QJsonValue>()>& run)
{
    Database& store = desk.store();
    if (const EarlierAnswer earlier = TRY(earlierAnswer(store, asked)))
        return *earlier;
    if (!asked.kind.isLong)
        store.holdCommit();
    const auto takeBack = qScopeGuard([&store] { store.endHolding(); });
    Result<QJsonValue> answer = run();
    // The same request can be under way on another connection or server. The first to commit counts.
    if (const EarlierAnswer earlier = TRY(answer ? keepAnswer(desk, asked, *answer) : earlierAnswer(store, asked)))
        return *earlier;
    TRY(store.commitHeld());
    return answer;
}

Result<> dropOldReceipts(Desk& desk)
{
    const QDateTime before = desk.clock().now().addDays(-1);
    if (TRY(desk.store().value("SELECT 1 FROM receipts WHERE at < ? LIMIT 1", {before})).isNull())
        return {};
    return desk.store().transaction(
        [&] { return desk.store().execute("DELETE FROM receipts WHERE at < ?", {before}); });
}

} // namespace baken
