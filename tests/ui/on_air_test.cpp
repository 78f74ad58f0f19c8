// The screen against what a broker holds, while things go wrong.
#include "core/geo/area_json.h"
#include "tests/support/live_site.h"
#include "tests/ui/console.h"
#include "ui/attention/bell.h"
#include "ui/widgets/labels.h"

#include "ui/attention/matter.h"
#include <QJsonArray>
#include <QSignalSpy>

namespace baken::test {

namespace {

struct SignedInConsole : Console {
    explicit SignedInConsole(const LiveOffice& office) : Console({}, office.folder.path(), Mode::Live)
    {
        clock.set(office.clock.now().toString(Qt::ISODate));
        QTest::keyClick(window.get(), Qt::Key_Shift); // the clock has jumped, and the user has not been idle
        signIn(office.sender);
    }

    /// Each reason that it asks for is given, and the officer decides by telephone.
    void sendWhatIsWritten()
    {
        REQUIRE(eventually([&] { return document().isChecked(); }));
        click("submit");
        REQUIRE(eventually([&] { return lookFor("byPhone") || lookFor("dialogAction"); }));
        if (const QWidget* dialog = QApplication::activeModalWidget()) {
            for (QLineEdit* reason : dialog->findChildren<QLineEdit*>())
                QTest::keyClicks(reason, "Zo afgesproken");
            click("dialogAction");
        }
        for (const char* button : {"byPhone", "dialogAction", "send", "dialogAction"})
            click(button);
        find("boardList");
    }

    /// The lines of the list that are wholly in view, from the top.
    QStringList matters() const
    {
        QMap<int, QString> lines;
        for (QFrame* frame : find("matters")->findChildren<QFrame*>())
            if (const auto* line = dynamic_cast<ui::Banner*>(frame);
                line && line->visibleRegion().boundingRect() == line->rect())
                lines[line->y()] = line->text();
        return lines.values();
    }

    QStringList buttonTexts() const
    {
        QStringList texts;
        for (const QPushButton* button : window->findChildren<QPushButton*>())
            if (button->isVisible())
                texts << button->text();
        return texts;
    }
};

Broker::Behaviour refusing(const QByteArray& mark)
{
    return [mark](const HttpRequest& request, const std::function<HttpAnswer()>& process) {
        return request.body.contains(mark) ? httpAnswer(422) : process();
    };
}

} // namespace

TEST_CASE("A real alert goes out, is corrected during an outage and is stopped, with the screen true",
          "[ui][reference]")
{
    Draft draft;
    for (const QJsonValue real :
         QJsonDocument::fromJson(contentOf(referencePath("nl-alert/broadcast-2026.json"))).array()) {
        if (real["id"] == "483e4cab3701") {
            draft.message.parts[Part::FreeText] = real["text"].toString();
            draft.area = must(areaFromJson(real["area"]));
        }
    }
    Broker broker;
    const LiveOffice office(capSettings({broker.url()}));
    SignedInConsole console(office);
    console.load(draft);
    console.sendWhatIsWritten();
    console.expect("liveState", "In de lucht");
    const auto isCalm = [&] {
        return std::ranges::all_of(ui::mattersOf(*console.session),
                                   [](const ui::Matter& matter) { return matter.text.contains("LCMS"); });
    };
    CHECK(eventually(isCalm));
    const QStringList first = broker.onAir();
    REQUIRE(first.size() == 1);
    mentions(broker.accepted().at(0).infos.at(0).description, draft.message.parts[Part::FreeText]);

    broker.setDown(true);
    console.click("correct");
    console.sendWhatIsWritten();
    console.expect("liveState", "Niet in de lucht");
    console.expect("boardList", "Nog in de lucht");
    console.expect("matters", "Het vorige bericht kan nog in de lucht zijn");
    CHECK(broker.onAir() == first);

    broker.setDown(false);
    console.expect("liveState", "In de lucht");
    console.expect("boardList", "Vervangen");
    CHECK(eventually(isCalm));
    CHECK((broker.onAir().size() == 1 && broker.onAir() != first));
    mentions(broker.accepted().at(1).infos.at(0).description, "CORRECTIE");

    console.click("stop");
    console.click("dialogAction");
    console.expect("liveState", "Niets in de lucht");
    CHECK(broker.onAir().isEmpty());
}

TEST_CASE("A refused alert, update and stop each raise the alarm, and one action tries again", "[ui]")
{
    Broker broker;
    const LiveOffice office(capSettings({broker.url()}));
    SignedInConsole console(office);
    broker.behave(refusing("<info>"));
    console.load(soundDraft());
    console.sendWhatIsWritten();
    console.expect("liveState", "Geweigerd, niet in de lucht");
    console.expect("matters", "is geweigerd en is niet in de lucht");
    console.expect("fallback", "088-6620300");
    console.inspect("refused");
    broker.behave(refusing("<msgType>Update"));
    console.click("retry");
    console.expect("liveState", "In de lucht");
    console.expectGone("matters");

    console.click("correct");
    console.sendWhatIsWritten();
    console.expect("matters", "Het vorige bericht kan nog in de lucht zijn");
    console.expect("boardList", "Nog in de lucht");
    console.inspect("update-refused");
    broker.behave(refusing("<msgType>Cancel"));
    console.click("stop");
    console.expect("confirmDialog", "Dit stopt ook");
    console.inspect("stop-both");
    console.click("dialogAction");
    console.expect("matters", "de stop is geweigerd");
    console.expect("retry", "Opnieuw stoppen");
    console.inspect("stop-refused");
    CHECK(broker.onAir().size() == 1);
    broker.behave({});
    console.click("retry");
    console.expect("liveState", "Niets in de lucht");
    CHECK(broker.onAir().isEmpty());
}

TEST_CASE("All that needs a person is in view, most urgent first, and sounds until it is acknowledged", "[ui]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    broker.behave(refusing("<info>"));
    office.submitted(numberedDraft(1));
    office.approved(numberedDraft(2));
    office.sent(numberedDraft(3));
    office.sent(numberedDraft(4), anyOverlap());
    SignedInConsole console(office);
    REQUIRE(eventually([&] { return console.matters().size() == 4; }));
    const QStringList lines = console.matters();
    mentions(lines.at(0), "nummer 3");
    mentions(lines.at(1), "nummer 4");
    for (const char* waits : {"wacht op een besluit: Brand nummer 1", "uit te zenden: Brand nummer 2"})
        mentions(lines.mid(2).join(' '), waits);
    console.inspect("matters");

    const auto* bell = console.window->findChild<ui::Bell*>();
    const QSignalSpy rings(bell, &ui::Bell::rang);
    CHECK(eventually([&] { return rings.size() >= 2; }));
    console.press("matters", Qt::Key_F8);
    console.expectGone("acknowledge");
    CHECK_FALSE(bell->isRinging());
    CHECK(console.matters().size() == 4);

    console.clock.advance(180);
    console.expect("matters", "bel een beslisser");
    CHECK(bell->isRinging());
}

TEST_CASE("A second click does not act on the line that moves up, and a failing link has its own line", "[ui]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    broker.behave(refusing("<info>"));
    const Alert first = office.sent(numberedDraft(1));
    office.sent(numberedDraft(2), anyOverlap());
    office.deliver();
    SignedInConsole console(office);
    broker.behave({});
    console.click("retry");
    REQUIRE(eventually([&] { return !console.matters().join(' ').contains("nummer 1"); }));
    CHECK_FALSE(console.find("retry")->isEnabled());
    CHECK(eventually([&] { return broker.onAir() == QStringList{first.id}; }));
    mentions(console.find("retry")->accessibleName(), "Opnieuw uitzenden: Brand nummer 2");
    console.expect("nextLive", "1 in de lucht");

    broker.setDown(true);
    console.click("links");
    console.expect("matters", "De verbinding met broker is gestoord");
}

TEST_CASE("With two incidents on air, no two buttons in view have one label, and each names its alert", "[ui]")
{
    const Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    const Alert first = office.sent(numberedDraft(1));
    const Alert second = office.sent(numberedDraft(2), anyOverlap());
    SignedInConsole console(office);
    REQUIRE(eventually([&] { return broker.onAir().size() == 2; }));
    mentions(console.find("stop")->accessibleName(), "Brand nummer 2");
    console.click("go:board");
    console.chooseRow("boardList", first.id);
    console.expect("actionsFor", "Brand nummer 1");
    CHECK(console.buttonTexts().removeDuplicates() == 0);
    console.inspect("two-on-air");
    console.click("stop");
    console.expect("confirmDialog", "Brand nummer 1");
    console.click("dialogAction");
    CHECK(eventually([&] { return broker.onAir() == QStringList{second.id}; }));
}

} // namespace baken::test
