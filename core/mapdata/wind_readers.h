// The answers of the weather services. A station that gives no usable wind is passed over.
#pragma once

#include "core/mapdata/wind.h"

namespace baken {

constexpr qint64 largestWindAnswer = qint64{8} * 1024 * 1024;

/// The airfields on land in and next to the Netherlands. A platform at sea says little about the wind ashore.
QStringList metarStations();

/// A report a line, bare or as the first column of NOAA's table, which may be gzipped.
std::vector<Wind> readMetars(const QByteArray& answer, const QDateTime& now);
Result<std::vector<Wind>> readBuienradar(const QByteArray& answer);
/// One for each hour.
Result<std::vector<Wind>> readOpenMeteo(const QByteArray& answer);

} // namespace baken
