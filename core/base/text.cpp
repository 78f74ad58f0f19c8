#include "core/base/text.h"

#include <QTextBoundaryFinder>

#include <algorithm>
#include <numeric>
#include <vector>

namespace baken {

QString folded(const QString& text)
{
    QString plain;
    for (const QChar character : text.normalized(QString::NormalizationForm_KD))
        if (!character.isMark())
            plain += character.isLetterOrNumber() ? character.toLower() : QChar(' ');
    return plain.simplified();
}

QStringList readerCharacters(const QString& text)
{
    const QString normal = text.normalized(QString::NormalizationForm_C);
    QTextBoundaryFinder finder(QTextBoundaryFinder::Grapheme, normal);
    QStringList characters;
    for (qsizetype start = 0, end = finder.toNextBoundary(); end > 0; start = end, end = finder.toNextBoundary())
        characters << normal.sliced(start, end - start);
    return characters;
}

int editDistance(QStringView from, QStringView to)
{
    std::vector<int> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<int> above = row;
    std::vector<int> twoAbove = row;
    for (int i = 1; i <= from.size(); ++i) {
        std::swap(twoAbove, above);
        std::swap(above, row);
        row[0] = i;
        for (int j = 1; j <= to.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.back();
}

bool matchesWords(const QString& text, const QString& query)
{
    const QString plain = folded(text);
    return std::ranges::all_of(folded(query).split(' '), [&](const QString& word) { return plain.contains(word); });
}

} // namespace baken
