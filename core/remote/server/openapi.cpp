#include "core/remote/server/openapi.h"

#include "core/desk/serving/admission.h"
#include "core/remote/bulletin.h"

namespace baken {

namespace {

QJsonObject jsonContent(const QJsonObject& schema)
{
    return {{"application/json", QJsonObject{{"schema", schema}}}};
}

QJsonObject operationOf(const CommandKind& kind, Schemas& known)
{
    const auto [fields, answer] = kind.schemas(known);
    const auto parameter = [](const QString& name) { return QJsonObject{{"$ref", "#/components/parameters/" + name}}; };
    const QJsonObject wrapped{
        {"type", "object"}, {"properties", QJsonObject{{"answer", answer}}}, {"required", QJsonArray{"answer"}}};
    QJsonObject operation{
        {"operationId", kind.name},
        {"tags", QJsonArray{kind.name.section('.', 0, 0)}},
        {"requestBody", QJsonObject{{"content", jsonContent(fields)}}},
        {"responses", QJsonObject{{"200", QJsonObject{{"description", "Done."}, {"content", jsonContent(wrapped)}}},
                                  {"default", QJsonObject{{"$ref", "#/components/responses/Error"}}}}}};
    if (kind.access == Access::Training) {
        operation["description"] = "On a training server only.";
    } else if (kind.access != Access::Seat) {
        operation["security"] = QJsonArray{QJsonObject{{"signIn", QJsonArray()}}};
        operation["parameters"] = QJsonArray{parameter("Identity"), parameter("For"), parameter("Account")};
    }
    return operation;
}

} // namespace

QJsonObject openApiDocument()
{
    QJsonObject document = jsonResource("openapi.json");
    QJsonObject paths = document["paths"].toObject();
    QJsonObject components = document["components"].toObject();
    Schemas known = components["schemas"].toObject();
    for (const CommandKind& kind : commandKinds())
        if (kind.access != Access::Local)
            paths["/v1/commands/" + kind.name] = QJsonObject{{"post", operationOf(kind, known)}};
    schemaOf<Login>(known);
    schemaOf<SignedIn>(known);
    known.insert("News", newsSchema(known));
    components["schemas"] = known;
    document["components"] = components;
    document["paths"] = paths;
    return document;
}

} // namespace baken
