#include "core/base/text.h"
#include "core/message/contacts.h"
#include "core/message/draft_json.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

namespace baken::test {

namespace {

Message filledIn(const Template& entry, Tongue tongue)
{
    const MessageBook& book = practiceSite().book;
    Message message = book.translated(book.withExamples(entry.message), tongue);
    message.fields.insert(
        {{sourceField, "Amsterdam"}, {effectField, "Rotterdam e.o."}, {directionField, "zuidwesten"}});
    return message;
}

QString withoutNames(QString text)
{
    for (const QString& other : linksIn(text) + QStringList{"Amsterdam", "Rotterdam"})
        text.replace(other, " ");
    return text;
}

} // namespace

TEST_CASE("Every text of our own is in four languages, which Hunspell finds well spelt", "[message]")
{
    for (const auto& [tongue, dictionary] :
         {std::pair{Tongue::English, "en_GB"}, {Tongue::German, "de_DE"}, {Tongue::French, "fr_FR"}}) {
        QStringList dutch{phrase("warning-holds"), phrase("part-of")};
        QStringList translated{phrase("warning-holds", tongue), phrase("part-of", tongue)};
        for (const Template& entry : practiceSite().book.templates()) {
            if (!entry.prescribedIn.isEmpty())
                continue;
            CAPTURE(entry.id, dictionary);
            REQUIRE(entry.translations.contains(tongue));
            const Message message = filledIn(entry, tongue);
            CHECK_FALSE(message.hasStaleTranslation());
            for (const char* field : {sourceField, effectField, directionField, websiteField})
                CHECK(message.dutchHoldsField(field) == message.holdsField(Part::Translation, field));
            Findings findings;
            checkText(message, {.longTextBlocks = false}, findings);
            CHECK_FALSE(blocks(findings));
            dutch << message.dutch();
            translated << message.translation();
        }
        for (const char* field : {directionField, "evacuatiereden", "weersoort"}) {
            dutch << wordsOfField(field);
            for (const QString& word : wordsOfField(field))
                translated << must(translatedValue(field, word, tongue));
        }
        for (const auto& [texts, name] : {std::pair{dutch, "nl_NL"}, {translated, dictionary}}) {
            const Run spelt = run("env", {"LC_ALL=C.UTF-8", "hunspell", "-i", "utf-8", "-d", name, "-l"},
                                  withoutNames(texts.join('\n')).replace("e.o.", "").toUtf8());
            CAPTURE(name, spelt.err);
            CHECK(spelt.status == 0);
            CHECK(QString(spelt.out).simplified() == "");
        }
    }
}

TEST_CASE("A sentence with an empty optional field is left out", "[message]")
{
    Message message{.parts = {{Part::Location, "in [locatie]. Naar het [rookrichting?]. Ook [effectgebied?]."},
                              {Part::Translation, "Smoke goes [rookrichting?]. Also [effectgebied?]. Stay in."}},
                    .fields = {{"locatie", "Weert"}}};
    CHECK(message.body() == "in Weert. *** Stay in.");
    message.setField(effectField, "Budel e.o.");
    CHECK(message.body() == "in Weert. Ook Budel e.o. *** Also Budel and nearby. Stay in.");
    message.setField(directionField, "oosten");
    message.setText(Part::Location, message.text(Part::Location).replace("Ook", "En"));
    CHECK(message.dutch() == "in Weert. Naar het oosten. En Budel e.o.");
    message.setField(effectField, "Budel");
    CHECK(message.body() == "in Weert. Naar het oosten. En Budel. *** Smoke goes east. Also Budel. Stay in.");
    message.setText(Part::Action, "Ga naar [opvang?].");
    CHECK(placeholdersIn(message.dutch()) == QStringList{"[opvang?]"});
}

TEST_CASE("The part of a text that is over the limit is known to the character", "[message]")
{
    Message message{
        .parts = {{Part::Risk, QString(200, 'a')}, {Part::Location, "e\u0308234567890"}, {Part::Action, "Ga."}}};
    CHECK_FALSE(overflowAt(message, Part::Risk));
    CHECK(message.text(Part::Location).mid(must(overflowAt(message, Part::Location))) == "90");
    CHECK(overflowAt(message, Part::Action) == 0);
    message.parts.remove(Part::Action);
    message.parts[Part::Location].chop(2);
    CHECK_FALSE(overflowAt(message, Part::Location));
}

TEST_CASE("A draft is written in format 1 unless it needs format 2, and reads back whole", "[message]")
{
    Draft draft = soundDraft();
    CHECK(draftToJson(draft)["format"] == 1);
    CHECK(draftToJson(draft).keys() ==
          QStringList{"area", "duration_minutes", "en", "fields", "format", "incident", "kind", "nl", "template"});
    draft.kind = Kind::Update;
    draft.area = {{Plume{weert, 200, {4'000}, 30, 190}}};
    draft.message.tongue = Tongue::French;
    draft.message.translatedFrom = "Brand";
    draft.allClear = {soundDraft().message, soundDraft().area};
    QJsonObject json = draftToJson(draft);
    CHECK(json["format"] == 2);
    CHECK(must(draftFromJson(json)) == draft);
    json["kind"] = "start";
    mentions(errorOf(draftFromJson(json)), "all_clear: ");
    json["area"] = QJsonObject{{"type", "Plume"}, {"source", QJsonArray{5.7, 51.2}}, {"length", 4'000}};
    mentions(errorOf(draftFromJson(json)), "wind_from");
}

} // namespace baken::test
