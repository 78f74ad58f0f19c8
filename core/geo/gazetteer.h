// Finds whatever is on the map without a network: from regions down to addresses, and coordinates.
#pragma once

#include "core/geo/search_hit.h"

#include <QSet>

#include <future>

namespace baken {

class TownNames;

class Gazetteer {
public:
    explicit Gazetteer(AtlasPtr atlas);

    /// Forgives case, accents and a typo, and knows other names. Of streets with one name, those `near` come first.
    std::vector<SearchHit> search(const QString& query, size_t most = 8, std::optional<RdPoint> near = {}) const;
    /// For a search without hits: what the map lacks to answer it, or else what to try.
    QString whyNothingFor(const QString& query) const;
    /// The nearest address, road or hectometre post, with its town. Its centre is the point.
    std::optional<SearchHit> locate(RdPoint point) const;

    /// Whether the word is, or is part of, the name of a place, wijk, gemeente or region.
    bool knowsWord(const QString& word) const;
    /// The same for streets and what else the street map names.
    bool knowsStreetWord(const QString& word) const;

    struct Entry {
        QString key; ///< one of its names, folded
        LayerKind kind;
        const Feature* feature;
    };
    /// The places, wijken, gemeenten and regions that have just this folded name.
    QList<Entry> named(const QString& key) const { return m_index.get().byName.values(key); }

private:
    struct Index {
        std::vector<Entry> entries;
        QMultiHash<QString, Entry> byName;
        QSet<QString> words;
        std::shared_ptr<const TownNames> towns;
    };

    static Index indexOf(const AtlasPtr& atlas);
    std::vector<RankedHit> searchLayers(const QString& query, size_t most) const;
    SearchHit hitFor(const Entry& entry) const;
    SearchHit withSurroundings(SearchHit hit) const;

    AtlasPtr m_atlas;
    std::shared_future<Index> m_index; // made on first use
};

} // namespace baken
