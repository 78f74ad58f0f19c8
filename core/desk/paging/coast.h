// The commands of the coastguard: brigades signing in and out, alarming, and the evaluation.
#pragma once

#include "core/desk/command.h"
#include "core/paging/callout.h"

namespace baken {

/// The site's own list. Without one, training has the practice list and live has nothing.
struct GetCoast {
    Result<Coast> run(Desk& desk) const;
};

struct ImportCoast {
    QString path;
    std::vector<QString*> files() { return {&path}; }
    Result<Reading<Coast>> run(Desk& desk, const QString& actor) const;
};

struct SetBeat {
    QString brigade;
    Beat beat;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct SignBrigade {
    QString brigade;
    bool in = false;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct ProposeCoast {
    CoastCall call;
    Result<CoastProposal> run(Desk& desk) const;
};

/// Pages the units, for a new incident or, with the id of its call-out, as more for an open one.
struct AlarmCoast {
    CoastCall call;
    CoastUnits units;
    QString callout;
    Result<Callout> run(Desk& desk, const QString& actor) const;
};

struct EvaluateYear {
    int year = 0;
    Result<std::vector<BrigadeRecord>> run(Desk& desk) const;
};

} // namespace baken
