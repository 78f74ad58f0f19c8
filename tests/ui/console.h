// The real window, driven by mouse and key events. Widgets are found by name, and waited for.
#pragma once

#include "core/remote/server/server.h"
#include "tests/support/fixtures.h"
#include "ui/compose/compose_page.h"
#include "ui/map/map_canvas.h"
#include "ui/shell/main_window.h"

#include <QLineEdit>
#include <QTest>

namespace baken::test {

class Console {
public:
    /// In Dutch, at 1366 × 768, on a folder of its own unless it is given one. With BAKEN_TEST_DESK=server, that folder
    /// gets a server and the console is its seat.
    explicit Console(const QByteArray& settings = {}, const QString& dataFolder = {}, Mode mode = Mode::Training);

    /// The visible widget with this name, in the open dialog if there is one.
    QWidget* lookFor(const QString& name, QWidget* within = nullptr) const;

    template <typename Widget = QWidget>
    Widget* find(const QString& name) const
    {
        eventually([&] { return lookFor(name) != nullptr; });
        CAPTURE(name);
        auto* widget = dynamic_cast<Widget*>(lookFor(name));
        REQUIRE(widget);
        return widget;
    }

    /// Each of these counts as one action.
    void click(const QString& name);
    void press(const QString& name, Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void clickMap(LonLat position, Qt::MouseButton button = Qt::LeftButton);
    void dragMap(LonLat from, LonLat to, const std::function<void()>& halfway = {});
    void chooseRow(const QString& list, const QString& id);
    void chooseLine(const QString& table, const QString& text);
    void openSection(const QString& name, const QString& page = "admin");
    void choose(const QString& comboBox, const QString& text);

    void chooseFromMenu(const QString& button, const QString& item);
    /// In the file dialog that is open.
    void chooseFiles(const QStringList& paths) const;

    /// Saves through that dialog, also in BAKEN_SHOTS if it is set, and gives the text that poppler reads in the file.
    QString savePdf(const QString& name) const;
    /// In live mode, with the tests' password.
    void signIn(const QString& user);
    /// In training: by the name of the meldkamer and of the role.
    void takeSeat(const QString& meldkamer, const QString& role);
    void type(const QString& name, const QString& text) const;
    void search(const QString& place);
    /// Waits for a visible widget of this name to show the text.
    void expect(const QString& name, const QString& text) const;
    void expectGone(const QString& name) const;

    /// Puts a draft in the editor, as if it had been drawn and typed.
    void load(const Draft& draft) const;
    /// From the editor to the air, through the three training roles.
    void submitApproveSend();

    /// Checks that every control has an accessible name and no text is clipped; saves a picture if BAKEN_SHOTS names a
    /// folder.
    void inspect(const QString& screen) const;

    ui::MapCanvas& map() const { return *find<ui::MapCanvas>("map"); }
    ui::DraftDocument& document() const { return window->findChild<ui::ComposePage*>()->document(); }
    const Area& area() const { return document().area(); }

    Folder folder;
    ManualClock clock;
    std::unique_ptr<Server> server;
    Folder seat;
    std::unique_ptr<ui::Session> session;
    std::unique_ptr<ui::MainWindow> window;
    int actions = 0;
};

/// The settings, with every outside service that they do not name turned off.
QByteArray offline(QByteArray settings);

Draft moerdijkDraft();

} // namespace baken::test
