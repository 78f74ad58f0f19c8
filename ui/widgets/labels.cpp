#include "ui/widgets/labels.h"

#include <QEvent>
#include <QPainter>

namespace baken::ui {

IconLabel::IconLabel(QIcon shown, int side) : m_icon(std::move(shown))
{
    setFixedSize(side, side);
}

void IconLabel::setIcon(const QIcon& shown)
{
    m_icon = shown;
    update();
}

void IconLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    m_icon.paint(&painter, rect());
}

ElidedLabel::ElidedLabel(const char* look)
{
    setTextFormat(Qt::PlainText);
    setProperty("look", look);
}

bool ElidedLabel::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip)
        setToolTip("<p>" + text().toHtmlEscaped() + "</p>");
    return QLabel::event(event);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.drawText(rect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideRight, width() + 1));
}

Banner::Banner() : m_icon(new IconLabel), m_text(makeParagraph())
{
    setLayout(padded(row({m_icon, Growing{m_text}}), 10, 7));
    hide();
}

void Banner::tell(Tone tone, const QString& text)
{
    restyle(this, "banner", toneName(tone));
    m_icon->setIcon(toneIcon(tone));
    m_text->setText(text);
    setAccessibleName(text);
    setVisible(!text.isEmpty());
}

void Banner::addControl(QWidget* control)
{
    layout()->addWidget(control);
}

QWidget* makeEmptyState(const QString& iconName, const QString& title, const QString& advice)
{
    QLabel* heading = makeLabel(title, "title");
    QLabel* text = makeParagraph(advice, "muted");
    heading->setAlignment(Qt::AlignCenter);
    text->setAlignment(Qt::AlignCenter);
    QWidget* picture = new IconLabel(icon(iconName, Tone::Neutral), 48);
    return makeFrame(
        "panel", padded(column({Stretch{}, row({Stretch{}, picture, Stretch{}}), heading, text, Stretch{}}), 40, 20));
}

} // namespace baken::ui
