#include "ui/compose/message_form.h"

#include "ui/widgets/build.h"

#include <QLineEdit>

namespace baken::ui {

MessageForm::MessageForm(Session& session, DraftDocument& document)
    : m_session(session), m_document(document), m_form(new QFormLayout(this))
{
    m_form->setContentsMargins({});
    m_form->setHorizontalSpacing(10);
    m_form->setVerticalSpacing(5);

    addEditor(Part::Risk, "risk", Tr::tr("Risk"), Tr::tr("What is the danger?"), 1);
    addEditor(Part::Location, "location", Tr::tr("Location"), Tr::tr("Where? Name the place."), 1);
    addEditor(Part::Action, "action", Tr::tr("What to do"), Tr::tr("What must people do, or not do?"), 2);
    addEditor(Part::Info, "info", Tr::tr("More info"), Tr::tr("Where can people find more?"), 1);
    addEditor(Part::FreeText, "freeText", Tr::tr("Dutch text"), {}, 3);
    addEditor(Part::Translation, "translation", Tr::tr("Translation"), Tr::tr("English or another language (optional)"),
              2);
    connect(&document, &DraftDocument::changed, this, &MessageForm::showDraft);
    connect(&document, &DraftDocument::assessed, this, &MessageForm::showFindings);
    // Queued, because opening the page then puts the focus in the search.
    connect(&session, &Session::draftAsked, this, [this](const Draft& draft) {
        if (draft.followsUp())
            QMetaObject::invokeMethod(this, &MessageForm::focusText, Qt::QueuedConnection);
    });
    showDraft();
}

void MessageForm::addEditor(Part part, const QString& name, const QString& label, const QString& example, int lines)
{
    PartEditor* editor = named(new PartEditor(lines), name, label);
    editor->setPlaceholderText(example);
    connect(editor, &PartEditor::edited, this, [this, part, name](const QString& text) {
        m_document.change([&](Draft& draft) { draft.message.setText(part, text); }, name);
    });
    QLabel* caption = makeParagraph(label, "muted");
    caption->setFixedWidth(88);
    caption->setMinimumHeight(27);
    m_form->addRow(caption, editor);
    m_editors[part] = editor;
}

void MessageForm::rebuildFields(const QStringList& names)
{
    for (QComboBox* field : std::exchange(m_fields, {}))
        m_form->removeRow(field);
    m_fieldNames = names;

    for (const QString& name : names) {
        const TemplateField about = m_session.book().field(name);
        auto* field = named(new QComboBox, "field:" + name, about.label.shown());
        field->setEditable(true);
        field->setCompleter(nullptr); // text never changes unasked
        field->setInsertPolicy(QComboBox::NoInsert);
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        field->addItems(about.choices);
        field->setCurrentIndex(-1);
        field->lineEdit()->setPlaceholderText(about.fromMap ? Tr::tr("Type it, or choose from the map")
                                                            : about.example);
        shareUndo(field);
        connect(field, &QComboBox::editTextChanged, this, [this, name](const QString& value) {
            m_document.change([&](Draft& draft) { draft.message.fields[name] = value; }, "field:" + name);
        });
        QLabel* caption = makeLabel(about.label.shown(), "strong");
        caption->setMaximumWidth(88);
        m_form->insertRow(static_cast<int>(m_fields.size()), caption, field);
        m_fields[name] = field;
    }
}

void MessageForm::showDraft()
{
    const Message& message = m_document.draft().message;
    if (message.fieldNames() != m_fieldNames)
        rebuildFields(message.fieldNames());
    for (const QString& name : m_fieldNames) {
        const QSignalBlocker quiet(m_fields[name]);
        if (m_fields[name]->currentText() != message.fields.value(name))
            m_fields[name]->setEditText(message.fields.value(name));
    }
    const bool free = message.isFreeText() || m_editors[Part::FreeText]->hasFocus();
    for (const Part part : allParts) {
        m_editors[part]->showText(message.text(part));
        m_form->setRowVisible(m_editors[part], part == Part::Translation || (part == Part::FreeText) == free ||
                                                   message.parts.contains(part));
    }
    showFindings();
}

void MessageForm::showFindings()
{
    const Assessment& assessment = m_document.checked().assessment;
    for (PartEditor* editor : m_editors)
        editor->mark(assessment.findings);
    for (const QString& name : m_fieldNames) {
        QComboBox* field = m_fields[name];
        QStringList offered;
        for (int i = 0; i < field->count(); ++i)
            offered << field->itemText(i);
        if (!m_session.book().field(name).fromMap || offered == assessment.survey.locations)
            continue;
        const QSignalBlocker quiet(field);
        const QString typed = field->currentText();
        field->clear();
        field->addItems(assessment.survey.locations);
        field->setCurrentIndex(-1);
        field->setEditText(typed);
    }
}

void MessageForm::focusText()
{
    PartEditor* editor = m_editors[m_document.draft().message.isFreeText() ? Part::FreeText : Part::Risk];
    editor->setFocus();
    editor->moveCursor(QTextCursor::End);
    focusFirstBlank();
}

void MessageForm::focusFirstBlank()
{
    for (const QString& name : m_fieldNames) {
        if (m_fields[name]->currentText().isEmpty()) {
            m_fields[name]->setFocus();
            return;
        }
    }
}

} // namespace baken::ui
