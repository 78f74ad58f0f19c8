// Where in its wijk people live: on CBS's squares, else at its addresses and in its villages, and last in the fields.
#pragma once

#include "core/geo/squares.h"

namespace baken {

/// It works out each gemeente when that is first asked for. Threads can share it.
class Population {
public:
    explicit Population(const Atlas& atlas) : m_atlas(atlas) {}

    /// The people inside, for each of Atlas::people() that has any there.
    std::vector<std::pair<const Feature*, double>> reachedBy(const PreparedGeometry& ground) const;
    /// Whether the gemeente's squares add up to its inhabitants, and so are used.
    bool usesSquares(const QString& gemeente) const;

private:
    struct Spread {
        Squares squares;
        /// The people who are spread over the whole surface.
        double even = 0;
    };
    struct Gemeente {
        bool usesSquares = false;
        QHash<const Feature*, Spread> wijken;
    };

    const Gemeente& gemeente(const QString& code) const;
    std::optional<Gemeente> fromSquares(const std::vector<const Feature*>& wijken, const Layer& blocks) const;
    Spread estimate(const Feature& wijk) const;

    const Atlas& m_atlas;
    mutable std::mutex m_mutex;
    mutable std::map<QString, Gemeente> m_gemeenten;
};

} // namespace baken
