#include "core/paging/beach_poles.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace baken {

namespace {

Pole between(const Pole& from, const Pole& to, double part)
{
    return {from.series,
            std::lerp(from.number, to.number, part),
            {std::lerp(from.position.lon, to.position.lon, part), std::lerp(from.position.lat, to.position.lat, part)}};
}

} // namespace

QString Pole::text() const
{
    return (series + ' ' + QString::number(std::round(number * 10) / 10).replace('.', ',')).trimmed();
}

std::optional<double> parsePoleNumber(const QString& text)
{
    static const QRegularExpression number(R"(\A\d{1,3}([.,]\d{1,3})?\z)");
    return text.contains(number) ? std::optional(QString(text).replace(',', '.').toDouble()) : std::nullopt;
}

Result<Pole> findPole(const Poles& poles, const QString& typed)
{
    static const QRegularExpression digits(R"(\d[\d.,]*)");
    static const QRegularExpression filler(R"(\b(strandpaal|paal|km|sp)\b)");
    const QString written = digits.match(typed).captured();
    const std::optional<double> number = parsePoleNumber(written);
    if (!number)
        return badInput(Tr::tr("Give the strandpaal's number, such as 45 or 45,5."));
    const QString series = folded(QString(typed).replace(written, " ")).remove(filler).simplified();
    QMap<QString, Pole> found;
    for (size_t i = 1; i < poles.size(); ++i) {
        const Pole& from = poles[i - 1];
        const Pole& to = poles[i];
        if (from.series == to.series && folded(from.series).startsWith(series) && from.number <= *number &&
            *number <= to.number)
            found[from.series] = between(from, to, (*number - from.number) / (to.number - from.number));
    }
    if (found.isEmpty())
        return badInput(Tr::tr("The list has no strandpaal “%1”. Click the spot on the map.").arg(typed.simplified()));
    if (found.size() == 1)
        return found.first();
    QStringList choices;
    std::ranges::transform(found, std::back_inserter(choices), &Pole::text);
    return badInput(Tr::tr("There are several. Type one of these: %1.").arg(choices.join("; ")));
}

std::optional<Pole> poleOff(const Poles& poles, LonLat spot)
{
    constexpr double furthestPastEnd = 500;
    const RdPoint at = toRd(spot);
    Metres nearest{3'000};
    std::optional<Pole> found;
    for (size_t i = 1; i < poles.size(); ++i) {
        const RdPoint from = toRd(poles[i - 1].position);
        const RdPoint to = toRd(poles[i].position);
        const double length = distance(from, to).value;
        if (poles[i - 1].series != poles[i].series || length < 1)
            continue;
        const double along = ((at.x - from.x) * (to.x - from.x) + (at.y - from.y) * (to.y - from.y)) / length;
        const Pole foot = between(poles[i - 1], poles[i], std::clamp(along / length, 0.0, 1.0));
        const Metres away = distance(at, toRd(foot.position));
        if (away < nearest && along > -furthestPastEnd && along < length + furthestPastEnd) {
            nearest = away;
            found = foot;
        }
    }
    return found;
}

} // namespace baken
