#include "core/desk/training/phone.h"

#include "core/desk/command_json.h"
#include "core/desk/desk.h"

namespace baken {

BAKEN_JSON_FORM(quint16)

QJsonValue JsonForm<quint16>::write(const quint16& value)
{
    return value;
}

QJsonObject JsonForm<quint16>::schema(Schemas& known)
{
    return schemaOf<int>(known);
}

Result<quint16> JsonForm<quint16>::read(const QJsonValue& json)
{
    return static_cast<quint16>(TRY(fromJson<int>(json)));
}

BAKEN_FIELDS(Reception, text, serial, pages, received, stillOnAir, fence, attempt)
BAKEN_FIELDS(Heard, everything, here, spot, place, outage)
BAKEN_COMMAND(ListenAsPhone, "phone.listen", Training, spot, home, attempts)
Result<Heard> ListenAsPhone::run(Desk& desk) const
{
    const Simulator network(desk.site()->folders.of(Mode::Training), desk.clock());
    const auto audible = [this](std::vector<Reception> receptions) {
        std::erase_if(receptions, [this](const Reception& each) { return !attempts.contains(each.attempt); });
        return receptions;
    };
    Heard heard{.everything = audible(TRY(network.everything())),
                .spot = spot.value_or(home),
                .outage = network.link(attempts.value(0)) != SimulatedLink::Works};
    if (!spot && !heard.everything.empty() && !heard.everything.front().fence.empty())
        heard.spot = toLonLat(footprintOf(areaOf(heard.everything.front().fence)).whole.innerPoint());
    heard.here = audible(TRY(network.receivedAt(heard.spot)));
    if (const Feature* place = placeAt(toRd(heard.spot), *desk.site()->atlas))
        heard.place = place->name;
    return heard;
}

} // namespace baken
