// An alert while it can still be changed.
#pragma once

#include "core/geo/area.h"
#include "core/message/message.h"

namespace baken {

enum class Kind { Start, Update, AllClear, Test };
const Names<Kind>& kindNames();
QString kindLabel(Kind kind);

constexpr bool warnsOfDanger(Kind kind)
{
    return kind == Kind::Start || kind == Kind::Update;
}

/// Why a draft that came from a CAP file may not be meant to go out as it is.
enum class Doubt { Test, Exercise, NotPublic, Expired, ForLater, SeveralTexts };
const Names<Doubt>& doubtNames();
QString doubtLabel(Doubt doubt);

constexpr int standardMinutes = 60;
/// A correction is an update whose Dutch text starts with this.
constexpr const char* correctionMark = "CORRECTIE: ";

struct Draft {
    /// An area that a CAP file names by a code alone, and that therefore has no shape.
    struct Unmapped {
        QString name;
        bool foreign = false;
        bool operator==(const Unmapped&) const = default;
    };

    /// For those who drop out of an update. It is approved and sent together with that.
    struct AllClear {
        Message message;
        Area area;
        bool operator==(const AllClear&) const = default;
    };

    Kind kind = Kind::Start;
    Message message;
    Area area;
    int minutes = standardMinutes;
    /// The incident that an update or all-clear belongs to.
    QString incident;
    std::vector<Unmapped> unmapped;
    std::optional<AllClear> allClear;
    std::vector<Doubt> doubts;

    /// That all-clear, as the message of its own that it becomes.
    Draft allClearAlone() const;
    bool followsUp() const { return kind == Kind::Update || kind == Kind::AllClear; }
    /// Its kind, with a correction told from other updates.
    QString label() const;
    /// A few words by which to recognise it in a list.
    QString title() const;
    /// The label and the title in one.
    QString caption() const;
    bool operator==(const Draft&) const = default;
};

} // namespace baken
