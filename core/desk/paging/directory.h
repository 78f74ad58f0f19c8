// The commands of the capcode directory and its groups.
#pragma once

#include "core/base/progress.h"
#include "core/desk/command.h"
#include "core/paging/capcode_list.h"

namespace baken {

struct CapcodePreview {
    CapcodeList list;
    /// How many of its entries the directory has already, the same or otherwise.
    int unchanged = 0;
    int changed = 0;

    QString summary() const;
};

/// Changes nothing. A file without one good row is an error.
struct PreviewCapcodes {
    QString path;
    std::vector<QString*> files() { return {&path}; }
    Result<Reading<CapcodePreview>> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

/// Adds the entries, and replaces those with the same capcode.
struct ImportCapcodes {
    std::vector<CapcodeEntry> entries;
    Result<> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

struct RemoveCapcode {
    Capcode capcode;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// A group without members is removed.
struct SaveGroup {
    CapcodeGroup group;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct ListGroups {
    QString meldkamer;
    Result<std::vector<CapcodeGroup>> run(Desk& desk) const;
};

/// What a centralist can page, and how to show it in a list.
struct Addressee {
    QString name;
    QString detail;
    Recipients recipients;
    bool isGroup = false;
};
/// Groups, units, brigades and the directory; or else the capcode that was typed.
struct FindAddressees {
    QString meldkamer;
    QString words;
    Result<std::vector<Addressee>> run(Desk& desk) const;
};

/// Those that hold every word, by capcode.
struct FindCapcodes {
    QString words;
    int most = std::numeric_limits<int>::max();
    Result<std::vector<CapcodeEntry>> run(Desk& desk) const;
};

} // namespace baken
