// Line icons from resources/icons/icons.json, in the colours of the theme at the time of painting.
#pragma once

#include "ui/theme/theme.h"

#include <QIcon>

namespace baken::ui {

QIcon icon(const QString& name);
QIcon icon(const QString& name, Tone tone);
QIcon whiteIcon(const QString& name);
/// With a number in its corner, for what is waiting.
QIcon badgedIcon(const QString& name, int count);
/// Each tone has a shape of its own.
QIcon toneIcon(Tone tone);

} // namespace baken::ui
