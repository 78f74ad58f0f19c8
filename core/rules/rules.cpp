#include "core/rules/rules.h"

#include "core/base/language.h"

namespace baken {

Assessment assess(const Draft& draft, const RuleContext& context)
{
    Assessment result;
    Findings findings;
    try {
        result.footprint = footprintOf(draft.area);
        result.survey =
            draft.area.national ? surveyOfCountry(context.atlas) : surveyOf(result.footprint.whole, context.atlas);
        result.whereabouts = whereaboutsOf(draft.area, result.survey, context);
        result.succession = successionOf(draft, result.footprint.whole, context);
        checkShapes(draft, result.footprint, context.policy, findings);
        checkAuthority(draft, result, context, findings);
        if (!blocks(findings))
            checkCoverage(draft, result.footprint, context, findings);
        checkLifeCycle(draft, result.footprint, context, findings);
        checkFollowUp(draft, result, context, findings);
        checkPlaces(draft, result, context, findings);
    } catch (const GeometryError&) {
        findings.push_back({"area-invalid", Level::Block, Tr::tr("This area cannot be measured. Draw it again.")});
    }
    checkImport(draft, findings);
    checkText(draft.message, context.policy, findings);
    checkContent(draft, result.whereabouts, context, findings);
    checkContacts(draft.message, context.policy, findings);
    checkProcedures(draft, context, findings);

    std::ranges::stable_sort(findings, {}, &Finding::level);
    result.findings = std::move(findings);
    return result;
}

} // namespace baken
