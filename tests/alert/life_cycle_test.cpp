#include "core/alert/follow_up.h"
#include "core/alert/serial.h"
#include "core/message/alphabet.h"
#include "tests/support/fixtures.h"

namespace baken::test {

TEST_CASE("Every transition is allowed or forbidden by name", "[alert]")
{
    const QMap<QString, QString> allowed{
        {"draft edit", "draft"},          {"draft submit", "submitted"},      {"draft discard", "discarded"},
        {"submitted edit", "draft"},      {"submitted approve", "approved"},  {"submitted return", "returned"},
        {"submitted reject", "rejected"}, {"submitted discard", "discarded"}, {"returned edit", "draft"},
        {"returned submit", "submitted"}, {"returned discard", "discarded"},  {"approved edit", "draft"},
        {"approved return", "returned"},  {"approved discard", "discarded"},  {"approved send", "on-air"},
        {"on-air expire", "expired"},     {"on-air stop", "stopped"},         {"on-air replace", "replaced"},
        {"on-air retry", "on-air"},       {"approved reopen", "submitted"},   {"expired resume", "on-air"},
        {"expired stop", "stopped"},      {"expired replace", "replaced"},    {"replaced stop", "stopped"},
        {"stopped stop", "stopped"}};
    const QString drafting = "edit submit approve return reject discard send reopen ";
    const QString airing = " expire stop replace retry resume";
    const QMap<QString, QString> forbidden{{"draft", "approve return reject send reopen" + airing},
                                           {"submitted", "submit send reopen" + airing},
                                           {"returned", "approve return reject send reopen" + airing},
                                           {"approved", "submit approve reject" + airing},
                                           {"on-air", drafting + "resume"},
                                           {"rejected", drafting + airing},
                                           {"discarded", drafting + airing},
                                           {"expired", drafting + "expire retry"},
                                           {"stopped", drafting + "expire replace retry resume"},
                                           {"replaced", drafting + "expire replace retry resume"}};
    for (const auto& state : stateNames()) {
        for (const auto& step : stepNames()) {
            const bool isForbidden = forbidden[state.second].split(' ').contains(step.second);
            DYNAMIC_SECTION(state.second.toStdString()
                            << (isForbidden ? " cannot " : " can ") << step.second.toStdString())
            {
                const Result<State> next = advance(state.first, step.first);
                CHECK(next.has_value() != isForbidden);
                CHECK((next ? stateNames()[*next] : QString()) == allowed.value(state.second + ' ' + step.second));
            }
        }
    }
}

TEST_CASE("An hour's alert on the night the clocks go back ends 60 real minutes later", "[alert]")
{
    const Broadcast broadcast = freeze(soundDraft(), {}, {}, Mode::Live, at("2026-10-25T02:30:00+02:00"));
    mentions(broadcast.text, "NL-Alert 25-10-2026 02:30: ");
    CHECK(isoTime(broadcast.expires) == "2026-10-25T02:30:00+01:00");
}

TEST_CASE("A message that just fits live can be practised too", "[alert]")
{
    const Draft full{.message = {.parts = {{Part::FreeText, "a"}, {Part::Translation, QString(1362, 'b')}}}};
    CHECK(freeze(full, {}, {}, Mode::Live, ManualClock().now()).text.size() == 1395);
    CHECK(paginate(freeze(full, {}, {}, Mode::Training, ManualClock().now()).text).size() == 15);
}

TEST_CASE("Serial numbers are network-wide and never one that phones remember", "[alert]")
{
    const SerialBlock block{.firstCode = 1, .codes = 2};
    CHECK(must(nextSerial({}, block, 0, {})) == 0x4010);
    CHECK(must(nextSerial({0x4010}, block, 0, 0x4010)) == 0x4011);
    CHECK(must(nextSerial({0x401F}, block, 0, 0x401F)) == 0x4020);
    CHECK(must(nextSerial({0x4F00}, block, 0, 0x4F00)) == 0x4010); // an update of another store's alert
    QSet<quint16> taken;
    for (quint32 position = 0; position < 2'000; ++position)
        taken << must(nextSerial(taken, block, position, {}));
    CHECK(taken.size() == 2'000);
    CHECK(std::ranges::all_of(taken, [](quint16 serial) { return serial >> 14 == 1; }));
}

TEST_CASE("No two meldkamers share a serial number, nor a meldkamer with its own reserve", "[alert]")
{
    constexpr int each = 300;
    QSet<quint16> all;
    for (const QString& meldkamer : meldkamerIds()) {
        for (const SerialUse use : {SerialUse::Usual, SerialUse::Reserve}) {
            QSet<quint16> own;
            for (quint32 position = 0; position < each; ++position)
                own << must(nextSerial(own, serialBlockOf(meldkamer, use), position, {}));
            all += own;
        }
    }
    CHECK(all.size() == qsizetype{12} * 2 * each);
    CHECK(std::ranges::all_of(all, [](quint16 serial) { return serial >> 14 == 1; }));
}

TEST_CASE("A follow-up is a whole message for the same area and incident", "[alert]")
{
    const MessageBook& book = practiceSite().book;
    Alert first{.id = "first", .draft = {.message = book.find("toxic")->message, .area = square(weert, 900)}};
    first.draft.message.fields["locatie"] = "Weert";
    const Draft correction = followUp(first, FollowUp::Correction, book);
    CHECK(correction.kind == Kind::Update);
    CHECK(correction.area == first.draft.area);
    CHECK(correction.incident == "first");
    mentions(correction.message.body(), "CORRECTIE: Giftige stof in de lucht in Weert.");
    mentions(followUp(first, FollowUp::AllClear, book).message.body(), "De giftige stof is uit de lucht in Weert.");
}

} // namespace baken::test
