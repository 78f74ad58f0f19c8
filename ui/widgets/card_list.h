// A list whose rows have a title, a line of detail and a coloured label, under optional headings.
#pragma once

#include "ui/theme/theme.h"

#include <QListWidget>

namespace baken::ui {

struct Card {
    QString id; ///< empty for a heading, which cannot be chosen
    QString title;
    QString detail;
    QString label;
    Tone tone = Tone::Neutral;
};

class CardList : public QListWidget {
public:
    CardList();

    /// Keeps the chosen row if it is still there, and else chooses the first.
    void setCards(const std::vector<Card>& cards);
    QString currentId() const;
    bool choose(const QString& id);
    /// For a search field that passes on its arrow keys.
    void step(int rows);
};

} // namespace baken::ui
