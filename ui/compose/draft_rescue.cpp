#include "ui/compose/draft_rescue.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/desk/alerts/draft_file.h"
#include "core/message/draft_json.h"

#include <QFile>

namespace baken::ui {

namespace {

QString rescuePath(const Site& site)
{
    return site.folders.of(site.mode) + "/unsaved-draft.json";
}

} // namespace

Result<> keepDraftLocally(const Site& site, const std::optional<Draft>& draft)
{
    if (draft)
        return writeFile(rescuePath(site), compactJson(draftToJson(*draft)));
    QFile::remove(rescuePath(site));
    return {};
}

std::optional<Draft> draftKeptLocally(const Site& site)
{
    const Result<Draft> draft = readDraftFile(rescuePath(site));
    return draft ? std::optional(*draft) : std::nullopt;
}

} // namespace baken::ui
