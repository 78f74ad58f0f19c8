#include "core/site/shared_map.h"

#include "core/base/file_lock.h"
#include "core/base/files.h"
#include "core/geo/atlas_file.h"
#include "core/geo/streets/streets.h"
#include "core/store/database.h"

#include <QFileInfo>

namespace baken {

namespace {

constexpr qsizetype pieceBytes = mebibyte / 2;

Result<bool> isShared(Database& store, const QString& digest)
{
    return !TRY(store.value("SELECT number FROM map_pieces WHERE digest = ? AND number = 0", {digest})).isNull();
}

/// The first piece goes in last, and so says that all are there.
Result<> shareFile(Database& store, const QString& path, const QString& digest)
{
    QFile file(path);
    if (TRY(isShared(store, digest)) || !file.open(QIODevice::ReadOnly))
        return {};
    for (qint64 number = (file.size() - 1) / pieceBytes; number >= 0 && file.seek(number * pieceBytes); --number)
        TRY(store.execute("INSERT INTO map_pieces VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                          {digest, number, QString(file.read(pieceBytes).toBase64())}));
    return {};
}

Result<> fetchFile(Database& store, const QString& path, const QString& digest)
{
    return fetchInPieces(path, digest, [&](qint64 offset) -> Result<QByteArray> {
        const QByteArray piece =
            QByteArray::fromBase64(TRY(store.value("SELECT content FROM map_pieces WHERE digest = ? AND number = ?",
                                                   {digest, offset / pieceBytes}))
                                       .toByteArray());
        return piece.mid(offset % pieceBytes);
    });
}

Result<Layer> listedStreets(const Folders& folders)
{
    const std::shared_ptr<const Layer> listed = TRY(readLayers(folders.map()))[LayerKind::Extracts];
    return listed ? *listed : Layer();
}

Result<> shareMap(Database& store, const Folders& folders, const QString& digest)
{
    const Layer streets = TRY(listedStreets(folders));
    for (const Feature& extract : streets.features())
        TRY(shareFile(store, streetFilePath(folders.streets(), extract.code), extract.code));
    TRY(shareFile(store, folders.map(), digest));
    if (digestOfFile(folders.map()) != digest) {
        TRY(store.execute("DELETE FROM map_pieces WHERE digest = ?", {digest}));
        return failed(Tr::tr("The server's map changed while it was fetched. Try again."));
    }
    TRY(store.transaction([&] { return store.setMeta("map", digest); }));
    for (const Row& row : TRY(store.query("SELECT DISTINCT digest FROM map_pieces")))
        if (const QString other = row.value(0).toString(); other != digest && !streets.find(other))
            TRY(store.execute("DELETE FROM map_pieces WHERE digest = ?", {other}));
    return {};
}

Result<> fetchStreets(Database& store, const Folders& folders)
{
    const FileLock turn = TRY(tryLockFile(folders.map() + ".lock", LockUse::Alone));
    const Layer streets = TRY(listedStreets(folders));
    if (turn) // or else an import is making files that are not listed yet
        dropUnlistedStreets(folders.streets(), streets);
    for (const Feature& extract : streets.features())
        if (const QString path = streetFilePath(folders.streets(), extract.code);
            !QFile::exists(path) && TRY(isShared(store, extract.code)))
            TRY(fetchFile(store, path, extract.code));
    return {};
}

} // namespace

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
    const QString own = digestOfFile(folders.map());
    const QString shared = TRY(sharedMapDigest(store));
    const QString agreed = TRY(store.meta(agreedName));
    const bool changedHere = !own.isEmpty() && (shared.isEmpty() || (!agreed.isEmpty() && agreed != own));
    if (own != shared)
        TRY(changedHere ? shareMap(store, folders, own) : fetchFile(store, folders.map(), shared));
    const QString held = changedHere ? own : shared;
    if (held != agreed)
        TRY(store.transaction([&] { return store.setMeta(agreedName, held); }));
    return changedHere ? Result<>() : fetchStreets(store, folders);
}

Result<> fetchInPieces(const QString& path, const QString& digest,
                       const std::function<Result<QByteArray>(qint64)>& pieceAt)
{
    TRY(makePrivateFolder(QFileInfo(path).path()));
    QFile part(path + '.' + digest.left(8) + ".part");
    const auto unwritable = [&] { return failed(Tr::tr("%1: cannot be written: %2").arg(path, part.errorString())); };
    if (!part.open(QIODevice::Append, QFile::ReadOwner | QFile::WriteOwner))
        return unwritable();
    for (QByteArray piece = TRY(pieceAt(part.size())); !piece.isEmpty(); piece = TRY(pieceAt(part.size())))
        if (part.write(piece) != piece.size() || !part.flush())
            return unwritable();
    if (digestOfFile(part.fileName()) == digest)
        return replaceFile(part.fileName(), path);
    part.remove();
    return failed(Tr::tr("The server's map changed while it was fetched. Try again."));
}

} // namespace baken
