#include "core/mapdata/draft_file.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/geo/area_json.h"
#include "core/message/draft_json.h"
#include "core/wire/cap.h"

namespace baken {

namespace {

constexpr qint64 largestDraftFile = 16 * mebibyte;

Result<Draft> parseDraft(const QByteArray& bytes)
{
    const QString text = TRY(decodeFile(bytes));
    if (text.trimmed().startsWith('<'))
        return draftFromCap(TRY(readCap(bytes)));
    Draft draft = TRY(draftFromJson(TRY(parseJsonObject(text))));
    TRY(within("area", checkPlausible(draft.area, Tr::tr("[longitude, latitude]"))));
    if (draft.allClear)
        TRY(within("all_clear: area", checkPlausible(draft.allClear->area, Tr::tr("[longitude, latitude]"))));
    return draft;
}

} // namespace

Result<Draft> readDraftFile(const QString& path)
{
    return within(path, parseDraft(TRY(readFile(path, largestDraftFile))));
}

} // namespace baken
