#include "core/desk/alerts/open_draft.h"

#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/store/people_store.h"
#include "core/store/template_store.h"

namespace baken {

BAKEN_COMMAND(OpenDraft, "draft.open", Opening, spot, radiusMetres, bookText, location)
Result<QString> OpenDraft::run(Desk& desk, const QString& actor) const
{
    constexpr int smallest = 100;
    constexpr int largest = 50'000;
    Account account = TRY(loadAccount(desk.store(), ownAccountOf(actor)));
    if (account.dispatchSystem)
        account.roles = {Role::Drafter};
    else
        account = TRY(desk.accountOf(actor));
    TRY(checkRole(account, Role::Drafter));
    if (spot.lon < 2 || spot.lon > 8 || spot.lat < 50 || spot.lat > 56)
        return badInput("spot: " + Tr::tr("this is not in or near the Netherlands. Give “lon” and “lat” in degrees."));
    if (radiusMetres < smallest || radiusMetres > largest)
        return badInput("radius_metres: " + Tr::tr("expected %1.").arg(QString("%1–%2").arg(smallest).arg(largest)));

    const Feature* place = placeAt(toRd(spot), *desk.site()->atlas);
    const Metres radius{static_cast<double>(radiusMetres)};
    Draft draft{.message = {.fields = {{"locatie", location.isEmpty() && place ? place->name : location.simplified()}}},
                .area = {{Oval{spot, radius, radius}}}};
    const MessageBook book = withOwnTemplates(desk.site()->book, TRY(latestTemplates(desk.store())), account.meldkamer);
    const Template* chosen = book.find(bookText);
    if (chosen && !chosen->isAllClear && !chosen->national && !chosen->isTest)
        useTemplate(*chosen, draft);
    else if (!bookText.isEmpty())
        return badInput("book_text: " + Tr::tr("the message book has no regional warning “%1”.").arg(bookText));
    else
        draft.message.parts[Part::Location] = "in [locatie].";
    const Assessment ground = desk.site()->assess(draft, *findMeldkamer(account.meldkamer), desk.clock().now(), {});
    draft.message = filledFromMap(draft.message, ground.whereabouts);
    return TRY(desk.createAs(account, draft)).id;
}

} // namespace baken
