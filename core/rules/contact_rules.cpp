// Telephone numbers and links: a wrong one survives several readers, so they are checked against a list.
#include "core/base/language.h"
#include "core/message/contacts.h"
#include "core/rules/rules.h"

namespace baken {

void checkContacts(const Message& message, const Policy& policy, Findings& findings)
{
    QStringList accounted;
    for (const QString& approved : policy.approvedPhones)
        accounted << dialledForm(approved);
    for (const PhoneNumber& number : phoneNumbersIn(message.body())) {
        if (number.dialled.isEmpty()) {
            findings.push_back({"phone-invalid",
                                Level::Reason,
                                Tr::tr("The number %1 cannot be dialled.").arg(number.written),
                                {number.written}});
            if (number.correction)
                findings.back().fix = Fix::replaceText(Tr::tr("Replace by %1").arg(*number.correction), number.written,
                                                       *number.correction);
        } else if (!accounted.contains(number.dialled)) {
            findings.push_back(
                {"phone-unlisted",
                 Level::Reason,
                 Tr::tr("The number %1 is not on the approved list. Call it to be sure.").arg(number.written),
                 {number.written}});
            accounted << number.dialled;
        }
    }
    const QStringList sites = policy.allApprovedLinks();
    for (const QString& link : linksIn(message.body())) {
        if (isApprovedLink(link, sites))
            continue;
        const std::optional<QString> intended = intendedLink(link, sites);
        findings.push_back({"link-unlisted",
                            Level::Reason,
                            intended ? Tr::tr("The link %1 seems to be mistyped.").arg(link)
                                     : Tr::tr("The link %1 is not on the approved list. Open it to be sure.").arg(link),
                            {link}});
        if (intended)
            findings.back().fix = Fix::replaceWords(Tr::tr("Replace by %1").arg(*intended), link, *intended);
    }
}

} // namespace baken
