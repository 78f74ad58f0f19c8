// The ways to read what a centralist types: as a name, with or without a house number and a town.
#pragma once

#include "core/geo/search_hit.h"
#include "core/geo/streets/streets.h"

namespace baken {

/// Each with how well it fits what was typed.
using Towns = QHash<QString, Match>;

/// The towns of the street map, by each of their names and that of their gemeente.
class TownNames {
public:
    TownNames() = default;
    TownNames(const Streets& streets, const Atlas& atlas);

    /// Those that the folded words name or begin to name or, if there are none, name with a typo.
    Towns meantBy(const QStringList& words) const;

private:
    std::multimap<QString, std::pair<QString, Match>> m_byKey;
};

struct QueryReading {
    /// Folded.
    QStringList words;
    /// A key of a house number.
    QString number;
    /// Any town will do if there is none.
    Towns towns;
};

/// A town that is named is never ignored: the same street in another town is worse than no answer.
std::vector<QueryReading> readingsOf(const QString& typed, const TownNames& towns);

struct TypedPostcode {
    QString postcode; ///< such as "8261CA"
    QString number;   ///< a key of a house number
    QString rest;     ///< the text without the postcode
};

std::optional<TypedPostcode> postcodeIn(const QString& typed);

/// The two streets of "A / B", "A x B", "hoek A en B" and the like.
std::optional<std::pair<QString, QString>> junctionIn(const QString& typed);

} // namespace baken
