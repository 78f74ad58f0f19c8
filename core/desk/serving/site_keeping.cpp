#include "core/desk/serving/site_keeping.h"

#include "core/site/addresses.h"
#include "core/site/settings_history.h"

#include <QCryptographicHash>
#include <QFile>

namespace baken {

namespace {

QString digestOfFile(const QString& path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) ? QString(hash.result().toHex()) : QString();
}

} // namespace

Result<bool> SiteKeeper::follow()
{
    const Folders folders = m_desk.site()->folders;
    const QByteArray settingsStamp = stampOf(folders.settings());
    const int version = TRY(latestSettingsVersion(m_desk.store()));
    // An editor that saves can leave the file absent or empty for a moment.
    if (m_version && settingsStamp.isEmpty())
        return false;
    const QByteArray stamps = settingsStamp + ' ' + stampOf(folders.map());
    if (version == m_version && stamps == m_stampsSeen)
        return false;
    const Result<> reopened = reopen();
    if (!reopened && (!m_version || reopened.error().kind == Error::Kind::Failed))
        return Failure(reopened.error());
    m_problem =
        reopened ? QString() : Tr::tr("The server keeps its last sound settings. %1").arg(reopened.error().message);
    m_stampsSeen = stamps;
    m_version = version;
    return true;
}

Result<> SiteKeeper::reopen()
{
    const SitePtr before = m_desk.site();
    const Folders& folders = before->folders;
    const QByteArray mapStamp = stampOf(folders.map());
    const bool hasOtherMap = mapStamp != m_mapStamp;
    SitePtr site = TRY(hasOtherMap ? openSite(folders, before->mode) : withNewSettings(*before));
    if (site->store() != before->store() || !site->settings.seat.urls.isEmpty())
        return refused(Tr::tr("%1 names another store. Restart the server to use it.").arg(folders.settings()));
    TRY(keepSettingsInStep(m_desk.store(), folders, m_desk.clock().now()));
    site = TRY(withNewSettings(*site));
    // The servers agree on the settings, so theirs are the site's addresses.
    for (const Endpoint& endpoint : endpointsOf(*site, m_desk.clock()))
        if (!checkAddress(m_desk.store(), folders, endpoint, m_desk.clock()))
            TRY(m_desk.store().transaction(
                [&] { return adoptAddress(m_desk.store(), folders, endpoint, m_desk.clock()); }));
    m_description =
        TRY(describeSite(*site, hasOtherMap || !m_version ? digestOfFile(folders.map()) : m_description.map));
    m_mapStamp = mapStamp;
    m_desk.setSite(site);
    return {};
}

} // namespace baken
