// What most tests need: a clock to set, drafts and areas, a site in a temporary folder, and outside programs.
#pragma once

#include "core/desk/desk.h"
#include "tests/support/catch.h"

#include <QJsonDocument>
#include <QTemporaryDir>

#include <atomic>
#include <rapidcheck.h>

namespace baken::test {

/// The value, or the end of the test.
template <typename T>
T must(Result<T> result)
{
    if (!result)
        FAIL(result.error().message.toStdString());
    return takeValue(result);
}

template <typename T>
T must(const std::optional<T>& value)
{
    if (!value)
        throw std::logic_error("there is no value");
    return *value;
}

/// The error's message, or "no error".
template <typename T>
QString errorOf(const Result<T>& result)
{
    return result ? QString("no error") : result.error().message;
}

/// Checks that the text holds the part, and shows both if not.
void mentions(const QString& text, const QString& part);
bool isAbout(double value, double expected, double tolerance);

/// Runs a RapidCheck property with a fixed seed.
template <typename Property>
void property(int cases, const Property& holds)
{
    rc::detail::TestParams params;
    params.seed = 20'261'220;
    params.maxSuccess = cases;
    const rc::detail::TestResult result = rc::detail::checkTestable(holds, rc::detail::TestMetadata(), params);
    std::ostringstream report;
    rc::detail::printResultMessage(result, report);
    INFO(report.str());
    CHECK(result.is<rc::detail::SuccessResult>());
}

QDateTime at(const QString& isoTime);

class ManualClock final : public Clock {
public:
    QDateTime now() const override;
    void set(const QString& isoTime) { m_milliseconds = at(isoTime).toMSecsSinceEpoch(); }
    void advance(qint64 seconds) { m_milliseconds += seconds * 1000; }

private:
    std::atomic<qint64> m_milliseconds = at("2026-12-07T12:00:00+01:00").toMSecsSinceEpoch();
};

constexpr LonLat weert{5.7069, 51.2517};
constexpr LonLat moerdijk{4.62639, 51.70167};
constexpr LonLat utrecht{5.12, 52.09};
constexpr LonLat pernis{4.3889, 51.8883};

/// Metres east and north of a position.
LonLat beside(LonLat position, double east, double north);
/// Upright in RD.
Polygon rectangle(LonLat centre, double width, double height);
Area square(LonLat centre, double side);
/// A draft on which no rule has anything to say, for Limburg.
Draft soundDraft();

/// A training site with the defaults, shared by the tests that only read.
const Site& practiceSite();
Assessment assessed(const Draft& draft, const QString& meldkamer = "limburg", const Airwaves& airwaves = {},
                    const Site& site = practiceSite());
/// "level code" for each finding.
QStringList verdicts(const Findings& findings);
bool finds(const QString& code, const Draft& draft, const QString& meldkamer = "limburg");
Finding findingOf(const QString& code, const Findings& findings);
/// A text of the message book for this area, filled from the map.
Draft fromBook(const QString& id, const Area& area, const QString& meldkamer, const Site& site = practiceSite());
/// The draft after the fix of its finding with this code.
Draft fixed(const QString& code, Draft draft, const QString& meldkamer = "limburg", const Site& site = practiceSite());

class Folder {
public:
    QString path(const QString& name = {}) const { return name.isEmpty() ? m_folder.path() : m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& content) const;

private:
    QTemporaryDir m_folder;
};

/// A training desk in Limburg.
struct Office {
    explicit Office(const QByteArray& settings = {});
    virtual ~Office() = default;

    Alert submitted(const Draft& draft = soundDraft(), const Reasons& reasons = {});
    Alert approved(const Draft& draft = soundDraft(), const Reasons& reasons = {});
    Alert sent(const Draft& draft = soundDraft(), const Reasons& reasons = {});
    Alert reload(const Alert& alert) const;
    /// Tries each order that is due at a back end once, one after another. Gives the number still pending.
    int deliver(const QString& backend);
    QStringList deliveryStates(const Alert& alert) const;
    /// "yes", "no" or "unknown".
    QString onAir(const Alert& alert) const;
    /// The three accounts become those of another meldkamer.
    void moveTo(const QString& meldkamer);

    Folder folder;
    ManualClock clock;
    std::unique_ptr<Desk> desk;
    QString drafter = "opsteller.limburg";
    QString decider = "beslisser.limburg";
    QString sender = "uitzender.limburg";
};

Endpoint endpointOf(const Site& site, const QString& name, const Clock& clock);

Ruling approval(const Alert& seen);

struct Run {
    int status = -1;
    QByteArray out;
    QString err;

    QJsonDocument json() const { return QJsonDocument::fromJson(out); }
};

Run run(const QString& program, const QStringList& arguments, const QByteArray& input = {});
Run bakenctl(const Folder& data, const QStringList& arguments, const QByteArray& input = {});
QString programPath(const QString& name);
QString referencePath(const QString& name);
QByteArray contentOf(const QString& path);
/// How long to wait for something that must happen; BAKEN_TEST_PATIENCE sets it, in milliseconds.
int patience();
/// Handles events until the condition holds; false after the time is up.
bool eventually(const std::function<bool()>& condition, int milliseconds = patience());

} // namespace baken::test
