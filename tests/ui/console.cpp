#include "tests/ui/console.h"

#include "core/base/files.h"
#include "tests/support/served_site.h"
#include "ui/shell/main_menu.h"
#include "ui/widgets/card_list.h"
#include "ui/widgets/labels.h"

#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QFileDialog>
#include <QMenu>
#include <QScrollArea>
#include <QTextEdit>

namespace baken::test {

namespace {

QString shownText(QWidget* widget)
{
    QStringList texts;
    for (QWidget* part : widget->findChildren<QWidget*>() + QWidgetList{widget}) {
        if (!part->isVisible())
            continue;
        texts << part->property("text").toString() << part->property("plainText").toString()
              << part->property("currentText").toString();
        const auto* view = qobject_cast<QAbstractItemView*>(part);
        for (int row = 0; view && row < view->model()->rowCount(); ++row)
            for (int column = 0; column < view->model()->columnCount(); ++column)
                for (const int role : {Qt::DisplayRole, Qt::AccessibleTextRole})
                    texts << view->model()->index(row, column).data(role).toString();
    }
    texts.removeAll(QString());
    return texts.join('\n');
}

bool isClipped(QWidget* widget)
{
    if (auto* label = qobject_cast<QLabel*>(widget);
        label && !label->text().isEmpty() && !dynamic_cast<ui::ElidedLabel*>(label))
        return label->wordWrap() ? label->heightForWidth(label->width()) > label->height()
                                 : label->sizeHint().width() > label->width();
    return qobject_cast<QPushButton*>(widget) && widget->sizeHint().width() > widget->width();
}

QSize windowSize()
{
    const QStringList sides = qEnvironmentVariable("BAKEN_TEST_SIZE", "1366x768").split('x');
    return {sides.value(0).toInt(), sides.value(1).toInt()};
}

} // namespace

Console::Console(const QByteArray& settings, const QString& dataFolder, Mode mode)
{
    const QString root = dataFolder.isEmpty() ? folder.path() : dataFolder;
    if (!QFile::exists(root + "/settings.toml"))
        must(writeFile(root + "/settings.toml", offline(settings)));
    SitePtr site = must(openSite({root}, mode));
    if (qEnvironmentVariable("BAKEN_TEST_DESK") == "server" && !site->isSeat()) {
        server = serve(root, mode, clock);
        seat.write("settings.toml", seatSettings({server->origin()}, "seat", mode));
        site = must(openSite({seat.path()}, mode));
    }
    if (site->isSeat())
        site = must(DeskClient::open(site, clock))->followSite().value_or(site);
    session = std::make_unique<ui::Session>(site, clock);
    ui::applyPreferences(session->preferences());
    window = std::make_unique<ui::MainWindow>(*session);
    window->resize(windowSize());
    window->show();
    REQUIRE(QTest::qWaitForWindowActive(window.get()));
    REQUIRE(eventually([&] { return session->isLoaded(); }));
}

QWidget* Console::lookFor(const QString& name, QWidget* within) const
{
    within = within ? within : QApplication::activeModalWidget();
    within = within ? within : window.get();
    if (within->objectName() == name)
        return within;
    for (QWidget* widget : within->findChildren<QWidget*>(name))
        if (widget->isVisible())
            return widget;
    return nullptr;
}

void Console::click(const QString& name)
{
    CAPTURE(name);
    REQUIRE(eventually([&] { return lookFor(name) && lookFor(name)->isEnabled(); }));
    // A widget that has only just been made has no place yet.
    for (int depth = 0; depth < 8; ++depth)
        QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QWidget* widget = lookFor(name);
    for (QWidget* outer = widget; outer; outer = outer->parentWidget())
        if (auto* area = qobject_cast<QScrollArea*>(outer))
            area->ensureWidgetVisible(widget);
    QTest::mouseClick(widget, Qt::LeftButton, {}, {10, widget->height() / 2});
    ++actions;
}

void Console::press(const QString& name, Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(find(name), key, modifiers);
    ++actions;
}

void Console::clickMap(LonLat position, Qt::MouseButton button)
{
    QTest::mouseClick(&map(), button, {}, map().viewport().toScreen(position).toPoint());
    ++actions;
}

void Console::dragMap(LonLat from, LonLat to, const std::function<void()>& halfway)
{
    const QPointF start = map().viewport().toScreen(from);
    const QPointF end = map().viewport().toScreen(to);
    QTest::mousePress(&map(), Qt::LeftButton, {}, start.toPoint());
    for (const QPointF point : {(start + end) / 2, end}) {
        QMouseEvent move(QEvent::MouseMove, point, map().mapToGlobal(point), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(&map(), &move);
        if (halfway && point != end)
            halfway();
    }
    QTest::mouseRelease(&map(), Qt::LeftButton, {}, end.toPoint());
    ++actions;
}

void Console::chooseRow(const QString& list, const QString& id)
{
    auto* cards = find<ui::CardList>(list);
    REQUIRE(eventually([&] { return cards->choose(id); }));
    cards->scrollToItem(cards->currentItem());
    QTest::mouseClick(cards->viewport(), Qt::LeftButton, {}, cards->visualItemRect(cards->currentItem()).center());
    ++actions;
}

void Console::chooseLine(const QString& table, const QString& text)
{
    expect(table, text);
    auto* lines = find<QTreeWidget>(table);
    QTreeWidgetItem* line = nullptr;
    for (int column = 0; !line && column < lines->columnCount(); ++column)
        line = lines->findItems(text, Qt::MatchContains, column).value(0);
    REQUIRE(line);
    QTest::mouseClick(lines->viewport(), Qt::LeftButton, {}, lines->visualItemRect(line).center());
    ++actions;
}

void Console::openSection(const QString& name, const QString& page)
{
    click("go:" + page);
    auto* tabs = find<QTabWidget>(page + "Tabs");
    QTest::mouseClick(tabs->tabBar(), Qt::LeftButton, {},
                      tabs->tabBar()->tabRect(tabs->indexOf(tabs->findChild<QWidget*>(name))).center());
}

void Console::choose(const QString& comboBox, const QString& text)
{
    auto* box = find<QComboBox>(comboBox);
    const int wanted = box->findText(text, Qt::MatchContains);
    CAPTURE(comboBox, text);
    REQUIRE(wanted >= 0);
    box->setCurrentIndex(wanted);
    emit box->activated(wanted);
    ++actions;
}

void Console::chooseFromMenu(const QString& button, const QString& item)
{
    auto* opener = find<QToolButton>(button);
    REQUIRE(eventually([&] { return opener->isEnabled(); }));
    QMenu* menu = opener->menu();
    menu->popup(opener->mapToGlobal(opener->rect().bottomLeft()));
    auto* action = menu->findChild<QAction*>(item);
    CAPTURE(item);
    REQUIRE((action && action->isVisible() && action->isEnabled()));
    menu->setActiveAction(action);
    QTest::keyClick(menu, Qt::Key_Return);
    actions += 2;
}

void Console::chooseFiles(const QStringList& paths) const
{
    auto* dialog = find<QFileDialog>("fileDialog");
    dialog->setDirectory(QFileInfo(paths.first()).dir());
    QStringList names;
    for (const QString& path : paths)
        names << QFileInfo(path).fileName();
    find<QLineEdit>("fileNameEdit")->setText(names.size() == 1 ? names.first() : '"' + names.join("\" \"") + '"');
    static_cast<QDialog*>(dialog)->accept();
}

QString Console::savePdf(const QString& name) const
{
    const QString path = folder.path(name + ".pdf");
    chooseFiles({path});
    expect("notice", name + ".pdf");
    if (const QString shots = qEnvironmentVariable("BAKEN_SHOTS"); !shots.isEmpty())
        must(writeFile(shots + '/' + name + ".pdf", contentOf(path)));
    return QString(run("pdftotext", {"-raw", path, "-"}).out).simplified();
}

void Console::signIn(const QString& user)
{
    type("loginName", user);
    type("loginPassword", testPassword);
    click("signIn");
    REQUIRE(eventually([&] { return !session->isLocked(); }));
}

void Console::takeSeat(const QString& meldkamer, const QString& role)
{
    choose("meldkamer", meldkamer);
    click(role);
}

void Console::type(const QString& name, const QString& text) const
{
    QWidget* field = find(name);
    REQUIRE(eventually([&] { return field->isEnabled(); }));
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
}

void Console::search(const QString& place)
{
    type("search", place);
    press("search", Qt::Key_Return);
    REQUIRE(eventually([&] { return find<QLineEdit>("search")->hasSelectedText(); }));
}

void Console::expect(const QString& name, const QString& text) const
{
    eventually([&] { return lookFor(name) && shownText(lookFor(name)).contains(text); });
    mentions(shownText(find(name)), text);
}

void Console::expectGone(const QString& name) const
{
    CAPTURE(name);
    REQUIRE(eventually([&] { return lookFor(name) == nullptr; }));
}

void Console::load(const Draft& draft) const
{
    document().start(draft);
    REQUIRE(eventually([&] { return document().isChecked(); }));
}

void Console::submitApproveSend()
{
    REQUIRE(eventually([&] { return document().isChecked(); }));
    for (const char* button : {"submit", "nextRole", "approve", "nextRole", "send", "dialogAction"})
        click(button);
    find("boardList");
}

void Console::inspect(const QString& screen) const
{
    const QList<ui::MapCanvas*> maps = window->findChildren<ui::MapCanvas*>();
    CHECK(eventually([&] {
        return (document().isChecked() || document().isPreviewing()) &&
               std::ranges::all_of(maps, [](ui::MapCanvas* map) { return !map->isVisible() || map->isSettled(); });
    }));
    // Nested layouts take a few rounds of events to settle.
    eventually([&] {
        return std::ranges::none_of(window->findChildren<QWidget*>(),
                                    [](QWidget* widget) { return widget->isVisible() && isClipped(widget); });
    });
    CHECK(window->size() == windowSize());
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        if (!widget->isVisible())
            continue;
        const bool isPart = widget->objectName().startsWith("qt_") || qobject_cast<QLineEdit*>(widget->parent()) ||
                            qobject_cast<QComboBox*>(widget->parent()) || widget->focusProxy();
        const bool unnamed = (widget->focusPolicy() & Qt::TabFocus) && !isPart &&
                             QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty();
        if (unnamed || isClipped(widget))
            FAIL_CHECK(screen.toStdString()
                       << ": " << widget->metaObject()->className() << (unnamed ? " has no name: " : " is clipped: ")
                       << shownText(widget).toStdString());
    }
    if (const QString shots = qEnvironmentVariable("BAKEN_SHOTS"); !shots.isEmpty()) {
        QTest::qWait(200);
        QPixmap picture = window->grab();
        if (QWidget* over = QApplication::activePopupWidget() ? QApplication::activePopupWidget()
                                                              : QApplication::activeModalWidget()) {
            QPainter painter(&picture);
            painter.fillRect(window->rect(), QColor(0, 0, 0, 70));
            painter.drawPixmap(window->rect().center() - over->rect().center(), over->grab());
        }
        picture.save(shots + '/' + screen + ".png");
    }
}

QByteArray offline(QByteArray settings)
{
    for (const char* key : {"map.tiles", "search.locatieserver"})
        if (!settings.contains(key))
            settings.prepend(QByteArray(key) + " = \"\"\n");
    if (!settings.contains("wind."))
        settings.prepend("wind.sources = []\n");
    return settings;
}

Draft moerdijkDraft()
{
    Draft draft = soundDraft();
    draft.message.parts[Part::Location] = "in Moerdijk.";
    draft.area = square(moerdijk, 9'000);
    return draft;
}

} // namespace baken::test
