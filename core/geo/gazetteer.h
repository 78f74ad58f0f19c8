// Finds places, gemeenten, wijken, regions, postcodes and coordinates without a network.
#pragma once

#include "core/geo/atlas.h"

#include <QSet>

#include <future>

namespace baken {

struct SearchHit {
    QString name;
    QString description; ///< what and where it is
    RdPoint centre;
    Box box;                        ///< what to show
    std::optional<LayerKind> layer; ///< where it has a border that can serve as an area
    QString code;                   ///< of that border, or else of the gemeente around it
    QString place;                  ///< how a message would name the location; empty for bare coordinates
};

class Gazetteer {
public:
    explicit Gazetteer(AtlasPtr atlas);

    /// Forgives case, accents and a typo, and knows other names.
    std::vector<SearchHit> search(const QString& query, size_t most = 8) const;

    /// Whether the word is, or is part of, a name on the map.
    bool knowsWord(const QString& word) const;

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
    };

    static Index indexOf(const AtlasPtr& atlas);
    SearchHit hitFor(const Entry& entry) const;

    AtlasPtr m_atlas;
    std::shared_future<Index> m_index; // made on first use
};

} // namespace baken
