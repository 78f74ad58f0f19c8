// A note of each broadcast in a file beside the store. When the store is lost, these say what may still be on air.
#pragma once

#include "core/alert/alert.h"
#include "core/site/site.h"

namespace baken {

/// Call it inside the transaction that sends the alert, which keeps other writers away. A note that cannot be written
/// stops no warning.
void noteSent(const Folders& folders, Mode mode, const Alert& alert);

/// Oldest first, each as it was when it was sent. Nothing if there is no such file.
std::optional<Alerts> readSentNotes(const Folders& folders, Mode mode);

} // namespace baken
