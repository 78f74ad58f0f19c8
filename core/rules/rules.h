// Checks a draft against every rule.
#pragma once

#include "core/rules/context.h"
#include "core/rules/finding.h"
#include "core/rules/warned.h"
#include "core/rules/whereabouts.h"

namespace baken {

struct Assessment {
    Findings findings; ///< gravest first
    Survey survey;
    Footprint footprint;
    Whereabouts whereabouts;
    /// Only for a follow-up.
    Succession succession;
};

Assessment assess(const Draft& draft, const RuleContext& context);

/// The rules that decide whether the text can be encoded and shown, whatever it says and wherever it goes.
void checkText(const Message& message, const Policy& policy, Findings& findings);
/// The rules about what the text says.
void checkContent(const Draft& draft, const Whereabouts& whereabouts, const RuleContext& context, Findings& findings);
void checkPlaces(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings);
void checkFollowUp(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings);
void checkImport(const Draft& draft, Findings& findings);
void checkContacts(const Message& message, const Policy& policy, Findings& findings);
void checkShapes(const Draft& draft, const Footprint& footprint, const Policy& policy, Findings& findings);
void checkAuthority(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings);
void checkCoverage(const Draft& draft, const Footprint& footprint, const RuleContext& context, Findings& findings);
void checkDuration(const Draft& draft, const Policy& policy, Findings& findings);
void checkLifeCycle(const Draft& draft, const Footprint& footprint, const RuleContext& context, Findings& findings);

/// These depend on the time and on what was recorded, and take no geometry.
void checkProcedures(const Draft& draft, const RuleContext& context, Findings& findings);

bool concernsViolence(const Draft& draft, const MessageBook& book);
/// The codes of the regions to inform: all that the area reaches but the user's own source region.
QStringList neighboursOf(const Survey& survey, const Meldkamer& user);

} // namespace baken
