// Serial numbers. A phone ignores a message whose number it has seen in the last 24 hours, whatever the text.
#pragma once

#include "core/base/result.h"

#include <QSet>

#include <optional>

namespace baken {

/// A number with network-wide scope that is not `taken`. An update counts on from its `predecessor`, as the standard
/// intends; anything else gets the first free code after that of the `latest` broadcast.
Result<quint16> nextSerial(const QSet<quint16>& taken, quint16 latest, std::optional<quint16> predecessor);

} // namespace baken
