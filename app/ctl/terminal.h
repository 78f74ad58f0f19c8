// Secrets from standard input, and warnings on standard error.
#pragma once

#include "core/base/result.h"

#include <functional>

namespace baken::ctl {

/// One line. On a terminal it asks first, and hides what is typed.
Result<QString> readSecret(const QString& question);
/// Asks twice on a terminal.
Result<QString> readNewPassword();

void warn(const QString& line);

/// A listener for a dispatcher, which tells each problem once.
std::function<void(const QString& backend, const Result<>& round)> warnOfProblems();

} // namespace baken::ctl
