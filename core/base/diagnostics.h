// What an administrator reads to see why something fails. It goes to standard error, or the journal under systemd.
// Nothing secret may go into it: no password, key, plug-in option, or part of an address beyond host and port.
#pragma once

#include <QLoggingCategory>

namespace baken {

Q_DECLARE_LOGGING_CATEGORY(outboxLog)
Q_DECLARE_LOGGING_CATEGORY(capLog)
Q_DECLARE_LOGGING_CATEGORY(cbspLog)
Q_DECLARE_LOGGING_CATEGORY(snppLog)
Q_DECLARE_LOGGING_CATEGORY(pluginLog)
Q_DECLARE_LOGGING_CATEGORY(storeLog)
Q_DECLARE_LOGGING_CATEGORY(serverLog)

enum class Verbosity { Silent, Faults, Everything };

/// QT_LOGGING_RULES and QT_MESSAGE_PATTERN overrule it.
void showDiagnostics(Verbosity verbosity);

/// For what another program says: one line, without the secrets that it may have echoed.
QString withoutSecrets(QString text, const QStringList& secrets);

} // namespace baken
