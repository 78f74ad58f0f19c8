// Enveloped XML signatures through xmlsec: RSA-SHA256 over the whole document in C14N 1.1.
#pragma once

#include "core/base/result.h"

#include <memory>

struct _xmlSecKey; // NOLINT(bugprone-reserved-identifier, readability-identifier-naming): xmlsec's name

namespace baken {

class XmlSigner {
public:
    /// Both in PEM. The certificate goes into each signature.
    static Result<XmlSigner> create(const QByteArray& privateKey, const QByteArray& certificate);

    /// The same document always gives the same bytes.
    Result<QByteArray> sign(const QByteArray& xml) const;

private:
    std::shared_ptr<_xmlSecKey> m_key;
};

/// Succeeds only if the root's own signature covers the whole document and was made with this certificate's key.
/// What the document says about its key is ignored.
Result<> verifyXml(const QByteArray& xml, const QByteArray& certificate);

/// Against an XML Schema in a local file.
Result<> validateXml(const QByteArray& xml, const QByteArray& schema);

} // namespace baken
