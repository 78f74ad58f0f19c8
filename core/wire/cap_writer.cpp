// Writes orders as CAP 1.2. The schema fixes the order of the elements.
#include "core/base/clock.h"
#include "core/base/ids.h"
#include "core/geo/meldkamers.h"
#include "core/wire/cap.h"
#include "core/wire/cell_broadcast.h"

#include <QXmlStreamWriter>

namespace baken {

namespace {

QString capSender(const QString& meldkamer)
{
    return meldkamer.isEmpty() ? "baken" : "baken." + meldkamer;
}

QString capPolygon(const LonLatRing& ring)
{
    // Rounded up, so that whoever puts the point on the phones' grid again, by rounding down, gets the same point.
    const auto degrees = [](double value) { return QString::number(std::ceil(value * 1e7) / 1e7, 'f', 7); };
    QStringList pairs;
    for (const LonLat position : ring)
        pairs << degrees(position.lat) + ',' + degrees(position.lon);
    return (pairs << pairs.first()).join(' ');
}

void writePair(QXmlStreamWriter& xml, const QString& element, const QString& name, const QString& value)
{
    xml.writeStartElement(element);
    xml.writeTextElement("valueName", name);
    xml.writeTextElement("value", value);
    xml.writeEndElement();
}

void writeHead(QXmlStreamWriter& xml, const QString& identifier, const QString& meldkamer, const QDateTime& sent,
               const QString& status, const QString& type)
{
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(2);
    xml.writeStartDocument();
    xml.writeStartElement("alert");
    xml.writeDefaultNamespace("urn:oasis:names:tc:emergency:cap:1.2");
    xml.writeTextElement("identifier", identifier);
    xml.writeTextElement("sender", capSender(meldkamer));
    xml.writeTextElement("sent", isoTime(sent));
    xml.writeTextElement("status", status);
    xml.writeTextElement("msgType", type);
    xml.writeTextElement("scope", "Public");
}

void writeInfo(QXmlStreamWriter& xml, const Broadcast& broadcast)
{
    const bool warns = warnsOfDanger(broadcast.kind);
    xml.writeStartElement("info");
    xml.writeTextElement("language", "nl-NL");
    xml.writeTextElement("category", "Safety");
    xml.writeTextElement("event", "NL-Alert");
    if (!warns)
        xml.writeTextElement("responseType", broadcast.kind == Kind::AllClear ? "AllClear" : "None");
    xml.writeTextElement("urgency", broadcast.kind == Kind::AllClear ? "Past" : "Immediate");
    xml.writeTextElement("severity", warns ? "Severe" : "Minor");
    xml.writeTextElement("certainty", "Observed");
    xml.writeTextElement("expires", isoTime(broadcast.expires));
    if (!broadcast.meldkamer.isEmpty())
        xml.writeTextElement("senderName", meldkamerName(broadcast.meldkamer));
    xml.writeTextElement("headline", broadcast.title);
    xml.writeTextElement("description", broadcast.text);
    writePair(xml, "parameter", "cbs-message-identifier", QString::number(nlAlertChannel));
    writePair(xml, "parameter", "cbs-serial-number", QString::number(broadcast.serial));

    xml.writeStartElement("area");
    xml.writeTextElement("areaDesc", broadcast.areaName.isEmpty() ? "Uitzendgebied" : broadcast.areaName);
    for (const LonLatRing& ring : broadcast.fence)
        xml.writeTextElement("polygon", capPolygon(ring));
    if (broadcast.national) {
        xml.writeTextElement("polygon", nationalCapPolygon());
        writePair(xml, "geocode", "ISO3166-1", "NL");
    }
    xml.writeEndElement();
    xml.writeEndElement();
}

} // namespace

// It is wide of the border and takes in the coastal waters, since a margin abroad reaches nobody and a cut corner does.
QString nationalCapPolygon()
{
    return "51.4,3.0 51.2,3.35 51.15,3.85 51.3,4.35 51.25,5.0 51.1,5.6 50.7,5.55 50.7,6.1 51.5,6.3 51.85,6.9 "
           "52.25,7.15 "
           "53.2,7.3 53.8,6.7 53.5,4.7 52.4,4.1 51.4,3.0";
}

QByteArray writeCap(const Order& order, CapStatus status)
{
    static const Names<CapStatus> statusNames{
        {CapStatus::Actual, "Actual"}, {CapStatus::Exercise, "Exercise"}, {CapStatus::Draft, "Draft"}};
    const Broadcast& broadcast = order.broadcast;
    const bool stops = order.action == Action::Stop;
    std::vector<BroadcastRef> earlier = broadcast.replaces;
    if (stops)
        earlier.push_back(static_cast<const BroadcastRef&>(broadcast));
    QStringList references;
    for (const BroadcastRef& reference : earlier)
        references << capSender(reference.meldkamer) + ',' + reference.identifier + ',' + isoTime(reference.sent);
    const bool followsUp = broadcast.kind == Kind::Update || broadcast.kind == Kind::AllClear;
    // To a receiver that has had nothing of the incident, a follow-up is a first alert. A draft has no receiver.
    const QString type = followsUp && (!references.isEmpty() || status == CapStatus::Draft) ? "Update" : "Alert";

    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    writeHead(xml, order.identifier, broadcast.meldkamer, order.issued, statusNames[status], stops ? "Cancel" : type);
    if (!references.isEmpty())
        xml.writeTextElement("references", references.join(' '));
    if (!broadcast.incident.isEmpty())
        xml.writeTextElement("incidents", broadcast.incident);
    if (!stops)
        writeInfo(xml, broadcast);
    xml.writeEndDocument();
    return bytes;
}

QByteArray writeCapLinkTest(const QString& identifier, const QString& meldkamer, const QDateTime& now)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    writeHead(xml, identifier, meldkamer, now, "Test", "Alert");
    xml.writeEndDocument();
    return bytes;
}

QByteArray writeCapAnswer(const CapMessage& message, const QString& problem, const QDateTime& now)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    writeHead(xml, newId(), "receiver", now, "System", problem.isEmpty() ? "Ack" : "Error");
    if (!problem.isEmpty())
        xml.writeTextElement("note", problem);
    xml.writeTextElement("references", message.sender + ',' + message.identifier + ',' + isoTime(message.sent));
    xml.writeEndDocument();
    return bytes;
}

} // namespace baken
