#include "core/base/ids.h"

#include <QUuid>

#include <sodium.h>

namespace baken {

QString newId()
{
    return QUuid::createUuid().toString(QUuid::WithoutBraces);
}

QString digestOf(const QByteArray& content)
{
    QByteArray digest(crypto_hash_sha256_BYTES, 0);
    crypto_hash_sha256(reinterpret_cast<unsigned char*>(digest.data()),
                       reinterpret_cast<const unsigned char*>(content.constData()), content.size());
    return digest.toHex();
}

} // namespace baken
