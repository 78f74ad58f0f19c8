#include "core/rules/contacts.h"

#include "core/base/language.h"
#include "core/geo/survey.h"

namespace baken {

QStringList contactParties()
{
    QStringList parties{"ncc", "hovd-le", "police"};
    for (const Meldkamer& meldkamer : meldkamers())
        if (!meldkamer.national)
            parties << meldkamer.id;
    return parties + regionNames().keys() + QStringList{"BE", "DE"};
}

QString partyName(const QString& party)
{
    if (party == "hovd-le" || party == "police")
        return party == "police" ? "HOvD-P / OvD-OC" : "HOvD LE Operations";
    if (const Meldkamer* meldkamer = findMeldkamer(party))
        return meldkamer->national ? Tr::tr("the %1").arg(meldkamer->name)
                                   : Tr::tr("control room %1").arg(meldkamer->name);
    return regionNames().contains(party) ? Tr::tr("region %1").arg(regionNames()[party]) : countryName(party);
}

QString ringAdvice(const Contacts& contacts, const QString& party)
{
    const QString number = contacts.value(party);
    return number.isEmpty() ? Tr::tr("Ring %1 (the contact list has no number).").arg(partyName(party))
                            : Tr::tr("Ring %1: %2.").arg(partyName(party), number);
}

} // namespace baken
