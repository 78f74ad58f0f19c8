#include "core/wire/xml_signature.h"

#include "core/base/language.h"

#include <mutex>

#include <libxml/parser.h>
#include <libxml/xmlschemas.h>
#include <xmlsec/xmlsec.h>
// xmlsec.h must come before these.
#include <xmlsec/crypto.h>
#include <xmlsec/errors.h>
#include <xmlsec/templates.h>
#include <xmlsec/xmldsig.h>
#include <xmlsec/xmltree.h>

namespace baken {

namespace {

using XmlDocument = std::unique_ptr<xmlDoc, decltype(&xmlFreeDoc)>;
using SignatureContext = std::unique_ptr<xmlSecDSigCtx, decltype(&xmlSecDSigCtxDestroy)>;

void startXmlSec()
{
    static std::once_flag once;
    std::call_once(once, [] {
        xmlInitParser();
        if (xmlSecInit() < 0 || xmlSecCryptoAppInit(nullptr) < 0 || xmlSecCryptoInit() < 0)
            throw std::runtime_error("xmlsec cannot start");
        xmlSecErrorsSetCallback([](const char*, int, const char*, const char*, const char*, int, const char*) {});
    });
}

Result<XmlDocument> readDocument(const QByteArray& xml)
{
    startXmlSec();
    XmlDocument document(xmlReadMemory(xml.constData(), static_cast<int>(xml.size()), nullptr, nullptr,
                                       XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING),
                         xmlFreeDoc);
    if (!document || !xmlDocGetRootElement(document.get()) || document->intSubset)
        return badInput(Tr::tr("This is not well-formed XML."));
    return document;
}

const xmlSecByte* secBytes(const QByteArray& bytes)
{
    return reinterpret_cast<const xmlSecByte*>(bytes.constData());
}

xmlSecKey* loadKey(const QByteArray& pem, xmlSecKeyDataFormat format)
{
    startXmlSec();
    return xmlSecCryptoAppKeyLoadMemory(secBytes(pem), pem.size(), format, "", nullptr, nullptr);
}

xmlNode* addSignatureTemplate(xmlDoc* document)
{
    xmlNode* signature =
        xmlSecTmplSignatureCreate(document, xmlSecTransformInclC14N11Id, xmlSecTransformRsaSha256Id, nullptr);
    xmlAddChild(xmlDocGetRootElement(document), signature);
    xmlNode* reference =
        xmlSecTmplSignatureAddReference(signature, xmlSecTransformSha256Id, nullptr, BAD_CAST "", nullptr);
    xmlSecTmplReferenceAddTransform(reference, xmlSecTransformEnvelopedId);
    xmlSecTmplReferenceAddTransform(reference, xmlSecTransformInclC14N11Id);
    xmlSecTmplX509DataAddCertificate(
        xmlSecTmplKeyInfoAddX509Data(xmlSecTmplSignatureEnsureKeyInfo(signature, nullptr)));
    return signature;
}

} // namespace

Result<XmlSigner> XmlSigner::create(const QByteArray& privateKey, const QByteArray& certificate)
{
    XmlSigner signer;
    if (xmlSecKey* key = loadKey(privateKey, xmlSecKeyDataFormatPem))
        signer.m_key.reset(key, xmlSecKeyDestroy);
    if (!signer.m_key ||
        xmlSecCryptoAppKeyCertLoadMemory(signer.m_key.get(), secBytes(certificate), certificate.size(),
                                         xmlSecKeyDataFormatPem) < 0 ||
        !verifyXml(signer.sign("<trial/>").value_or(QByteArray()), certificate))
        return badInput(Tr::tr("expected an RSA key without a passphrase and its own certificate, both in PEM."));
    return signer;
}

Result<QByteArray> XmlSigner::sign(const QByteArray& xml) const
{
    const XmlDocument document = TRY(readDocument(xml));
    const SignatureContext context(xmlSecDSigCtxCreate(nullptr), xmlSecDSigCtxDestroy);
    // Lent, not copied: a copy of an RSA key has to work out its tables again for every signature.
    context->signKey = m_key.get();
    const bool done = xmlSecDSigCtxSign(context.get(), addSignatureTemplate(document.get())) == 0;
    context->signKey = nullptr;
    if (!done)
        return failed(Tr::tr("The message cannot be signed."));
    xmlChar* text = nullptr;
    int size = 0;
    xmlDocDumpMemoryEnc(document.get(), &text, &size, "UTF-8");
    QByteArray bytes(reinterpret_cast<const char*>(text), size);
    xmlFree(text);
    return bytes;
}

Result<> verifyXml(const QByteArray& xml, const QByteArray& certificate)
{
    const XmlDocument document = TRY(readDocument(xml));
    xmlNode* signature = xmlSecFindChild(xmlDocGetRootElement(document.get()), xmlSecNodeSignature, xmlSecDSigNs);
    const SignatureContext context(xmlSecDSigCtxCreate(nullptr), xmlSecDSigCtxDestroy);
    context->signKey = loadKey(certificate, xmlSecKeyDataFormatCertPem);
    // No reference to a part or to another file, and no transform that could leave something out.
    context->flags = XMLSEC_DSIG_FLAGS_IGNORE_MANIFESTS;
    context->enabledReferenceUris = xmlSecTransformUriTypeEmpty;
    for (const xmlSecTransformId transform :
         {xmlSecTransformEnvelopedId, xmlSecTransformInclC14NId, xmlSecTransformInclC14N11Id, xmlSecTransformExclC14NId,
          xmlSecTransformSha256Id, xmlSecTransformRsaSha256Id}) {
        xmlSecDSigCtxEnableReferenceTransform(context.get(), transform);
        xmlSecDSigCtxEnableSignatureTransform(context.get(), transform);
    }
    if (!signature || !context->signKey || xmlSecDSigCtxVerify(context.get(), signature) < 0 ||
        context->status != xmlSecDSigStatusSucceeded)
        return refused(Tr::tr("The signature is missing or wrong."));
    return {};
}

Result<> validateXml(const QByteArray& xml, const QByteArray& schema)
{
    const XmlDocument document = TRY(readDocument(xml));
    const xmlStructuredErrorFunc silent = [](void*, auto*) {};
    const std::unique_ptr<xmlSchemaParserCtxt, decltype(&xmlSchemaFreeParserCtxt)> parser(
        xmlSchemaNewMemParserCtxt(schema.constData(), static_cast<int>(schema.size())), xmlSchemaFreeParserCtxt);
    xmlSchemaSetParserStructuredErrors(parser.get(), silent, nullptr);
    const std::unique_ptr<xmlSchema, decltype(&xmlSchemaFree)> rules(xmlSchemaParse(parser.get()), xmlSchemaFree);
    const std::unique_ptr<xmlSchemaValidCtxt, decltype(&xmlSchemaFreeValidCtxt)> validator(
        xmlSchemaNewValidCtxt(rules.get()), xmlSchemaFreeValidCtxt);
    xmlSchemaSetValidStructuredErrors(validator.get(), silent, nullptr);
    if (!rules || xmlSchemaValidateDoc(validator.get(), document.get()) != 0)
        return badInput(Tr::tr("The message is not valid by the schema: %1")
                            .arg(xmlGetLastError() ? QString(xmlGetLastError()->message).trimmed() : QString()));
    return {};
}

} // namespace baken
