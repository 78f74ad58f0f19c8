#include "core/backend/cap_receiver.h"

#include "core/base/ids.h"
#include "core/base/language.h"
#include "core/wire/xml_signature.h"

namespace baken {

CapReceiver::CapReceiver(QByteArray signer, QByteArray schema, const Clock& clock,
                         std::function<void(const Receipt&)> heard)
    : m_signer(std::move(signer)), m_schema(std::move(schema)), m_clock(clock), m_heard(std::move(heard))
{
}

Result<> CapReceiver::check(const CapMessage& message, const QByteArray& xml) const
{
    TRY(verifyXml(xml, m_signer));
    if (!m_schema.isEmpty())
        TRY(validateXml(xml, m_schema));
    const auto isTriple = [](const QString& reference) {
        return reference.count(',') == 2 && parseIsoTime(reference.section(',', 2));
    };
    if (!std::ranges::all_of(message.references, isTriple) || (message.type != "Alert" && message.references.isEmpty()))
        return refused(Tr::tr("The references to earlier messages are missing or wrong."));
    if (message.type != "Cancel" && message.status != "Test") {
        const std::vector<Draft> drafts = TRY(draftsFromCap(message, m_clock.now())).value;
        for (const Draft& draft : drafts)
            if (draft.area.isEmpty() || !footprintOf(draft.area).flaws.empty())
                return refused(Tr::tr("The broadcast has no area."));
        if (const QDateTime expires = message.infos.front().expires; expires.isValid() && expires <= m_clock.now())
            return refused(Tr::tr("The message has expired."));
    }
    if (const QString digest = digestOf(xml);
        m_digests.value(message.sender + ',' + message.identifier, digest) != digest)
        return refused(Tr::tr("This identifier was used before for another message."));
    return {};
}

HttpAnswer CapReceiver::answer(const HttpRequest& request)
{
    if (request.method != "POST")
        return {405};
    if (request.isTooLarge)
        return {413};
    const Result<CapMessage> message = readCap(request.body);
    if (!message) {
        m_heard({.problem = message.error().message});
        return {400, message.error().message.toUtf8()};
    }
    const QString key = message->sender + ',' + message->identifier;
    const Result<> sound = check(*message, request.body);
    const Receipt receipt{*message, m_digests.contains(key), sound ? QString() : sound.error().message};
    if (sound && message->status != "Test")
        m_digests[key] = digestOf(request.body);
    m_heard(receipt);
    return {sound ? 200 : 422, writeCapAnswer(*message, receipt.problem, m_clock.now())};
}

} // namespace baken
