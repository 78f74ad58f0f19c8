// Fresh identifiers, and digests of content.
#pragma once

#include <QString>

namespace baken {

/// Unique across seats and sites, and fit for a CAP identifier.
QString newId();

/// SHA-256, in hex.
QString digestOf(const QByteArray& content);

} // namespace baken
