#include "core/mapdata/draft_file.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/geo/area_json.h"
#include "core/mapdata/archive.h"
#include "core/message/draft_json.h"
#include "core/wire/cap.h"

namespace baken {

namespace {

constexpr qint64 largestDraftFile = 16 * mebibyte;

} // namespace

Result<Reading<std::vector<Draft>>> parseDrafts(const QByteArray& bytes, const QDateTime& now)
{
    const QString text = TRY(decodeFile(bytes));
    if (text.trimmed().startsWith('<'))
        return draftsFromCap(TRY(readCap(bytes)), now);
    const QJsonObject json = TRY(parseJsonObject(text));
    const Draft draft = TRY(draftFromJson(json));
    TRY(within("area", checkPlausible(draft.area, Tr::tr("[longitude, latitude]"))));
    if (draft.allClear)
        TRY(within("all_clear: area", checkPlausible(draft.allClear->area, Tr::tr("[longitude, latitude]"))));
    return Reading<std::vector<Draft>>{{draft}, leftOutKeys(json, draftKeys())};
}

Result<Reading<Draft>> readDraftFile(const QString& path, const QDateTime& now, size_t text)
{
    auto [drafts, remarks] = TRY(inFile(path, parseDrafts(TRY(readPartnerFile(path, largestDraftFile)).bytes, now)));
    if (text > drafts.size())
        return badInput("--text: " + Tr::tr("expected a whole number from %1 to %2.").arg(1).arg(drafts.size()));
    if (text == 0 && drafts.size() > 1) {
        drafts.front().doubts.push_back(Doubt::SeveralTexts);
        for (size_t i = 0; i < drafts.size(); ++i)
            remarks << QString("--text %1: %2").arg(QString::number(i + 1), drafts[i].message.dutch().left(100));
    }
    return Reading<Draft>{drafts[std::max<size_t>(text, 1) - 1], remarks};
}

} // namespace baken
