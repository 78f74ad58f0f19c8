// Lists of capcodes, in the layouts in which people keep them.
#pragma once

#include "core/base/table.h"
#include "core/paging/capcode.h"

namespace baken {

struct CapcodeEntry {
    Capcode capcode;
    QString discipline;
    QString region;
    QString place;
    QString description;
    QString abbreviation;

    /// Place and description.
    QString name() const;
    bool operator==(const CapcodeEntry&) const = default;
};

struct CapcodeList {
    struct Remark {
        qint64 line = 0;
        QString cause;
    };

    std::vector<CapcodeEntry> entries;
    /// Of two rows with one capcode, the first counts.
    std::vector<Remark> duplicates;
    std::vector<Remark> rejected;
};

struct CapcodeGroup {
    QString name;
    Recipients members;

    bool operator==(const CapcodeGroup&) const = default;
};

/// Takes columns by their headings. Without headings: capcode, discipline, region, place, description and
/// abbreviation; or "capcode = description / place / region".
Reading<CapcodeList> readCapcodeList(const std::vector<Table::Line>& rows);
/// CSV that reads back the same.
QByteArray capcodesAsCsv(const std::vector<CapcodeEntry>& entries);

} // namespace baken
