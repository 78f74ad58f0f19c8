// Numbers, texts and lines in few bytes, for map data that comes by the million.
#pragma once

#include "core/geo/geometry.h"

#include <QString>

namespace baken {

/// Points are kept to a decimetre, each as the step from the one before.
class Packer {
public:
    void number(qint64 value);
    void text(const QString& value);
    void point(RdPoint value);
    void lines(const std::vector<Ring>& value);

    QByteArray bytes() const { return QByteArray::fromStdString(m_bytes); }
    size_t size() const { return m_bytes.size(); }

private:
    std::string m_bytes;
    qint64 m_x = 0;
    qint64 m_y = 0;
};

/// Throws a GeometryError for bytes that no Packer gave.
class Unpacker {
public:
    explicit Unpacker(QByteArrayView bytes) : m_next(bytes.data()), m_end(bytes.data() + bytes.size()) {}

    bool atEnd() const { return m_next == m_end; }
    qint64 number();
    QString text();
    RdPoint point();
    std::vector<Ring> lines();

private:
    /// Of things that each take at least a byte.
    size_t count();

    const char* m_next;
    const char* m_end;
    double m_x = 0;
    double m_y = 0;
};

} // namespace baken
