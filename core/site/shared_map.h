// Passes the official map between the servers of one PostgreSQL database, so that either can take over.
#pragma once

#include "core/site/site.h"

namespace baken {

/// The SHA-256 of the map that the servers are to have; empty until one has shared its own.
Result<QString> sharedMapDigest(Database& store);

/// Shares this folder's map and street files if the map has changed here, and else fetches them. It can take minutes,
/// but never holds other writers up for long.
Result<> keepMapInStep(Database& store, const Folders& folders);

/// Asks for what follows on the bytes that are here, also from an earlier try, until an empty piece comes. The file
/// appears only when it is whole and has this SHA-256.
Result<> fetchInPieces(const QString& path, const QString& digest,
                       const std::function<Result<QByteArray>(qint64)>& pieceAt);

} // namespace baken
