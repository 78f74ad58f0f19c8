// The report of an incident or of a national test, as PDF.
#pragma once

#include "core/desk/alerts/handover.h"

namespace baken::ui {

Result<> writeIncidentReport(const QString& path, const Dossier& dossier, const Site& site, const QDateTime& now);

} // namespace baken::ui
