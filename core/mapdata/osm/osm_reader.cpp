#include "core/mapdata/osm/osm_reader.h"

#include "core/base/files.h"
#include "core/mapdata/osm/osm_shapes.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

#include <deque>
#include <osmium/io/gzip_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/osm.hpp>
#include <unordered_map>

namespace baken {

namespace {

// The largest province has 200 MB and 25 million nodes, each of which takes 16 bytes here.
constexpr qint64 largestExtract = 512 * mebibyte;
constexpr size_t mostNodes = 60'000'000;

/// As libosmium names it; empty for any other file.
std::string osmFormatOf(const QString& path)
{
    constexpr int headBytes = 4096;
    gzFile file = gzopen(QFile::encodeName(path).constData(), "rb");
    if (!file)
        return {};
    QByteArray head(headBytes, 0);
    head.truncate(std::max(gzread(file, head.data(), headBytes), 0));
    const bool isZipped = gzdirect(file) == 0;
    gzclose(file);
    if (!isZipped && head.mid(6).startsWith("OSMHeader"))
        return "pbf";
    static const QRegularExpression root(R"(^\s*(?:(?:<\?.*?\?>|<!--.*?-->)\s*)*<osm[\s>])",
                                         QRegularExpression::DotMatchesEverythingOption);
    if (!decodeText(head).contains(root))
        return {};
    return isZipped ? "osm.gz" : "osm";
}

class NodePlaces {
public:
    void add(qint64 id, RdPoint at)
    {
        m_isSorted = m_isSorted && (m_nodes.empty() || m_nodes.back().id < id);
        m_nodes.push_back(
            {id, static_cast<qint32>(std::lround(at.x * 10)), static_cast<qint32>(std::lround(at.y * 10))});
    }

    size_t size() const { return m_nodes.size(); }

    std::optional<RdPoint> find(qint64 id)
    {
        if (!std::exchange(m_isSorted, true))
            std::ranges::sort(m_nodes, {}, &Node::id);
        // The nodes of a way were mostly made together.
        constexpr qsizetype nearby = 32;
        auto first = m_nodes.begin() + std::max<qsizetype>(m_last - nearby, 0);
        auto last = m_nodes.begin() + std::min<qsizetype>(m_last + nearby, std::ssize(m_nodes));
        if (first == last || id < first->id || id > std::prev(last)->id) {
            first = m_nodes.begin();
            last = m_nodes.end();
        }
        const auto found = std::ranges::lower_bound(first, last, id, {}, &Node::id);
        m_last = found - m_nodes.begin();
        if (found == last || found->id != id)
            return std::nullopt;
        return RdPoint{found->x / 10.0, found->y / 10.0};
    }

private:
    struct Node {
        qint64 id;
        qint32 x;
        qint32 y;
    };

    std::deque<Node> m_nodes; // a vector would need twice the memory while it grows
    bool m_isSorted = true;
    qsizetype m_last = 0;
};

/// Ways come in a second pass, so that the order of the file does not matter.
class OsmReading {
public:
    OsmReading(const QString& path, const OsmSink& sink, const Progress& progress)
        : m_file(QFile::encodeName(QFileInfo(path).absoluteFilePath()).toStdString(), osmFormatOf(path)),
          m_step(Tr::tr("Reading %1").arg(QFileInfo(path).fileName())),
          m_sink(sink),
          m_progress(progress)
    {
    }

    Result<> run()
    {
        TRY(pass(osmium::osm_entity_bits::node | osmium::osm_entity_bits::relation, 0, 0.3));
        if (m_places.size() == 0)
            return badInput(m_nodesAbroad > 0 ? Tr::tr("nothing in it lies in or near the Netherlands.")
                                              : Tr::tr("it holds no streets, buildings or addresses."));
        TRY(pass(osmium::osm_entity_bits::way, 0.3, 1));
        for (const Multipolygon& relation : m_relations) {
            std::vector<Ring> pieces;
            for (const qint64 way : relation.ways)
                std::ranges::copy(m_members[way], std::back_inserter(pieces));
            if (const std::vector<Ring> rings = joinRings(std::move(pieces)); !rings.empty())
                m_sink(relation.thing, OsmShape::Closed, rings);
        }
        return {};
    }

private:
    struct Multipolygon {
        MappedThing thing;
        std::vector<qint64> ways;
    };

    Result<> pass(osmium::osm_entity_bits::type wanted, double from, double to)
    {
        osmium::io::Reader reader(m_file, wanted, osmium::io::read_meta::no);
        while (const osmium::memory::Buffer buffer = reader.read()) {
            const double done = static_cast<double>(reader.offset()) / std::max<double>(reader.file_size(), 1);
            TRY(m_progress.report(m_step, from + (to - from) * std::min(done, 1.0)));
            for (const osmium::Node& node : buffer.select<osmium::Node>())
                take(node);
            for (const osmium::Way& way : buffer.select<osmium::Way>())
                take(way);
            for (const osmium::Relation& relation : buffer.select<osmium::Relation>())
                take(relation);
            if (m_places.size() > mostNodes)
                return badInput(
                    Tr::tr("it has more than %1 nodes. Import it by province.").arg(formatCount(mostNodes)));
        }
        reader.close();
        return {};
    }

    void take(const osmium::Node& node)
    {
        if (!node.visible() || !node.location().valid())
            return;
        const LonLat position{node.location().lon(), node.location().lat()};
        if (!isNearNetherlands(position)) {
            ++m_nodesAbroad;
            return;
        }
        const RdPoint at = m_projection.toRd(position);
        m_places.add(node.id(), at);
        if (node.tags().empty())
            return;
        if (const MappedThing thing = thingTagged(node.tags(), OsmShape::Point); thing.isWanted())
            m_sink(thing, OsmShape::Point, {{at}});
    }

    void take(const osmium::Relation& relation)
    {
        if (!relation.visible() || !relation.tags().has_tag("type", "multipolygon"))
            return;
        Multipolygon surface{thingTagged(relation.tags(), OsmShape::Closed)};
        if (!surface.thing.isWanted())
            return;
        for (const osmium::RelationMember& member : relation.members())
            if (member.type() == osmium::item_type::way)
                m_members[surface.ways.emplace_back(member.ref())];
        m_relations.push_back(std::move(surface));
    }

    void take(const osmium::Way& way)
    {
        if (!way.visible() || way.nodes().size() < 2)
            return;
        const bool isClosed = way.nodes().size() > 3 && way.is_closed();
        const MappedThing thing = thingTagged(way.tags(), isClosed ? OsmShape::Closed : OsmShape::Line);
        const auto member = m_members.find(way.id());
        if (!thing.isWanted() && member == m_members.end())
            return;
        const std::vector<Ring> pieces = piecesOf(way);
        if (member != m_members.end())
            member->second = pieces;
        if (!thing.isWanted() || pieces.empty())
            return;
        if (!isClosed || (thing.drawn && !isSurface(*thing.drawn))) {
            for (const Ring& piece : pieces)
                if (piece.size() > 1)
                    m_sink(thing, OsmShape::Line, {piece});
        } else if (const Ring ring = closeWay(pieces); ring.size() > 2) {
            m_sink(thing, OsmShape::Closed, {ring});
        }
    }

    std::vector<Ring> piecesOf(const osmium::Way& way)
    {
        std::vector<Ring> pieces;
        bool isBroken = true;
        for (const osmium::NodeRef& node : way.nodes()) {
            const std::optional<RdPoint> at = m_places.find(node.ref());
            if (at && isBroken)
                pieces.emplace_back().reserve(std::min<size_t>(way.nodes().size(), 64));
            if (at)
                pieces.back().push_back(*at);
            isBroken = !at;
        }
        return pieces;
    }

    const osmium::io::File m_file;
    const QString m_step;
    const OsmSink& m_sink;
    const Progress& m_progress;
    BulkProjection m_projection;
    NodePlaces m_places;
    size_t m_nodesAbroad = 0;
    std::vector<Multipolygon> m_relations;
    std::unordered_map<qint64, std::vector<Ring>> m_members;
};

} // namespace

bool isOsmFile(const QString& path)
{
    return QFileInfo(path).isFile() && !osmFormatOf(path).empty();
}

Result<> readOsmFile(const QString& path, const OsmSink& sink, const Progress& progress)
try {
    if (QFileInfo(path).size() > largestExtract)
        return badInput(Tr::tr("%1: the file is larger than the limit of %2 MB. Import it by province.")
                            .arg(path)
                            .arg(largestExtract / mebibyte));
    Result<> read = OsmReading(path, sink, progress).run();
    return read || read.error().kind == Error::Kind::Refused ? read : within(path, read);
} catch (const GeometryError&) {
    throw; // the sink's, and no fault of the file
} catch (const osmium::xml_error& error) {
    return badInput(Tr::tr("%1: cannot be read: %2")
                        .arg(path, Tr::tr("line %1: %2").arg(error.line).arg(error.error_string.c_str())));
} catch (const std::exception& error) {
    return badInput(Tr::tr("%1: the file is damaged or cut off (%2).").arg(path, error.what()));
}

} // namespace baken
