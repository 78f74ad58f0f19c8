#include "core/mapdata/recognise.h"

#include "core/base/language.h"
#include "core/base/table.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace baken {

namespace {

// Shapefiles cut names to ten letters, and the WFS and the GeoPackage spell them differently.
qsizetype inhabitantsColumn(const Sheet& sheet)
{
    return sheet.column({"aantalinwoners", "aantalinwo", "aantalinw", "aantinw", "inwoners", "inwonertal"});
}

qsizetype urbanityColumn(const Sheet& sheet)
{
    return sheet.column({"stedelijkheidadressenperkm2", "stedelijkheid", "stedelijkh", "sted"});
}

qsizetype postcodeColumn(const Sheet& sheet)
{
    return sheet.column({"pc4", "postcode4", "postcode"});
}

/// The first column in which the first row has a CBS code of this kind, or -1.
qsizetype codeColumn(const Sheet& sheet, const QString& prefix)
{
    static const QRegularExpression code(R"(^(VR\d{2}|GM\d{4}|WK\d{4}\w{2}|BU\d{4}\w{4})$)");
    for (qsizetype i = 0; i < sheet.fields.size(); ++i)
        if (const QString value = sheet.records.front().text(i).toUpper();
            value.startsWith(prefix) && value.contains(code))
            return sheet.knownColumns[{prefix}] = i;
    return -1;
}

bool isCalled(const Sheet& sheet, const char* pattern)
{
    return folded(sheet.name + ' ' + QFileInfo(sheet.file).completeBaseName()).contains(QRegularExpression(pattern));
}

std::optional<LayerKind> kindOfSurfaces(const Sheet& sheet)
{
    if (codeColumn(sheet, "BU") >= 0)
        return std::nullopt;
    if (codeColumn(sheet, "WK") >= 0)
        return inhabitantsColumn(sheet) >= 0 ? std::optional(LayerKind::Wijken) : std::nullopt;
    if (postcodeColumn(sheet) >= 0)
        return LayerKind::Postcodes;
    if (codeColumn(sheet, "GM") >= 0)
        return LayerKind::Gemeenten;
    return codeColumn(sheet, "VR") >= 0 ? std::optional(LayerKind::Regions) : std::nullopt;
}

Geometry geometryOf(const Record& record)
{
    std::vector<Geometry> members;
    if (!record.polygons.empty())
        return footprintOf({{record.polygons.begin(), record.polygons.end()}}, Detail::Exact).whole;
    for (const LonLatRing& line : record.lines)
        if (line.size() > 1)
            members.push_back(Geometry::line(toRd(line)).simplified({2}));
    if (members.empty() && !record.points.empty())
        return Geometry::point(toRd(record.points.front()));
    return members.size() == 1 ? members.front() : Geometry::collect(members);
}

class FeatureReader {
public:
    FeatureReader(const Sheet& sheet, LayerKind kind)
        : m_kind(kind),
          m_prefix(QMap<LayerKind, QString>{{LayerKind::Regions, "VR"},
                                            {LayerKind::Gemeenten, "GM"},
                                            {LayerKind::Membership, "GM"},
                                            {LayerKind::Wijken, "WK"}}
                       .value(kind)),
          m_code(kind == LayerKind::Postcodes ? postcodeColumn(sheet) : codeColumn(sheet, m_prefix)),
          m_name(kind == LayerKind::Wijken ? sheet.column({"wijknaam", "wknaam", "statnaam"})
                                           : sheet.column({"statnaam", "gemeentenaam", "gemeentena", "gmnaam", "vrnaam",
                                                           "plaats", "woonplaats", "naam", "name"})),
          m_parent(codeColumn(sheet, m_prefix == "GM" ? "VR" : "GM")),
          m_inhabitants(inhabitantsColumn(sheet)),
          m_urbanity(urbanityColumn(sheet))
    {
    }

    Result<Feature> read(const Record& record) const
    {
        Feature feature{.geometry = geometryOf(record)};
        if (feature.geometry.isEmpty() && m_kind != LayerKind::Membership)
            return badInput(Tr::tr("it has no shape."));
        if (m_prefix.isEmpty() && m_kind != LayerKind::Postcodes)
            return feature;
        feature.code = TRY(codeOf(record));
        feature.name = record.text(m_name).normalized(QString::NormalizationForm_C);
        feature.parent = record.text(m_parent).toUpper();
        if (m_kind == LayerKind::Postcodes)
            feature.geometry = Geometry::point(feature.geometry.innerPoint());
        else if (m_kind != LayerKind::Membership && (feature.geometry.dimension() != 2 || feature.name.isEmpty()))
            return badInput(feature.name.isEmpty() ? Tr::tr("it has no name.") : Tr::tr("it has no polygon."));
        if (m_kind == LayerKind::Wijken) {
            feature.inhabitants = TRY(numberIn(record.text(m_inhabitants), 2'000'000));
            feature.urbanity = static_cast<int>(TRY(numberIn(record.text(m_urbanity), 5)));
            feature.parent = m_parent < 0 ? "GM" + feature.code.mid(2, 4) : feature.parent;
        }
        return feature;
    }

private:
    Result<QString> codeOf(const Record& record) const
    {
        const QString code = record.text(m_code).toUpper();
        const qint64 postcode = parseCount(code).value_or(0);
        if (m_kind == LayerKind::Postcodes ? postcode < 1000 || postcode > 9999 : !code.startsWith(m_prefix))
            return badInput(Tr::tr("“%1” is not a code of this layer.").arg(code));
        return m_kind == LayerKind::Postcodes ? QString::number(postcode) : code;
    }

    /// CBS writes a large negative number, a full stop or nothing for what it does not know.
    static Result<qint64> numberIn(const QString& text, qint64 most)
    {
        const std::optional<qint64> number = text.isEmpty() || text == "." ? 0 : parseCount(text);
        if (!number || *number > most)
            return badInput("“" + text + "”: " + Tr::tr("expected a whole number from %1 to %2.").arg(0).arg(most));
        return std::max<qint64>(*number, 0);
    }

    LayerKind m_kind;
    QString m_prefix;
    qsizetype m_code, m_name, m_parent, m_inhabitants, m_urbanity;
};

} // namespace

void IncomingLayer::add(IncomingLayer part)
{
    QSet<QString> codes;
    for (const Feature& feature : part.features)
        if (!feature.code.isEmpty())
            codes << feature.code;
    if (!codes.isEmpty())
        std::erase_if(features, [&](const Feature& feature) { return codes.contains(feature.code); });
    std::ranges::move(part.features, std::back_inserter(features));
    squares.insert(squares.end(), part.squares.begin(), part.squares.end());
    marks.add(part.marks);
    year = part.year;
}

bool isWanted(const Sheet& sheet, const Record& record)
{
    if (isRoadSheet(sheet))
        return isMotorway(sheet, record) || hasKilometres(sheet, record);
    for (qsizetype i = 0; i < sheet.fields.size(); ++i) {
        const auto is = [&](const char* name) {
            return sheet.fields[i].compare(QLatin1String(name), Qt::CaseInsensitive) == 0;
        };
        const auto says = [&](const QStringList& values) {
            return values.contains(record.text(i), Qt::CaseInsensitive);
        };
        if ((is("water") && says({"ja", "b"})) || (is("mobiele_communicatie") && says({"", "0", "false", "nee"})) ||
            ((is("wijknaam") || is("gemeentenaam") || is("statnaam")) && says({"buitenland"})))
            return false;
    }
    return true;
}

int yearOf(const Sheet& sheet, const Record& first)
{
    static const QRegularExpression year(R"((?<!\d)20[1-6]\d(?!\d))");
    const QString stated = first.text(sheet.column({"jaar", "jrstatcode", "jaarcode"}));
    return year.match(stated + ' ' + sheet.name + ' ' + QFileInfo(sheet.file).fileName()).captured().toInt();
}

std::optional<LayerKind> kindOf(const Sheet& sheet)
{
    if (sheet.records.empty())
        return std::nullopt;
    const auto shaped = std::ranges::find_if(sheet.records, &Record::hasShape);
    if (shaped == sheet.records.end())
        return codeColumn(sheet, "GM") >= 0 && codeColumn(sheet, "VR") >= 0 ? std::optional(LayerKind::Membership)
                                                                            : std::nullopt;
    if (!shaped->polygons.empty())
        return kindOfSurfaces(sheet);
    if (!shaped->lines.empty()) {
        if (isRoadSheet(sheet) || isCalled(sheet, "snelweg|motorway"))
            return LayerKind::Motorways;
        return sheet.column({"geocode", "geocodenaam", "railway"}) >= 0 || isCalled(sheet, "spoor|trace|rail")
                   ? std::optional(LayerKind::Railways)
                   : std::nullopt;
    }
    if (sheet.column({"antids", "hoofdsoort", "mobielecommunicatie"}) >= 0 || isCalled(sheet, "antenne|mast"))
        return LayerKind::Masts;
    return postcodeColumn(sheet) >= 0 ? std::optional(LayerKind::Postcodes) : std::nullopt;
}

Result<IncomingLayer> layerFrom(const Sheet& sheet, LayerKind kind)
{
    IncomingLayer layer{kind, sheet.file, yearOf(sheet, sheet.records.front())};
    if (kind == LayerKind::Posts) {
        layer.marks = roadMarksIn(sheet);
        return layer;
    }
    const FeatureReader reader(sheet, kind);
    QSet<QString> codes;
    for (const Record& record : sheet.records) {
        if (kind == LayerKind::Motorways && isRoadSheet(sheet) && !isMotorway(sheet, record))
            continue;
        Result<Feature> feature = reader.read(record);
        if (!feature)
            return sheet.error(record, feature.error().message);
        if (!feature->code.isEmpty() && codes.contains(feature->code))
            return sheet.error(record, Tr::tr("“%1” occurs twice.").arg(feature->code));
        codes << feature->code;
        layer.features.push_back(std::move(*feature));
    }
    return layer;
}

QString layerLabel(LayerKind kind)
{
    using enum LayerKind;
    return Names<LayerKind>{{Regions, Tr::tr("Safety regions")},
                            {Gemeenten, Tr::tr("Municipalities")},
                            {Wijken, Tr::tr("Districts and inhabitants")},
                            {Postcodes, Tr::tr("Postcodes")},
                            {Motorways, Tr::tr("Motorways")},
                            {Railways, Tr::tr("Railways")},
                            {Masts, Tr::tr("Masts")},
                            {Addresses, Tr::tr("Addresses")},
                            {Squares100, Tr::tr("Inhabitants per 100 m")},
                            {Squares500, Tr::tr("Inhabitants per 500 m")},
                            {Posts, Tr::tr("Roads with hectometre posts")},
                            {Extracts, Tr::tr("Street map")},
                            {Membership, Tr::tr("Municipalities by region")}}[kind];
}

QString describeSize(LayerKind kind, const Layer& layer)
{
    qint64 people = 0;
    for (const Feature& feature : layer.features())
        people += feature.inhabitants;
    const bool isGrid = kind == LayerKind::Squares100 || kind == LayerKind::Squares500;
    return formatCount(isGrid ? people : std::ssize(layer.features()));
}

QString layerSource(LayerKind kind)
{
    using enum LayerKind;
    return QMap<LayerKind, QString>{{Motorways, "Rijkswaterstaat"},
                                    {Posts, "Rijkswaterstaat"},
                                    {Squares100, "CBS (CC BY 4.0)"},
                                    {Squares500, "CBS (CC BY 4.0)"},
                                    {Extracts, "© OpenStreetMap contributors (ODbL)"},
                                    {Railways, "ProRail"},
                                    {Masts, "Antenneregister"},
                                    {Addresses, "Kadaster (CC BY 4.0)"}}
        .value(kind, "CBS, Kadaster (CC BY 4.0)");
}

} // namespace baken
