#include "core/rules/mentions.h"

#include "core/base/text.h"
#include "core/message/contacts.h"

#include <QRegularExpression>

namespace baken {

namespace {

constexpr qsizetype mostWordsRead = 300;
constexpr qsizetype mostWordsInName = 6;
/// A shorter word can be anything.
constexpr qsizetype shortestName = 4;

/// A text as a row of words, without its links and open fields.
class Wording {
public:
    Wording(QString text, Written written) : m_text(std::move(text)), m_written(written)
    {
        static const QRegularExpression word(R"([\p{L}\p{M}\d]+)");
        for (const QString& other : linksIn(m_text) + placeholdersIn(m_text))
            m_text.replace(other, "#");
        for (auto matches = word.globalMatch(m_text); matches.hasNext() && m_words.size() < mostWordsRead;) {
            const QRegularExpressionMatch match = matches.next();
            m_words.push_back({match.capturedStart(), match.capturedEnd(), folded(match.captured())});
        }
    }

    qsizetype size() const { return m_words.size(); }

    QString words(qsizetype first, qsizetype count) const
    {
        return m_text.sliced(m_words[first].start, m_words[first + count - 1].end - m_words[first].start);
    }

    QString key(qsizetype first, qsizetype count) const
    {
        QString joined = m_words[first].key;
        for (qsizetype next = first + 1; next < first + count; ++next)
            joined += ' ' + m_words[next].key;
        return joined;
    }

    /// Whether it has a capital where only a name would. German gives every noun one, so a translation also needs a
    /// word before it that points to a place.
    bool standsAsName(qsizetype index) const
    {
        static const QRegularExpression sentenceEnd(R"([.!?\n])");
        const QString word = words(index, 1);
        if (index == 0 || !word.front().isUpper() || word == word.toUpper() || before(index).contains(sentenceEnd))
            return false;
        return m_written == Written::InDutch ? !before(index).contains(':') : followsPointer(index);
    }

    bool followsPointer(qsizetype index) const
    {
        static const QStringList dutch =
            QString("in te bij nabij rond rondom over naar van voor en gemeente").split(' ');
        static const QStringList foreign =
            QString("in near at of around over to from and bei um von nach fur und a de vers et aussi").split(' ');
        return index > 0 && ((m_written == Written::InDutch ? dutch : foreign).contains(m_words[index - 1].key) ||
                             before(index).contains(',') || before(index).contains(" :"));
    }

private:
    struct Word {
        qsizetype start = 0;
        qsizetype end = 0;
        QString key;
    };

    QString before(qsizetype index) const
    {
        return m_text.sliced(m_words[index - 1].end, m_words[index].start - m_words[index - 1].end);
    }

    QString m_text;
    Written m_written;
    QList<Word> m_words;
};

std::optional<Mention> mentionAt(const Wording& wording, qsizetype first, qsizetype count, Written written,
                                 const RuleContext& context)
{
    Mention mention{.entries = context.gazetteer.named(wording.key(first, count))};
    if (mention.entries.isEmpty())
        return std::nullopt;
    mention.words = wording.words(first, count);
    bool isOrdinary = true;
    bool standsAsName = false;
    for (qsizetype index = first; index < first + count; ++index) {
        const QString word = wording.words(index, 1).toLower();
        isOrdinary = isOrdinary && (word.size() < shortestName || context.dictionary.knows(word));
        standsAsName = standsAsName || wording.standsAsName(index);
    }
    // Every town has its Centrum and its Noord.
    if (isOrdinary)
        mention.entries.removeIf(
            [](const Gazetteer::Entry& entry) { return entry.kind == LayerKind::Wijken || entry.feature->quarter; });
    mention.isCertain =
        isOrdinary ? standsAsName && wording.followsPointer(first) : standsAsName || written == Written::InDutch;
    // Most messages start with Brand, which is also a hamlet.
    const bool mayBeName = first > 0 && mention.words != mention.words.toLower();
    return !mention.entries.isEmpty() && (mention.isCertain || mayBeName) ? std::optional(mention) : std::nullopt;
}

bool isSlipFor(const QString& key, const QString& name)
{
    constexpr qsizetype shortestWithTwo = 8;
    const int most = name.size() >= shortestWithTwo ? 2 : 1;
    const bool isInflected = key.startsWith(name) && QStringList{"s", "se", "er"}.contains(key.sliced(name.size()));
    return name.size() >= shortestName && !isInflected && std::abs(key.size() - name.size()) <= most &&
           editDistance(key, name) <= most;
}

} // namespace

std::vector<Mention> mentionsIn(const QString& text, Written written, const RuleContext& context)
{
    const Wording wording(text, written);
    std::vector<Mention> mentions;
    for (qsizetype first = 0; first < wording.size(); ++first) {
        for (qsizetype count = std::min(mostWordsInName, wording.size() - first); count > 0; --count) {
            if (const std::optional<Mention> found = mentionAt(wording, first, count, written, context)) {
                mentions.push_back(*found);
                first += count - 1;
                break;
            }
        }
    }
    return mentions;
}

QMap<QString, QString> misspellingsIn(const QString& text, Written written, const QStringList& names,
                                      const RuleContext& context)
{
    const Wording wording(text, written);
    QMap<QString, QString> slips;
    QMap<QString, int> distances;
    for (qsizetype index = 0; index < wording.size(); ++index) {
        const QString word = wording.words(index, 1);
        if ((written == Written::InTranslation && !wording.standsAsName(index)) || word.front().isDigit() ||
            context.dictionary.knows(word) || context.gazetteer.knowsWord(word))
            continue;
        for (const QString& name : names) {
            const QString key = folded(name);
            const qsizetype count = key.count(' ') + 1;
            for (qsizetype first = std::max<qsizetype>(0, index - count + 1);
                 first <= index && first + count <= wording.size(); ++first) {
                const QString typed = wording.words(first, count);
                const int distance = isSlipFor(wording.key(first, count), key) ? editDistance(folded(typed), key) : 0;
                if (distance > 0 && distance < distances.value(typed, std::numeric_limits<int>::max())) {
                    distances[typed] = distance;
                    slips[typed] = name;
                }
            }
        }
    }
    return slips;
}

} // namespace baken
