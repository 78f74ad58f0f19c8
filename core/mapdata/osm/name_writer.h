// Writes what can be looked up in a street file. It gathers the ways and addresses of each street, town by town.
#pragma once

#include "core/base/progress.h"
#include "core/mapdata/osm/chunk_writer.h"
#include "core/mapdata/osm/osm_tags.h"

#include <QSet>

#include <deque>

namespace baken {

class NameWriter {
public:
    NameWriter(const SqliteFile& file, ChunkWriter& chunks);

    void addAddress(const MappedThing& thing, RdPoint at);
    /// A street, a numbered road or a waterway.
    void addLine(StreetKind kind, const QString& name, const Ring& line);
    void addPlace(StreetEntry place, const QStringList& otherNames);
    Result<> finish(const Progress& progress);

    qint64 addresses() const { return m_addresses; }

private:
    /// Its texts are shared with those of other addresses.
    struct Address {
        RdPoint at;
        int town = 0;
        int number = 0;
        int postcode = 0;
    };
    struct Namesakes {
        std::vector<Address> addresses;
        std::vector<Ring> lines;
    };

    int idOf(const QString& text);
    QString townAt(RdPoint point) const;
    std::vector<StreetEntry> streetsOf(StreetKind kind, const QString& name, const Namesakes& namesakes) const;
    void write(const StreetEntry& entry, const QStringList& otherNames);

    const SqliteFile& m_file;
    ChunkWriter& m_chunks;
    QStringList m_texts;
    QHash<QString, int> m_textIds;
    std::map<std::pair<StreetKind, QString>, Namesakes> m_streets;
    std::deque<std::pair<StreetEntry, QStringList>> m_places;
    std::map<Square, int> m_townOfSquare;
    qint64 m_addresses = 0;
    qint64 m_entries = 0;
};

} // namespace baken
