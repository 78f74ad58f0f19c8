// What a meldkamer has in hand, for whoever takes its work over or back.
#pragma once

#include "core/desk/situation.h"

namespace baken {

/// A line for each.
struct Briefing {
    QStringList live;
    QStringList waiting;
    QStringList incidents;
    QStringList units;

    /// With their headings.
    QList<std::pair<QString, QStringList>> parts() const;
    QString text() const;
};

Briefing briefingOf(const Situation& situation, const QString& meldkamer, const QDateTime& now);

} // namespace baken
