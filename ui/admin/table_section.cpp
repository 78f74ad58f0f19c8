#include "ui/admin/table_section.h"

#include <QScrollBar>

namespace baken::ui {

TableSection::TableSection(Session& session, QTreeWidget* table, const QString& explanation)
    : m_session(session), m_table(table), m_buttons(row({})), m_rights(named(makeLabel({}, "muted"), "rights", {}))
{
    setLayout(
        column({makeParagraph(explanation, "muted"), row({m_buttons, m_rights, Stretch{}}, 12), Growing{table}}, 12));
    connect(table, &QTreeWidget::currentItemChanged, this, &TableSection::enableButtons);
    for (const auto signal : {&Session::changed, &Session::siteChanged})
        connect(&session, signal, this, &TableSection::refresh);
}

QPushButton* TableSection::addButton(const QString& name, const QString& text, Needs needs,
                                     const std::function<void()>& run)
{
    QPushButton* button = makeButton(name, text, m_needs.isEmpty() ? "primary" : "large");
    connect(button, &QPushButton::clicked, this, run);
    m_buttons->addWidget(button);
    m_needs.emplace_back(button, needs);
    return button;
}

QString TableSection::chosenId() const
{
    return m_table->currentItem() ? m_table->currentItem()->data(0, Qt::UserRole).toString() : QString();
}

void TableSection::refresh()
{
    if (!isVisible())
        return;
    if (const QString version = m_session.situation().directoryVersion + m_session.meldkamer().id;
        std::exchange(m_loaded, version) != version)
        load();
    const int scrolled = m_table->verticalScrollBar()->value();
    const QString chosen = chosenId();
    m_table->clear();
    for (const Line& line : lines()) {
        auto* item = new QTreeWidgetItem(m_table, line.cells);
        item->setData(0, Qt::UserRole, line.id);
        if (line.tone)
            item->setIcon(0, line.tone == Tone::Neutral ? icon("todo", *line.tone) : toneIcon(*line.tone));
        item->setToolTip(static_cast<int>(line.cells.size()) - 1, "<p>" + line.cells.last().toHtmlEscaped() + "</p>");
        if (line.id == chosen)
            m_table->setCurrentItem(item);
    }
    m_table->verticalScrollBar()->setValue(scrolled);
    enableButtons();
}

bool TableSection::isMet(Needs needs) const
{
    const bool isAdministrator = m_session.account().has(Role::Administrator);
    const bool isKeeper = isAdministrator && m_session.situation().keepsAccounts;
    const bool hasRow = !chosenId().isEmpty();
    switch (needs) {
    case Needs::Nothing:
        return true;
    case Needs::Administrator:
        return isAdministrator;
    case Needs::AdministratorAndRow:
        return isAdministrator && hasRow;
    case Needs::Keeper:
        return isKeeper;
    case Needs::KeeperAndRow:
        return isKeeper && hasRow;
    case Needs::Site:
        return checkKeepsSite(m_session.account()).has_value();
    case Needs::SiteAndRow:
        return isMet(Needs::Site) && hasRow;
    case Needs::SenderAndRow:
        return m_session.account().has(Role::Sender) && hasRow;
    }
    return false;
}

void TableSection::enableButtons()
{
    QString obstacle;
    for (const auto& [button, needs] : m_needs) {
        button->setEnabled(isMet(needs));
        if (needs == Needs::Keeper && !isMet(needs))
            obstacle = Tr::tr("Change this on the administrator's seat.");
        if (needs == Needs::Site && !isMet(needs))
            obstacle = Tr::tr("Only an administrator of the whole site can change this.");
    }
    m_rights->setText(isMet(Needs::Administrator) ? obstacle : Tr::tr("Only an administrator can change this."));
    m_rights->setVisible(!m_rights->text().isEmpty());
}

void TableSection::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

QComboBox* makeMeldkamerChoice(const QString& current)
{
    auto* choice = new QComboBox;
    choice->setMaxVisibleItems(13);
    for (const Meldkamer& meldkamer : meldkamers())
        choice->addItem(meldkamer.name, meldkamer.id);
    choice->setCurrentIndex(choice->findData(current));
    return choice;
}

QString usualMeldkamer(const Session& session)
{
    return session.account().wholeSite ? session.site()->settings.meldkamer : session.account().meldkamer;
}

} // namespace baken::ui
