// Translation of user-facing text, and numbers and lists written the way the user's language does.
#pragma once

#include <QCoreApplication>
#include <QStringList>

namespace baken {

/// The one translation context, so that free functions can translate too.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(baken)
};

enum class Language { Dutch, English };

/// Sets the language and the number format of the whole program.
void useLanguage(Language language);
Language currentLanguage();

/// While it lasts, this thread speaks another language: a server answers each seat in its own. The program's must be
/// Dutch.
class Speaking {
public:
    explicit Speaking(Language language);
    ~Speaking();
    Q_DISABLE_COPY_MOVE(Speaking)
};

QString formatCount(qint64 count);

/// "A, B and C", or "A, B and 3 more" when there are over `most`.
QString formatList(const QStringList& items, qsizetype most = 6);

/// A text from a data file that comes in both languages.
struct Bilingual {
    QString dutch;
    QString english;

    const QString& shown() const { return currentLanguage() == Language::Dutch ? dutch : english; }
    bool operator==(const Bilingual&) const = default;
};

} // namespace baken
