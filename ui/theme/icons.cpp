#include "ui/theme/icons.h"

#include "core/base/json.h"

#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace baken::ui {

namespace {

class LineIcon final : public QIconEngine {
public:
    using Ink = std::function<QColor(QIcon::State)>;

    LineIcon(QString name, Ink ink, int badge = 0) : m_name(std::move(name)), m_ink(std::move(ink)), m_badge(badge) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        static const QJsonObject paths = jsonResource("icons/icons.json");
        const QString svg = R"(<svg viewBox="0 0 24 24"><path d="%1" fill="none" stroke="%2" stroke-width="1.8" )"
                            R"(stroke-linecap="round" stroke-linejoin="round"/></svg>)";
        const QColor colour = mode == QIcon::Disabled ? theme().disabled : m_ink(state);
        const int side = std::min(rect.width(), rect.height());
        QSvgRenderer(svg.arg(paths[m_name].toString(), colour.name()).toUtf8())
            .render(painter, QRectF(rect.x() + (rect.width() - side) / 2.0, rect.y() + (rect.height() - side) / 2.0,
                                    side, side));
        if (m_badge > 0)
            paintBadge(*painter, QRectF(rect.right() + 1 - side * 0.66, rect.top(), side * 0.66, side * 0.66));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap pixmap(size);
        if (pixmap.isNull())
            return pixmap;
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    QIconEngine* clone() const override { return new LineIcon(m_name, m_ink, m_badge); }

private:
    void paintBadge(QPainter& painter, const QRectF& rect) const
    {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().bad);
        painter.drawEllipse(rect);
        QFont font;
        font.setPixelSize(qRound(rect.height() * 0.72));
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(theme().onStrong);
        painter.drawText(rect, Qt::AlignCenter, m_badge > 9 ? "+" : QString::number(m_badge));
        painter.restore();
    }
    QString m_name;
    Ink m_ink;
    int m_badge;
};

} // namespace

QIcon icon(const QString& name)
{
    return QIcon(
        new LineIcon(name, [](QIcon::State state) { return state == QIcon::On ? theme().accent : theme().text; }));
}

QIcon icon(const QString& name, Tone tone)
{
    return QIcon(new LineIcon(name, [tone](QIcon::State) { return theme().ink(tone); }));
}

QIcon whiteIcon(const QString& name)
{
    return QIcon(new LineIcon(name, [](QIcon::State) { return QColor(Qt::white); }));
}

QIcon badgedIcon(const QString& name, int count)
{
    return QIcon(new LineIcon(name, [](QIcon::State) { return theme().text; }, count));
}

QIcon toneIcon(Tone tone)
{
    return icon(std::array{"note", "good", "warning", "block"}.at(static_cast<size_t>(tone)), tone);
}

} // namespace baken::ui
