#include "ui/compose/part_editor.h"

#include "ui/widgets/findings_view.h"

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>

namespace baken::ui {

namespace {

class UndoPasser final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() != QEvent::ShortcutOverride)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    }
};

/// toPlainText() would turn a no-break space into a space: a silent change.
QString exactText(const QTextDocument& document)
{
    return document.toRawText().replace(QChar::ParagraphSeparator, '\n');
}

} // namespace

PartEditor::PartEditor(int leastLines) : m_leastLines(leastLines)
{
    setAcceptRichText(false);
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setInputMethodHints(Qt::ImhNoPredictiveText);
    setMinimumWidth(80);
    shareUndo(this);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &PartEditor::fitHeight);
    connect(this, &QTextEdit::textChanged, this, [this] {
        if (!m_showing)
            emit edited(exactText(*document()));
    });
    fitHeight();
}

void PartEditor::showText(const QString& text)
{
    if (text == exactText(*document()))
        return;
    const int position = textCursor().position();
    m_showing = true;
    setPlainText(text);
    m_showing = false;
    QTextCursor cursor = textCursor();
    cursor.setPosition(hasFocus() ? std::min(position, document()->characterCount() - 1)
                                  : document()->characterCount() - 1);
    setTextCursor(cursor);
}

void PartEditor::mark(const Findings& findings, std::optional<qsizetype> overflow)
{
    const QString text = exactText(*document());
    QList<ExtraSelection> marks;
    for (const Finding& finding : findings) {
        QTextCharFormat format;
        format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(finding.level == Level::Block ? theme().bad : theme().warning);
        if (finding.code != "spelling")
            format.setBackground(finding.level == Level::Block ? theme().badTint : theme().warningTint);
        for (const QString& words : finding.subjects) {
            for (qsizetype at = text.indexOf(words); at >= 0 && !words.isEmpty(); at = text.indexOf(words, at + 1)) {
                QTextCursor cursor(document());
                cursor.setPosition(static_cast<int>(at));
                cursor.setPosition(static_cast<int>(at + words.size()), QTextCursor::KeepAnchor);
                marks.append({cursor, format});
            }
        }
    }
    if (overflow && *overflow < text.size()) {
        ExtraSelection tail{QTextCursor(document())};
        tail.cursor.setPosition(static_cast<int>(*overflow));
        tail.cursor.movePosition(QTextCursor::End, QTextCursor::KeepAnchor);
        tail.format.setBackground(theme().bad);
        tail.format.setForeground(theme().onStrong);
        marks << tail;
    }
    setExtraSelections(marks);
}

void PartEditor::fitHeight()
{
    const double least =
        m_leastLines * std::ceil(QFontMetricsF(font()).lineSpacing()) + 2 * document()->documentMargin();
    setFixedHeight(qCeil(std::max(document()->size().height(), least)) + 3);
}

bool PartEditor::event(QEvent* event)
{
    // The panel around it scrolls; the box itself always shows all its text.
    if (event->type() == QEvent::Wheel) {
        event->ignore();
        return false;
    }
    return QTextEdit::event(event);
}

void PartEditor::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        focusNextChild();
    else
        QTextEdit::keyPressEvent(event);
}

QString partLabel(Part part)
{
    return std::array{Tr::tr("Risk"),      Tr::tr("Location"),   Tr::tr("What to do"),
                      Tr::tr("More info"), Tr::tr("Dutch text"), Tr::tr("Translation")}
        .at(static_cast<size_t>(part));
}

void shareUndo(QWidget* field)
{
    field->installEventFilter(new UndoPasser(field));
}

} // namespace baken::ui
