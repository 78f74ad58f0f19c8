// One street file, as made from an OpenStreetMap extract. docs/files.md describes its tables.
#pragma once

#include "core/geo/sqlite_file.h"
#include "core/geo/squares.h"
#include "core/geo/streets/street_feature.h"
#include <stop_token>

namespace baken {

constexpr int streetFormat = 1;
/// The band is a third axis of the R-tree. This far apart, no node of the tree mixes two.
constexpr qint64 bandSpacing = 10'000'000;

/// The grids of a street file.
enum class StreetGrid {
    Addresses, ///< how many there are in each 100 m
    Mapped,    ///< the squares of 500 m that have anything on land
};

/// Threads can share it. A damaged file never holds an alert up: it answers with nothing, and problem() says why.
class Extract {
public:
    struct Key {
        qint64 entry = 0;
        bool isExact = false;
        /// Not only its last words.
        bool isWholeName = false;
        StreetKind kind = StreetKind::Street;
        QString town;
        Box box;
    };

    Extract(const QString& path, const QString& name, const Box& box);

    const Box& box() const { return m_box; }
    /// Empty while all is well.
    QString problem() const;
    /// Reads all of it, to see that it still has the digest in its name.
    void verify(const std::stop_token& stop) const;

    /// Those in the box, and some beside it.
    void addFeatures(StreetBand band, const Box& box, StreetFeatures& found) const;
    Squares grid(StreetGrid which, const Box& box) const;

    std::vector<Key> keysEqualTo(const QString& key) const { return keysBetween(key, key); }
    std::vector<Key> keysStartingWith(const QString& start) const { return keysBetween(start, start + QChar(0xffff)); }
    /// How many letters at the start of the key some stored key has too.
    qsizetype knownStart(const QString& key) const;
    bool knowsWord(const QString& word) const;
    std::vector<qint64> entriesWithPostcode(const QString& postcode) const;
    std::optional<StreetEntry> entry(qint64 id) const;
    std::vector<StreetEntry> facilities(const Box& box) const;
    QStringList towns() const;

private:
    void markDamaged() const;
    std::vector<Key> keysBetween(const QString& first, const QString& last) const;
    void ask(const QByteArray& sql, std::initializer_list<SqliteFile::Value> values,
             const std::function<void(const SqliteFile::Row&)>& take) const;

    QString m_path;
    QString m_name;
    Box m_box;
    mutable std::mutex m_mutex;
    std::optional<SqliteFile> m_file;
    mutable std::mutex m_problemMutex; // its own, so that the window never waits for a query
    mutable QString m_problem;
};

} // namespace baken
