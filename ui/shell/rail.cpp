#include "ui/shell/rail.h"

#include "core/base/language.h"
#include "ui/theme/icons.h"
#include "ui/widgets/build.h"

namespace baken::ui {

Rail::Rail(QStackedWidget* pages) : m_pages(pages), m_column(column({Stretch{}}, 0)), m_group(new QButtonGroup(this))
{
    setObjectName("rail");
    setLayout(padded(m_column, 4, 4));
}

void Rail::addEntry(const QString& name, const QString& title, const std::function<void(Entry&)>& make)
{
    const int index = static_cast<int>(m_entries.size());
    auto* button = named(new QToolButton, "go:" + name, title);
    button->setText(title);
    button->setIcon(icon(name));
    button->setIconSize({22, 22});
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setCheckable(true);
    button->setFixedWidth(84);
    // The buttons give way when bars above take the room.
    button->setMinimumHeight(42);
    button->setMaximumHeight(60);
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    button->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + (index + 1) % 10));
    button->setToolTip(button->shortcut().toString(QKeySequence::NativeText));
    m_column->insertWidget(index, button, 1000);
    m_group->addButton(button);
    m_entries.push_back({name, button, make});
    connect(button, &QToolButton::clicked, this, [this, name] { open(name); });
}

void Rail::open(const QString& name, const QString& id)
{
    const auto entry = std::ranges::find(m_entries, name, &Entry::name);
    if (entry == m_entries.end() || !entry->button->isEnabled())
        return;
    if (!entry->page) {
        entry->make(*entry);
        m_pages->addWidget(entry->page);
    }
    m_current = name;
    m_pages->setCurrentWidget(entry->page);
    entry->button->setChecked(true);
    m_pages->currentWidget()->setFocus();
    if (entry->choose && !id.isEmpty())
        entry->choose(id);
}

void Rail::setWaiting(const QString& name, int count)
{
    QToolButton* button = std::ranges::find(m_entries, name, &Entry::name)->button;
    button->setIcon(count > 0 ? badgedIcon(name, count) : icon(name));
    button->setAccessibleDescription(Tr::tr("Waiting: %1").arg(count));
}

void Rail::allowOnly(const QString& name)
{
    for (const Entry& entry : m_entries)
        entry.button->setEnabled(name.isEmpty() || entry.name == name);
}

} // namespace baken::ui
