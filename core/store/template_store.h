// A site's own templates in the store, with every earlier version.
#pragma once

#include "core/message/message_book.h"
#include "core/store/database.h"

namespace baken {

struct TemplateVersion {
    QString meldkamer;
    QString id;
    int version = 0;
    QDateTime at;
    QString by;
    /// As templateToJson() gives it; empty once the template is removed.
    QJsonObject record;

    bool operator==(const TemplateVersion&) const = default;
};
using TemplateVersions = std::vector<TemplateVersion>;

/// Gives it the next version number.
Result<> addTemplateVersion(Database& store, const TemplateVersion& added);
/// The latest version of each, removed ones included.
Result<TemplateVersions> latestTemplates(Database& store);
/// Newest first.
Result<TemplateVersions> templateHistory(Database& store, const QString& meldkamer, const QString& id);

/// The book with the templates of this meldkamer in it.
MessageBook withOwnTemplates(MessageBook book, const TemplateVersions& latest, const QString& meldkamer);

} // namespace baken
