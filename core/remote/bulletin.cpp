#include "core/remote/bulletin.h"

#include "core/desk/value_json.h"

#include <QJsonDocument>

namespace baken {

namespace {

QByteArray bytesOfJson(const QJsonValue& value)
{
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

QString epochOf(const QString& cursor)
{
    return cursor.section('-', 0, 0);
}

qint64 versionOf(const QString& cursor)
{
    return cursor.section('-', 1).toLongLong();
}

/// Calls `visit` with the key and both values of each field.
template <typename Visit>
void compareFields(const Situation& before, const Situation& after, const Visit& visit)
{
    const QStringList keys = JsonForm<Situation>::keys();
    const auto old = Fields<Situation>::of(before);
    const auto current = Fields<Situation>::of(after);
    [&]<size_t... index>(std::index_sequence<index...>) {
        (visit(keys[index], std::get<index>(old), std::get<index>(current)), ...);
    }(std::make_index_sequence<std::tuple_size_v<decltype(old)>>());
}

} // namespace

bool Bulletin::update(const Situation& situation, const QString& siteVersion)
{
    const qint64 next = m_version + 1;
    bool hasChanged = std::exchange(m_siteVersion, siteVersion) != siteVersion;
    compareFields(m_situation, situation,
                  [&]<typename Field>(const QString& key, const Field& before, const Field& after) {
                      if (m_version > 0 && before == after)
                          return;
                      hasChanged = true;
                      if constexpr (std::is_same_v<Field, Alerts>)
                          m_order.version = next;
                      else
                          m_fields[key] = {next, bytesOfJson(toJson(after))};
                  });
    if (!hasChanged)
        return false;
    if (m_order.version == next) {
        QHash<QString, Part> alerts;
        QJsonArray order;
        for (const Alert& alert : situation.alerts) {
            const Alert* before = m_situation.find(alert.id);
            alerts[alert.id] = before && *before == alert ? m_alerts[alert.id] : Part{next, bytesOfJson(toJson(alert))};
            order.append(alert.id);
        }
        m_alerts = alerts;
        m_order.json = bytesOfJson(order);
    }
    m_situation = situation;
    m_version = next;
    return true;
}

QByteArray Bulletin::newsAfter(const QString& cursor, const QDateTime& now) const
{
    const qint64 known = epochOf(cursor) == m_epoch ? versionOf(cursor) : 0;
    QByteArrayList fields;
    for (auto part = m_fields.begin(); part != m_fields.end(); ++part)
        if (part->version > known)
            fields << '"' + part.key().toLatin1() + "\":" + part->json;
    QByteArray order;
    if (m_order.version > known) {
        QByteArrayList alerts;
        for (const Part& part : m_alerts)
            if (part.version > known)
                alerts << part.json;
        fields << R"("alerts":[)" + alerts.join(',') + ']';
        order = R"(,"order":)" + m_order.json;
    }
    return QString(R"({"cursor":"%1","whole":%2,"time":%3,"site":"%4","situation":{)")
               .arg(this->cursor(), known == 0 ? "true" : "false", QString::number(now.toMSecsSinceEpoch()),
                    m_siteVersion)
               .toLatin1() +
           fields.join(',') + '}' + order + '}';
}

bool followsCursor(const QJsonObject& news, const QString& cursor)
{
    const QString next = news["cursor"].toString();
    return epochOf(next) == epochOf(cursor) ? versionOf(next) > versionOf(cursor) : news["whole"].toBool();
}

Result<> takeInNews(Situation& situation, const QJsonObject& news)
{
    const IgnoringNewFields ignoring;
    Alerts kept = news.contains("order") ? std::exchange(situation.alerts, {}) : Alerts();
    TRY(JsonForm<Situation>::readInto(situation, news["situation"]));
    if (news.contains("order")) {
        Alerts known = std::exchange(situation.alerts, {});
        std::ranges::move(kept, std::back_inserter(known));
        for (const QString& id : toStrings(news["order"])) {
            const auto newest = std::ranges::find(known, id, &Alert::id);
            if (newest == known.end())
                return failed(Tr::tr("alert %1 cannot be read").arg(id));
            situation.alerts.push_back(std::move(*newest));
        }
    }
    return {};
}

QJsonObject newsSchema(QJsonObject& known)
{
    const auto described = [](QJsonObject schema, const char* description) {
        schema["description"] = description;
        return schema;
    };
    const QJsonObject properties{
        {"cursor", described(schemaOf<QString>(known), "Give it as “after” the next time.")},
        {"whole", described(schemaOf<bool>(known), "Whether this is everything, not just what has changed.")},
        {"time", described(schemaOf<qint64>(known), "The site's clock, in milliseconds since 1970.")},
        {"site", described(schemaOf<QString>(known), "Changes when /v1/site does.")},
        {"situation", schemaOf<Situation>(known)},
        {"order", described(schemaOf<QStringList>(known),
                            "The ids of all alerts, if any has changed. “situation” holds just those.")}};
    return {{"type", "object"},
            {"properties", properties},
            {"required", QJsonArray{"cursor", "whole", "time", "site", "situation"}},
            {"additionalProperties", false}};
}

} // namespace baken
