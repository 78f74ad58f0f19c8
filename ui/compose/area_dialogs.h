// The small forms for a radius and a margin. The map shows the result while the numbers change.
#pragma once

#include "ui/compose/draft_document.h"
#include "ui/widgets/form_dialog.h"

#include <QSpinBox>

namespace baken::ui {

QSpinBox* makeNumber(int least, int most, int step, int value, const QString& unit);
void placeBesideMap(FormDialog& dialog);

void askRadius(QWidget* parent, DraftDocument& document, LonLat centre);
/// `done` gets the margin.
void askMargin(QWidget* parent, const std::function<void(Metres)>& done);

} // namespace baken::ui
