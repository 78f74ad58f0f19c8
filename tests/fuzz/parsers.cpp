// libFuzzer's way into each parser that we wrote. BAKEN_FUZZ_PARSER names the one to run.
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/table.h"
#include "core/desk/command.h"
#include "core/geo/position_text.h"
#include "core/geo/road_posts.h"
#include "core/geo/streets/street_names.h"
#include "core/geo/streets/street_query.h"
#include "core/mapdata/area_file.h"
#include "core/mapdata/draft_file.h"
#include "core/mapdata/wind_readers.h"
#include "core/message/draft_json.h"
#include "core/paging/capcode_list.h"
#include "core/paging/coast.h"
#include "core/paging/roster.h"
#include "core/remote/protocol.h"
#include "core/rules/rules.h"
#include "core/site/settings.h"
#include "core/site/toml_editor.h"
#include "core/wire/cap.h"
#include "core/wire/cbsp.h"
#include "core/wire/geofence_bytes.h"
#include <QTemporaryDir>

namespace {

using namespace baken;

void require(bool holds)
{
    if (!holds)
        std::abort();
}

void draft(const QByteArray& input)
{
    const Result<QJsonObject> json = parseJsonObject(decodeText(input));
    if (const Result<Draft> read = json ? draftFromJson(*json) : Result<Draft>(badInput({}))) {
        const Result<Draft> again = draftFromJson(draftToJson(*read));
        require(!again || digestOf(*again) == digestOf(*read));
    }
}

void cap(const QByteArray& input)
{
    if (const auto read = parseDrafts(input, QDateTime::fromSecsSinceEpoch(0)))
        require(!read->value.empty());
}

/// As a table, KML, GeoJSON or ZIP.
void areas(const QByteArray& input)
{
    static const QTemporaryDir folder;
    const QString path = folder.filePath("area.csv");
    require(writeFile(path, input).has_value());
    const Result<Reading<AreaFile>> read = readAreaFile(path, {});
    require(!read || !read->value.features.empty());
}

/// As the packed parts of a street file, and as a search.
void streets(const QByteArray& input)
{
    try {
        for (Unpacker unpacker(input); !unpacker.atEnd();)
            StreetFeature::unpack(unpacker);
        std::ignore = StreetEntry::unpack(input);
        unpackSquares(input, {0, 0, 1e6, 1e6});
    } catch (const GeometryError& error) {
        require(*error.what() != 0);
    }
    const QString typed = QString::fromUtf8(input).left(200);
    readingsOf(typed, {});
    postcodeIn(typed);
    junctionIn(typed);
    readsAsPost(typed);
    keysOfName(typed);
}

void wire(const QByteArray& input)
{
    for (const Result<CellMessage>& message :
         {decodePdu(input), decodeGsmPages({input.left(88)}), decodeGsmPages({input.left(88), input.mid(88)})})
        if (message)
            unpackText(*message);
    std::ignore = decodeWarningArea(input);
    for (QByteArray rest = input; takeCbspMessage(rest).value_or(std::nullopt);)
        require(rest.size() < input.size());
}

/// A command's name, a line feed, and its body. A name that is none picks one by its length.
void request(const QByteArray& input)
{
    static const QList<CommandKind> kinds = commandKinds().values();
    const QByteArray name = input.left(input.indexOf('\n'));
    const CommandKind kind = commandKind(name).value_or(kinds[name.size() % kinds.size()]);
    const Result<QJsonObject> body = readRequestBody(input.mid(name.size() + 1));
    if (const Result<AnyCommand> command = body ? kind.read(*body, "uploads") : badInput({}))
        require(command->json()["command"] == kind.name);
}

void table(const QByteArray& input)
{
    const Table read = parseTable(decodeText(input)).value_or(Table());
    for (const Table::Line& line : read.lines) {
        require(line.cells.size() == read.header.size());
        parseCount(line.cells.first());
    }
}

void lists(const QByteArray& input)
{
    std::ignore = decodeFile(input);
    const std::vector<Table::Line> rows = splitPackedRows(parseRows(decodeText(input)));
    const std::vector<CapcodeEntry> entries = readCapcodeList(rows).value.entries;
    require(readCapcodeList(parseRows(decodeText(capcodesAsCsv(entries)))).value.entries.size() == entries.size());
    // Rosters and coast lists are stored as their export, so that must read back.
    const Table read = tableOf(rows).value_or(Table());
    if (const auto units = readRoster(read))
        require(readRoster(parseTable(rosterAsCsv(units->value)).value_or(Table())).has_value());
    if (const auto coast = readCoast(read))
        require(readCoast(parseTable(coastAsCsv(coast->value)).value_or(Table())).has_value());
}

void text(const QByteArray& input)
{
    const Draft typed{.message = {.parts = {{Part::FreeText, decodeText(input)}}}};
    Findings findings;
    checkText(typed.message, {}, findings);
    checkContacts(typed.message, {}, findings);
    for (const Finding& finding : findings)
        if (Draft changed = typed; finding.fix)
            finding.fix->apply(changed);
    parsePosition(decodeText(input));
}

void wind(const QByteArray& input)
{
    readMetars(input, QDateTime::fromSecsSinceEpoch(0));
    std::ignore = readBuienradar(input);
    std::ignore = readOpenMeteo(input);
}

void settings(const QByteArray& input)
{
    std::ignore = parseSettings(decodeText(input));
    std::ignore = withTomlValue(decodeText(input), "site.meldkamer", "limburg");
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    static const auto parser =
        QMap<QByteArray, void (*)(const QByteArray&)>{
            {"areas", areas},     {"draft", draft},       {"cap", cap},     {"wire", wire},
            {"streets", streets}, {"request", request},   {"table", table}, {"text", text},
            {"lists", lists},     {"settings", settings}, {"wind", wind}}
            .value(qgetenv("BAKEN_FUZZ_PARSER"), draft);
    parser(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
