// A message as a phone shows it, and as a travel display does.
#pragma once

#include "ui/widgets/labels.h"

namespace baken::ui {

class PhoneCard : public QFrame {
public:
    PhoneCard();

    /// The whole on-air text; without one, the card says what will appear here.
    void setText(const QString& text);
    QString text() const { return m_text->text(); }
    void setFooter(const QString& footer);

private:
    QLabel* m_text;
    QLabel* m_footer;
};

/// Shows what it is given; onTravelDisplay() decides what that is.
QLabel* makeTravelDisplay();

} // namespace baken::ui
