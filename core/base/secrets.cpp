#include "core/base/secrets.h"

#include "core/base/files.h"
#include "core/base/language.h"

#include <QFileInfo>
#include <QMessageAuthenticationCode>
#include <QtEndian>

#include <sodium.h>

namespace baken {

namespace {

constexpr QStringView base32Letters = u"ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
constexpr qint64 totpStepSeconds = 30;

void startSodium()
{
    if (sodium_init() < 0)
        throw std::runtime_error("libsodium cannot start");
}

/// The same password gives the same bytes, however the keyboard composes its accents.
QByteArray bytesOf(const QString& password)
{
    return password.normalized(QString::NormalizationForm_KC).toUtf8();
}

QByteArray fromBase32(const QString& text)
{
    QByteArray bytes;
    quint32 buffer = 0;
    int bits = 0;
    for (const QChar letter : text) {
        buffer = (buffer << 5) | (static_cast<quint32>(base32Letters.indexOf(letter)) & 31);
        if (bits += 5; bits >= 8) {
            bits -= 8;
            bytes += static_cast<char>(buffer >> bits);
        }
    }
    return bytes;
}

const unsigned char* octetsOf(const QByteArray& bytes)
{
    return reinterpret_cast<const unsigned char*>(bytes.constData());
}

template <size_t size>
QString hexOf(const std::array<unsigned char, size>& octets)
{
    return QByteArray(reinterpret_cast<const char*>(octets.data()), size).toHex();
}

struct KeyPair {
    explicit KeyPair(const QString& seed)
    {
        startSodium();
        const QByteArray bytes = QByteArray::fromHex(seed.toLatin1()).leftJustified(crypto_sign_SEEDBYTES, 0);
        crypto_sign_seed_keypair(open.data(), secret.data(), octetsOf(bytes));
    }

    std::array<unsigned char, crypto_sign_PUBLICKEYBYTES> open{};
    std::array<unsigned char, crypto_sign_SECRETKEYBYTES> secret{};
};

} // namespace

Result<QString> hashPassword(const QString& password)
{
    startSodium();
    const QByteArray bytes = bytesOf(password);
    std::array<char, crypto_pwhash_argon2id_STRBYTES> hash{};
    if (crypto_pwhash_argon2id_str(hash.data(), bytes.constData(), bytes.size(),
                                   crypto_pwhash_argon2id_OPSLIMIT_INTERACTIVE,
                                   crypto_pwhash_argon2id_MEMLIMIT_INTERACTIVE) != 0)
        return failed(Tr::tr("There is not enough memory."));
    return QString::fromLatin1(hash.data());
}

bool verifyPassword(const QString& hash, const QString& password)
{
    startSodium();
    if (hash.isEmpty()) {
        std::ignore = hashPassword(password);
        return false;
    }
    const QByteArray bytes = bytesOf(password);
    return crypto_pwhash_argon2id_str_verify(hash.toLatin1().constData(), bytes.constData(), bytes.size()) == 0;
}

QString newTotpSecret()
{
    startSodium();
    QString secret;
    while (secret.size() < 32)
        secret += base32Letters[randombytes_uniform(32)];
    return secret;
}

QString totpCode(const QString& secret, qint64 step)
{
    QByteArray counter(8, 0);
    qToBigEndian(step, counter.data());
    const QByteArray mac = QMessageAuthenticationCode::hash(counter, fromBase32(secret), QCryptographicHash::Sha1);
    const quint32 number = qFromBigEndian<quint32>(mac.constData() + (mac.back() & 0x0F)) & 0x7FFF'FFFFU;
    return QString::number(number % 1'000'000).rightJustified(6, '0');
}

std::optional<qint64> matchTotp(const QString& secret, const QString& code, const QDateTime& now)
{
    const qint64 current = now.toSecsSinceEpoch() / totpStepSeconds;
    for (const qint64 step : {current + 1, current, current - 1})
        if (totpCode(secret, step) == QString(code).remove(' '))
            return step;
    return std::nullopt;
}

QString newToken()
{
    startSodium();
    std::array<unsigned char, crypto_sign_SEEDBYTES> random{};
    randombytes_buf(random.data(), random.size());
    return hexOf(random);
}

QString publicKeyOf(const QString& secretKey)
{
    return hexOf(KeyPair(secretKey).open);
}

QString signatureOf(const QByteArray& message, const QString& secretKey)
{
    std::array<unsigned char, crypto_sign_BYTES> signature{};
    crypto_sign_detached(signature.data(), nullptr, octetsOf(message), message.size(),
                         KeyPair(secretKey).secret.data());
    return hexOf(signature);
}

bool isSignedBy(const QByteArray& message, const QString& signature, const QString& publicKey)
{
    const QByteArray given = QByteArray::fromHex(signature.toLatin1());
    const QByteArray key = QByteArray::fromHex(publicKey.toLatin1());
    return given.size() == crypto_sign_BYTES && key.size() == crypto_sign_PUBLICKEYBYTES &&
           crypto_sign_verify_detached(octetsOf(given), octetsOf(message), message.size(), octetsOf(key)) == 0;
}

Result<QByteArray> readPrivateFile(const QString& path)
{
    const QFileInfo file(path);
    if (file.isFile() &&
        file.permissions().testAnyFlags(QFile::ReadGroup | QFile::ReadOther | QFile::WriteGroup | QFile::WriteOther))
        return badInput(Tr::tr("%1: others can read this secret. Make it private with: chmod 600").arg(path));
    return readFile(path, mebibyte);
}

} // namespace baken
