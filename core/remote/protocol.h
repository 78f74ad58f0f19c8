// What a server and its seats agree on: limits, and how an error travels.
#pragma once

#include "core/net/http_server.h"

#include <QJsonObject>

#include <chrono>

namespace baken {

/// The largest area and the largest capcode list both fit.
constexpr qint64 largestCommand = 32 * mebibyte;
constexpr qint64 largestUpload = 512 * mebibyte;
/// Street files come in pieces, so that neither side holds one in memory and a broken line loses little.
constexpr qint64 streetPieceBytes = 4 * mebibyte;
/// A request for news is answered after this long, also if there is none.
constexpr std::chrono::milliseconds heartbeat{2'000};

HttpAnswer jsonAnswer(const QJsonObject& json);
/// With status 0, the one that goes with the error's kind.
HttpAnswer errorAnswer(const Error& error, int status = 0);
Error errorInAnswer(int status, const QByteArray& body);

/// A request's body. An empty one is an empty object.
Result<QJsonObject> readRequestBody(const QByteArray& body);

} // namespace baken
