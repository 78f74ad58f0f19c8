// CBSP (TS 48.049), by which a cell broadcast centre instructs a 2G base station controller.
#pragma once

#include "core/wire/cell_broadcast.h"

#include <optional>

namespace baken {

struct CellId {
    quint16 area = 0; ///< LAC
    quint16 cell = 0; ///< CI
    bool operator==(const CellId&) const = default;
};

enum class CbspType : quint8 { WriteReplace = 0x01, Kill = 0x04, Restart = 0x13, KeepAlive = 0x16 };
enum CbspCause : quint8 { UnknownMessage = 0x02, CellFull = 0x06, NotOperational = 0x0A, ReferenceInUse = 0x0D };

/// In units of 1.883 seconds. A cell holds as many pages as this, which is two long alerts or four ordinary ones. All
/// messages get the same: with mixed periods, osmo-bsc can confirm a kill and keep the message.
constexpr int cbspPeriod = 31;

/// Implementations read a period over 15 in different ways.
enum class PeriodCoding {
    Osmocom,  ///< a plain number
    Standard, ///< eight bits in the first octet, and four in the second
};
/// The two octets of a period, as a number.
quint16 codedPeriod(int period, PeriodCoding coding);

/// No cells means all cells. The controller repeats the message `broadcasts` times.
QByteArray encodeWriteReplace(const CellMessage& message, const std::vector<CellId>& cells, quint16 broadcasts,
                              std::optional<quint16> oldSerial, quint16 period);
/// In all cells.
QByteArray encodeKill(quint16 serial);
/// Announces the next within this many seconds, from 1 to 30.
QByteArray encodeKeepAlive(int seconds);

struct CbspMessage {
    quint8 type = 0;
    std::optional<quint16> newSerial;
    std::optional<quint16> oldSerial;
    std::vector<quint8> causes;  ///< one for each cell that failed
    bool listsSuccesses = false; ///< a failure can hold for only some of the cells
    QByteArray bytes;

    bool completes(CbspType request) const { return type == static_cast<quint8>(request) + 1; }
    bool fails(CbspType request) const
    {
        return request != CbspType::KeepAlive && type == static_cast<quint8>(request) + 2;
    }
};

/// Takes one whole message off the front of the bytes. Gives nothing while there is none yet.
Result<std::optional<CbspMessage>> takeCbspMessage(QByteArray& received);

} // namespace baken
