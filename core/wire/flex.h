// FLEX at 1600 bit/s and two levels, as frames and as baseband samples.
#pragma once

#include "core/paging/capcode.h"

#include <QByteArray>

namespace baken {

constexpr int flexSampleRate = 22'050;

/// 21 bits of data with their BCH code and parity; the highest bit is sent first.
quint32 flexCodeword(quint32 data);
/// One bit to a byte. Several recipients get it as a group call. The text is ASCII.
QByteArray flexBits(const std::vector<Capcode>& recipients, const QString& text);
/// Signed 16-bit mono, little-endian.
QByteArray flexBaseband(const QByteArray& bits);

} // namespace baken
