#include "core/geo/packing.h"

#include <protozero/varint.hpp>

namespace baken {

namespace {

constexpr double stepsPerMetre = 10;

} // namespace

void Packer::number(qint64 value)
{
    std::array<char, protozero::max_varint_length> digits{};
    m_bytes.append(digits.data(), protozero::add_varint_to_buffer(digits.data(), protozero::encode_zigzag64(value)));
}

void Packer::text(const QString& value)
{
    const QByteArray utf8 = value.toUtf8();
    number(utf8.size());
    m_bytes.append(utf8.constData(), utf8.size());
}

void Packer::point(RdPoint value)
{
    const qint64 x = std::llround(value.x * stepsPerMetre);
    const qint64 y = std::llround(value.y * stepsPerMetre);
    number(x - std::exchange(m_x, x));
    number(y - std::exchange(m_y, y));
}

void Packer::lines(const std::vector<Ring>& value)
{
    number(std::ssize(value));
    for (const Ring& line : value) {
        number(std::ssize(line));
        for (const RdPoint at : line)
            point(at);
    }
}

qint64 Unpacker::number()
try {
    return protozero::decode_zigzag64(protozero::decode_varint(&m_next, m_end));
} catch (const protozero::exception& error) {
    throw GeometryError(error.what());
}

size_t Unpacker::count()
{
    const qint64 stated = number();
    if (stated < 0 || stated > m_end - m_next)
        throw GeometryError("a length is out of range");
    return stated;
}

QString Unpacker::text()
{
    const auto size = static_cast<qsizetype>(count());
    return size == 0 ? QString() : QString::fromUtf8(std::exchange(m_next, m_next + size), size);
}

RdPoint Unpacker::point()
{
    constexpr double furthest = 1e8;
    m_x += static_cast<double>(number());
    m_y += static_cast<double>(number());
    if (std::abs(m_x) > furthest || std::abs(m_y) > furthest)
        throw GeometryError("a point is out of range");
    return {m_x / stepsPerMetre, m_y / stepsPerMetre};
}

std::vector<Ring> Unpacker::lines()
{
    std::vector<Ring> all(count());
    for (Ring& line : all) {
        line.resize(count());
        if (line.empty())
            throw GeometryError("a line has no points");
        for (RdPoint& at : line)
            at = point();
    }
    return all;
}

} // namespace baken
