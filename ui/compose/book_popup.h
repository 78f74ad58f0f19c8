// The message book: type to search, and one click or Enter takes a text.
#pragma once

#include "core/message/draft.h"
#include "core/message/message_book.h"
#include "ui/widgets/card_list.h"

#include <QLineEdit>

namespace baken::ui {

class BookPopup : public QFrame {
    Q_OBJECT

public:
    /// An all-clear is offered the all-clears, and anything else the rest. Deletes itself when it closes.
    BookPopup(QWidget* parent, MessageBook book, Kind kind);

signals:
    void chosen(const baken::Template& entry);

private:
    void list();
    void take();
    void keyPressEvent(QKeyEvent* event) override;

    MessageBook m_book;
    Kind m_kind;
    QLineEdit* m_search;
    CardList* m_list;
};

} // namespace baken::ui
