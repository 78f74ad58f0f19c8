#include "core/net/tls.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/secrets.h"

#include <QSslKey>

namespace baken {

namespace {

Result<QList<QSslCertificate>> readCertificates(const QString& path)
{
    QList<QSslCertificate> certificates = QSslCertificate::fromData(TRY(readFile(path, mebibyte)));
    if (certificates.isEmpty())
        return badInput(Tr::tr("%1: expected a certificate in PEM.").arg(path));
    return certificates;
}

} // namespace

Result<QSslConfiguration> loadTls(const TlsFiles& files)
{
    const QByteArray pem = TRY(readPrivateFile(files.key));
    QSslKey key(pem, QSsl::Rsa);
    if (key.isNull())
        key = QSslKey(pem, QSsl::Ec);
    if (key.isNull())
        return badInput(Tr::tr("%1: expected a private key in PEM, without a passphrase.").arg(files.key));
    QSslConfiguration tls;
    tls.setProtocol(QSsl::TlsV1_2OrLater);
    tls.setPeerVerifyMode(QSslSocket::VerifyPeer);
    tls.setCaCertificates(TRY(readCertificates(files.authority)));
    tls.setLocalCertificateChain(TRY(readCertificates(files.certificate)));
    tls.setPrivateKey(key);
    return tls;
}

} // namespace baken
