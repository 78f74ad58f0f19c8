// The fields of a template, the four components and the translation.
#pragma once

#include "ui/compose/draft_document.h"
#include "ui/compose/part_editor.h"

#include <QComboBox>
#include <QFormLayout>

namespace baken::ui {

class MessageForm : public QWidget {
public:
    MessageForm(Session& session, DraftDocument& document);

    /// Moves to the first thing that is left to fill in, if there is one.
    void focusFirstBlank();

private:
    void addEditor(Part part, const QString& name, const QString& example, int lines);
    void rebuildFields(const QStringList& names);
    QWidget* makeTranslationCaption(QLabel* caption);
    QStringList fieldsToShow() const;
    void showTongues();
    void focusText();
    void showDraft();
    void showFindings();

    Session& m_session;
    DraftDocument& m_document;
    QFormLayout* m_form;
    QMap<Part, PartEditor*> m_editors;
    QMap<QString, QComboBox*> m_fields;
    QStringList m_fieldNames;
    QComboBox* m_tongue = nullptr;
};

} // namespace baken::ui
