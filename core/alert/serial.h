// Serial numbers. A phone ignores a message whose number it has seen in the last 24 hours, whatever the text, and a
// network takes two messages with one number for the same.
#pragma once

#include "core/base/result.h"

#include <QSet>

#include <optional>

namespace baken {

/// The message codes that a store draws from. Stores cannot ask each other, so each meldkamer has codes of its own.
struct SerialBlock {
    int firstCode = 0;
    int codes = 0;
};

/// The reserve is for a store that cannot know what the meldkamer's usual store has used.
enum class SerialUse { Usual, Reserve };
SerialBlock serialBlockOf(const QString& meldkamer, SerialUse use);

/// A number with network-wide scope that is not `taken`. An update counts on from its `predecessor`, as the standard
/// intends. Anything else gets the first unused code from `position` on, which may be any number.
Result<quint16> nextSerial(const QSet<quint16>& taken, SerialBlock block, quint32 position,
                           std::optional<quint16> predecessor);

} // namespace baken
