// The mandate decision and the log as PDF. For a worker's thread.
#pragma once

#include "core/alert/people.h"
#include "core/base/progress.h"
#include "core/logbook/log_entry.h"
#include "core/message/message.h"

namespace baken::ui {

/// Always in Dutch, with the content of Bijlage I. What the register does not know is left as a line to fill in.
Result<> writeMandatePdf(const QString& path, const Mandate& mandate, Mode mode);

Result<> writeLogPdf(const QString& path, const LogEntries& entries, const QString& heading, Mode mode,
                     const Progress& progress);

} // namespace baken::ui
