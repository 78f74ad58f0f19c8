#include "core/geo/position_text.h"

#include <QRegularExpression>

namespace baken {

namespace {

std::vector<double> numbersIn(const QString& text)
{
    static const QRegularExpression number(R"(-?\d+(\.\d+)?)");
    std::vector<double> numbers;
    for (const QRegularExpressionMatch& match : number.globalMatch(text))
        numbers.push_back(match.captured().toDouble());
    return numbers;
}

std::optional<LonLat> asDegrees(const std::vector<double>& numbers)
{
    const size_t half = numbers.size() / 2;
    std::array<double, 2> degrees{};
    for (size_t i = 0; i < numbers.size(); ++i) {
        const bool isLast = i % half == half - 1;
        if (numbers[i] < 0 || (i % half > 0 && numbers[i] >= 60) || (!isLast && numbers[i] != std::floor(numbers[i])))
            return std::nullopt;
        degrees.at(i / half) += numbers[i] / std::pow(60, i % half);
    }
    const LonLat position{std::ranges::min(degrees), std::ranges::max(degrees)};
    return isNearNetherlands(position) ? std::optional(position) : std::nullopt;
}

// RD was laid out so that every y is larger than every x, which settles the order.
std::optional<LonLat> asRd(double first, double second)
{
    const double scale = std::max(first, second) < 1000 ? 1000 : 1;
    const RdPoint point{std::min(first, second) * scale, std::max(first, second) * scale};
    if (point.x < -7'000 || point.x > 300'000 || point.y < 289'000 || point.y > 629'000)
        return std::nullopt;
    return toLonLat(point);
}

} // namespace

std::optional<LonLat> parsePosition(const QString& text)
{
    static const QRegularExpression labels(R"(wgs ?-?84|\b(rd|lat(itude)?|lon(gitude)?|lng)\b|nb|ol|[xyneo])",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression onlyNumbers(R"(^[-\d\s.,;:=/()°º'"′″’”]+$)");
    const QString bare = QString(text).replace(labels, " ").simplified();
    if (!onlyNumbers.match(bare).hasMatch())
        return std::nullopt;

    // A comma is a decimal mark, or parts the two numbers, or follows points that group the thousands.
    const QString decimalCommas = QString(bare).replace(',', '.');
    const QStringList readings = bare.contains('.') ? QStringList{bare, QString(bare).remove('.').replace(',', '.')}
                                                    : QStringList{decimalCommas, bare};
    for (const QString& reading : readings) {
        const std::vector<double> numbers = numbersIn(reading);
        if (numbers.size() == 2)
            if (const std::optional<LonLat> position = asRd(numbers[0], numbers[1]))
                return position;
        if (numbers.size() == 2 || numbers.size() == 4 || numbers.size() == 6)
            if (const std::optional<LonLat> position = asDegrees(numbers))
                return position;
    }
    return std::nullopt;
}

QString formatLatLon(LonLat position)
{
    return QString("%1, %2").arg(position.lat, 0, 'f', 5).arg(position.lon, 0, 'f', 5);
}

QString formatRd(RdPoint point)
{
    return QString("RD %1 %2").arg(point.x, 0, 'f', 0).arg(point.y, 0, 'f', 0);
}

} // namespace baken
