// The use cases of the message book: a site's own templates, checked by the rules for alerts.
#pragma once

#include "core/desk/desk.h"

namespace baken {

constexpr int bookFormat = 1;

/// What the rules say of the template's text once its fields hold ordinary values.
Findings checkTemplate(const Site& site, const QJsonObject& record, const QDateTime& now);
/// Adds or changes one. A record without an id gets one. Refuses what blocks, and the ids of Baken's own book.
Result<> saveTemplate(Desk& desk, const QString& actor, QJsonObject record);
Result<> removeTemplate(Desk& desk, const QString& actor, const QString& id);

/// All of the file or nothing. Gives the number that were new or changed.
Result<int> importTemplates(Desk& desk, const QString& actor, const QString& path);
Result<> exportTemplates(Desk& desk, const QString& meldkamer, const QString& path);

} // namespace baken
