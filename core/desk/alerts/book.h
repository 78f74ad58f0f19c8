// The commands of the message book: a site's own templates, checked by the rules for alerts.
#pragma once

#include "core/base/reading.h"
#include "core/desk/command.h"

namespace baken {

constexpr int bookFormat = 1;

/// What the rules say of the template's text once its fields hold ordinary values.
Findings checkTemplate(const Site& site, const QJsonObject& record, const QDateTime& now);
/// Adds or changes one. A record without an id gets one. Refuses what blocks, and the ids of Baken's own book.
struct SaveTemplate {
    QJsonObject record;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct RemoveTemplate {
    QString id;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// All of the file or nothing. Gives the number that were new or changed.
struct ImportTemplates {
    QString path;
    std::vector<QString*> files() { return {&path}; }
    Result<Reading<int>> run(Desk& desk, const QString& actor) const;
};

/// Gives the content of a file that imports again.
struct ExportTemplates {
    QString meldkamer;
    Result<QByteArray> run(Desk& desk) const;
};

/// Newest first.
struct ListTemplateVersions {
    QString meldkamer;
    QString id;
    Result<TemplateVersions> run(Desk& desk) const;
};

} // namespace baken
