// bakenctl check: the findings on a draft, and what its area reaches.
#include "app/ctl/command.h"
#include "core/desk/alerts/steps.h"
#include "core/geo/streets/street_search.h"

#include <QJsonArray>
#include <QJsonObject>

namespace baken::ctl {

namespace {

struct CheckOptions {
    DraftArgument draft;
    std::string meldkamer;
    std::string incident;
};

QJsonObject surveyToJson(const Survey& survey)
{
    QJsonObject json{{"km2", std::round(survey.squareMetres / 100) / 10'000},
                     {"inhabitants", survey.inhabitants},
                     {"meldkamers", QJsonArray::fromStringList(survey.meldkamers)},
                     {"regions", QJsonArray::fromStringList(survey.regions)},
                     {"places", QJsonArray::fromStringList(survey.places)},
                     {"gemeenten", QJsonArray::fromStringList(survey.gemeenten)}};
    if (survey.masts)
        json["masts"] = *survey.masts;
    return json;
}

Result<> check(Shell& shell, const CheckOptions& options)
{
    Draft draft = TRY(options.draft.read(shell.clock().now()));
    if (!options.incident.empty())
        draft.incident = TRY(shell.ask(GetAlert{qt(options.incident)})).incident();
    const SitePtr site = TRY(shell.site());
    const QString meldkamer = options.meldkamer.empty() ? site->settings.meldkamer : qt(options.meldkamer);
    const Assessment result = TRY(shell.ask(CheckDraft{draft, meldkamer}));

    QJsonArray findings;
    for (const Finding& finding : result.findings)
        findings.append(
            QJsonObject{{"code", finding.code}, {"level", levelNames()[finding.level]}, {"message", finding.message}});
    const Facilities facilities = facilitiesIn(draft.area, *site->atlas);
    shell.show(QJsonObject{{"findings", findings},
                           {"facilities", facilitiesToJson(facilities)},
                           {"area", surveyToJson(result.survey)},
                           {"kind", kindNames()[draft.kind]},
                           {"official_map", site->atlas->hasOfficialBorders()}},
               (QStringList(describeSurvey(result.survey)) + describeFacilities(facilities, 10)).join('\n') + '\n' +
                   (findings.isEmpty() ? Tr::tr("No findings.") : describe(result.findings)));
    if (blocks(result.findings))
        return refused({});
    return {};
}

} // namespace

QJsonValue facilitiesToJson(const Facilities& facilities)
{
    if (facilities.known == Facilities::Known::Not)
        return {};
    QJsonArray inside;
    for (const Facility& facility : facilities.inside) {
        const LonLat at = toLonLat(facility.at);
        inside.append(QJsonObject{
            {"name", facility.name}, {"kind", streetKindName(facility.kind)}, {"lon", at.lon}, {"lat", at.lat}});
    }
    return QJsonObject{{"inside", inside}, {"complete", facilities.known == Facilities::Known::Wholly}};
}

void addCheck(Shell& shell)
{
    const auto options = std::make_shared<CheckOptions>();
    CLI::App& command =
        shell.add("check", "Check a draft against every rule", [&shell, options] { return check(shell, *options); });
    options->draft.addTo(command);
    command.add_option("--as", options->meldkamer, "The id of the sending meldkamer; the site's own by default");
    command.add_option("--incident", options->incident, "For an update or all-clear: the id of an earlier alert");
}

} // namespace baken::ctl
