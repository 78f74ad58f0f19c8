// Reads CAP 1.2 from any sender.
#include "core/base/clock.h"
#include "core/base/language.h"
#include "core/geo/area_json.h"
#include "core/wire/cap.h"
#include "core/wire/xml_tree.h"

#include <QRegularExpression>

namespace baken {

namespace {

Result<LonLatRing> readPairs(const QStringList& pairs, const XmlElement& element)
{
    LonLatRing points;
    for (const QString& pair : pairs) {
        const QStringList numbers = pair.split(',');
        bool hasLat = false;
        bool hasLon = false;
        points.push_back({numbers.value(1).toDouble(&hasLon), numbers.value(0).toDouble(&hasLat)});
        if (!hasLat || !hasLon || numbers.size() != 2)
            return element.error(Tr::tr("“%1” is not a position such as 52.09,5.12.").arg(pair.left(40)));
    }
    const Result<LonLatRing> ring = tidyRing(points);
    return ring ? ring : element.error(ring.error().message);
}

QStringList wordsOf(const XmlElement& element)
{
    return element.text.simplified().replace(", ", ",").split(' ', Qt::SkipEmptyParts);
}

Result<Shape> readCircle(const XmlElement& circle)
{
    const QStringList words = wordsOf(circle);
    bool hasRadius = false;
    const double km = words.value(1).toDouble(&hasRadius);
    if (!hasRadius || words.size() != 2 || !(km >= 0 && km <= 1000))
        return circle.error(Tr::tr("a circle is a position and a radius of up to 1,000 km, such as 52.09,5.12 1.5."));
    return Shape(Oval{TRY(readPairs({words.first()}, circle)).front(), {km * 1000}, {km * 1000}});
}

Result<> readArea(const XmlElement& element, CapMessage::Info& info)
{
    info.places << element.value("areaDesc");
    for (const XmlElement* geocode : element.all("geocode"))
        info.places << geocode->value("value");
    Area area;
    for (const XmlElement* polygon : element.all("polygon"))
        if (!polygon->text.isEmpty() && (polygon->text != nationalCapPolygon() || element.all("geocode").empty()))
            area.shapes.emplace_back(Polygon{{TRY(readPairs(wordsOf(*polygon), *polygon))}});
    for (const XmlElement* circle : element.all("circle"))
        area.shapes.push_back(TRY(readCircle(*circle)));
    std::ranges::move(area.shapes, std::back_inserter(info.area.shapes));
    if (!area.shapes.empty())
        return {};

    Draft::Unmapped named{element.value("areaDesc")};
    for (const XmlElement* geocode : element.all("geocode")) {
        static const QRegularExpression startsWithCountry("^(NUTS|EMMA_ID|ISO)");
        const QString scheme = geocode->value("valueName");
        if (scheme == "ISO3166-1" && geocode->value("value") == "NL") {
            info.area.national = true;
            return {};
        }
        named.foreign =
            named.foreign || (scheme.contains(startsWithCountry) && !geocode->value("value").startsWith("NL"));
    }
    info.unmapped.push_back(named);
    return {};
}

Result<QDateTime> readTime(const XmlElement& element)
{
    const Result<QDateTime> time = parseIsoTime(element.text);
    return time ? time : element.error(time.error().message);
}

/// The schema allows one, but some senders repeat the element.
QString wholeOf(const XmlElement& info, const QString& name)
{
    QStringList texts;
    for (const XmlElement* element : info.all(name))
        texts << element->text;
    return texts.join(' ');
}

Result<CapMessage::Info> readInfo(const XmlElement& element)
{
    CapMessage::Info info{.event = element.value("event"),
                          .headline = wholeOf(element, "headline"),
                          .description = wholeOf(element, "description"),
                          .instruction = wholeOf(element, "instruction"),
                          .web = wholeOf(element, "web")};
    if (!element.value("language").isEmpty())
        info.language = element.value("language");
    for (const XmlElement* response : element.all("responseType"))
        info.allClear = info.allClear || response->text == "AllClear";
    for (const char* name : {"audience", "contact", "onset", "resource"})
        for (const XmlElement* aside : element.all(name))
            if (const QString words = (aside->text + aside->value("resourceDesc")).simplified(); !words.isEmpty())
                info.asides << QString("%1 “%2”").arg(name, words.left(60));
    for (const XmlElement* parameter : element.all("parameter"))
        if (const QString name = parameter->value("valueName"); !name.startsWith("cbs-"))
            info.asides << QString("%1 “%2”").arg(name.left(40), parameter->value("value").simplified().left(60));
    for (const XmlElement* effective : element.all("effective"))
        info.effective = TRY(readTime(*effective));
    for (const XmlElement* expires : element.all("expires"))
        info.expires = TRY(readTime(*expires));
    for (const XmlElement* area : element.all("area"))
        TRY(readArea(*area, info));
    if (const Result<> plausible = checkPlausible(info.area, Tr::tr("latitude,longitude")); !plausible)
        return element.all("area").front()->error(plausible.error().message);
    if (info.area.national)
        info.area.shapes.clear();
    return info;
}

Result<> checkHead(const XmlElement& root)
{
    static const QRegularExpression token(R"(^[^\s,<&]+$)");
    if (root.name != "alert" || root.namespaceUri != "urn:oasis:names:tc:emergency:cap:1.2")
        return root.error(Tr::tr("this is not a CAP 1.2 alert."));
    for (const char* name : {"identifier", "sender", "sent", "status", "msgType", "scope"})
        if (root.all(name).size() != 1 || !root.value(name).contains(token))
            return root.error(Tr::tr("<%1> must be there once, without spaces or commas.").arg(name));
    const QStringList types{"Alert", "Update", "Cancel", "Ack", "Error"};
    if (!types.contains(root.value("msgType")))
        return root.all("msgType").front()->error(
            Tr::tr("“%1” is not one of %2.").arg(root.value("msgType"), types.join(", ")));
    return {};
}

} // namespace

Result<CapMessage> readCap(const QByteArray& xml)
{
    const XmlElement root = TRY(parseXml(xml));
    TRY(checkHead(root));
    CapMessage message{.identifier = root.value("identifier"),
                       .sender = root.value("sender"),
                       .status = root.value("status"),
                       .type = root.value("msgType"),
                       .scope = root.value("scope"),
                       .note = root.value("note"),
                       .references = root.value("references").simplified().split(' ', Qt::SkipEmptyParts),
                       .incidents = root.value("incidents")};
    message.sent = TRY(readTime(*root.all("sent").front()));
    for (const XmlElement* info : root.all("info"))
        message.infos.push_back(TRY(readInfo(*info)));
    return message;
}

} // namespace baken
