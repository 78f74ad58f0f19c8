// What the events of the log are called in the user's language.
#pragma once

#include <QMap>
#include <QString>

namespace baken {

QMap<QString, QString> eventLabels();
QString eventLabel(const QString& event);

} // namespace baken
