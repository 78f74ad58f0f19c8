// The card for centralists (docs/kaart.md), in a window that can stay open beside the work.
#pragma once

#include "ui/session/session.h"

#include <QDialog>

namespace baken::ui {

class HelpCard : public QDialog {
public:
    /// It closes when another mode or language replaces `window`.
    HelpCard(Session& session, QWidget* window);
};

} // namespace baken::ui
