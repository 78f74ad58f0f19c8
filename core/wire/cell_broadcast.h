// Cell broadcast messages (TS 23.041): the 88-octet pages of 2G, and the single unit of later networks.
#pragma once

#include "core/alert/broadcast.h"
#include "core/base/result.h"

#include <QByteArrayList>

#include <vector>

namespace baken {

/// The identifier under which Dutch phones show "NL-Alert".
constexpr quint16 nlAlertChannel = 4371;

struct CellMessage {
    struct Page {
        QByteArray content; ///< 82 octets
        quint8 used = 0;
    };

    quint16 serial = 0;
    quint16 channel = nlAlertChannel;
    quint8 coding = 0;
    std::vector<Page> pages;
    QByteArray warningArea; ///< 2G has no room for it
};

/// In GSM-7 marked as Dutch where the text allows it, else in UCS-2.
Result<CellMessage> packText(const QString& text, quint16 serial);
QString unpackText(const CellMessage& message);

QByteArrayList encodeGsmPages(const CellMessage& message);
/// The pages may come in any order.
Result<CellMessage> decodeGsmPages(const QByteArrayList& pages);

/// As Android receives it from a 3G, 4G or 5G network.
QByteArray encodePdu(const CellMessage& message);
/// With its text and geofence.
Result<QByteArray> pduOf(const Broadcast& broadcast);
Result<CellMessage> decodePdu(const QByteArray& pdu);

} // namespace baken
