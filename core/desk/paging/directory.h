// The use cases of the capcode directory and its groups.
#pragma once

#include "core/base/progress.h"
#include "core/desk/desk.h"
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
Result<CapcodePreview> previewCapcodes(Desk& desk, const QString& path, const Progress& progress = {});
/// Adds the entries, and replaces those with the same capcode.
Result<> importCapcodes(Desk& desk, const QString& actor, const std::vector<CapcodeEntry>& entries,
                        const Progress& progress = {});
Result<> removeFromDirectory(Desk& desk, const QString& actor, Capcode capcode);

/// A group without members is removed.
Result<> saveGroup(Desk& desk, const QString& actor, const CapcodeGroup& group);
Result<std::vector<CapcodeGroup>> groupsOf(Desk& desk, const QString& meldkamer);

/// What a centralist can page, and how to show it in a list.
struct Addressee {
    QString name;
    QString detail;
    Recipients recipients;
    bool isGroup = false;
};
/// Groups, units, brigades and the directory; or else the capcode that was typed.
Result<std::vector<Addressee>> findAddressees(Desk& desk, const QString& meldkamer, const QString& words);

} // namespace baken
