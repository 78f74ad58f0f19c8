#include "tests/support/fixtures.h"

#include "core/alert/airing.h"
#include "core/base/files.h"
#include "core/message/draft_json.h"
#include "core/outbox/courier.h"
#include "core/store/alert_store.h"
#include "core/store/delivery_store.h"
#include "tests/support/postgres.h"

#include <QDir>
#include <QProcess>
#include <QTest>
#include <QTimeZone>

namespace baken::test {

void mentions(const QString& text, const QString& part)
{
    CAPTURE(text, part);
    CHECK(text.contains(part));
}

bool isAbout(double value, double expected, double tolerance)
{
    UNSCOPED_INFO(value << " should be " << expected << " ± " << tolerance);
    return std::abs(value - expected) <= tolerance;
}

QDateTime at(const QString& isoTime)
{
    return QDateTime::fromString(isoTime, Qt::ISODate).toUTC();
}

QDateTime ManualClock::now() const
{
    return QDateTime::fromMSecsSinceEpoch(m_milliseconds, QTimeZone::utc());
}

LonLat beside(LonLat position, double east, double north)
{
    return toLonLat({toRd(position).x + east, toRd(position).y + north});
}

Polygon rectangle(LonLat centre, double width, double height)
{
    const RdPoint middle = toRd(centre);
    const Box box{middle.x - width / 2, middle.y - height / 2, middle.x + width / 2, middle.y + height / 2};
    return {
        {toLonLat(Ring{{box.west, box.south}, {box.east, box.south}, {box.east, box.north}, {box.west, box.north}})}};
}

Area square(LonLat centre, double side)
{
    return {{rectangle(centre, side, side)}};
}

Draft soundDraft()
{
    return {.message = {.parts = {{Part::Risk, "Brand met veel rook"},
                                  {Part::Location, "in Weert."},
                                  {Part::Action, "Sluit ramen en deuren."},
                                  {Part::Info, "Kijk op www.crisis.nl."}}},
            .area = square(weert, 4'600)};
}

const Site& practiceSite()
{
    static const SitePtr site = must(openSite({Folder().path()}, Mode::Training));
    return *site;
}

Assessment assessed(const Draft& draft, const QString& meldkamer, const Airwaves& airwaves, const Site& site)
{
    return site.assess(draft, *findMeldkamer(meldkamer), ManualClock().now(), airwaves);
}

QStringList verdicts(const Findings& findings)
{
    QStringList lines;
    for (const Finding& finding : findings)
        lines << levelNames()[finding.level] + ' ' + finding.code;
    return lines;
}

bool finds(const QString& code, const Draft& draft, const QString& meldkamer)
{
    return std::ranges::count(assessed(draft, meldkamer).findings, code, &Finding::code) > 0;
}

Finding findingOf(const QString& code, const Findings& findings)
{
    const auto found = std::ranges::find(findings, code, &Finding::code);
    CAPTURE(code, verdicts(findings));
    REQUIRE(found != findings.end());
    return *found;
}

Draft fixed(const QString& code, Draft draft, const QString& meldkamer, const Site& site)
{
    must(findingOf(code, assessed(draft, meldkamer, {}, site).findings).fix).apply(draft);
    return draft;
}

Draft fromBook(const QString& id, const Area& area, const QString& meldkamer, const Site& site)
{
    Draft draft{.area = area};
    useTemplate(*site.book.find(id), draft);
    draft.message = filledFromMap(draft.message, assessed(draft, meldkamer, {}, site).whereabouts);
    return draft;
}

QString Folder::write(const QString& name, const QByteArray& content) const
{
    QDir().mkpath(QFileInfo(path(name)).path());
    must(writeFile(path(name), content));
    return path(name);
}

Office::Office(const QByteArray& settings)
{
    folder.write("settings.toml", storeSettings() + settings);
    desk = must(Desk::open(must(openSite({folder.path()}, Mode::Training)), clock));
}

Alert Office::submitted(const Draft& draft, const Reasons& reasons)
{
    return must(desk->submit(drafter, must(desk->create(drafter, draft)).id, reasons));
}

Alert Office::approved(const Draft& draft, const Reasons& reasons)
{
    const Alert alert = submitted(draft, reasons);
    return must(desk->decide(decider, alert.id, approval(alert)));
}

Alert Office::sent(const Draft& draft, const Reasons& reasons)
{
    const QString id = approved(draft, reasons).id;
    return must(desk->send(sender, id, must(desk->prepare(sender, id))));
}

void Office::moveTo(const QString& meldkamer)
{
    drafter = demoAccountId(Role::Drafter, meldkamer);
    decider = demoAccountId(Role::Decider, meldkamer);
    sender = demoAccountId(Role::Sender, meldkamer);
}

Alert Office::reload(const Alert& alert) const
{
    return must(loadAlert(desk->store(), alert.id));
}

int Office::deliver(const QString& backend)
{
    const Endpoint endpoint = endpointOf(*desk->site(), backend, clock);
    const std::unique_ptr<Backend> connected = endpoint.connect();
    Courier courier(desk->store(), clock);
    // Time stands still for it, so an order that fails does not come again.
    for (bool hasNew = true; std::exchange(hasNew, false);) {
        for (const DeliveryAttempt& attempt : must(courier.begin(endpoint, endpoint.mostCallsAtOnce, {}))) {
            must(courier.finish(attempt, attempt.carryTo(*connected), {}));
            hasNew = true;
        }
    }
    return static_cast<int>(std::ranges::count(must(pendingDeliveries(desk->store())), backend, &Delivery::backend));
}

QStringList Office::deliveryStates(const Alert& alert) const
{
    QStringList names;
    for (const Delivery& delivery : reload(alert).deliveries)
        names << deliveryStateNames()[delivery.state];
    return names;
}

QString Office::onAir(const Alert& alert) const
{
    return airingNames()[airingOf(reload(alert), clock.now())];
}

Endpoint endpointOf(const Site& site, const QString& name, const Clock& clock)
{
    const std::vector<Endpoint> endpoints = endpointsOf(site, clock);
    return endpoints.at(std::ranges::find(endpoints, name, &Endpoint::name) - endpoints.begin());
}

Ruling approval(const Alert& seen)
{
    return {Verdict::Approve, digestOf(seen.draft)};
}

Run run(const QString& program, const QStringList& arguments, const QByteArray& input)
{
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    // With events, so that a server in this process can answer the program.
    eventually([&] { return process.state() == QProcess::NotRunning; }, 200'000);
    CAPTURE(program, process.errorString());
    REQUIRE((process.error() == QProcess::UnknownError || process.error() == QProcess::WriteError));
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

Run bakenctl(const Folder& data, const QStringList& arguments, const QByteArray& input)
{
    return run(programPath("bakenctl"), QStringList{"--data", data.path(), "--language", "en"} + arguments, input);
}

QString programPath(const QString& name)
{
    return BAKEN_PROGRAMS "/" + name;
}

QString referencePath(const QString& name)
{
    return BAKEN_REFERENCE "/" + name;
}

QByteArray contentOf(const QString& path)
{
    return must(readFile(path, 64 * mebibyte));
}

int patience()
{
    return qEnvironmentVariable("BAKEN_TEST_PATIENCE", "30000").toInt();
}

bool eventually(const std::function<bool()>& condition, int milliseconds)
{
    return QTest::qWaitFor(condition, milliseconds);
}

} // namespace baken::test
