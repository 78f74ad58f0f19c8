// bakenctl encode: a draft as the bytes that would go out. Sends nothing.
#include "app/ctl/command.h"
#include "core/base/ids.h"
#include "core/wire/cap.h"
#include "core/wire/cell_broadcast.h"

#include <QJsonArray>
#include <QJsonObject>

namespace baken::ctl {

namespace {

struct EncodeOptions {
    DraftArgument draft;
    std::string format;
    std::string at;
    std::string serial = "0x4010";
};

Result<quint16> parseSerial(const QString& text)
{
    bool isNumber = false;
    const quint16 serial = text.toUShort(&isNumber, text.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    if (!isNumber)
        return badInput("--serial: " + Tr::tr("expected a whole number from %1 to %2.").arg(0).arg("0xFFFF"));
    return serial;
}

Result<> checkEncodable(const Draft& draft, bool withArea, const Settings& settings)
{
    Findings findings;
    checkImport(draft, findings);
    checkText(draft.message, settings.policy, findings);
    if (draft.message.dutch().isEmpty())
        findings.push_back(
            {"component-missing", Level::Block, Tr::tr("Choose a text from the message book, or write one.")});
    if (withArea) {
        checkShapes(draft, footprintOf(draft.area), settings.policy, findings);
        checkDuration(draft, settings.policy, findings);
    }
    std::erase_if(findings, [](const Finding& finding) { return finding.level != Level::Block; });
    if (!findings.empty())
        return refused(describe(findings));
    return {};
}

Result<> encode(const Shell& shell, const EncodeOptions& options)
{
    const QDateTime at = options.at.empty() ? shell.clock().now() : TRY(within("--at", parseIsoTime(qt(options.at))));
    const quint16 serial = TRY(parseSerial(qt(options.serial)));
    const Draft draft = TRY(options.draft.read(at));
    const Settings settings = TRY(settingsInForce(shell.folders(), shell.mode()));
    const bool withArea = options.format != "cbs";
    TRY(checkEncodable(draft, withArea, settings));

    Broadcast broadcast =
        freeze(draft, withArea ? fitGeofence(draft.area, settings.geofence) : Geofence(), {}, Mode::Live, at);
    broadcast.serial = serial;
    if (options.format == "cap") {
        const QString xml = writeCap({Action::Broadcast, newId(), broadcast.sent, broadcast}, CapStatus::Draft);
        shell.show(QJsonObject{{"cap", xml}}, xml.trimmed());
        return {};
    }
    const QByteArrayList units =
        withArea ? QByteArrayList{TRY(pduOf(broadcast))} : encodeGsmPages(TRY(packText(broadcast.text, serial)));
    QStringList lines;
    for (const QByteArray& bytes : units)
        lines << bytes.toHex();
    shell.show(QJsonObject{{"text", broadcast.text}, {"pages", QJsonArray::fromStringList(lines)}}, lines.join('\n'));
    return {};
}

} // namespace

void addEncode(Shell& shell)
{
    const auto options = std::make_shared<EncodeOptions>();
    CLI::App& command = shell.add("encode", "Print a draft as it would go out; sends nothing",
                                  [&shell, options] { return encode(shell, *options); });
    options->draft.addTo(command);
    command
        .add_option("--format", options->format,
                    "cbs: 2G pages in hex; pdu: the 4G unit with its geofence; cap: CAP 1.2")
        ->required()
        ->check(CLI::IsMember({"cbs", "pdu", "cap"}));
    command.add_option("--at", options->at, "The time of sending, with its offset; now by default");
    command.add_option("--serial", options->serial, "The serial number")->capture_default_str();
}

} // namespace baken::ctl
