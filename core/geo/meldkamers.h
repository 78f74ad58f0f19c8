// The meldkamers, their veiligheidsregio's and which of them border each other.
#pragma once

#include <QMap>
#include <QStringList>

#include <vector>

namespace baken {

struct Meldkamer {
    QString id;
    QString name;
    QStringList regions;  ///< CBS codes, such as VR17
    QStringList adjacent; ///< ids
    bool national = false;
    QStringList provinces; ///< in which its regions lie, as street extracts are named
};

/// The ten meldkamers, then NCC and MMC.
const std::vector<Meldkamer>& meldkamers();
QStringList meldkamerIds();
const Meldkamer* findMeldkamer(const QString& id);
const Meldkamer* meldkamerOfRegion(const QString& regionCode);
bool isNational(const QString& id);
/// Names by id of the national sites that the continuity concept lists. They have no area and no accounts.
const QMap<QString, QString>& nationalSites();
/// The id itself if it is unknown.
QString meldkamerName(const QString& id);

enum class Authority { Own, Adjacent, Forbidden };
Authority authorityOver(const QString& regionCode, const Meldkamer& user);

/// Names by code.
const QMap<QString, QString>& regionNames();
/// Their official websites by code, the one for incidents first.
const QMap<QString, QStringList>& regionWebsites();
/// Region codes by gemeente code, as of 2024.
const QMap<QString, QString>& regionsOfGemeenten();

} // namespace baken
