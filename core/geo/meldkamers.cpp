#include "core/geo/meldkamers.h"

#include "core/base/json.h"

namespace baken {

namespace {

struct RegionTable {
    QMap<QString, QString> names;
    QMap<QString, QString> ofGemeente;
};

const RegionTable& regionTable()
{
    static const RegionTable table = [] {
        RegionTable read;
        for (const auto& entry : jsonResource("tables/regions.json")["regions"].toArray()) {
            const QJsonObject region = entry.toObject();
            read.names[region["code"].toString()] = region["name"].toString();
            for (const QString& gemeente : region["gemeenten"].toObject().keys())
                read.ofGemeente[gemeente] = region["code"].toString();
        }
        return read;
    }();
    return table;
}

} // namespace

const std::vector<Meldkamer>& meldkamers()
{
    static const std::vector<Meldkamer> table = [] {
        std::vector<Meldkamer> read;
        for (const auto& entry : jsonResource("tables/meldkamers.json")["meldkamers"].toArray()) {
            const QJsonObject row = entry.toObject();
            read.push_back({row["id"].toString(), row["name"].toString(), toStrings(row["regions"]),
                            toStrings(row["adjacent"]), row["national"].toBool(), toStrings(row["provinces"])});
        }
        return read;
    }();
    return table;
}

QStringList meldkamerIds()
{
    QStringList ids;
    for (const Meldkamer& meldkamer : meldkamers())
        ids << meldkamer.id;
    return ids;
}

const Meldkamer* findMeldkamer(const QString& id)
{
    const auto found = std::ranges::find(meldkamers(), id, &Meldkamer::id);
    return found == meldkamers().end() ? nullptr : &*found;
}

const Meldkamer* meldkamerOfRegion(const QString& regionCode)
{
    for (const Meldkamer& meldkamer : meldkamers())
        if (meldkamer.regions.contains(regionCode))
            return &meldkamer;
    return nullptr;
}

const QMap<QString, QString>& nationalSites()
{
    static const QMap<QString, QString> names{{"112-driebergen", "112-Driebergen"},
                                              {"badhoevedorp", "Badhoevedorp"},
                                              {"driebergen-db25", "Driebergen DB25"},
                                              {"le-driebergen", "LE-Driebergen"}};
    return names;
}

QString meldkamerName(const QString& id)
{
    const Meldkamer* meldkamer = findMeldkamer(id);
    return meldkamer ? meldkamer->name : nationalSites().value(id, id);
}

Authority authorityOver(const QString& regionCode, const Meldkamer& user)
{
    if (user.national || user.regions.contains(regionCode))
        return Authority::Own;
    const Meldkamer* owner = meldkamerOfRegion(regionCode);
    return owner && user.adjacent.contains(owner->id) ? Authority::Adjacent : Authority::Forbidden;
}

const QMap<QString, QString>& regionNames()
{
    return regionTable().names;
}

const QMap<QString, QStringList>& regionWebsites()
{
    static const QMap<QString, QStringList> websites = [] {
        const QJsonObject table = jsonResource("tables/region-sites.json")["sites"].toObject();
        QMap<QString, QStringList> read;
        for (const QString& code : table.keys())
            read[code] = toStrings(table[code]);
        return read;
    }();
    return websites;
}

const QMap<QString, QString>& regionsOfGemeenten()
{
    return regionTable().ofGemeente;
}

bool isNational(const QString& id)
{
    const Meldkamer* found = findMeldkamer(id);
    return found && found->national;
}

} // namespace baken
