#include "core/rules/test_calendar.h"

#include "core/base/clock.h"

#include <QStringList>
#include <QTimeZone>

namespace baken {

namespace {

// The Gregorian computus, after Gauss and Lichtenberg.
QDate easterSunday(int year)
{
    const int century = year / 100;
    const int solar = (3 * century + 3) / 4;
    const int golden = year % 19;
    const int moon = (19 * golden + 15 + solar - (8 * century + 13) / 25) % 30;
    const QDate fullMoon = QDate(year, 3, 21).addDays(moon - (moon + golden / 11) / 29);
    return fullMoon.addDays(7 - fullMoon.dayOfWeek() % 7);
}

QDateTime testMoment(int year, int month)
{
    constexpr int easterToWhitMonday = 50;
    const QDate first(year, month, 1);
    QDate monday = first.addDays((8 - first.dayOfWeek()) % 7);
    if (monday == easterSunday(year).addDays(easterToWhitMonday))
        monday = monday.addDays(7);
    return QDateTime(monday, QTime(12, 0), QTimeZone("Europe/Amsterdam")).toUTC();
}

} // namespace

std::array<TestDate, 2> testDates(int year)
{
    return {TestDate{testMoment(year, 6), "mmc", "ncc"}, TestDate{testMoment(year, 12), "ncc", "mmc"}};
}

TestDate comingTest(const QDateTime& now)
{
    const QDate today = dutchTime(now).date();
    for (const TestDate& test : testDates(today.year()))
        if (test.at.date() >= today)
            return test;
    return testDates(today.year() + 1).front();
}

QByteArray testCalendar(int year, const QDateTime& now)
{
    const auto stamp = [](const QDateTime& time) { return time.toUTC().toString("yyyyMMdd'T'HHmmss'Z'"); };
    QStringList lines{"BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Baken//NL-Alert test//NL"};
    for (const TestDate& test : testDates(year))
        lines << "BEGIN:VEVENT" << "UID:baken-test-" + test.at.toString("yyyyMM") << "DTSTAMP:" + stamp(now)
              << "DTSTART:" + stamp(test.at) << "DURATION:PT1H" << "SUMMARY:Landelijk NL-Alert testbericht"
              << QString("DESCRIPTION:Uitzender: %1. Reserve: %2.").arg(test.sender.toUpper(), test.backup.toUpper())
              << "BEGIN:VALARM" << "ACTION:DISPLAY" << "DESCRIPTION:Testbericht voorbereiden" << "TRIGGER:-P7D"
              << "END:VALARM" << "END:VEVENT";
    return (lines << "END:VCALENDAR" << "").join("\r\n").toUtf8();
}

} // namespace baken
