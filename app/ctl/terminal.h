// Secrets from standard input, and warnings on standard error.
#pragma once

#include "core/base/reading.h"

#include <functional>

namespace baken::ctl {

/// One line. On a terminal it asks first, and hides what is typed.
Result<QString> readSecret(const QString& question);
/// Asks twice on a terminal.
Result<QString> readNewPassword();

void warn(const QString& line);

/// Warns of each remark, and gives the value.
template <typename T>
T withRemarksTold(const Reading<T>& reading)
{
    for (const QString& remark : reading.remarks)
        warn(remark);
    return reading.value;
}

/// A listener for a dispatcher, which tells each problem once.
std::function<void(const QString& backend, const Result<>& round)> warnOfProblems();

} // namespace baken::ctl
