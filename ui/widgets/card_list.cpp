#include "ui/widgets/card_list.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace baken::ui {

namespace {

enum CardRole { IdRole = Qt::UserRole, DetailRole, LabelRole, ToneRole };

class CardDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const int line = option.fontMetrics.height();
        return {100, index.data(IdRole).toString().isEmpty() ? line + 14 : 2 * line + 16};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        const bool isHeading = index.data(IdRole).toString().isEmpty();
        if (!isHeading && option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
            painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(theme().accent) : QPen(Qt::NoPen));
            painter->setBrush(option.state.testFlag(QStyle::State_Selected) ? theme().selected : theme().hover);
            painter->drawRoundedRect(QRectF(option.rect).adjusted(4.5, 1.5, -4.5, -1.5), 6, 6);
        }
        const int line = option.fontMetrics.height();
        QRect top(option.rect.left() + 12, option.rect.top() + (isHeading ? 11 : 7), option.rect.width() - 24, line);
        QRect bottom = top.translated(0, line + 2);
        QFont font = option.font;
        font.setPointSizeF(9);
        painter->setFont(font);
        if (const QString label = index.data(LabelRole).toString(); !label.isEmpty()) {
            const auto tone = static_cast<Tone>(index.data(ToneRole).toInt());
            const int width = painter->fontMetrics().horizontalAdvance(label) + 14;
            const QRect pill(top.right() - width, top.top() - 1, width, line + 2);
            painter->setPen(Qt::NoPen);
            painter->setBrush(theme().tint(tone));
            painter->drawRoundedRect(pill, 8, 8);
            painter->setPen(theme().ink(tone));
            painter->drawText(pill, Qt::AlignCenter, label);
            top.setRight(pill.left() - 6);
        }
        const auto write = [&](const QRect& rect, const QString& text, const QColor& colour) {
            painter->setPen(colour);
            painter->drawText(rect, Qt::AlignVCenter,
                              painter->fontMetrics().elidedText(text.simplified(), Qt::ElideRight, rect.width()));
        };
        write(bottom, index.data(DetailRole).toString(), theme().muted);
        font.setPointSizeF(isHeading ? 9 : 10);
        font.setWeight(QFont::DemiBold);
        painter->setFont(font);
        write(top, index.data().toString(), isHeading ? theme().muted : theme().text);
        painter->restore();
    }
};

} // namespace

CardList::CardList()
{
    setItemDelegate(new CardDelegate(this));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setMouseTracking(true);
}

void CardList::setCards(const std::vector<Card>& cards)
{
    const QString chosen = currentId();
    const QSignalBlocker quiet(this);
    while (count() > std::ssize(cards))
        delete takeItem(count() - 1);
    for (int i = 0; i < std::ssize(cards); ++i) {
        const Card& card = cards[i];
        QListWidgetItem* entry = i < count() ? item(i) : new QListWidgetItem(this);
        entry->setFlags(card.id.isEmpty() ? Qt::NoItemFlags : Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        entry->setText(card.title);
        entry->setData(IdRole, card.id);
        entry->setData(DetailRole, card.detail);
        entry->setData(LabelRole, card.label);
        entry->setData(ToneRole, static_cast<int>(card.tone));
        entry->setData(Qt::AccessibleTextRole, QStringList{card.title, card.label, card.detail}.join(", "));
    }
    scheduleDelayedItemsLayout();
    if (!choose(chosen)) {
        setCurrentRow(-1);
        step(1);
    }
}

QString CardList::currentId() const
{
    return currentItem() ? currentItem()->data(IdRole).toString() : QString();
}

bool CardList::choose(const QString& id)
{
    for (int i = 0; i < count() && !id.isEmpty(); ++i) {
        if (item(i)->data(IdRole).toString() != id)
            continue;
        if (i != currentRow())
            setCurrentRow(i);
        return true;
    }
    return false;
}

void CardList::step(int rows)
{
    for (int i = currentRow() + rows; i >= 0 && i < count(); i += rows)
        if (choose(item(i)->data(IdRole).toString()))
            return;
}

} // namespace baken::ui
