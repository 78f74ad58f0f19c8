// Big-endian numbers in runs of octets.
#pragma once

#include <QByteArray>

namespace baken {

inline QByteArray bigEndian(qint64 value, int octets)
{
    QByteArray bytes;
    for (int octet = octets - 1; octet >= 0; --octet)
        bytes += static_cast<char>(value >> (8 * octet));
    return bytes;
}

/// Octets past the end count as zero, so that a decoder can read first and check the size once.
inline quint32 numberAt(const QByteArray& bytes, qsizetype offset, int octets)
{
    quint32 value = 0;
    for (qsizetype at = offset; at < offset + octets; ++at)
        value = (value << 8) | (at < bytes.size() ? static_cast<quint8>(bytes[at]) : 0U);
    return value;
}

} // namespace baken
