#include "core/procedure/continuity.h"

#include "core/base/json.h"
#include "core/base/language.h"
#include "core/geo/meldkamers.h"

namespace baken {

namespace {

QStringList workingMeldkamers(const Outages& outages)
{
    QStringList working;
    for (const Meldkamer& meldkamer : meldkamers())
        if (!meldkamer.national && !outageOf(outages, meldkamer.id))
            working << meldkamer.id;
    return working;
}

} // namespace

const Names<Cause>& causeNames()
{
    static const Names<Cause> names{
        {Cause::Technology, "technology"}, {Cause::Staff, "staff"}, {Cause::Location, "location"}};
    return names;
}

QString causeLabel(Cause cause)
{
    return std::array{Tr::tr("Technology"), Tr::tr("Staff"), Tr::tr("The location")}.at(static_cast<size_t>(cause));
}

int usualHours(Cause cause)
{
    return std::array{4, 7 * 24, 3 * 24}.at(static_cast<size_t>(cause));
}

const Names<Process>& processNames()
{
    static const Names<Process> names{
        {Process::Answering112, "112"}, {Process::Intake, "intake"}, {Process::Dispatch, "dispatch"}};
    return names;
}

QString processLabel(Process process)
{
    return std::array{Tr::tr("Answering 112"), Tr::tr("Intake"), Tr::tr("Dispatch, command, scaling up")}.at(
        static_cast<size_t>(process));
}

QString Outage::carrierAt(const QDateTime& now) const
{
    return !ended && now < until ? division.value(Process::Dispatch).value(0) : QString();
}

const Outage* outageOf(const Outages& outages, const QString& meldkamer)
{
    const auto found = std::ranges::find(outages, meldkamer, &Outage::meldkamer);
    return found == outages.end() ? nullptr : &*found;
}

QStringList carriedBy(const Outages& outages, const QString& carrier, const QDateTime& now)
{
    QStringList carried;
    for (const Outage& outage : outages)
        if (!carrier.isEmpty() && outage.carrierAt(now) == carrier)
            carried << outage.meldkamer;
    return carried;
}

qsizetype countDown(const Outages& outages)
{
    return std::ranges::count(outages, false, &Outage::isReturning);
}

QString scenarioOf(const Outages& outages)
{
    const bool isDeclared = std::ranges::any_of(outages, [](const Outage& one) { return !one.declaredBy.isEmpty(); });
    return std::array{"T0", "T+1", "T+2"}.at(std::min<size_t>(countDown(outages), isDeclared ? 2 : 1));
}

QStringList takersFor(const QString& meldkamer, const Outages& outages)
{
    QStringList takers = nationalSites().contains(meldkamer) ? nationalSites().keys() : workingMeldkamers({});
    takers.removeIf([&](const QString& id) { return id == meldkamer || outageOf(outages, id); });
    return takers;
}

Result<> checkOutage(const Outage& outage, const Outages& others, const QDateTime& now)
{
    if (const QStringList known = workingMeldkamers({}) + nationalSites().keys(); !known.contains(outage.meldkamer))
        return badInput(Tr::tr("“%1” is not one of %2.").arg(outage.meldkamer, known.join(", ")));
    if (!(now < outage.until && now.secsTo(outage.until) <= qint64{longestTakeoverHours} * 3'600))
        return refused(Tr::tr("A takeover lasts at most four weeks. It can be renewed."));
    const QStringList working = takersFor(outage.meldkamer, others);
    for (const auto& [process, name] : processNames()) {
        const QStringList takers = outage.division.value(process);
        if (takers.isEmpty() || (takers.size() > 1 && process == Process::Dispatch))
            return refused(Tr::tr("%1: choose one control room.").arg(processLabel(process)));
        for (const QString& taker : takers)
            if (!working.contains(taker))
                return refused(Tr::tr("%1 cannot take this over.").arg(meldkamerName(taker)));
    }
    return {};
}

QString fallbackOfSite(const QString& site)
{
    static const QMap<QString, QString> fallbacks{
        {"le-driebergen", "badhoevedorp"}, {"badhoevedorp", "le-driebergen"}, {"112-driebergen", "driebergen-db25"}};
    return fallbacks.value(site);
}

Inhabitants inhabitantsByMeldkamer(const Atlas& atlas)
{
    Inhabitants inhabitants;
    for (const Feature& feature : atlas.people().features())
        if (const Meldkamer* meldkamer = meldkamerOfRegion(regionsOfGemeenten().value(feature.parent)))
            inhabitants[meldkamer->id] += feature.inhabitants;
    return inhabitants;
}

double loadOf(const QString& meldkamer, const Outages& outages, const Inhabitants& inhabitants)
{
    qint64 served = inhabitants.value(meldkamer);
    for (const Outage& outage : outages)
        served +=
            outage.division.value(Process::Dispatch).contains(meldkamer) ? inhabitants.value(outage.meldkamer) : 0;
    return static_cast<double>(served) / static_cast<double>(std::max<qint64>(inhabitants.value(meldkamer), 1));
}

Outages proposeDivision(Outages outages, const Fallbacks& fallbacks, const Inhabitants& inhabitants)
{
    const QStringList working = workingMeldkamers(outages);
    std::erase_if(outages, [](const Outage& outage) { return nationalSites().contains(outage.meldkamer); });
    std::vector<Outage*> open;
    for (Outage& outage : outages) {
        if (!working.contains(outage.division.value(Process::Dispatch).value(0))) {
            outage.division.clear();
            open.push_back(&outage);
        }
    }
    std::ranges::stable_sort(open, std::greater(),
                             [&](const Outage* outage) { return inhabitants.value(outage->meldkamer); });
    // The fall-backs first, so that load never takes away one that was agreed.
    for (Outage* outage : open)
        for (const QString& fallback : fallbacks.value(outage->meldkamer))
            if (outage->division.isEmpty() && working.contains(fallback) && loadOf(fallback, outages, inhabitants) <= 1)
                outage->division[Process::Dispatch] = {fallback};
    for (Outage* outage : working.isEmpty() ? std::vector<Outage*>() : open) {
        const auto loadWithIt = [&](const QString& id) {
            return loadOf(id, outages, inhabitants) +
                   static_cast<double>(inhabitants.value(outage->meldkamer)) /
                       static_cast<double>(std::max<qint64>(inhabitants.value(id), 1));
        };
        if (outage->division.isEmpty())
            outage->division[Process::Dispatch] = {*std::ranges::min_element(working, {}, loadWithIt)};
    }

    for (Outage& outage : outages) {
        const QStringList carrier = outage.division.value(Process::Dispatch);
        for (const Process process : {Process::Answering112, Process::Intake}) {
            outage.division[process].removeIf([&](const QString& taker) { return !working.contains(taker); });
            // With several down, calls are spread over all that are left.
            if (outages.size() > 1)
                outage.division[process] = working;
            else if (outage.division[process].isEmpty())
                outage.division[process] = carrier;
        }
    }
    return outages;
}

QJsonObject outageToJson(const Outage& outage)
{
    QJsonObject division;
    for (const auto& [process, name] : processNames())
        division[name] = QJsonArray::fromStringList(outage.division.value(process));
    division["scaling-up"] = division.value("dispatch");
    return {{"meldkamer", outage.meldkamer},     {"cause", causeNames()[outage.cause]},
            {"reason", outage.reason},           {"division", division},
            {"until", timeToJson(outage.until)}, {"by", outage.by},
            {"imposed", outage.imposed},         {"awaits", outage.awaits},
            {"declared_by", outage.declaredBy}};
}

} // namespace baken
