// Everything that Baken knows about the ground: regions, places and people, in layers.
#pragma once

#include "core/base/names.h"
#include "core/geo/geometry.h"

#include <QHash>

#include <array>
#include <map>
#include <mutex>

namespace baken {

enum class LayerKind {
    Regions,
    Gemeenten,
    Wijken,
    Postcodes,
    Motorways,
    Railways,
    Masts,
    Addresses,
    Membership, ///< which gemeente lies in which region; no shapes
    Places,
    BuiltUp,
    Abroad,
    Rivers,     ///< of the practice map, whose land runs on under them
    Squares100, ///< inhabitants per 100 m, packed by block
    Squares500,
    Posts,    ///< hectometre posts, packed by road
    Extracts, ///< the street files: each one's digest, name and box
};

const Names<LayerKind>& layerNames();

struct Feature {
    QString code;
    QString name;
    QString parent; ///< the code of a gemeente's region, or of anything else's gemeente; empty abroad
    qint64 inhabitants = 0;
    int urbanity = 0;     ///< CBS's stedelijkheid, from 1 (most urban) to 5; 0 if unknown
    bool quarter = false; ///< a place that is part of a town
    Geometry geometry;
    QByteArray packed; ///< its many small members, in a layer that has those
};

class Layer {
public:
    Layer() = default;
    Layer(std::vector<Feature> features, QString source, int year = 0);

    bool isEmpty() const { return m_features.empty(); }
    const std::vector<Feature>& features() const { return m_features; }
    const QString& source() const { return m_source; }
    /// 0 if unknown.
    int year() const { return m_year; }

    const Feature* find(const QString& code) const;
    const Feature* at(RdPoint point) const;
    /// The features whose boxes meet this one.
    std::vector<const Feature*> near(const Box& box) const;
    std::vector<const Feature*> touching(const PreparedGeometry& geometry) const;

private:
    std::vector<Feature> m_features;
    std::vector<Box> m_boxes;
    std::vector<Box> m_runBoxes; // round each run of features: neighbours in a file are mostly neighbours on the ground
    QHash<QString, size_t> m_byCode;
    QString m_source;
    int m_year = 0;
};

using Layers = std::map<LayerKind, std::shared_ptr<const Layer>>;

class Population;
class Streets;

/// Immutable, so threads can share it.
class Atlas {
public:
    /// An official layer takes the place of the practice layer of its kind.
    explicit Atlas(Layers practice, Layers official = {}, const QString& streetFolder = {});

    const Layer& operator[](LayerKind kind) const;
    bool isOfficial(LayerKind kind) const { return m_official.contains(kind); }
    bool hasOfficialBorders() const { return isOfficial(LayerKind::Regions); }

    /// The surfaces over which the inhabitants are spread: wijken, or else built-up areas.
    const Layer& people() const;
    const Population& population() const { return *m_population; }
    const Streets& streets() const { return *m_streets; }
    Box country() const;

    /// Dutch villages and towns, nearest first.
    std::vector<const Feature*> nearestVillages(RdPoint point, size_t count) const;
    /// The urban wijken of one gemeente that adjoin this one and each other, itself included; none if it is not urban.
    std::vector<const Feature*> townOf(const Feature& wijk) const;

private:
    Layers m_practice;
    Layers m_official;
    std::shared_ptr<const Streets> m_streets;
    std::shared_ptr<const Population> m_population;
    std::vector<std::pair<RdPoint, const Feature*>> m_villages;
    mutable std::mutex m_mutex;
    mutable QHash<const Feature*, std::vector<const Feature*>> m_towns; // those that have been asked for
};

using AtlasPtr = std::shared_ptr<const Atlas>;

/// A Dutch place that stands on its own.
bool isVillageOrTown(const Feature& place);

} // namespace baken
