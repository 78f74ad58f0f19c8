#include "ui/widgets/form_dialog.h"

#include <QKeyEvent>

namespace baken::ui {

FormDialog::FormDialog(QWidget* parent, const QString& name, const QString& title, const QString& action,
                       const char* look)
    : QDialog(parent),
      m_form(new QFormLayout),
      m_problem(new Banner),
      m_action(makeButton("dialogAction", action, look))
{
    setObjectName(name);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(520);
    m_form->setSpacing(10);
    m_form->setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    QPushButton* cancel = makeButton("dialogCancel", Tr::tr("Cancel"), "large");
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    setLayout(padded(column({makeParagraph(title, "title"), m_form, m_problem, row({Stretch{}, cancel, m_action})}, 14),
                     20, 18));
}

void FormDialog::addText(const QString& text, const char* look)
{
    addWide(makeParagraph(text, look));
}

void FormDialog::addWide(QWidget* widget)
{
    m_form->addRow(widget);
}

void FormDialog::ask(std::function<void()> act)
{
    connect(m_action, &QPushButton::clicked, this, [this, act = std::move(act)] {
        for (const auto& [field, complaint] : m_required) {
            if (field->text().trimmed().isEmpty()) {
                complain(complaint);
                field->setFocus();
                return;
            }
        }
        m_action->setEnabled(false);
        act();
    });
    // Fields come before the buttons, in the order of the form, and the action comes last.
    QWidget* previous = nullptr;
    for (QWidget* widget : findChildren<QWidget*>()) {
        if (widget->objectName().startsWith("dialog") || !(widget->focusPolicy() & Qt::TabFocus) ||
            widget->focusProxy() || widget->window() != this)
            continue;
        previous ? setTabOrder(previous, widget) : widget->setFocus();
        previous = widget;
    }
    if (previous)
        setTabOrder(previous, findChild<QWidget*>("dialogCancel"));
    setTabOrder(findChild<QWidget*>("dialogCancel"), m_action);
    resize(minimumWidth(), heightForWidth(minimumWidth()));
    open();
}

void FormDialog::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QDialog::keyPressEvent(event);
        return;
    }
    auto* focused = qobject_cast<QPushButton*>(focusWidget());
    if (m_enterActs && !event->isAutoRepeat())
        (focused ? focused : m_action)->click();
}

void FormDialog::complain(const QString& message)
{
    tell(Tone::Bad, message);
    m_action->setEnabled(true);
}

void FormDialog::tell(Tone tone, const QString& message)
{
    m_problem->tell(tone, message);
    resize(width(), std::max(height(), heightForWidth(width())));
}

void confirm(QWidget* parent, const QString& title, const QString& text, const QString& action,
             std::function<void()> act)
{
    auto* dialog = new FormDialog(parent, "confirmDialog", title, action, "danger");
    dialog->addText(text);
    dialog->ask([dialog, act = std::move(act)] {
        dialog->accept();
        act();
    });
}

} // namespace baken::ui
