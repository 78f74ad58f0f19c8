#include "core/site/shared_map.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/store/database.h"

#include <QCryptographicHash>
#include <QFile>

namespace baken {

namespace {

constexpr qsizetype pieceBytes = mebibyte / 2;

Result<> shareMap(Database& store, const Folders& folders, const QString& replaced)
{
    const QByteArray map = TRY(readFile(folders.map(), 1024 * mebibyte));
    const QString digest = digestOf(map);
    for (qsizetype at = 0; at < map.size(); at += pieceBytes)
        TRY(store.execute("INSERT INTO map_pieces VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                          {digest, at / pieceBytes, QString(map.mid(at, pieceBytes).toBase64())}));
    TRY(store.transaction([&] { return store.setMeta("map", digest); }));
    return store.execute("DELETE FROM map_pieces WHERE digest = ? AND digest <> ?", {replaced, digest});
}

Result<> fetchMap(Database& store, const Folders& folders, const QString& digest)
{
    QByteArray map;
    for (int number = 0;; ++number) {
        const QVariant piece =
            TRY(store.value("SELECT content FROM map_pieces WHERE digest = ? AND number = ?", {digest, number}));
        if (piece.isNull())
            break;
        map += QByteArray::fromBase64(piece.toByteArray());
    }
    if (digestOf(map) != digest)
        return failed(Tr::tr("The server's map changed while it was fetched. Try again."));
    return writeFile(folders.map(), map);
}

} // namespace

QString digestOfMap(const Folders& folders)
{
    QFile file(folders.map());
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) ? QString(hash.result().toHex()) : QString();
}

Result<QString> sharedMapDigest(Database& store)
{
    // A store that came from a backup remembers the digest, but has no pieces.
    return TRY(store.value(
                   "SELECT digest FROM map_pieces JOIN meta ON value = digest WHERE name = 'map' AND number = 0"))
        .toString();
}

Result<> keepMapInStep(Database& store, const Folders& folders)
{
    const QString agreedName = "map-at " + folders.place();
    const QString own = digestOfMap(folders);
    const QString shared = TRY(sharedMapDigest(store));
    const QString agreed = TRY(store.meta(agreedName));
    const bool changedHere = !own.isEmpty() && (shared.isEmpty() || (!agreed.isEmpty() && agreed != own));
    if (own != shared)
        TRY(changedHere ? shareMap(store, folders, shared) : fetchMap(store, folders, shared));
    const QString held = changedHere ? own : shared;
    return held == agreed ? Result<>() : store.transaction([&] { return store.setMeta(agreedName, held); });
}

} // namespace baken
