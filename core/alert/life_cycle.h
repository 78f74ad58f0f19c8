// The states of an alert and the only ways from one to another.
#pragma once

#include "core/base/names.h"
#include "core/base/result.h"

namespace baken {

/// What people have asked for. What the networks hold is another record: see airing.h.
enum class State { Draft, Submitted, Approved, Returned, Rejected, Discarded, Sent, Expired, Stopped, Replaced };
enum class Step { Edit, Submit, Approve, Return, Reject, Discard, Send, Expire, Stop, Replace, Retry, Resume, Reopen };

const Names<State>& stateNames();
const Names<Step>& stepNames();
QString stateLabel(State state);

/// The state after the step, or a refusal.
Result<State> advance(State from, Step step);
bool allows(State from, Step step);

} // namespace baken
