#include "core/message/message.h"

#include "core/base/clock.h"
#include "core/base/text.h"

#include <QRegularExpression>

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

} // namespace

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
    QString filled;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(written)) {
        const QString value = fields.value(match.captured(1)).trimmed();
        filled += written.sliced(done, match.capturedStart() - done) + (value.isEmpty() ? match.captured() : value);
        done = match.capturedEnd();
    }
    return filled + written.sliced(done);
}

void Message::setText(Part part, const QString& edited)
{
    QString written;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(parts.value(part))) {
        const QString value = fields.value(match.captured(1)).trimmed();
        const QRegularExpression asWord("(?<![\\w\\[])" + QRegularExpression::escape(value) + "(?![\\w\\]])",
                                        QRegularExpression::UseUnicodePropertiesOption);
        if (const qsizetype at = value.isEmpty() ? -1 : edited.indexOf(asWord, done); at >= 0) {
            written += edited.sliced(done, at - done) + match.captured();
            done = at + value.size();
        }
    }
    parts[part] = written + edited.sliced(done);
    if (parts[part].isEmpty())
        parts.remove(part);
}

void Message::replace(const QString& from, const QString& to)
{
    for (QString& value : fields)
        value = value.normalized(QString::NormalizationForm_C).replace(from, to);
    for (QString& written : parts)
        written = written.normalized(QString::NormalizationForm_C).replace(from, to);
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
