#include "core/backend/pagers.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/wire/flex.h"

#include <QFileInfo>

namespace baken {

Result<QString> PagerSimulator::probe(const KeepGoing& /*keepGoing*/)
{
    return m_network.link() == SimulatedLink::Down ? failed(Tr::tr("Simulated outage.")) : Result<QString>();
}

Outcome PagerSimulator::page(const Page& page, const KeepGoing& /*keepGoing*/)
{
    if (const Result<QString> link = testLink(); !link)
        return {DeliveryState::Waiting, link.error().message};
    return {DeliveryState::Accepted, {}, page.text.toLatin1()};
}

Result<QString> FlexFileBackend::probe(const KeepGoing& /*keepGoing*/)
{
    TRY(makePrivateFolder(m_folder));
    if (!QFileInfo(m_folder).isWritable())
        return failed(Tr::tr("%1: cannot be written: %2").arg(m_folder, qt_error_string(EACCES)));
    return QString();
}

Outcome FlexFileBackend::page(const Page& page, const KeepGoing& /*keepGoing*/)
{
    const QString path = QString("%1/%2-%3.raw").arg(m_folder, page.sent.toString("yyyyMMdd-HHmmss"), page.id.left(8));
    std::ignore = makePrivateFolder(m_folder);
    if (const Result<> written = writeFile(path, flexBaseband(flexBits(page.capcodes(), page.text))); !written)
        return {DeliveryState::Waiting, written.error().message};
    return {DeliveryState::Accepted, QFileInfo(path).fileName(), page.text.toLatin1()};
}

} // namespace baken
