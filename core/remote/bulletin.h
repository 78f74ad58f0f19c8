// The situation as it travels: a server writes each part once, when it changes, and a seat gets the parts that it
// lacks.
#pragma once

#include "core/base/ids.h"
#include "core/desk/situation.h"

#include <QJsonObject>

namespace baken {

/// The server's side.
class Bulletin {
public:
    /// Gives whether anything differs from before.
    bool update(const Situation& situation, const QString& siteVersion);

    const Situation& situation() const { return m_situation; }
    /// Names this state of it, for a seat to hand back.
    QString cursor() const { return m_epoch + '-' + QString::number(m_version); }
    /// JSON with what has changed since that cursor; everything, if the cursor is not of this bulletin.
    QByteArray newsAfter(const QString& cursor, const QDateTime& now) const;

private:
    struct Part {
        qint64 version = 0;
        QByteArray json;
    };

    QString m_epoch = newId().left(8);
    qint64 m_version = 0;
    Situation m_situation;
    QString m_siteVersion;
    QMap<QString, Part> m_fields;
    QHash<QString, Part> m_alerts;
    Part m_order;
};

/// The seat's side. Two requests can be answered out of order, and news that is older than the cursor is to be passed
/// over.
bool followsCursor(const QJsonObject& news, const QString& cursor);
/// After an error the situation is incomplete, until news comes that is whole.
Result<> takeInNews(Situation& situation, const QJsonObject& news);

/// OpenAPI's.
QJsonObject newsSchema(QJsonObject& known);

} // namespace baken
