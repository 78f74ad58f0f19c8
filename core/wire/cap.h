// The Common Alerting Protocol 1.2: writing our orders, and reading anyone's alerts.
#pragma once

#include "core/alert/broadcast.h"
#include "core/base/reading.h"
#include <QSet>

namespace baken {

enum class CapStatus { Actual, Exercise, Draft };

/// An Alert, an Update where the broadcast replaces others, or a Cancel. Unsigned.
QByteArray writeCap(const Order& order, CapStatus status);
/// What a national alert has beside its geocode, for receivers that read only polygons.
QString nationalCapPolygon();
/// A message without content, by which a link is tested.
QByteArray writeCapLinkTest(const QString& identifier, const QString& meldkamer, const QDateTime& now);

struct CapMessage {
    struct Info {
        QString language = "en-US";
        QString event;
        QString headline;
        QString description;
        QString instruction;
        QString web;
        bool allClear = false;
        QDateTime effective;
        QDateTime expires;
        Area area;
        std::vector<Draft::Unmapped> unmapped;
        /// The names and codes of its areas.
        QSet<QString> places;
        /// Words for people that are no part of the message, each after its element's name.
        QStringList asides;
    };

    QString identifier;
    QString sender;
    QDateTime sent;
    QString status;
    QString type;
    QString scope;
    QString note;
    QStringList references; ///< each "sender,identifier,sent"
    QString incidents;
    std::vector<Info> infos;
};

/// An Ack of the message or, if there is a problem, an Error.
QByteArray writeCapAnswer(const CapMessage& message, const QString& problem, const QDateTime& now);

/// Also checks what the schema does not: polygons, circles and identifiers.
Result<CapMessage> readCap(const QByteArray& xml);

/// A draft for each different text, with that text's own areas and its translation. An Update stays an update; a
/// Cancel is no draft at all.
Result<Reading<std::vector<Draft>>> draftsFromCap(const CapMessage& message, const QDateTime& now);

} // namespace baken
