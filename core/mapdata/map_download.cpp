#include "core/mapdata/map_download.h"

#include "core/base/files.h"
#include "core/net/file_download.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QStorageInfo>

namespace baken {

namespace {

constexpr qint64 largestDownload = 1024 * mebibyte;

struct Wanted {
    LayerKind kind;
    QString name;
    QUrl url;
    /// Where it is kept; empty for a layer that comes in pages.
    QString path;
};

QStringList provincesAround(const Meldkamer& user)
{
    QStringList provinces = user.provinces;
    for (const Meldkamer& other : meldkamers())
        if (user.national || user.adjacent.contains(other.id))
            provinces << other.provinces;
    provinces.removeDuplicates();
    return provinces;
}

/// The borders come first: without them the rest is of no use.
std::vector<Wanted> wantedFor(const DownloadOrder& order)
{
    std::vector<Wanted> all;
    for (const LayerKind kind : order.settings.urls.keys()) {
        const QString address = order.settings.urls[kind];
        const auto addFile = [&](const QString& name, const QUrl& url, const QString& subfolder) {
            all.push_back({kind, name, url, order.folder + '/' + subfolder + '/' + url.fileName()});
        };
        if (address.isEmpty())
            continue;
        if (kind == LayerKind::Extracts && address.contains("{province}"))
            for (const QString& province : provincesAround(order.meldkamer))
                addFile(layerLabel(kind) + ' ' + province, QString(address).replace("{province}", province), province);
        else if (kind == LayerKind::Extracts || kind == LayerKind::Squares100)
            addFile(layerLabel(kind), address, layerNames()[kind]);
        else
            all.push_back({kind, layerLabel(kind), address});
    }
    return all;
}

Result<IncomingLayers> fetchWanted(const Wanted& wanted, const DownloadOrder& order, const Progress& progress)
{
    double reached = 0;
    const Progress fetching([&](const QString&, double fraction) {
        reached = std::max(reached, fraction * (wanted.path.isEmpty() ? 1 : 0.6));
        return progress.report(Tr::tr("Downloading: %1").arg(wanted.name), reached).has_value();
    });
    if (wanted.path.isEmpty())
        return IncomingLayers{
            TRY(downloadLayer(wanted.kind, order.settings, order.folder, order.now.date().year(), fetching))};
    TRY(makePrivateFolder(QFileInfo(wanted.path).path()));
    TRY(withRetries(order.settings, fetching,
                    [&] { return downloadFile(wanted.url, wanted.path, largestDownload, fetching); }));
    Result<IncomingLayers> layers = [&]() -> Result<IncomingLayers> {
        return TRY(readMapFiles({wanted.path}, order.streetFolder, progress.part(0.6, 1))).value;
    }();
    if (layers)
        for (IncomingLayer& layer : *layers)
            layer.file = wanted.url.toString(QUrl::RemoveQuery | QUrl::RemoveUserInfo);
    if (!layers && layers.error().kind == Error::Kind::BadInput) {
        QFile::remove(wanted.path);
        layers.error().message.remove(QFileInfo(wanted.path).path() + '/');
    }
    return layers;
}

QString formatBytes(qint64 bytes)
{
    return formatCount((bytes + 999'999) / 1'000'000) + " MB";
}

} // namespace

qint64 DownloadPlan::bytesToGo() const
{
    qint64 total = 0;
    for (const DownloadPart& part : parts)
        total += std::max<qint64>(part.bytes.value_or(0) - part.bytesHere, 0);
    return total;
}

Result<> DownloadPlan::checkRoom() const
{
    // The street files are about as large again, and so are those that they replace.
    const qint64 needed = 3 * bytesToGo();
    if (freeBytes >= 0 && freeBytes < needed)
        return refused(Tr::tr("The map needs %1 on the disk, which has %2 free.")
                           .arg(formatBytes(needed), formatBytes(freeBytes)));
    return {};
}

QStringList DownloadPlan::describe() const
{
    QStringList lines;
    for (const DownloadPart& part : parts)
        lines << part.name + ": " + (part.bytes ? formatBytes(*part.bytes) : Tr::tr("size unknown")) +
                     (part.bytesHere > 0 ? ' ' + Tr::tr("(%1 is here already)").arg(formatBytes(part.bytesHere)) : "");
    if (bytesToGo() > 0)
        lines << Tr::tr("To download: at least %1. The disk has %2 free.")
                     .arg(formatBytes(bytesToGo()), formatBytes(freeBytes));
    return lines;
}

Result<DownloadPlan> planDownload(const DownloadOrder& order, const Progress& progress)
{
    DownloadPlan plan{.freeBytes = QStorageInfo(QFileInfo(order.folder).path()).bytesAvailable()};
    const Progress asking(
        [&](const QString&, double) { return progress.report(Tr::tr("Asking for the sizes")).has_value(); });
    QStringList silentHosts;
    bool hasPages = false;
    for (const Wanted& wanted : wantedFor(order)) {
        hasPages = hasPages || wanted.path.isEmpty();
        if (wanted.path.isEmpty())
            continue;
        const QDeadlineTimer promptly(5'000);
        const std::optional<qint64> bytes =
            silentHosts.contains(wanted.url.host()) ? std::nullopt : sizeOnServer(wanted.url, asking);
        TRY(asking.report({}));
        if (!bytes && promptly.hasExpired())
            silentHosts << wanted.url.host();
        plan.parts.push_back({wanted.name, bytes, QFileInfo(wanted.path).size()});
    }
    if (hasPages)
        plan.parts.push_back({Tr::tr("Borders, roads and masts")});
    return plan;
}

Result<Download> downloadMap(const DownloadOrder& order, const Progress& progress)
{
    TRY(makePrivateFolder(order.folder));
    // Pages of two editions would make a layer with holes in it.
    dropPages(order.folder, QDateTime::currentDateTimeUtc().addDays(-1));
    Download download;
    const std::vector<Wanted> all = wantedFor(order);
    for (size_t i = 0; i < all.size(); ++i) {
        const Wanted& wanted = all[i];
        Result<IncomingLayers> layers =
            fetchWanted(wanted, order, progress.part(1.0 * i / all.size(), (i + 1.0) / all.size()));
        if (layers) {
            std::ranges::move(*layers, std::back_inserter(download.layers));
            continue;
        }
        if (layers.error().kind == Error::Kind::Refused)
            return Failure(layers.error());
        const QString problem = Tr::tr("%1 could not be downloaded from %2: %3")
                                    .arg(wanted.name, wanted.url.host(), layers.error().message);
        if (wanted.kind == LayerKind::Regions || wanted.kind == LayerKind::Gemeenten ||
            wanted.kind == LayerKind::Wijken)
            return failed(problem);
        download.warnings << problem;
    }
    return download;
}

void dropPages(const QString& folder, const QDateTime& before)
{
    for (const QFileInfo& page : QDir(folder).entryInfoList({"page-*"}, QDir::Files))
        if (page.lastModified() < before)
            QFile::remove(page.filePath());
}

} // namespace baken
