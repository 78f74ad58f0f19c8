#include "core/paging/callout.h"

#include "core/base/clock.h"
#include "core/base/language.h"

#include <QSet>

namespace baken {

namespace {

void countDeployment(const Deployment& team, const Callout& callout, BrigadeRecord& record)
{
    const QDateTime answered = team.reached.value(Milestone::Answered, team.reached.value(Milestone::Unable));
    const QDateTime arrived = team.reached.value(Milestone::OnScene);
    ++record.alarmed;
    record.notAvailable += team.reached.contains(Milestone::Unable) ? 1 : 0;
    record.answered += answered.isValid() ? 1 : 0;
    record.answeredInTime += answered.isValid() && team.alarmed.secsTo(answered) <= team.answerSeconds ? 1 : 0;
    record.onScene += arrived.isValid() ? 1 : 0;
    record.ended += team.reached.contains(Milestone::Ended) ? 1 : 0;
    for (const Deployment& other : callout.deployments) {
        if (other.answerSeconds > 0 || other.page != team.page)
            continue;
        const QDateTime lifeboat = other.reached.value(Milestone::OnScene);
        ++record.withLifeboat;
        record.beforeLifeboat += arrived.isValid() && (!lifeboat.isValid() || arrived < lifeboat) ? 1 : 0;
        return;
    }
}

} // namespace

const Names<Milestone>& milestoneNames()
{
    static const Names<Milestone> names{{Milestone::Answered, "answered"},
                                        {Milestone::OnScene, "on-scene"},
                                        {Milestone::Ended, "ended"},
                                        {Milestone::Unable, "unable"}};
    return names;
}

QString milestoneLabel(Milestone milestone)
{
    return std::array{Tr::tr("Answered"), Tr::tr("On scene"), Tr::tr("Ended"), Tr::tr("Cannot come")}.at(
        static_cast<size_t>(milestone));
}

QDateTime Deployment::answerDue() const
{
    return answerSeconds > 0 && reached.isEmpty() ? alarmed.addSecs(answerSeconds) : QDateTime();
}

QString Callout::title() const
{
    const auto* fire = std::get_if<FireCall>(&call);
    return fire ? describeFire(*fire) : std::get<CoastCall>(call).text;
}

bool Callout::isByHand() const
{
    const auto* fire = std::get_if<FireCall>(&call);
    return fire && !fire->byHand.isEmpty();
}

LonLat Callout::spot() const
{
    return std::visit([](const auto& either) { return either.spot; }, call);
}

QStringList Callout::units() const
{
    QStringList all;
    std::ranges::transform(deployments, std::back_inserter(all), &Deployment::unit);
    return all;
}

const Deployment* Callout::failing(const QDateTime& now) const
{
    for (const Deployment& team : deployments) {
        const QDateTime givenUp = team.reached.value(Milestone::Unable, team.answerDue());
        const bool replaced = deployments.back().page != team.page && deployments.back().alarmed >= givenUp;
        if (!closed && std::holds_alternative<CoastCall>(call) && givenUp.isValid() && givenUp <= now && !replaced)
            return &team;
    }
    return nullptr;
}

std::vector<BrigadeRecord> evaluateCoast(const Coast& coast, const Shifts& shifts, const Callouts& callouts,
                                         const QDateTime& now)
{
    std::vector<BrigadeRecord> records;
    for (const Post& brigade : coast.brigades) {
        BrigadeRecord& record = records.emplace_back(BrigadeRecord{brigade.name});
        QSet<QDate> days;
        for (const Shift& shift : shifts) {
            if (shift.brigade != brigade.code)
                continue;
            days << dutchTime(shift.started).date();
            record.secondsOnPost += shift.started.secsTo(shift.ended); // 0 without an end
            record.shiftsNotSignedOut += shift.ended.isValid() || shift.holdsAt(now) ? 0 : 1;
        }
        record.daysSignedIn = static_cast<int>(days.size());
        for (const Callout& callout : callouts) {
            record.notAvailable += callout.passedOver.value(0) == brigade.code ? 1 : 0;
            for (const Deployment& team : callout.deployments)
                if (team.unit == brigade.code + "rbs" || team.unit == brigade.code + "rba")
                    countDeployment(team, callout, record);
        }
    }
    return records;
}

} // namespace baken
