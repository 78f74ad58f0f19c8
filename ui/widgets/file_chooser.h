// Asks for files without blocking the window.
#pragma once

#include <QWidget>

#include <functional>

namespace baken::ui {

void chooseFiles(QWidget* parent, const QString& title, const QString& filter, bool several,
                 const std::function<void(const QStringList&)>& chosen);

/// Each filter is like "KML (*.kml)". A name typed without an ending gets that of the chosen filter.
void chooseTarget(QWidget* parent, const QString& title, const QStringList& filters,
                  const std::function<void(const QString&)>& chosen);

} // namespace baken::ui
