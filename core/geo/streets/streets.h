// The offline street map: the extracts of a site, side by side.
#pragma once

#include "core/geo/streets/extract.h"

#include <deque>

namespace baken {

/// Where the street files of the map in this file are.
QString streetFolderOf(const QString& mapPath);
/// A street file is named after the SHA-256 of its content, and never changes.
QString streetFilePath(const QString& folder, const QString& digest);
/// Removes the street files that the layer does not list.
void dropUnlistedStreets(const QString& folder, const Layer& listed);

class Streets {
public:
    Streets() = default;
    /// Opens those of the listed extracts that are in the folder.
    Streets(const Layer& listed, const QString& folder);

    bool isEmpty() const { return m_extracts.empty(); }
    const std::deque<Extract>& extracts() const { return m_extracts; }
    /// Listed, but not in the folder: at a seat that is still fetching them, or after a restore on another machine.
    const std::vector<const Feature*>& missing() const { return m_missing; }
    /// What is missing or damaged; empty if all is well.
    QString problem() const;
    /// Finds damage that no question has met yet. This takes seconds for a province.
    void verify(const std::stop_token& stop = {}) const;

    /// Whether the box lies within that of one extract.
    bool holds(const Box& box) const;
    StreetFeatures features(StreetBand band, const Box& box) const;
    /// Where extracts overlap, a square has the highest of their counts.
    Squares grid(StreetGrid which, const Box& box) const;
    Squares addressCounts(const Box& box) const { return grid(StreetGrid::Addresses, box); }

private:
    std::deque<Extract> m_extracts;
    std::vector<const Feature*> m_missing;
};

} // namespace baken
