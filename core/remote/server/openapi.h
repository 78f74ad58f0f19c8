// The API in OpenAPI 3.0. The part on commands is made from the commands themselves.
#pragma once

#include <QJsonObject>

namespace baken {

QJsonObject openApiDocument();

} // namespace baken
