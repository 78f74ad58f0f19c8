// Rijkswaterstaat's road sections and hectometre posts (the NWB), in the layouts of today and of 2016 and before.
#pragma once

#include "core/geo/road_posts.h"
#include "core/mapdata/sheet.h"
#include <QMap>

namespace baken {

/// What the files say of hectometre posts. The surveyed ones name only their section, which another file can hold.
struct RoadMarks {
    struct Section {
        RoadPost sample; ///< its road, side and letter
        std::vector<RoadPost> posts;
    };
    struct Surveyed {
        QString section;
        int hectometre = 0;
        RdPoint at;
    };

    QMap<QString, Section> sections;
    std::vector<Surveyed> surveyed;

    void add(const RoadMarks& other);
    /// A surveyed post takes the place of the one that follows from its section's kilometres.
    std::vector<RoadPost> posts() const;
};

bool isRoadSheet(const Sheet& sheet);
/// A main carriageway of an A-road, also where the file gives its E-number first.
bool isMotorway(const Sheet& sheet, const Record& record);
bool hasKilometres(const Sheet& sheet, const Record& record);

/// Empty for a sheet of anything else.
RoadMarks roadMarksIn(const Sheet& sheet);

} // namespace baken
