// A site's own templates in the store, with every earlier version.
#pragma once

#include "core/message/own_templates.h"
#include "core/store/database.h"

namespace baken {

/// Gives it the next version number.
Result<> addTemplateVersion(Database& store, const TemplateVersion& added);
/// The latest version of each, removed ones included.
Result<TemplateVersions> latestTemplates(Database& store);
/// Newest first.
Result<TemplateVersions> templateHistory(Database& store, const QString& meldkamer, const QString& id);

} // namespace baken
