#include "ui/widgets/previews.h"

namespace baken::ui {

PhoneCard::PhoneCard() : m_text(makeParagraph()), m_footer(makeLabel({}, "small"))
{
    named(this, "phone", Tr::tr("On a phone"));
    m_text->setObjectName("phoneText");
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QWidget* sign = new IconLabel(icon("warning", Tone::Warning), 16);
    setLayout(padded(column({row({sign, makeLabel("NL-Alert", "strong"), Stretch{}, m_footer}, 6), m_text}, 4), 12, 9));
    setText({});
}

void PhoneCard::setText(const QString& text)
{
    m_text->setText(text.isEmpty() ? Tr::tr("The message appears here as people will read it.") : text);
    restyle(m_text, "look", text.isEmpty() ? "muted" : "");
}

void PhoneCard::setFooter(const QString& footer)
{
    m_footer->setText(footer);
}

QLabel* makeTravelDisplay()
{
    QLabel* display = makeParagraph();
    display->setObjectName("display");
    display->setAlignment(Qt::AlignTop);
    return display;
}

} // namespace baken::ui
