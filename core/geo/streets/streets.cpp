#include "core/geo/streets/streets.h"

#include "core/base/language.h"

#include <QDir>
#include <QRegularExpression>

namespace baken {

QString streetFolderOf(const QString& mapPath)
{
    return QFileInfo(mapPath).path() + "/streets";
}

QString streetFilePath(const QString& folder, const QString& digest)
{
    static const QRegularExpression notHex("[^0-9a-f]");
    return folder + '/' + QString(digest).remove(notHex) + ".sqlite";
}

void dropUnlistedStreets(const QString& folder, const Layer& listed)
{
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.sqlite", "*.part"}, QDir::Files))
        if (!listed.find(file.baseName()))
            QFile::remove(file.filePath());
}

Streets::Streets(const Layer& listed, const QString& folder)
{
    for (const Feature& extract : listed.features()) {
        if (const QString path = streetFilePath(folder, extract.code); QFile::exists(path))
            m_extracts.emplace_back(path, extract.name, extract.geometry.box());
        else
            m_missing.push_back(&extract);
    }
}

QString Streets::problem() const
{
    for (const Extract& extract : m_extracts)
        if (QString problem = extract.problem(); !problem.isEmpty())
            return problem;
    QStringList names;
    for (const Feature* extract : m_missing)
        names << extract->name;
    return names.isEmpty() ? QString() : Tr::tr("The streets of %1 are not on this machine.").arg(formatList(names, 3));
}

void Streets::verify(const std::stop_token& stop) const
{
    for (const Extract& extract : m_extracts)
        extract.verify(stop);
}

bool Streets::holds(const Box& box) const
{
    return std::ranges::any_of(m_extracts, [&](const Extract& extract) { return extract.box().holds(box); });
}

StreetFeatures Streets::features(StreetBand band, const Box& box) const
{
    StreetFeatures found;
    for (const Extract& extract : m_extracts)
        extract.addFeatures(band, box, found);
    return found;
}

Squares Streets::grid(StreetGrid which, const Box& box) const
{
    Squares found;
    for (const Extract& extract : m_extracts)
        std::ranges::copy(extract.grid(which, box), std::back_inserter(found));
    std::ranges::sort(found, std::greater());
    const auto spot = [](const Square& square) { return std::pair(square.west, square.south); };
    found.erase(std::ranges::unique(found, {}, spot).begin(), found.end());
    return found;
}

} // namespace baken
