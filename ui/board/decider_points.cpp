#include "ui/board/decider_points.h"

namespace baken::ui {

Findings pointsForDecider(const Session& session, const Alert& alert, const QStringList& regions,
                          const std::vector<Mandate>& mandates)
{
    Findings findings = session.site()->checkProcedures(alert.draft, authorityFor(alert), session.now(),
                                                        demandsOf(session.situation().runs, alert.incident()));
    std::erase_if(findings, [](const Finding& finding) { return finding.due != Due::Deciding; });
    if (!mandates.empty() &&
        std::ranges::none_of(mandates, [&](auto& one) { return checkMandate(one, regions).empty(); }))
        findings.push_back(checkMandate(mandates.front(), regions).front());
    return unexplained(findings, alert.reasons);
}

DeciderPoints::DeciderPoints(const Session& session, const Alert& alert)
    : m_rulings(named(
          makeParagraph(rulingsOf(session.situation().runs, alert.incident(), session.now()).join('\n'), "strong"),
          "rulings", {})),
      m_points(named(new Banner, "deciderPoints", {})),
      m_reason(named(new QLineEdit, "deciderReason", Tr::tr("Why the decider approves all the same")))
{
    m_reason->setPlaceholderText(m_reason->accessibleName());
    setLayout(column({m_rulings, m_points, m_reason}, 6));
    m_rulings->setHidden(m_rulings->text().isEmpty());
    setFindings({});
}

void DeciderPoints::setFindings(const Findings& findings)
{
    m_findings = findings;
    QStringList messages;
    std::ranges::transform(findings, std::back_inserter(messages), &Finding::message);
    m_points->tell(Tone::Warning, messages.join('\n'));
    m_reason->setHidden(findings.empty());
}

Reasons DeciderPoints::reasons() const
{
    Reasons given;
    for (const Finding& finding : m_findings)
        given[finding.key()] = m_reason->text();
    return given;
}

} // namespace baken::ui
