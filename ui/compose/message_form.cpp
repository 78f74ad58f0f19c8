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

    addEditor(Part::Risk, "risk", Tr::tr("What is the danger?"), 1);
    addEditor(Part::Location, "location", Tr::tr("Where? Name the place."), 1);
    addEditor(Part::Action, "action", Tr::tr("What must people do, or not do?"), 2);
    addEditor(Part::Info, "info", Tr::tr("Where can people find more?"), 1);
    addEditor(Part::FreeText, "freeText", {}, 3);
    addEditor(Part::Translation, "translation", Tr::tr("English or another language (optional)"), 2);
    connect(&document, &DraftDocument::changed, this, &MessageForm::showDraft);
    connect(&document, &DraftDocument::assessed, this, &MessageForm::showFindings);
    // Queued, because opening the page then puts the focus in the search.
    connect(&session, &Session::draftAsked, this, [this](const Draft& draft) {
        if (draft.followsUp())
            QMetaObject::invokeMethod(this, &MessageForm::focusText, Qt::QueuedConnection);
    });
    showDraft();
}

void MessageForm::addEditor(Part part, const QString& name, const QString& example, int lines)
{
    const QString label = partLabel(part);
    PartEditor* editor = named(new PartEditor(lines), name, label);
    editor->setPlaceholderText(example);
    connect(editor, &PartEditor::edited, this, [this, part, name](const QString& text) {
        m_document.change([&](Draft& draft) { draft.message.setText(part, text); }, name);
    });
    QLabel* caption = makeParagraph(label, "muted");
    caption->setFixedWidth(88);
    caption->setMinimumHeight(27);
    m_form->addRow(part == Part::Translation ? makeTranslationCaption(caption) : caption, editor);
    m_editors[part] = editor;
}

QWidget* MessageForm::makeTranslationCaption(QLabel* caption)
{
    m_tongue = named(new QComboBox, "tongue", Tr::tr("Language of the translation"));
    m_tongue->setFixedWidth(caption->width());
    connect(m_tongue, &QComboBox::activated, this, [this] {
        const auto tongue = static_cast<Tongue>(m_tongue->currentData().toInt());
        m_document.change([&](Draft& draft) { draft.message = m_session.book().translated(draft.message, tongue); });
    });
    return makeFrame({}, column({caption, m_tongue, Stretch{}}, 0));
}

void MessageForm::showTongues()
{
    const Message& message = m_document.draft().message;
    const QList<Tongue> tongues = m_session.site()->book.tonguesFor(message);
    m_tongue->clear();
    for (const Tongue tongue : tongues)
        m_tongue->addItem(tongueLabel(tongue), static_cast<int>(tongue));
    m_tongue->setCurrentIndex(static_cast<int>(tongues.indexOf(message.tongue)));
    m_tongue->setVisible(tongues.size() > 1);
}

QStringList MessageForm::fieldsToShow() const
{
    const Message& message = m_document.draft().message;
    QStringList names = message.fieldNames();
    names.removeIf([&](const QString& name) {
        const bool isBeingTyped = m_fields.contains(name) && m_fields[name]->hasFocus();
        return m_session.site()->book.field(name).isQuiet && !isBeingTyped &&
               (isOptionalField(name) || !message.fields.value(name).isEmpty());
    });
    return names;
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
        const QString asked = about.fromMap ? Tr::tr("Type it, or choose from the map") : about.example;
        field->lineEdit()->setPlaceholderText(name == effectField ? Tr::tr("Other places that it applies to") : asked);
        shareUndo(field);
        connect(field, &QComboBox::editTextChanged, this, [this, name](const QString& value) {
            m_document.change([&](Draft& draft) { draft.message.setField(name, value); }, "field:" + name);
        });
        QLabel* caption = makeParagraph(about.label.shown(), "strong");
        caption->setFixedWidth(88);
        caption->setMinimumHeight(27);
        m_form->insertRow(static_cast<int>(m_fields.size()), caption, field);
        m_fields[name] = field;
    }
}

void MessageForm::showDraft()
{
    const Message& message = m_document.draft().message;
    if (const QStringList names = fieldsToShow(); names != m_fieldNames)
        rebuildFields(names);
    showTongues();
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
    for (const Part part : allParts)
        m_editors[part]->mark(assessment.findings, overflowAt(m_document.draft().message, part));
    QStringList places = assessment.survey.locations;
    if (!assessment.whereabouts.source.isEmpty())
        places.prepend(assessment.whereabouts.source);
    places.removeDuplicates();
    for (const QString& name : m_fieldNames) {
        QComboBox* field = m_fields[name];
        QStringList offered;
        for (int i = 0; i < field->count(); ++i)
            offered << field->itemText(i);
        if (!m_session.book().field(name).fromMap || offered == places)
            continue;
        const QSignalBlocker quiet(field);
        const QString typed = field->currentText();
        field->clear();
        field->addItems(places);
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
        if (m_fields[name]->currentText().isEmpty() && !isOptionalField(name)) {
            m_fields[name]->setFocus();
            return;
        }
    }
}

} // namespace baken::ui
