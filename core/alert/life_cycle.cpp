#include "core/alert/life_cycle.h"

#include "core/base/language.h"

#include <array>

namespace baken {

namespace {

struct Transition {
    State from;
    Step step;
    State to;
};

// Every edit leads back to Draft, which is what voids an approval. No step changes when a broadcast ends.
constexpr auto transitions = std::to_array<Transition>({
    {State::Draft, Step::Edit, State::Draft},
    {State::Draft, Step::Submit, State::Submitted},
    {State::Draft, Step::Discard, State::Discarded},
    {State::Submitted, Step::Edit, State::Draft},
    {State::Submitted, Step::Approve, State::Approved},
    {State::Submitted, Step::Return, State::Returned},
    {State::Submitted, Step::Reject, State::Rejected},
    {State::Submitted, Step::Discard, State::Discarded},
    {State::Returned, Step::Edit, State::Draft},
    {State::Returned, Step::Submit, State::Submitted},
    {State::Returned, Step::Discard, State::Discarded},
    {State::Approved, Step::Edit, State::Draft},
    {State::Approved, Step::Return, State::Returned},
    {State::Approved, Step::Discard, State::Discarded},
    {State::Approved, Step::Send, State::Sent},
    {State::Approved, Step::Reopen,
     State::Submitted}, // its approval is disputed or stale, or a restore puts it in doubt
    {State::Sent, Step::Retry, State::Sent},
    {State::Sent, Step::Expire, State::Expired},
    {State::Sent, Step::Stop, State::Stopped},
    {State::Sent, Step::Replace, State::Replaced},
    {State::Expired, Step::Resume, State::Sent}, // the clock was ahead
    // A network can still hold what has ended here.
    {State::Expired, Step::Replace, State::Replaced},
    {State::Expired, Step::Stop, State::Stopped},
    {State::Replaced, Step::Stop, State::Stopped},
    {State::Stopped, Step::Stop, State::Stopped},
});

} // namespace

const Names<State>& stateNames()
{
    using enum State;
    static const Names<State> names{{Draft, "draft"},       {Submitted, "submitted"}, {Approved, "approved"},
                                    {Returned, "returned"}, {Rejected, "rejected"},   {Discarded, "discarded"},
                                    {Sent, "on-air"},       {Expired, "expired"},     {Stopped, "stopped"},
                                    {Replaced, "replaced"}};
    return names;
}

const Names<Step>& stepNames()
{
    using enum Step;
    static const Names<Step> names{{Edit, "edit"},     {Submit, "submit"},   {Approve, "approve"}, {Return, "return"},
                                   {Reject, "reject"}, {Discard, "discard"}, {Send, "send"},       {Expire, "expire"},
                                   {Stop, "stop"},     {Replace, "replace"}, {Retry, "retry"},     {Resume, "resume"},
                                   {Reopen, "reopen"}};
    return names;
}

QString stateLabel(State state)
{
    const Names<State> labels{{State::Draft, Tr::tr("Draft")},       {State::Submitted, Tr::tr("Awaiting approval")},
                              {State::Approved, Tr::tr("Approved")}, {State::Returned, Tr::tr("Returned")},
                              {State::Rejected, Tr::tr("Rejected")}, {State::Discarded, Tr::tr("Discarded")},
                              {State::Sent, Tr::tr("Sent")},         {State::Expired, Tr::tr("Expired")},
                              {State::Stopped, Tr::tr("Stopped")},   {State::Replaced, Tr::tr("Replaced")}};
    return labels[state];
}

Result<State> advance(State from, Step step)
{
    for (const Transition& transition : transitions)
        if (transition.from == from && transition.step == step)
            return transition.to;
    return refused(Tr::tr("That is not possible for an alert in the state “%1”.").arg(stateLabel(from)));
}

bool allows(State from, Step step)
{
    return advance(from, step).has_value();
}

} // namespace baken
