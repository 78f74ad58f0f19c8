#include "core/message/draft.h"

#include "core/base/language.h"

namespace baken {

const Names<Kind>& kindNames()
{
    static const Names<Kind> names{
        {Kind::Start, "start"}, {Kind::Update, "update"}, {Kind::AllClear, "all-clear"}, {Kind::Test, "test"}};
    return names;
}

QString kindLabel(Kind kind)
{
    switch (kind) {
    case Kind::Start:
        return Tr::tr("First alert");
    case Kind::Update:
        return Tr::tr("Update");
    case Kind::AllClear:
        return Tr::tr("All-clear");
    case Kind::Test:
        return Tr::tr("Test message");
    }
    return {};
}

Draft Draft::allClearAlone() const
{
    return {.kind = Kind::AllClear,
            .message = allClear->message,
            .area = allClear->area,
            .minutes = minutes,
            .incident = incident};
}

QString Draft::label() const
{
    return kind == Kind::Update && message.dutch().startsWith(correctionMark) ? Tr::tr("Correction") : kindLabel(kind);
}

QString Draft::caption() const
{
    return title().startsWith(correctionMark) ? title() : label() + ": " + title();
}

QString Draft::title() const
{
    constexpr qsizetype longest = 70;
    Message bare = message;
    bare.fields.remove(effectField);
    bare.fields.remove(directionField);
    QString words = (bare.text(Part::Risk) + ' ' + bare.text(Part::Location)).simplified();
    if (words.isEmpty())
        words = message.dutch().simplified();

    if (words.size() > longest)
        return words.first(longest).trimmed() + "…";
    if (words.endsWith('.') && !words.endsWith(phrase("and-around")))
        words.chop(1);
    return words.isEmpty() ? Tr::tr("No text yet") : words;
}

const Names<Doubt>& doubtNames()
{
    static const Names<Doubt> names{
        {Doubt::Test, "test"},       {Doubt::Exercise, "exercise"},  {Doubt::NotPublic, "not-public"},
        {Doubt::Expired, "expired"}, {Doubt::ForLater, "for-later"}, {Doubt::SeveralTexts, "several-texts"}};
    return names;
}

QString doubtLabel(Doubt doubt)
{
    return Names<Doubt>{{Doubt::Test, Tr::tr("The file's sender marked it as a test.")},
                        {Doubt::Exercise, Tr::tr("The file's sender marked it as an exercise.")},
                        {Doubt::NotPublic, Tr::tr("The file is not meant for the public.")},
                        {Doubt::Expired, Tr::tr("The file had expired when it was opened.")},
                        {Doubt::ForLater, Tr::tr("The file is meant for later, and an NL-Alert goes out at once.")},
                        {Doubt::SeveralTexts, Tr::tr("The file has different texts for different areas.")}}[doubt];
}

} // namespace baken
