#include "core/rules/finding.h"

#include <algorithm>

namespace baken {

const Names<Level>& levelNames()
{
    static const Names<Level> names{{Level::Block, "block"}, {Level::Reason, "reason"}, {Level::Note, "note"}};
    return names;
}

const Names<Due>& dueNames()
{
    static const Names<Due> names{
        {Due::Submitting, "submitting"}, {Due::Deciding, "deciding"}, {Due::Sending, "sending"}};
    return names;
}

Fix Fix::replaceText(const QString& label, const QString& from, const QString& to)
{
    return {label, [=](Draft& draft) { draft.message.replace(from, to); }};
}

Fix Fix::replaceWords(const QString& label, const QString& from, const QString& to)
{
    return {label, [=](Draft& draft) { draft.message.replaceWords(from, to); }};
}

Fix Fix::setPart(const QString& label, Part part, const QString& text)
{
    return {label, [=](Draft& draft) { draft.message.setText(part, text); }};
}

Fix Fix::setArea(const QString& label, const Area& area)
{
    return {label, [=](Draft& draft) { draft.area = area; }, area};
}

bool blocks(const Findings& findings)
{
    return std::ranges::count(findings, Level::Block, &Finding::level) > 0;
}

Findings unexplained(const Findings& findings, const Reasons& reasons)
{
    Findings open = findings;
    std::erase_if(open, [&](const Finding& finding) {
        return finding.level != Level::Reason || !reasons.value(finding.key()).trimmed().isEmpty();
    });
    return open;
}

Findings dueBy(Due step, Findings findings)
{
    std::erase_if(findings, [step](const Finding& finding) { return finding.due > step; });
    return findings;
}

} // namespace baken
