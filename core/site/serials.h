// Which serial number a site gives its next broadcast.
#pragma once

#include "core/site/site.h"

namespace baken {

/// Call it inside the transaction that stores the broadcast.
Result<quint16> chooseSerial(Database& store, const Site& site, const Clock& clock, const Broadcast& broadcast);

/// After a restore, phones may remember numbers that the store does not. It then keeps to its reserve for a while.
Result<> useReserveSerials(Database& store, const QDateTime& now);

} // namespace baken
