#include "core/remote/protocol.h"

#include "core/base/json.h"
#include "core/base/names.h"

#include <QJsonDocument>

namespace baken {

namespace {

const Names<Error::Kind>& errorKindNames()
{
    using enum Error::Kind;
    static const Names<Error::Kind> names{{Refused, "refused"}, {BadInput, "bad-input"}, {Failed, "failed"}};
    return names;
}

} // namespace

HttpAnswer jsonAnswer(const QJsonObject& json)
{
    return {200, compactJson(json), {{"Content-Type", "application/json"}}};
}

HttpAnswer errorAnswer(const Error& error, int status)
{
    HttpAnswer answer = jsonAnswer({{"error", errorKindNames()[error.kind]}, {"message", error.message}});
    answer.status = status != 0 ? status : std::array{403, 400, 503}.at(static_cast<size_t>(error.kind));
    return answer;
}

Error errorInAnswer(int status, const QByteArray& body)
{
    const QJsonObject json = QJsonDocument::fromJson(body).object();
    return {errorKindNames().find(json["error"].toString()).value_or(Error::Kind::Failed),
            json["message"].toString(Tr::tr("The server answers with HTTP %1.").arg(status))};
}

Result<QJsonObject> readRequestBody(const QByteArray& body)
{
    return body.isEmpty() ? QJsonObject() : parseJsonObject(QString::fromUtf8(body));
}

} // namespace baken
