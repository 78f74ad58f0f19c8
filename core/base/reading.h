// What every reader of other people's files gives: whatever is in the file is either in the value or in a remark.
#pragma once

#include "core/base/result.h"

#include <QFileInfo>
#include <QStringList>

namespace baken {

/// Sentences for the user, each naming something that was left out or assumed.
using Remarks = QStringList;

template <typename T>
struct Reading {
    T value;
    Remarks remarks;
};

/// Puts the file in front of the error, or of each remark.
template <typename T>
Result<Reading<T>> inFile(const QString& path, Result<Reading<T>> reading)
{
    if (reading)
        for (QString& remark : reading->remarks)
            remark.prepend(QFileInfo(path).fileName() + ": ");
    return within(path, std::move(reading));
}

} // namespace baken
