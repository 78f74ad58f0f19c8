// Shows what a file holds on a map, and lets the user choose from it.
#pragma once

#include "ui/session/session.h"

namespace baken::ui {

struct AreaFileUse {
    std::function<void(const Area&)> takeArea;
    /// For a file with texts: a draft for each that is chosen. Unset where only an area is of use.
    std::function<void(const std::vector<Draft>&)> takeDrafts;
    std::function<void(const QString&)> complain;
};

/// Asks for the file first.
void chooseAreaFile(Session& session, QWidget* parent, const AreaFileUse& use);
void openAreaFile(Session& session, QWidget* parent, const QString& path, const AreaFileUse& use);

} // namespace baken::ui
