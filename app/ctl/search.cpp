// bakenctl search: what the search box finds offline.
#include "app/ctl/command.h"
#include "core/geo/position_text.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

Result<> searchMap(Shell& shell, const QString& text)
{
    const SitePtr site = TRY(shell.siteWithStreets());
    const RdPoint home = homeBox(*findMeldkamer(site->settings.meldkamer), *site->atlas).centre();
    QJsonArray hits;
    QStringList lines;
    for (const SearchHit& hit : site->gazetteer.search(text, 8, home)) {
        const LonLat at = toLonLat(hit.centre);
        hits.append(QJsonObject{{"name", hit.name}, {"kind", hit.kind}, {"lon", at.lon}, {"lat", at.lat}});
        lines << hit.name + " · " + hit.description + " · " + formatLatLon(at);
    }
    shell.show(hits, lines.isEmpty() ? site->gazetteer.whyNothingFor(text) : lines.join('\n'));
    return {};
}

} // namespace

void addSearch(Shell& shell)
{
    const auto words = std::make_shared<std::vector<std::string>>();
    shell
        .add("search", "Find a place, address, junction or hectometre post without a network",
             [&shell, words] {
                 QStringList text;
                 std::ranges::transform(*words, std::back_inserter(text), qt);
                 return searchMap(shell, text.join(' '));
             })
        .add_option("TEXT", *words, "As it would be typed in the search box")
        ->required();
}

} // namespace baken::ctl
