// The templates that a site adds to the message book, version by version.
#pragma once

#include "core/message/message_book.h"

#include <QDateTime>
#include <QJsonObject>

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

/// The book with the templates of this meldkamer in it.
MessageBook withOwnTemplates(MessageBook book, const TemplateVersions& latest, const QString& meldkamer);

} // namespace baken
