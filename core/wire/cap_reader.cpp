// Reads CAP 1.2 from any sender, and turns it into a draft.
#include "core/base/clock.h"
#include "core/base/language.h"
#include "core/geo/area_json.h"
#include "core/message/draft_json.h"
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

Result<CapMessage::Info> readInfo(const XmlElement& element)
{
    CapMessage::Info info{.headline = element.value("headline"),
                          .description = element.value("description"),
                          .instruction = element.value("instruction"),
                          .web = element.value("web")};
    if (!element.value("language").isEmpty())
        info.language = element.value("language");
    for (const XmlElement* response : element.all("responseType"))
        info.allClear = info.allClear || response->text == "AllClear";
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

QString textOf(const CapMessage::Info& info)
{
    static const QRegularExpression header(R"(^NL-Alert\h\d\d-\d\d-\d{4}\h\d\d:\d\d:\h)");
    if (info.description.contains(header))
        return QString(info.description).remove(header);
    const QString what = info.description.isEmpty() ? info.headline : info.description;
    return QStringList{what, info.instruction, info.web}.join(' ').simplified();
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
                       .note = root.value("note"),
                       .references = root.value("references").simplified().split(' ', Qt::SkipEmptyParts),
                       .incidents = root.value("incidents")};
    message.sent = TRY(readTime(*root.all("sent").front()));
    for (const XmlElement* info : root.all("info"))
        message.infos.push_back(TRY(readInfo(*info)));
    return message;
}

Result<Draft> draftFromCap(const CapMessage& message)
{
    if (message.type != "Alert" && message.type != "Update")
        return badInput(Tr::tr("this is a CAP %1 about an earlier alert, not a new one.").arg(message.type));
    if (message.infos.empty())
        return badInput(Tr::tr("this CAP alert has no text and no area."));
    const auto inLanguage = [&](const QString& language) {
        return std::ranges::find_if(message.infos, [&](const CapMessage::Info& info) {
            return info.language.startsWith(language, Qt::CaseInsensitive);
        });
    };
    const auto main = inLanguage("nl") == message.infos.end() ? message.infos.begin() : inLanguage("nl");

    Draft draft{.kind = message.type == "Update" ? Kind::Update : Kind::Start};
    if (main->allClear)
        draft.kind = Kind::AllClear;
    if (draft.followsUp())
        draft.incident = message.incidents;
    draft.message.setText(Part::FreeText, textOf(*main));
    if (const auto english = inLanguage("en"); english != message.infos.end() && english != main)
        draft.message.setText(Part::Translation, textOf(*english));
    if (std::ranges::any_of(draft.message.parts, [](const QString& text) { return text.size() > longestPart; }))
        return badInput("description: " +
                        Tr::tr("longer than the limit of %1 characters.").arg(formatCount(longestPart)));
    if (main->expires.isValid())
        draft.minutes =
            static_cast<int>(std::clamp<qint64>((message.sent.secsTo(main->expires) + 59) / 60, 0, 1'000'000));

    // Several blocks in one language each cover their own ground.
    for (const CapMessage::Info& info : message.infos) {
        if (info.language != main->language)
            continue;
        draft.area.national = draft.area.national || info.area.national;
        std::ranges::copy(info.area.shapes, std::back_inserter(draft.area.shapes));
        std::ranges::copy(info.unmapped, std::back_inserter(draft.unmapped));
    }
    if (draft.area.national)
        draft.area.shapes.clear();
    return draft;
}

} // namespace baken
