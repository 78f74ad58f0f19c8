// Whom a centralist must ring, and on which number.
#pragma once

#include <QMap>
#include <QStringList>

namespace baken {

/// Telephone numbers by party.
using Contacts = QMap<QString, QString>;

constexpr const char* usualMmcPhone = "088-6620300";

/// "ncc", "hovd-le", "police", each meldkamer's id, each veiligheidsregio's code, "BE" and "DE".
QStringList contactParties();
QString partyName(const QString& party);
/// "Ring the NCC: 070-…", or that the list lacks the number.
QString ringAdvice(const Contacts& contacts, const QString& party);

} // namespace baken
