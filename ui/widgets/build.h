// Short ways to make the common widgets and layouts. `look` selects a rule of resources/style.qss.
#pragma once

#include "core/base/language.h"
#include "ui/theme/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

#include <variant>

namespace baken::ui {

/// Always plain text, so that nothing a user typed is taken for markup.
QLabel* makeLabel(const QString& text = {}, const char* look = "");
/// A label that wraps.
QLabel* makeParagraph(const QString& text = {}, const char* look = "");
/// Enter never presses it by default. `name` is for tests and assistive tools.
QPushButton* makeButton(const QString& name, const QString& text, const char* look = "");
QToolButton* makeIconButton(const QString& name, const QString& iconName, const QString& purpose);
QToolButton* makeToolButton(QAction* action, Qt::ToolButtonStyle style);
QWidget* makeRule(Qt::Orientation orientation);
/// Takes each column's heading and width; the last column gets what is left.
QTreeWidget* makeTable(const QString& name, const QString& accessibleName,
                       const QList<std::pair<QString, int>>& columns);

template <typename Widget>
Widget* named(Widget* widget, const QString& name, const QString& accessibleName)
{
    widget->setObjectName(name);
    widget->setAccessibleName(accessibleName);
    return widget;
}

/// Sets a property that the style sheet selects on.
void restyle(QWidget* widget, const char* property, const QString& value);
void setTone(QLabel* label, Tone tone);
QString toneName(Tone tone);
/// For a button or menu, where a single & would mark a shortcut.
QString literal(QString text);

struct Stretch {};
/// Takes the spare room.
struct Growing {
    QWidget* widget;
    int share = 1;
};
using LayoutItem = std::variant<QWidget*, QLayout*, Stretch, Growing>;

QHBoxLayout* row(std::initializer_list<LayoutItem> items, int spacing = 8);
QVBoxLayout* column(std::initializer_list<LayoutItem> items, int spacing = 8);
QLayout* padded(QLayout* layout, int horizontal, int vertical);
/// A frame that the style sheet knows by name, such as "panel" or "card".
QFrame* makeFrame(const QString& name, QLayout* layout);
QWidget* makeScrolling(QLayout* layout);
/// Deletes its widgets once control is back in the event loop.
void clearLayout(QLayout* layout);

} // namespace baken::ui
