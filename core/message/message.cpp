#include "core/message/message.h"

#include "core/base/clock.h"
#include "core/base/text.h"

#include <QRegularExpression>
#include <QTextBoundaryFinder>

namespace baken {

namespace {

const QRegularExpression& placeholderPattern()
{
    static const QRegularExpression pattern(R"(\[([^\[\]\n]*)\])");
    return pattern;
}

/// Both languages of a message, also where they were typed in one go.
std::pair<QString, QString> languagesOf(const Message& message)
{
    QStringList filled;
    for (const Part part : allParts)
        if (const QString text = message.text(part).trimmed(); part != Part::Translation && !text.isEmpty())
            filled << text;
    const QString dutch = filled.join(' ').normalized(QString::NormalizationForm_C);
    const QString translation = message.text(Part::Translation).trimmed().normalized(QString::NormalizationForm_C);
    static const QRegularExpression separator(R"(\s\*{3}\s)", QRegularExpression::UseUnicodePropertiesOption);
    if (const qsizetype split = dutch.contains('*') ? dutch.indexOf(separator) : -1; split > 0 && translation.isEmpty())
        return {dutch.first(split), dutch.sliced(split + languageSeparator().size())};
    return {dutch, translation};
}

QString valueIn(const Message& message, Part part, const QString& name)
{
    const QString value = message.fields.value(name).trimmed();
    return part == Part::Translation ? translatedValue(name, value, message.tongue).value_or(value) : value;
}

QString withoutEmptySentences(QString written, const QMap<QString, QString>& fields)
{
    static const QRegularExpression optional(R"(\[([^\[\]\n]*\?)\])");
    static const QRegularExpression stop(R"([.!?](\s+|$))");
    for (auto match = optional.match(written); match.hasMatch();) {
        qsizetype next = match.capturedEnd();
        if (isOptionalField(match.captured(1)) && fields.value(match.captured(1)).trimmed().isEmpty()) {
            QRegularExpressionMatch before;
            const qsizetype start =
                written.first(match.capturedStart()).lastIndexOf(stop, &before) < 0 ? 0 : before.capturedEnd();
            const QRegularExpressionMatch after = stop.match(written, next);
            const qsizetype end = after.hasMatch() ? after.capturedEnd() : written.size();
            written = end == written.size() ? written.first(start).trimmed() : written.remove(start, end - start);
            next = start;
        }
        match = optional.match(written, next);
    }
    return written;
}

/// For a change that the translation does not share.
template <typename Change>
void changeDutch(Message& message, const Change& change)
{
    const QString before = message.translatedFrom.isEmpty() ? message.dutch() : message.translatedFrom;
    change();
    const bool differs = message.parts.contains(Part::Translation) && folded(before) != folded(message.dutch());
    message.translatedFrom = differs ? before : QString();
}

template <typename From>
void replaceIn(Message& message, const From& from, const QString& to)
{
    const auto replace = [&](QString& text) { text = text.normalized(QString::NormalizationForm_C).replace(from, to); };
    std::ranges::for_each(message.fields, replace);
    std::ranges::for_each(message.parts, replace);
    replace(message.translatedFrom);
}

} // namespace

bool isOptionalField(const QString& name)
{
    // Not just any with a question mark: that is also how people mark what they have yet to find out.
    return name == effectField || name == directionField || name == "gevaar vertaald?" || name == "advies vertaald?";
}

const Names<Mode>& modeNames()
{
    static const Names<Mode> names{{Mode::Training, "training"}, {Mode::Live, "live"}};
    return names;
}

QString Message::text(Part part) const
{
    QString written = parts.value(part);
    if (!written.contains('['))
        return written;
    written = withoutEmptySentences(written, fields);
    QString filled;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(written)) {
        const QString value = valueIn(*this, part, match.captured(1));
        filled += written.sliced(done, match.capturedStart() - done) + (value.isEmpty() ? match.captured() : value);
        done = match.capturedEnd();
        if (value.endsWith(phrase("and-around")) && written.mid(done, 1) == ".")
            ++done;
    }
    return filled + written.sliced(done);
}

void Message::setText(Part part, const QString& edited)
{
    QString written;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(parts.value(part))) {
        const QString value = valueIn(*this, part, match.captured(1));
        const QRegularExpression asWord("(?<![\\w\\[])" + QRegularExpression::escape(value) + "(?![\\w\\]])",
                                        QRegularExpression::UseUnicodePropertiesOption);
        if (const qsizetype at = value.isEmpty() ? -1 : edited.indexOf(asWord, done); at >= 0) {
            written += edited.sliced(done, at - done) + match.captured();
            done = at + value.size();
            if (value.endsWith(phrase("and-around")))
                written += '.';
        }
    }
    written += edited.sliced(done);
    const auto store = [&] {
        if (written.isEmpty())
            parts.remove(part);
        else
            parts[part] = written;
    };
    if (part == Part::Translation) {
        store();
        translatedFrom.clear();
    } else {
        changeDutch(*this, store);
    }
}

void Message::setField(const QString& name, const QString& value)
{
    if (holdsField(Part::Translation, name))
        fields[name] = value;
    else
        changeDutch(*this, [&] { fields[name] = value; });
}

void Message::replace(const QString& from, const QString& to)
{
    replaceIn(*this, from, to);
}

void Message::replaceWords(const QString& from, const QString& to)
{
    replaceIn(*this,
              QRegularExpression("(?<![\\w\\[])" + QRegularExpression::escape(from) + "(?![\\w\\]])",
                                 QRegularExpression::UseUnicodePropertiesOption),
              to);
}

void Message::addPhrase(Part part, const QString& id)
{
    static const QRegularExpression closingLink(R"((?<=[.!?] )[^.!?]*\[website\]\.?$)");
    const auto extended = [](QString text, const QString& more) {
        text = text.trimmed();
        const bool isOpen = !text.isEmpty() && (text.back().isLetterOrNumber() || text.back() == ']');
        return (text + (isOpen ? ". " : " ") + more).trimmed();
    };
    const auto extendDutch = [&] { parts[part] = extended(parts.value(part), phrase(id)); };
    // Only of a template's translation is the language known.
    if (templateId.isEmpty() || !parts.contains(Part::Translation)) {
        changeDutch(*this, extendDutch);
        return;
    }
    extendDutch();
    QString& translated = parts[Part::Translation];
    if (const qsizetype link = translated.indexOf(closingLink); link > 0)
        translated.insert(link, phrase(id, tongue) + ' ');
    else
        translated = extended(translated, phrase(id, tongue));
}

QStringList Message::untranslatedValues() const
{
    QStringList values;
    for (auto field = fields.begin(); field != fields.end(); ++field)
        if (const QString value = field->trimmed(); !value.isEmpty() && holdsField(Part::Translation, field.key()) &&
                                                    !translatedValue(field.key(), value, tongue))
            values << value;
    return values;
}

bool Message::hasStaleTranslation() const
{
    return !text(Part::Translation).trimmed().isEmpty() &&
           (!translatedFrom.isEmpty() || !untranslatedValues().isEmpty());
}

void Message::confirmTranslation()
{
    for (const QString& value : untranslatedValues())
        for (const QString& name : fields.keys())
            if (fields[name].trimmed() == value)
                parts[Part::Translation].replace('[' + name + ']', value);
    translatedFrom.clear();
}

bool Message::dutchHoldsField(const QString& name) const
{
    return std::ranges::any_of(allParts,
                               [&](Part part) { return part != Part::Translation && holdsField(part, name); });
}

std::optional<qsizetype> overflowAt(const Message& message, Part part)
{
    const qsizetype length = readerCharacters(message.dutch()).size();
    if (part == Part::Translation || length <= mostCharacters)
        return std::nullopt;
    qsizetype room = mostCharacters;
    for (const Part earlier : allParts)
        if (const QString text = message.text(earlier).trimmed(); earlier < part && !text.isEmpty())
            room -= readerCharacters(text).size() + 1;
    const QString text = message.text(part);
    QTextBoundaryFinder finder(QTextBoundaryFinder::Grapheme, text);
    finder.setPosition(text.isEmpty() ? 0 : text.indexOf(text.trimmed()));
    while (room > 0 && finder.toNextBoundary() >= 0)
        --room;
    return finder.position() >= 0 && finder.position() < text.size() ? std::optional(finder.position()) : std::nullopt;
}

QStringList Message::fieldNames() const
{
    QStringList names;
    for (const QString& written : parts)
        for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(written))
            names << match.captured(1);
    names.removeDuplicates();
    return names;
}

QString Message::dutch() const
{
    return languagesOf(*this).first;
}

QString Message::translation() const
{
    return languagesOf(*this).second;
}

QString Message::body() const
{
    const auto [dutch, translation] = languagesOf(*this);
    return translation.isEmpty() ? dutch : dutch + languageSeparator() + translation;
}

QString languageSeparator()
{
    return " *** ";
}

QStringList placeholdersIn(const QString& text)
{
    QStringList found;
    for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(text))
        found << match.captured();
    found.removeDuplicates();
    return found;
}

QString onAirText(const QString& body, const QDateTime& sent, Mode mode)
{
    return "NL-Alert " + dutchTime(sent).toString("dd-MM-yyyy HH:mm") + ": " +
           (mode == Mode::Training ? "OEFENING " : "") + body;
}

QString onTravelDisplay(const QString& body)
{
    return readerCharacters(body).size() <= mostCharacters ? body : body.section(languageSeparator(), 0, 0);
}

const Names<Part>& componentNames()
{
    static const Names<Part> names{{Part::Risk, "risk"},
                                   {Part::Location, "location"},
                                   {Part::Action, "action"},
                                   {Part::Info, "info"},
                                   {Part::FreeText, "text"}};
    return names;
}

} // namespace baken
