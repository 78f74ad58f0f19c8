#include "core/message/contacts.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QUrl>

namespace baken {

namespace {

constexpr auto unicodeWords = QRegularExpression::UseUnicodePropertiesOption;

bool isDutchNumber(const QString& digits)
{
    // Ten digits; service numbers of eight or eleven; short numbers such as 112, 1888 and 14 010.
    static const QRegularExpression plan(
        R"(^(0[1-7]\d{8}|08[58]\d{7}|0(800|90[069])(\d{4}|\d{7})|11[23]|144|18\d\d|140\d{2,3}|116\d{3})$)");
    return plan.match(digits).hasMatch();
}

/// A number runs on over spaces, so that it can take in a figure that follows it. This sheds such figures.
QString longestDiallable(const QString& candidate)
{
    for (qsizetype end = candidate.size(); end > 0; end = candidate.lastIndexOf(' ', end - 1))
        if (!dialledForm(candidate.first(end)).isEmpty())
            return candidate.first(end);
    return candidate;
}

std::optional<QString> correctionOf(const QString& written)
{
    static const QRegularExpression spareZero(R"(^(\+|00)31[ -]*(0.*))");
    const QString national = spareZero.match(written).captured(2);
    return dialledForm(national).isEmpty() ? std::nullopt : std::optional(internationalForm(national));
}

QUrl urlOf(const QString& link)
{
    QUrl url(link.contains("://") ? link : "https://" + link);
    url.setHost(url.host().startsWith("www.") ? url.host().sliced(4) : url.host());
    return url.adjusted(QUrl::NormalizePathSegments | QUrl::StripTrailingSlash);
}

bool isMistypedWww(const QString& label)
{
    return label != "www" && (label.count('w') == label.size() || editDistance(label.left(8), u"www") == 1);
}

} // namespace

QString dialledForm(const QString& written)
{
    static const QRegularExpression layout(R"(\(0\)|[^\d+])");
    QString digits = QString(written).remove(layout).replace('+', "00");
    if (digits.startsWith("0031"))
        digits = '0' + digits.sliced(4);
    else if (digits.startsWith("00"))
        return digits.size() >= 10 && digits.size() <= 17 && digits[2] != '0' ? digits : QString();
    return isDutchNumber(digits) ? digits : QString();
}

QString internationalForm(const QString& written)
{
    if (!written.startsWith('0') || written.startsWith("00"))
        return written;
    return "+31 " + written.sliced(1).replace('-', ' ');
}

std::vector<PhoneNumber> phoneNumbersIn(const QString& text)
{
    static const QRegularExpression notNumbers(
        R"(\b\d\d?[-./]\d\d?[-./](19|20)\d\d\b(?![-.]\d)|(?<![\d.-])[0-2]?\d[:.][0-5]\d\b(?!\.\d))");
    static const QRegularExpression number(
        R"((?<![\w/=]|\d[.,])(?:\+|\(?0)(?:[\h\p{Pd}.()]{0,3}\d){6,}|)"
        R"(\b(?:bel|bellen|call|dial|sms|whatsapp|tel|telefoon|(?:alarm|nood|telefoon)nummer)\b)"
        R"([\h:.(]+(?:(?:dan|direct|meteen|naar|met|het|nummer)\h+)*\K[1-9](?:[\h\p{Pd}]?\d){2,})",
        unicodeWords | QRegularExpression::CaseInsensitiveOption);
    std::vector<PhoneNumber> found;
    for (const QRegularExpressionMatch& match : number.globalMatch(QString(text).replace(notNumbers, "#"))) {
        QString rest = match.captured();
        // One run of digits and spaces can hold two numbers.
        const QString written = longestDiallable(rest.startsWith('(') && !rest.contains(')') ? rest.sliced(1) : rest);
        if (std::ranges::find(found, written, &PhoneNumber::written) == found.end())
            found.push_back({written, dialledForm(written), correctionOf(written)});
        rest = rest.sliced(rest.indexOf(written) + written.size());
        for (PhoneNumber& next : rest.isEmpty() ? std::vector<PhoneNumber>() : phoneNumbersIn(rest))
            found.push_back(std::move(next));
    }
    return found;
}

QStringList linksIn(const QString& text)
{
    // Without "www." or a scheme the ending must look like a top-level domain, or every missing space is a link.
    static const QRegularExpression link(
        R"((?i:\b[a-z]+://|\bwww\.)[^\s<>"]+|(?<![\w-])(?:[\w-]{1,63}\.){1,8})"
        R"((?:[a-z]{2}|NL|COM|com|org|net|info|app|gov|biz|xyz|site|online|link|top|live|news|frl|amsterdam)\b(?:[/@][^\s<>"]*)?)",
        unicodeWords);
    static const QRegularExpression closingMarks(R"([.,;:!?)\]'’”]+$)");
    QStringList found;
    for (const QRegularExpressionMatch& match : link.globalMatch(text))
        found << match.captured().remove(closingMarks);
    found.removeDuplicates();
    return found;
}

bool isApprovedLink(const QString& link, const QStringList& approved)
{
    const QUrl url = urlOf(link);
    const bool isSlip = url.host().count('.') > 1 && isMistypedWww(url.host().section('.', 0, 0));
    return url.isValid() && url.userInfo().isEmpty() && !isSlip &&
           std::ranges::any_of(approved, [&](const QString& entry) {
               const QUrl site = urlOf(entry);
               return (url.host() == site.host() || url.host().endsWith('.' + site.host())) &&
                      (site.path() == "/" || (url.path() + '/').startsWith(site.path() + '/'));
           });
}

std::optional<QString> intendedLink(const QString& link, const QStringList& approved)
{
    constexpr qsizetype shortestWithTypo = 9; // one letter tells vrd.nl from vru.nl
    const QString typed = QUrl(link.contains("://") ? link : "https://" + link).host();
    QStringList candidates;
    for (const QString& entry : approved) {
        const QString site = urlOf(entry).host();
        const QString before = typed.endsWith(site) ? typed.chopped(site.size()).remove('.') : QString();
        const bool isWwwSlip = before == "www" || (!before.isEmpty() && isMistypedWww(before));
        if (isWwwSlip)
            candidates << "www." + site;
        else if (site.size() >= shortestWithTypo && editDistance(urlOf(link).host().left(80), site) == 1)
            candidates << (typed.startsWith("www.") ? "www." : "") + site;
    }
    candidates.removeDuplicates();
    const qsizetype at = link.indexOf(typed, 0, Qt::CaseInsensitive);
    if (candidates.size() != 1 || at < 0)
        return std::nullopt;
    const QString intended = QString(link).replace(at, typed.size(), candidates.first());
    return isApprovedLink(intended, approved) ? std::optional(intended) : std::nullopt;
}

} // namespace baken
