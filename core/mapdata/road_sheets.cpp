#include "core/mapdata/road_sheets.h"

#include <QRegularExpression>
#include <QtMath>

namespace baken {

namespace {

QString valueIn(const Sheet& sheet, const Record& record, const QStringList& columns)
{
    return record.text(sheet.column(columns));
}

double kilometreIn(const Sheet& sheet, const Record& record, const char* column)
{
    return valueIn(sheet, record, {column}).replace(',', '.').toDouble();
}

/// "A" or "N", from whichever of the four routes has one.
QString routeLetter(const Sheet& sheet, const Record& record)
{
    QStringList letters;
    for (const char* column : {"routeltr", "routeltr2", "routeltr3", "routeltr4"})
        letters << valueIn(sheet, record, {column}).toUpper();
    return letters.contains("A") ? "A" : (letters.contains("N") ? "N" : "");
}

/// A state road is "015", and any other "N247". A slip road has no route, and most of them are a motorway's.
RoadPost sampleOf(const Sheet& sheet, const Record& record)
{
    static const QRegularExpression number(R"(^([AN]?)0*(\d{1,3})$)");
    const QRegularExpressionMatch road = number.match(valueIn(sheet, record, {"wegnummer"}).toUpper());
    if (!road.hasMatch())
        return {};
    const QString side = valueIn(sheet, record, {"postvwol"}).toUpper();
    return {.road = (routeLetter(sheet, record) + road.captured(1) + 'A').left(1) + road.captured(2),
            .side = side == "L" ? "Li" : (side == "R" ? "Re" : ""),
            .letter = valueIn(sheet, record, {"hectolttr", "hectoletter"}).remove('#').toLower()};
}

RdPoint pointAlong(const Ring& line, double share)
{
    double left = share * Geometry::line(line).perimeter().value;
    for (size_t i = 1; i < line.size(); ++i) {
        const double step = distance(line[i - 1], line[i]).value;
        if (left <= step)
            return travel(line[i - 1], bearing(line[i - 1], line[i]), {left});
        left -= step;
    }
    return line.back();
}

RoadMarks::Section sectionOf(const Sheet& sheet, const Record& record)
{
    constexpr double longestRoad = 4'000;
    RoadMarks::Section section{sampleOf(sheet, record)};
    Ring line;
    for (const LonLatRing& piece : record.lines)
        std::ranges::copy(toRd(piece), std::back_inserter(line));
    const double from = 10 * kilometreIn(sheet, record, "beginkm");
    const double to = 10 * kilometreIn(sheet, record, "eindkm");
    if (section.sample.road.isEmpty() || line.size() < 2 || from == to ||
        !(std::abs(from) + std::abs(to) < 2 * longestRoad))
        return section;
    for (int hectometre = qCeil(std::min(from, to) - 1e-6); hectometre <= std::max(from, to) + 1e-6; ++hectometre) {
        RoadPost& post = section.posts.emplace_back(section.sample);
        post.hectometre = hectometre;
        post.at = pointAlong(line, (hectometre - from) / (to - from));
    }
    return section;
}

} // namespace

void RoadMarks::add(const RoadMarks& other)
{
    sections.insert(other.sections);
    surveyed.insert(surveyed.end(), other.surveyed.begin(), other.surveyed.end());
}

std::vector<RoadPost> RoadMarks::posts() const
{
    std::vector<RoadPost> all;
    for (const Section& section : sections)
        all.insert(all.end(), section.posts.begin(), section.posts.end());
    for (const Surveyed& mark : surveyed) {
        if (RoadPost post = sections.value(mark.section).sample; !post.road.isEmpty()) {
            post.hectometre = mark.hectometre;
            post.at = mark.at;
            all.push_back(post);
        }
    }
    return all;
}

bool isRoadSheet(const Sheet& sheet)
{
    return sheet.column({"routeltr", "frc", "beginkm"}) >= 0;
}

bool isMotorway(const Sheet& sheet, const Record& record)
{
    const QString roadClass = valueIn(sheet, record, {"frc"});
    return roadClass.isEmpty() ? routeLetter(sheet, record) == "A" : roadClass == "0";
}

bool hasKilometres(const Sheet& sheet, const Record& record)
{
    return !valueIn(sheet, record, {"wegnummer"}).isEmpty() &&
           kilometreIn(sheet, record, "beginkm") != kilometreIn(sheet, record, "eindkm");
}

RoadMarks roadMarksIn(const Sheet& sheet)
{
    RoadMarks marks;
    const qsizetype section = sheet.column({"wvkid"});
    const qsizetype hectometre = sheet.column({"hectomtrng", "hectometrering"});
    const bool hasSections = isRoadSheet(sheet);
    for (const Record& record : sheet.records) {
        if (hectometre >= 0 && !record.points.empty())
            marks.surveyed.push_back({record.text(section), record.text(hectometre).toInt(), toRd(record.points[0])});
        else if (hasSections && hasKilometres(sheet, record))
            marks.sections[section >= 0 ? record.text(section) : sheet.file + QString::number(record.number)] =
                sectionOf(sheet, record);
    }
    return marks;
}

} // namespace baken
