// bakenctl decision: decisions by telephone, until their deciders answer for them.
#include "app/ctl/command.h"
#include "core/desk/alerts/countersign.h"
#include "core/desk/alerts/steps.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

Result<> showDecisions(const Shell& shell, const PhoneDecisions& decisions)
{
    const Names<Standing> labels{{Standing::Open, Tr::tr("not countersigned")},
                                 {Standing::Countersigned, Tr::tr("countersigned")},
                                 {Standing::Disputed, Tr::tr("disputed")}};
    QJsonArray json;
    QStringList lines;
    for (const PhoneDecision& decision : decisions) {
        json.append(QJsonObject{{"id", decision.id},
                                {"alert", decision.alert},
                                {"verdict", verdictNames()[decision.verdict]},
                                {"at", isoTime(decision.at)},
                                {"decider", decision.decider},
                                {"recorded_by", decision.recorder},
                                {"text", decision.text},
                                {"standing", standingNames()[decision.standing]},
                                {"comment", decision.comment}});
        lines << QStringList{decision.id, labels[decision.standing], decision.summary()}.join(" · ");
    }
    shell.show(json, lines.isEmpty() ? Tr::tr("Nothing found.") : lines.join('\n'));
    return {};
}

} // namespace

void addDecisions(Shell& shell)
{
    CLI::App& group = shell.group("decision", "Decisions that were given by telephone");
    shell.add(
        "list", "List those that are open or lately disputed",
        [&shell]() -> Result<> { return showDecisions(shell, TRY(shell.ask(GetSituation{})).phoneDecisions); }, &group);
    const auto given = std::make_shared<std::pair<std::string, std::string>>();
    for (const bool disputes : {false, true}) {
        CLI::App& answering = shell.add(
            disputes ? "dispute" : "countersign",
            disputes ? "Say that you did not decide this" : "Confirm that you decided this",
            [&shell, given, disputes]() -> Result<> {
                TRY(shell.signIn(Role::Decider));
                return showDecisions(
                    shell, {TRY(shell.ask(AnswerPhoneDecision{qt(given->first), disputes, qt(given->second)}))});
            },
            &group);
        answering.add_option("ID", given->first, "The decision's id")->required();
        answering.add_option("--comment", given->second, "What is wrong, or how the decider confirmed it");
    }
}

} // namespace baken::ctl
