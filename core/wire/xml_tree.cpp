#include "core/wire/xml_tree.h"

#include "core/base/files.h"
#include "core/base/language.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace baken {

namespace {

constexpr int deepestXml = 32;

XmlElement readElement(QXmlStreamReader& xml, int depth)
{
    XmlElement element{xml.name().toString(), xml.namespaceUri().toString(), {}, xml.lineNumber()};
    if (depth > deepestXml)
        xml.raiseError(Tr::tr("nested deeper than the limit of %1 levels.").arg(deepestXml));
    while (!xml.hasError() && xml.readNext() != QXmlStreamReader::EndElement) {
        if (xml.isStartElement())
            element.children.push_back(readElement(xml, depth + 1));
        else if (xml.isCharacters())
            element.text += xml.text();
    }
    element.text = element.text.trimmed();
    return element;
}

} // namespace

std::vector<const XmlElement*> XmlElement::all(const QString& childName) const
{
    std::vector<const XmlElement*> found;
    for (const XmlElement& child : children)
        if (child.name == childName)
            found.push_back(&child);
    return found;
}

QString XmlElement::value(const QString& childName) const
{
    const auto found = std::ranges::find(children, childName, &XmlElement::name);
    return found == children.end() ? QString() : found->text;
}

Failure XmlElement::error(const QString& cause) const
{
    return badInput(Tr::tr("line %1: %2").arg(line).arg(cause));
}

Result<XmlElement> parseXml(const QByteArray& bytes)
{
    static const QRegularExpression declaration(R"(<\?xml[^>\n]*\?>)");
    QXmlStreamReader xml(TRY(decodeFile(bytes)).remove(declaration));
    XmlElement root;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::DTD)
            xml.raiseError(Tr::tr("a document type declaration is not allowed."));
        else if (xml.isStartElement())
            root = readElement(xml, 1);
    }
    if (xml.hasError())
        return badInput(
            Tr::tr("line %1, column %2: %3").arg(xml.lineNumber()).arg(xml.columnNumber()).arg(xml.errorString()));
    return root;
}

} // namespace baken
