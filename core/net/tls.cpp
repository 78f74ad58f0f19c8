#include "core/net/tls.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/secrets.h"

#include <QSslKey>

#include <gnutls/gnutls.h>

namespace baken {

namespace {

Result<QByteArray> readCertificates(const QString& path)
{
    QByteArray pem = TRY(readFile(path, mebibyte));
    if (QSslCertificate::fromData(pem).isEmpty())
        return badInput(Tr::tr("%1: expected a certificate in PEM.").arg(path));
    return pem;
}

QSslKey privateKeyOf(const QByteArray& pem)
{
    const QSslKey key(pem, QSsl::Rsa);
    return key.isNull() ? QSslKey(pem, QSsl::Ec) : key;
}

bool belongTogether(QByteArray certificate, QByteArray key)
{
    const auto datumOf = [](QByteArray& pem) {
        return gnutls_datum_t{reinterpret_cast<unsigned char*>(pem.data()), static_cast<unsigned>(pem.size())};
    };
    const std::array data{datumOf(certificate), datumOf(key)};
    gnutls_certificate_credentials_t credentials = nullptr;
    gnutls_certificate_allocate_credentials(&credentials);
    const int outcome = gnutls_certificate_set_x509_key_mem(credentials, &data[0], &data[1], GNUTLS_X509_FMT_PEM);
    gnutls_certificate_free_credentials(credentials);
    return outcome != GNUTLS_E_CERTIFICATE_KEY_MISMATCH;
}

} // namespace

Result<TlsPems> loadPems(const TlsFiles& files)
{
    TlsPems pems{.key = TRY(readPrivateFile(files.key))};
    if (privateKeyOf(pems.key).isNull())
        return badInput(Tr::tr("%1: expected a private key in PEM, without a passphrase.").arg(files.key));
    pems.authority = TRY(readCertificates(files.authority));
    pems.certificate = TRY(readCertificates(files.certificate));
    if (!belongTogether(pems.certificate, pems.key))
        return badInput(Tr::tr("%1 is not the key of the certificate %2.").arg(files.key, files.certificate));
    return pems;
}

Result<QSslConfiguration> loadTls(const TlsFiles& files)
{
    const TlsPems pems = TRY(loadPems(files));
    QSslConfiguration tls;
    tls.setProtocol(QSsl::TlsV1_2OrLater);
    tls.setPeerVerifyMode(QSslSocket::VerifyPeer);
    tls.setCaCertificates(QSslCertificate::fromData(pems.authority));
    tls.setLocalCertificateChain(QSslCertificate::fromData(pems.certificate));
    tls.setPrivateKey(privateKeyOf(pems.key));
    return tls;
}

CertificateHolder holderOf(const QSslCertificate& certificate)
{
    return {.fingerprint = certificate.digest(QCryptographicHash::Sha256).toHex(),
            .name = certificate.subjectInfo(QSslCertificate::CommonName).join(' '),
            .unit = certificate.subjectInfo(QSslCertificate::OrganizationalUnitName).join(' ')};
}

Result<CertificateHolder> readCertificateHolder(const QString& path)
{
    return holderOf(QSslCertificate(TRY(readCertificates(path))));
}

} // namespace baken
