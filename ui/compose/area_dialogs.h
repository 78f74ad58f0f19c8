// The small forms for a radius, a smoke plume and a margin. The map shows the result while the numbers change.
#pragma once

#include "ui/compose/draft_document.h"

#include <QWidget>

namespace baken::ui {

void askRadius(QWidget* parent, DraftDocument& document, LonLat centre);
void askPlume(QWidget* parent, DraftDocument& document, LonLat source);
/// `done` gets the margin.
void askMargin(QWidget* parent, const std::function<void(Metres)>& done);

} // namespace baken::ui
