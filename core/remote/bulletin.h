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

/// The seat's side.
struct BulletinCopy {
    QString cursor;
    Situation situation;

    /// Gives whether it took the news in. News that is older than what it has is passed over.
    Result<bool> takeIn(const QJsonObject& news);
};

/// OpenAPI's.
QJsonObject newsSchema(QJsonObject& known);

} // namespace baken
