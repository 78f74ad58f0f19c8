// A dialog with a heading, a form and one action. It never blocks, and deletes itself when it closes.
#pragma once

#include "core/base/result.h"
#include "ui/widgets/labels.h"

#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

#include <functional>

namespace baken::ui {

class FormDialog : public QDialog {
public:
    FormDialog(QWidget* parent, const QString& name, const QString& title, const QString& action,
               const char* look = "primary");

    void addText(const QString& text, const char* look = "");
    void addWide(QWidget* widget);

    template <typename Field>
    Field* addField(const QString& name, const QString& label, Field* field)
    {
        m_form->addRow(makeLabel(label), named(field, name, label));
        return field;
    }

    void setFieldVisible(QWidget* field, bool visible) { m_form->setRowVisible(field, visible); }

    /// The action waits until the field holds something.
    void require(QLineEdit* field, const QString& complaint) { m_required.emplace_back(field, complaint); }

    /// Opens the dialog. `act` runs when the action is chosen, and closes it with accept() or calls complain().
    void ask(std::function<void()> act);
    void complain(const QString& message);
    /// For a dialog that only tells something.
    void hideCancel() { findChild<QPushButton*>("dialogCancel")->hide(); }
    QPushButton* actionButton() const { return m_action; }

protected:
    /// Enter presses the button that has the focus, or else chooses the action.
    void keyPressEvent(QKeyEvent* event) override;
    void tell(Tone tone, const QString& message);
    void ignoreEnter() { m_enterActs = false; }

private:
    QFormLayout* m_form;
    Banner* m_problem;
    QPushButton* m_action;
    QList<std::pair<QLineEdit*, QString>> m_required;
    bool m_enterActs = true;
};

/// For the result of a dialog's action: shows an error in the dialog, or else closes it and calls `done`.
template <typename Done>
auto closing(FormDialog* dialog, Done done)
{
    return [dialog, done = std::move(done)](const auto& result) {
        if (!result) {
            dialog->complain(result.error().message);
            return;
        }
        dialog->accept();
        if constexpr (std::is_invocable_v<Done>)
            done();
        else
            done(*result);
    };
}

/// Asks before something that cannot be undone.
void confirm(QWidget* parent, const QString& title, const QString& text, const QString& action,
             std::function<void()> act);

} // namespace baken::ui
