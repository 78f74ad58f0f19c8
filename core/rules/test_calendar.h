// When the national test goes out, and who sends it (policy 6.4.2).
#pragma once

#include <QDateTime>
#include <QString>

#include <array>

namespace baken {

struct TestDate {
    QDateTime at;
    QString sender; ///< the id of a national user
    QString backup;

    bool operator==(const TestDate&) const = default;
};

/// The first Mondays of June and December at noon; a week later on Whit Monday.
std::array<TestDate, 2> testDates(int year);
/// Today's, or else the next.
TestDate comingTest(const QDateTime& now);
/// The year's tests as iCalendar, each with a reminder a week ahead.
QByteArray testCalendar(int year, const QDateTime& now);

} // namespace baken
