#include "core/exercise/advice.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/message/contacts.h"

#include <QJsonArray>

namespace baken {

namespace {

QStringList sentencesOf(const QString& text)
{
    static const QRegularExpression end(R"((?<=[.!?])\s+|\n)");
    QStringList sentences = text.split(end);
    sentences.removeIf([](const QString& sentence) { return folded(sentence).isEmpty(); });
    return sentences;
}

QStringList wordsIn(const QString& text)
{
    return folded(text).split(' ', Qt::SkipEmptyParts);
}

bool denies(const QString& words)
{
    static const QRegularExpression denial(R"(\b(niet|geen|nooit|nergens)\b)");
    return words.contains(denial);
}

struct Known {
    QSet<QString> sentences;
    /// Of the parts that only say what and where.
    QSet<QString> words;

    void addSentences(const QString& text)
    {
        for (const QString& sentence : sentencesOf(text))
            sentences << folded(sentence);
    }

    void add(const Message& message, bool withWords)
    {
        for (const Part part : allParts) {
            addSentences(message.parts.value(part));
            if (withWords && (part == Part::Risk || part == Part::Location || part == Part::Info))
                for (const QString& word : wordsIn(message.parts.value(part)))
                    words << word;
        }
    }
};

Known knownFrom(const Message& model, const MessageBook& book)
{
    static const QStringList plainWords = wordsIn(jsonResource("tables/advice.json")["plain_words"].toString());
    Known known{.words = {plainWords.begin(), plainWords.end()}};
    const Template* modelled = book.find(model.templateId);
    for (const Template& entry : book.templates()) {
        // "The danger is over" must not pass in a warning, word by word.
        known.add(entry.message, modelled && entry.isAllClear == modelled->isAllClear);
        for (const QString& translation : entry.translations)
            known.addSentences(translation);
    }
    known.addSentences(model.body());
    for (const char* id : {"effect", "warning-holds"}) {
        known.addSentences(phrase(id));
        for (const auto& [tongue, name] : tongueNames())
            known.addSentences(phrase(id, tongue));
    }
    return known;
}

bool isPlain(QString sentence, const Known& known, const QStringList& links)
{
    static const QRegularExpression name(R"((?<=[\s,])(['’][st][- ])?\p{Lu}[\p{L}'’-]*)");
    for (const QString& link : linksIn(sentence)) {
        if (!isApprovedLink(link, links))
            return false;
        sentence.remove(link);
    }
    QString rest = folded(sentence.remove(name));
    for (const Advice& advice : allAdvice())
        rest.remove(advice.says);
    return !denies(rest) &&
           std::ranges::all_of(wordsIn(rest), [&](const QString& word) { return known.words.contains(word); });
}

} // namespace

const std::vector<Advice>& allAdvice()
{
    static const std::vector<Advice> all = [] {
        std::vector<Advice> read;
        for (const QJsonValue json : jsonResource("tables/advice.json")["advice"].toArray())
            read.push_back({json["id"].toString(), bilingualOf(json["label"]),
                            QRegularExpression("\\b(" + json["says"].toString() + ")\\b"), toStrings(json["against"])});
        return read;
    }();
    return all;
}

const Advice* findAdvice(const QString& id)
{
    const auto found = std::ranges::find(allAdvice(), id, &Advice::id);
    return found == allAdvice().end() ? nullptr : &*found;
}

QStringList adviceIn(const QString& dutch)
{
    const QStringList sentences = sentencesOf(dutch);
    QStringList ids;
    for (const Advice& advice : allAdvice()) {
        const bool isAboutStart = advice.says.pattern().contains("(^");
        for (const QString& sentence : sentences.mid(0, isAboutStart ? 1 : -1))
            if (const QString words = folded(sentence);
                words.contains(advice.says) && !denies(QString(words).remove(advice.says)) && !ids.contains(advice.id))
                ids << advice.id;
    }
    return ids;
}

QStringList unknownSentences(const Message& message, const Message& model, const MessageBook& book,
                             const QStringList& links)
{
    const Known known = knownFrom(model, book);
    QStringList unknown;
    for (const QString& sentence : sentencesOf(QString(message.dutch()).remove(correctionMark)))
        if (!known.sentences.contains(folded(sentence)) && !isPlain(sentence, known, links))
            unknown << sentence;
    // With its fields open, since those hold what the Dutch does.
    const QString translation =
        QString(message.parts.value(Part::Translation)).remove(phrase("correction", message.tongue));
    for (const QString& sentence : sentencesOf(translation))
        if (!known.sentences.contains(folded(sentence)))
            unknown << sentence;
    return unknown;
}

} // namespace baken
