// Files like CBS's, made from the practice map, and a server that hands them out as PDOK does.
#pragma once

#include "tests/support/fixtures.h"
#include "tests/support/web_server.h"

#include <QJsonArray>
#include <QJsonObject>

namespace baken::test {

/// GeoJSON features with CBS's field names. Each gemeente is one wijk of 52,000 inhabitants, and rural.
QJsonArray officialFeatures(LayerKind kind);
QByteArray featureCollection(const QJsonArray& features, const QJsonObject& extra = {});
/// Gemeenten and wijken, as files in the folder.
QStringList writeOfficialFiles(const Folder& folder);

/// With an ETag, and only the rest if that is asked for the same edition.
HttpAnswer answerWithFile(const HttpRequest& request, const QByteArray& content);
/// Gives at most 100 features a page, by startIndex under /wfs/LAYER and by "next" links under /ogc/LAYER. Under /files
/// it has squares, and for each province a town of that name.
HttpAnswer answerAsPdok(const HttpRequest& request);
/// The [pdok] settings for such a server.
QByteArray pdokSettings(const WebServer& server);

} // namespace baken::test
