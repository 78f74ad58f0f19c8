// A small XML document as a tree that remembers its line numbers.
#pragma once

#include "core/base/result.h"

#include <vector>

namespace baken {

struct XmlElement {
    QString name;
    QString namespaceUri;
    QString text; ///< trimmed
    qint64 line = 0;
    std::vector<XmlElement> children;

    std::vector<const XmlElement*> all(const QString& childName) const;
    /// The text of the first such child; empty if there is none.
    QString value(const QString& childName) const;
    Failure error(const QString& cause) const;
};

/// Refuses a document type declaration, since its entities could stand for anything, and nesting past 32 levels.
Result<XmlElement> parseXml(const QByteArray& bytes);

} // namespace baken
