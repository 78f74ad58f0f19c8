// The drafts that follow from an alert that went out.
#pragma once

#include "core/alert/alert.h"
#include "core/message/message_book.h"

namespace baken {

enum class FollowUp { Update, Correction, AllClear };

/// A whole message for the same area and incident, to be edited and approved like any other.
Draft followUp(const Alert& earlier, FollowUp kind, const MessageBook& book);

} // namespace baken
