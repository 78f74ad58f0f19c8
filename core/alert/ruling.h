// What a drafter asks for in submitting, and what a decider answers.
#pragma once

#include <QMap>
#include <QString>

namespace baken {

enum class Verdict { Approve, Return, Reject };

/// Who sends it: the alert's own meldkamer, or the NCC at its request.
enum class Route { Own, ViaNcc };

struct Ruling {
    Verdict verdict = Verdict::Approve;
    /// Of the draft as the decider saw it.
    QString digest;
    /// Needed to return or reject.
    QString comment;
    /// For a decision by telephone: the mandate of whoever gave it. The actor is then the sender who took the call.
    QString mandate;
    /// By code, for the findings that are the decider's.
    QMap<QString, QString> reasons;
};

} // namespace baken
