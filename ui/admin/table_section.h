// A section of Beheer that is a table with buttons above it.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>

namespace baken::ui {

class TableSection : public QWidget {
protected:
    struct Line {
        QString id;
        QStringList cells;
        std::optional<Tone> tone = Tone::Good;
    };
    /// A keeper is an administrator on a seat that keeps the accounts. "Site" takes one of the whole site.
    enum class Needs {
        Nothing,
        Administrator,
        AdministratorAndRow,
        Keeper,
        KeeperAndRow,
        Site,
        SiteAndRow,
        SenderAndRow
    };

    TableSection(Session& session, QTreeWidget* table, const QString& explanation);

    virtual std::vector<Line> lines() const = 0;
    QPushButton* addButton(const QString& name, const QString& text, Needs needs, const std::function<void()>& run);
    /// For lines that are not in the situation: called when the paging lists may have changed. It ends in refresh().
    virtual void load() {}
    void refresh();
    void addControl(QWidget* control) { m_buttons->addWidget(control); }
    QString chosenId() const;
    Session& session() const { return m_session; }

private:
    bool isMet(Needs needs) const;
    void enableButtons();
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    QTreeWidget* m_table;
    QHBoxLayout* m_buttons;
    QLabel* m_rights;
    QString m_loaded;
    QList<std::pair<QPushButton*, Needs>> m_needs;
};

QComboBox* makeMeldkamerChoice(const QString& current);

/// For what an administrator adds: the site's, unless they manage only their own.
QString usualMeldkamer(const Session& session);

} // namespace baken::ui
