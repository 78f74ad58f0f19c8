// bakenctl test-dates: the year's two national tests.

#include "app/ctl/command.h"
#include "core/rules/test_calendar.h"

#include <QJsonArray>
#include <QJsonObject>

namespace baken::ctl {

namespace {

struct TestDateOptions {
    int year = 0;
    bool calendar = false;
};

Result<> showTestDates(const Shell& shell, const TestDateOptions& options)
{
    if (options.year < 2000 || options.year > 2999)
        return badInput("YEAR: " + Tr::tr("expected a year from 2000 to 2999."));
    if (options.calendar) {
        Shell::print(testCalendar(options.year, shell.clock().now()));
        return {};
    }
    QJsonArray json;
    QStringList lines;
    for (const TestDate& test : testDates(options.year)) {
        json.append(QJsonObject{{"at", isoTime(test.at)}, {"sender", test.sender}, {"backup", test.backup}});
        lines << dutchTime(test.at).toString("dd-MM-yyyy HH:mm · ") +
                     Tr::tr("%1 sends; %2 is the back-up.").arg(meldkamerName(test.sender), meldkamerName(test.backup));
    }
    shell.show(json, lines.join('\n'));
    return {};
}

} // namespace

void addTestDates(Shell& shell)
{
    const auto options = std::make_shared<TestDateOptions>();
    CLI::App& command = shell.add("test-dates", "List a year's national tests",
                                  [&shell, options] { return showTestDates(shell, *options); });
    command.add_option("YEAR", options->year, "The year")->required();
    command.add_flag("--ics", options->calendar, "Print them as iCalendar");
}

} // namespace baken::ctl
