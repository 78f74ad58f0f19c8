// Writes the features of a street file in chunks of neighbours, so that a picture takes a few dozen rows.
#pragma once

#include "core/geo/streets/extract.h"

namespace baken {

class ChunkWriter {
public:
    explicit ChunkWriter(const SqliteFile& file);

    /// In each band in which it is large enough to see, with no more points than can be seen there.
    void add(const StreetFeature& feature);
    void finish();

private:
    struct Chunk {
        Packer packer;
        Box box;
    };

    void addTo(StreetBand band, const StreetFeature& feature, const Box& box);
    void write(StreetBand band, const Chunk& chunk);

    const SqliteFile& m_file;
    std::map<std::pair<StreetBand, Square>, Chunk> m_open;
    qint64 m_written = 0;
};

} // namespace baken
