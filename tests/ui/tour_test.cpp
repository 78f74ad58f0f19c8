#include "tests/ui/console.h"

#include "core/message/draft_json.h"

#include <QAbstractButton>
#include <QApplication>
#include <QTabWidget>
#include <QTest>

namespace baken::test {

namespace {

/// Fails on a button that neither Tab nor a shortcut reaches.
void checkKeyboardReach(const Console& console)
{
    QSet<QWidget*> reached;
    for (int presses = 0; presses < 150; ++presses) {
        QTest::keyClick(QApplication::focusWidget() ? QApplication::focusWidget() : console.window.get(), Qt::Key_Tab);
        if (reached.contains(QApplication::focusWidget()))
            break;
        reached << QApplication::focusWidget();
    }
    for (QAbstractButton* button : console.window->findChildren<QAbstractButton*>()) {
        // Arrow keys move within a group, and the map has keys of its own.
        const bool hasKey = button->group() || !button->shortcut().isEmpty() || button->property("look") == "floating";
        if (button->isVisible() && button->isEnabled() && !hasKey && !button->objectName().isEmpty() &&
            !reached.contains(button))
            FAIL_CHECK("Tab does not reach " << button->objectName().toStdString());
    }
}

} // namespace

TEST_CASE("Every page fits and can be reached by keyboard, in Dutch by day and in English by night", "[ui]")
{
    const QString language = GENERATE("nl", "en");
    Office office(offline({}));
    if (language == "en") {
        office.folder.write("console.ini", "[General]\nlanguage=en\nnight=true\n");
        office.sent();
        Draft second = soundDraft();
        second.area = square(beside(weert, 20'000, 0), 9'000);
        second.message.parts[Part::Location] = "in Haelen.";
        office.submitted(second);
    }
    Console console({}, office.folder.path());
    console.expect("submit", language == "en" ? "Submit for approval" : "Ter goedkeuring");
    console.session->switchTo(Role::Drafter, "limburg");
    for (const QString page :
         {"alert", "queue", "board", "procedure", "pager", "continuity", "phone", "exercise", "log", "admin"}) {
        CAPTURE(page);
        console.click("go:" + page);
        auto* tabs = qobject_cast<QTabWidget*>(console.lookFor(page + "Tabs"));
        for (int tab = 0; tab < (tabs ? tabs->count() : 1); ++tab) {
            if (tabs)
                tabs->setCurrentIndex(tab);
            console.inspect(QString("tour-%1-%2-%3").arg(language, page).arg(tab));
            checkKeyboardReach(console);
        }
    }
}

TEST_CASE("F1 shows the card, which prints on one page", "[ui]")
{
    Console console;
    console.press("search", Qt::Key_F1);
    console.expect("cardText", "kaart voor centralisten");
    console.inspect("card");
    console.click("saveCard");
    mentions(console.savePdf("card"), "Enter zendt nooit uit");
    mentions(QString(run("pdfinfo", {console.folder.path("card.pdf")}).out).simplified(), "Pages: 1 ");
}

TEST_CASE("Approve waits a moment when a colleague's decision puts another alert under it", "[ui]")
{
    Office office(offline({}));
    const Alert first = office.submitted();
    office.clock.advance(1);
    Draft draft = soundDraft();
    draft.message.parts[Part::Risk] = "Giftige rook";
    office.submitted(draft);
    Console console({}, office.folder.path());
    console.takeSeat("Limburg", "beslisser");
    console.click("go:queue");
    QWidget* approve = console.find("approve");
    CHECK(approve->isEnabled());

    std::optional<bool> wasEnabled;
    const QObject watcher;
    QObject::connect(console.session.get(), &ui::Session::changed, &watcher, [&] {
        if (!wasEnabled && console.session->situation().find(first.id)->state == State::Rejected)
            wasEnabled = approve->isEnabled();
    });
    must(office.desk->decide(office.decider, first.id, {Verdict::Reject, digestOf(first.draft), "Dubbel"}));
    console.expect("phoneText", "Giftige rook");
    CHECK(wasEnabled == false);
    console.click("approve");
    console.expect("alertBanner", "Goedgekeurd");
}

} // namespace baken::test
