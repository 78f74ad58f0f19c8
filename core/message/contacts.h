// Finds the telephone numbers and links in a text.
#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace baken {

struct PhoneNumber {
    QString written;
    /// Digits only, and national for a Dutch number. Empty if it cannot be dialled.
    QString dialled;
    /// What was probably meant by a number that cannot be dialled.
    std::optional<QString> correction;
};

std::vector<PhoneNumber> phoneNumbersIn(const QString& text);
/// Empty if it cannot be dialled.
QString dialledForm(const QString& written);
/// "+31 343 750112" for "0343-750112".
QString internationalForm(const QString& written);

QStringList linksIn(const QString& text);
/// An entry approves its own site and its subdomains or, if it has a path, what lies under that path.
bool isApprovedLink(const QString& link, const QStringList& approved);
/// The approved link that this one is a slip for, such as "ww.crisis.nl" or "www.crissis.nl".
std::optional<QString> intendedLink(const QString& link, const QStringList& approved);

} // namespace baken
