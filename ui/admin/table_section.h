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
        Tone tone = Tone::Good;
    };
    enum class Needs { Nothing, Administrator, AdministratorAndRow };

    TableSection(Session& session, QTreeWidget* table, const QString& explanation);

    virtual std::vector<Line> lines() const = 0;
    QPushButton* addButton(const QString& name, const QString& text, Needs needs, const std::function<void()>& run);
    QString chosenId() const;
    Session& session() const { return m_session; }

private:
    void refresh();
    void enableButtons();
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    QTreeWidget* m_table;
    QHBoxLayout* m_buttons;
    QLabel* m_rights;
    QList<std::pair<QPushButton*, Needs>> m_needs;
};

QComboBox* makeMeldkamerChoice(const QString& current);

} // namespace baken::ui
