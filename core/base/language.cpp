#include "core/base/language.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <atomic>

namespace baken {

namespace {

std::atomic<Language> activeLanguage = Language::English;
thread_local bool speaksEnglish = false;

class DutchTranslator final : public QTranslator {
public:
    QString translate(const char* context, const char* source, const char* disambiguation, int count) const override
    {
        return speaksEnglish ? QString() : QTranslator::translate(context, source, disambiguation, count);
    }
};

} // namespace

Speaking::Speaking(Language language)
{
    speaksEnglish = language == Language::English;
}

Speaking::~Speaking()
{
    speaksEnglish = false;
}

void useLanguage(Language language)
{
    static DutchTranslator ours;
    static QTranslator standardDialogs;
    activeLanguage = language;
    QLocale::setDefault(QLocale(language == Language::Dutch ? "nl_NL" : "en_GB"));
    QCoreApplication::removeTranslator(&ours);
    QCoreApplication::removeTranslator(&standardDialogs);
    if (language == Language::English)
        return;
    if (ours.load(":/translations/baken_nl.qm"))
        QCoreApplication::installTranslator(&ours);
    if (standardDialogs.load("qtbase_nl", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&standardDialogs);
}

Language currentLanguage()
{
    return speaksEnglish ? Language::English : activeLanguage.load();
}

QString formatCount(qint64 count)
{
    return (speaksEnglish ? QLocale("en_GB") : QLocale()).toString(count);
}

QString formatList(const QStringList& items, qsizetype most)
{
    if (items.size() > most)
        return Tr::tr("%1 and %2 more").arg(items.first(most).join(", "), formatCount(items.size() - most));
    if (items.size() < 2)
        return items.value(0);
    return Tr::tr("%1 and %2").arg(items.first(items.size() - 1).join(", "), items.last());
}

} // namespace baken
