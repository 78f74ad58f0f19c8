// Turns a CAP alert into drafts, so that every area gets the text that its sender wrote for it.
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/area_json.h"
#include "core/message/draft_json.h"
#include "core/wire/cap.h"

#include <QRegularExpression>

namespace baken {

namespace {

using Info = CapMessage::Info;

constexpr size_t mostInfos = 200;

QString languageOf(const Info& info)
{
    return info.language.left(2).toLower();
}

QString textOf(const Info& info)
{
    static const QRegularExpression header(R"(^NL-Alert\h\d\d-\d\d-\d{4}\h\d\d:\d\d:\h)");
    static const QRegularExpression lastWord(R"((?<=[\p{L}\p{N}])$)");
    // The headline of a message that is an NL-Alert already is only its name in a list.
    const bool isNlAlert = info.description.contains(header);
    QString text = QString(info.description).remove(header);
    const auto lacks = [&](const QString& part) {
        return !(' ' + folded(text) + ' ').contains(' ' + folded(part) + ' ');
    };
    for (const QString& part : {info.instruction, info.web})
        if (!part.isEmpty() && lacks(part))
            text += ' ' + part;
    const QString headline = info.headline.isEmpty() && info.description.isEmpty() ? info.event : info.headline;
    if (!isNlAlert && !headline.isEmpty() && lacks(headline))
        text.prepend((text.isEmpty() ? headline : QString(headline).replace(lastWord, ".")) + ' ');
    return isNlAlert ? text : text.simplified();
}

QString quoted(const QString& text)
{
    return "“" + (text.size() > 80 ? text.left(80) + "…" : text) + "”";
}

/// The blocks that say the same in one language, and those that say it in others.
struct CapText {
    QString text;
    std::vector<const Info*> blocks;
    std::vector<const Info*> translations;
    Area area;
    std::vector<Draft::Unmapped> unmapped;

    void add(const Info& info)
    {
        blocks.push_back(&info);
        area.national = area.national || info.area.national;
        std::ranges::copy(info.area.shapes, std::back_inserter(area.shapes));
        std::ranges::copy(info.unmapped, std::back_inserter(unmapped));
        if (area.national)
            area.shapes.clear();
    }

    bool hasBlockOver(const Info& other) const
    {
        return std::ranges::any_of(blocks, [&](const Info* block) {
            return other.area.isEmpty() ? other.places.isEmpty() || block->places.intersects(other.places)
                                        : block->area == other.area;
        });
    }

    /// Allows for an outline that was rounded otherwise.
    bool holds(const Area& other) const
    {
        const Geometry ground = footprintOf(other).whole;
        return area.national || (!ground.isEmpty() && PreparedGeometry(footprintOf(area).whole).shareOf(ground) > 0.98);
    }
};

/// The texts that a block in another language may translate, going by its area.
std::vector<CapText*> originalsOf(const Info& info, std::vector<CapText>& texts)
{
    std::vector<CapText*> same;
    std::vector<CapText*> holding;
    for (CapText& text : texts) {
        if (text.hasBlockOver(info))
            same.push_back(&text);
        else if (same.empty() && !info.area.isEmpty() && text.holds(info.area))
            holding.push_back(&text);
    }
    return same.empty() ? holding : same;
}

std::vector<CapText> textsOf(const std::vector<Info>& infos, Remarks& remarks)
{
    const bool hasDutch = std::ranges::count(infos, "nl", languageOf) > 0;
    const QString main = hasDutch ? "nl" : languageOf(infos.front());
    std::vector<CapText> texts;
    const auto take = [&](const Info& info) {
        const QString text = textOf(info);
        const auto same = std::ranges::find_if(texts, [&](const CapText& other) {
            return other.text == text && other.blocks.front()->allClear == info.allClear;
        });
        (same == texts.end() ? texts.emplace_back(CapText{text}) : *same).add(info);
    };
    for (const Info& info : infos)
        if (languageOf(info) == main)
            take(info);
    std::vector<const Info*> apart;
    for (const Info& info : infos) {
        if (languageOf(info) == main)
            continue;
        const std::vector<CapText*> originals = originalsOf(info, texts);
        if (originals.size() > 1)
            remarks << Tr::tr("It is not clear which text this translates, so it is left out: %1")
                           .arg(quoted(textOf(info)));
        else
            (originals.empty() ? apart : originals.front()->translations).push_back(&info);
    }
    for (const Info* info : apart)
        take(*info);
    return texts;
}

/// A message has room for one: English if there is that, since most people can read it.
void translate(const CapText& text, Message& message, Remarks& remarks)
{
    for (const auto& [tongue, language] : tongueNames()) {
        QSet<QString> versions;
        for (const Info* info : text.translations)
            if (languageOf(*info) == language)
                versions << textOf(*info);
        // Two versions are each for a part of the area, and neither can be sent to the whole.
        if (versions.size() == 1 && message.translation().isEmpty()) {
            message.tongue = tongue;
            message.setText(Part::Translation, *versions.begin());
        }
    }
    for (const Info* info : text.translations)
        if (textOf(*info) != message.parts.value(Part::Translation) && textOf(*info) != text.text)
            remarks << Tr::tr("The text in %1 is left out: %2").arg(info->language, quoted(textOf(*info)));
}

std::vector<Doubt> doubtsAbout(const CapMessage& message, const CapText& text, const QDateTime& now)
{
    constexpr int clocksDiffer = 5 * 60;
    const auto anyBlock = [&](const auto& test) { return std::ranges::any_of(text.blocks, test); };
    std::vector<Doubt> doubts;
    if (message.status != "Actual" && message.status != "Draft")
        doubts.push_back(message.status == "Exercise" ? Doubt::Exercise : Doubt::Test);
    if (message.scope != "Public")
        doubts.push_back(Doubt::NotPublic);
    // A draft has no times of its own yet: they only say how long it is to last.
    if (message.status == "Draft")
        return doubts;
    if (anyBlock([&](const Info* info) { return info->expires.isValid() && info->expires <= now; }))
        doubts.push_back(Doubt::Expired);
    if (anyBlock(
            [&](const Info* info) { return info->effective.isValid() && now.secsTo(info->effective) > clocksDiffer; }))
        doubts.push_back(Doubt::ForLater);
    return doubts;
}

int minutesOf(const CapMessage& message, const CapText& text, Remarks& remarks)
{
    QSet<qint64> all;
    for (const Info* info : text.blocks) {
        const QDateTime start = info->effective.isValid() ? std::max(info->effective, message.sent) : message.sent;
        if (info->expires.isValid())
            all << std::clamp<qint64>((start.secsTo(info->expires) + 59) / 60, 0, 1'000'000);
    }
    const int minutes = all.isEmpty() ? standardMinutes : static_cast<int>(*std::max_element(all.begin(), all.end()));
    if (all.size() > 1)
        remarks << Tr::tr("Its areas are warned for different times. All get the longest, %1 minutes.").arg(minutes);
    return minutes;
}

Result<Draft> draftOf(const CapMessage& message, const CapText& text, const QDateTime& now, Remarks& remarks)
{
    const Info& first = *text.blocks.front();
    Draft draft{.kind = message.type == "Update" ? Kind::Update : Kind::Start,
                .area = text.area,
                .minutes = minutesOf(message, text, remarks),
                .unmapped = text.unmapped,
                .doubts = doubtsAbout(message, text, now)};
    if (first.allClear)
        draft.kind = Kind::AllClear;
    if (draft.followsUp())
        draft.incident = message.incidents;
    draft.message.setText(Part::FreeText, text.text);
    translate(text, draft.message, remarks);
    if (languageOf(first) != "nl")
        remarks
            << Tr::tr("This text is not marked as Dutch, but stands where the Dutch goes: %1").arg(quoted(text.text));
    if (std::ranges::any_of(draft.message.parts, [](const QString& part) { return part.size() > longestPart; }))
        return badInput("description: " +
                        Tr::tr("longer than the limit of %1 characters.").arg(formatCount(longestPart)));
    TRY(checkPlausible(draft.area, Tr::tr("latitude,longitude")));
    return draft;
}

} // namespace

Result<Reading<std::vector<Draft>>> draftsFromCap(const CapMessage& message, const QDateTime& now)
{
    if (message.type != "Alert" && message.type != "Update")
        return badInput(Tr::tr("this is a CAP %1 about an earlier alert, not a new one.").arg(message.type));
    if (message.infos.empty())
        return badInput(Tr::tr("this CAP alert has no text and no area."));
    if (message.infos.size() > mostInfos)
        return badInput("info: " + Tr::tr("expected a list of at most %1.").arg(mostInfos));
    Reading<std::vector<Draft>> read;
    for (const CapText& text : textsOf(message.infos, read.remarks))
        read.value.push_back(TRY(draftOf(message, text, now, read.remarks)));
    QStringList asides;
    if (!message.note.isEmpty())
        asides << "note " + quoted(message.note);
    for (const Info& info : message.infos)
        asides << info.asides;
    asides.removeDuplicates();
    if (!asides.isEmpty())
        read.remarks << Tr::tr("Not in the message: %1.").arg(formatList(asides));
    read.remarks.removeDuplicates();
    return read;
}

} // namespace baken
