#include "ui/shell/tab_order.h"

#include <QFormLayout>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>

namespace baken::ui {

namespace {

void listWidgets(QWidget* widget, QWidgetList& list);

void listItems(QLayout* layout, QWidgetList& list)
{
    QList<QLayoutItem*> items(layout->count());
    for (int i = 0; i < layout->count(); ++i)
        items[i] = layout->itemAt(i);
    if (qobject_cast<QFormLayout*>(layout))
        std::ranges::stable_sort(items, {}, [](const QLayoutItem* item) { return item->geometry().top(); });
    for (QLayoutItem* item : items)
        item->layout() ? listItems(item->layout(), list) : listWidgets(item->widget(), list);
}

void listWidgets(QWidget* widget, QWidgetList& list)
{
    if (!widget || !widget->isVisible() || list.contains(widget) || (widget->isWindow() && !list.isEmpty()))
        return;
    list << widget;
    if (const auto* tabs = qobject_cast<QTabWidget*>(widget))
        for (QWidget* part : QWidgetList{tabs->tabBar(), tabs->cornerWidget()})
            listWidgets(part, list);
    if (widget->layout())
        listItems(widget->layout(), list);
    for (QWidget* child : widget->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        listWidgets(child, list);
}

} // namespace

bool tabWithin(QWidget& window, bool forwards)
{
    QWidgetList order;
    listWidgets(&window, order);
    if (!forwards)
        std::ranges::reverse(order);
    const qsizetype from = order.indexOf(window.focusWidget());
    for (qsizetype step = 1; step <= order.size(); ++step) {
        QWidget* next = order[(from + step) % order.size()];
        if (next->isEnabled() && (next->focusPolicy() & Qt::TabFocus) && !next->focusProxy()) {
            next->setFocus(forwards ? Qt::TabFocusReason : Qt::BacktabFocusReason);
            window.setAttribute(Qt::WA_KeyboardFocusChange);
            return true;
        }
    }
    return false;
}

} // namespace baken::ui
