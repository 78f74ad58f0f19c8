#include "ui/widgets/build.h"

#include <QAction>
#include <QScrollArea>
#include <QStyle>

namespace baken::ui {

namespace {

template <typename Layout>
Layout* filled(Layout* layout, std::initializer_list<LayoutItem> items, int spacing)
{
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    for (const LayoutItem& item : items) {
        if (const auto* widget = std::get_if<QWidget*>(&item))
            layout->addWidget(*widget);
        else if (const auto* inner = std::get_if<QLayout*>(&item))
            layout->addLayout(*inner);
        else if (const auto* growing = std::get_if<Growing>(&item))
            layout->addWidget(growing->widget, growing->share);
        else
            layout->addStretch(1);
    }
    return layout;
}

} // namespace

QLabel* makeLabel(const QString& text, const char* look)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setProperty("look", look);
    return label;
}

QLabel* makeParagraph(const QString& text, const char* look)
{
    QLabel* label = makeLabel(text, look);
    label->setWordWrap(true);
    label->setMinimumWidth(40); // else one long word widens the window
    return label;
}

QPushButton* makeButton(const QString& name, const QString& text, const char* look)
{
    auto* button = new QPushButton(literal(text));
    button->setObjectName(name);
    button->setProperty("look", look);
    button->setAutoDefault(false);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QToolButton* makeIconButton(const QString& name, const QString& iconName, const QString& purpose)
{
    auto* button = named(new QToolButton, name, purpose);
    button->setIcon(icon(iconName));
    button->setIconSize({18, 18});
    button->setToolTip(purpose);
    return button;
}

QToolButton* makeToolButton(QAction* action, Qt::ToolButtonStyle style)
{
    auto* button = named(new QToolButton, action->objectName(), action->iconText());
    if (!action->shortcut().isEmpty())
        action->setToolTip(
            QString("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setIconSize({18, 18});
    return button;
}

QWidget* makeRule(Qt::Orientation orientation)
{
    auto* rule = new QFrame;
    rule->setObjectName("rule");
    orientation == Qt::Horizontal ? rule->setFixedHeight(1) : rule->setFixedWidth(1);
    return rule;
}

QTreeWidget* makeTable(const QString& name, const QString& accessibleName,
                       const QList<std::pair<QString, int>>& columns)
{
    auto* table = named(new QTreeWidget, name, accessibleName);
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->setColumnCount(static_cast<int>(columns.size()));
    for (int i = 0; i < columns.size(); ++i) {
        table->headerItem()->setText(i, columns[i].first);
        table->setColumnWidth(i, columns[i].second);
    }
    return table;
}

void restyle(QWidget* widget, const char* property, const QString& value)
{
    if (widget->property(property).toString() == value)
        return;
    widget->setProperty(property, value);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    widget->update();
}

QString toneName(Tone tone)
{
    return std::array{"neutral", "good", "warning", "bad"}.at(static_cast<size_t>(tone));
}

void setTone(QLabel* label, Tone tone)
{
    restyle(label, "tone", toneName(tone));
}

QString literal(QString text)
{
    return text.replace('&', "&&");
}

QHBoxLayout* row(std::initializer_list<LayoutItem> items, int spacing)
{
    return filled(new QHBoxLayout, items, spacing);
}

QVBoxLayout* column(std::initializer_list<LayoutItem> items, int spacing)
{
    return filled(new QVBoxLayout, items, spacing);
}

QLayout* padded(QLayout* layout, int horizontal, int vertical)
{
    layout->setContentsMargins(horizontal, vertical, horizontal, vertical);
    return layout;
}

QFrame* makeFrame(const QString& name, QLayout* layout)
{
    auto* frame = new QFrame;
    frame->setObjectName(name);
    frame->setLayout(layout);
    return frame;
}

QWidget* makeScrolling(QLayout* layout)
{
    auto* area = new QScrollArea;
    auto* content = new QWidget;
    content->setLayout(layout);
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void clearLayout(QLayout* layout)
{
    while (const std::unique_ptr<QLayoutItem> item{layout->takeAt(0)}) {
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->deleteLater();
        } else if (item->layout()) {
            clearLayout(item->layout());
        }
    }
}

} // namespace baken::ui
