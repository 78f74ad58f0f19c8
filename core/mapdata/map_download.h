// Fetches all that a meldkamer's map needs: the official layers, CBS's squares, and the streets of its surroundings.
#pragma once

#include "core/geo/meldkamers.h"
#include "core/mapdata/pdok.h"

#include <QDateTime>

namespace baken {

struct DownloadOrder {
    PdokSettings settings;
    /// Its provinces and those of its neighbours are fetched.
    Meldkamer meldkamer;
    /// What has come stays here until the map is installed.
    QString folder;
    QString streetFolder;
    QDateTime now;
};

struct DownloadPart {
    QString name;
    /// Nothing if the server does not say.
    std::optional<qint64> bytes;
    /// From a download that was broken off.
    qint64 bytesHere = 0;
};

struct DownloadPlan {
    std::vector<DownloadPart> parts;
    qint64 freeBytes = 0;

    qint64 bytesToGo() const;
    /// A disk that runs full would stop the store, and with it every alert.
    Result<> checkRoom() const;
    /// A line for each part, and last the total.
    QStringList describe() const;
};

Result<DownloadPlan> planDownload(const DownloadOrder& order, const Progress& progress = {});

struct Download {
    IncomingLayers layers;
    /// Why a layer that a site can do without is missing. Without regions, gemeenten or wijken the download fails.
    QStringList warnings;
};

Result<Download> downloadMap(const DownloadOrder& order, const Progress& progress = {});

/// Forgets the pages of layers that were fetched before this time.
void dropPages(const QString& folder, const QDateTime& before = QDateTime::currentDateTimeUtc().addSecs(1));

} // namespace baken
