#include "core/wire/geofence_bytes.h"

#include "core/base/language.h"

namespace baken {

namespace {

enum FieldType : quint8 { WaitField = 1, PolygonField = 2, CircleField = 3 };
constexpr int headerOctets = 2;
constexpr int coordinateBits = 22;
constexpr int radiusBits = 20;
constexpr double metresPerRadiusStep = 1000.0 / 64;

/// High bit first.
class BitWriter {
public:
    void put(quint32 value, int bits)
    {
        for (int bit = bits - 1; bit >= 0; --bit, ++m_count) {
            if (m_count % 8 == 0)
                m_bytes.append('\0');
            m_bytes.back() = static_cast<char>(m_bytes.back() | (((value >> bit) & 1) << (7 - m_count % 8)));
        }
    }

    void put(LonLat position)
    {
        put(toGrid(position).y, coordinateBits);
        put(toGrid(position).x, coordinateBits);
    }

    QByteArray asField(FieldType type) const
    {
        BitWriter header;
        header.put(type, 4);
        header.put(m_bytes.size() + headerOctets, 10);
        return header.m_bytes + m_bytes;
    }

private:
    QByteArray m_bytes;
    int m_count = 0;
};

class BitReader {
public:
    explicit BitReader(QByteArray bytes) : m_bytes(std::move(bytes)) {}

    qsizetype left() const { return m_bytes.size() * 8 - m_count; }

    std::int32_t take(int bits)
    {
        std::int32_t value = 0;
        for (int bit = 0; bit < bits; ++bit, ++m_count)
            value = (value << 1) | ((static_cast<quint8>(m_bytes.at(m_count / 8)) >> (7 - m_count % 8)) & 1);
        return value;
    }

    LonLat takePosition()
    {
        const std::int32_t y = take(coordinateBits);
        return fromGrid({take(coordinateBits), y});
    }

private:
    QByteArray m_bytes;
    qsizetype m_count = 0;
};

bool readField(int type, BitReader value, WarningArea& area)
{
    constexpr qsizetype positionBits = qsizetype{2} * coordinateBits;
    if (type == WaitField && value.left() >= 8) {
        area.longestWaitSeconds = value.take(8);
    } else if (type == PolygonField && value.left() >= 3 * positionBits) {
        LonLatRing& ring = area.polygons.emplace_back();
        while (value.left() >= positionBits)
            ring.push_back(value.takePosition());
    } else if (type == CircleField && value.left() >= positionBits + radiusBits) {
        const LonLat centre = value.takePosition();
        area.circles.push_back({centre, {value.take(radiusBits) * metresPerRadiusStep}});
    } else {
        return false;
    }
    return true;
}

} // namespace

bool WarningArea::holds(LonLat position) const
{
    return (polygons.empty() && circles.empty()) ||
           std::ranges::any_of(polygons, [&](const LonLatRing& ring) { return contains(ring, position); }) ||
           std::ranges::any_of(circles, [&](const Circle& circle) {
               return distance(toRd(circle.centre), toRd(position)) <= circle.radius;
           });
}

Result<QByteArray> encodeWarningArea(const WarningArea& area)
{
    QByteArray bytes;
    if (area.longestWaitSeconds) {
        BitWriter field;
        field.put(*area.longestWaitSeconds, 8);
        bytes += field.asField(WaitField);
    }
    for (const LonLatRing& ring : area.polygons) {
        BitWriter field;
        for (const LonLat position : ring)
            field.put(position);
        bytes += field.asField(PolygonField);
    }
    for (const WarningArea::Circle& circle : area.circles) {
        BitWriter field;
        field.put(circle.centre);
        field.put(static_cast<quint32>(std::ceil(circle.radius.value / metresPerRadiusStep)), radiusBits);
        bytes += field.asField(CircleField);
    }
    if (bytes.size() >= mostWarningAreaOctets)
        return refused(Tr::tr("The geofence has too many points for a phone."));
    return bytes;
}

Result<WarningArea> decodeWarningArea(const QByteArray& bytes)
{
    WarningArea area;
    for (qsizetype at = 0; at < bytes.size();) {
        BitReader header(bytes.mid(at, headerOctets).leftJustified(headerOctets, 0));
        const int type = header.take(4);
        const int length = header.take(10);
        if (length < headerOctets || at + length > bytes.size() ||
            !readField(type, BitReader(bytes.mid(at + headerOctets, length - headerOctets)), area))
            return badInput(Tr::tr("The geofence cannot be read at octet %1.").arg(at));
        at += length;
    }
    return area;
}

} // namespace baken
