#include "core/base/diagnostics.h"

namespace baken {

Q_LOGGING_CATEGORY(outboxLog, "baken.outbox", QtCriticalMsg)
Q_LOGGING_CATEGORY(capLog, "baken.cap", QtCriticalMsg)
Q_LOGGING_CATEGORY(cbspLog, "baken.cbsp", QtCriticalMsg)
Q_LOGGING_CATEGORY(snppLog, "baken.snpp", QtCriticalMsg)
Q_LOGGING_CATEGORY(pluginLog, "baken.plugin", QtCriticalMsg)
Q_LOGGING_CATEGORY(storeLog, "baken.store", QtCriticalMsg)
Q_LOGGING_CATEGORY(serverLog, "baken.server", QtCriticalMsg)

void showDiagnostics(Verbosity verbosity)
{
    qSetMessagePattern("%{time yyyy-MM-dd hh:mm:ss.zzz} %{if-category}%{category} %{endif}%{type}: %{message}");
    if (verbosity == Verbosity::Everything)
        QLoggingCategory::setFilterRules("baken.*=true");
    else
        QLoggingCategory::setFilterRules(verbosity == Verbosity::Faults ? "baken.*.warning=true" : "");
}

QString withoutSecrets(QString text, const QStringList& secrets)
{
    constexpr qsizetype shortestSecret = 4;
    for (const QString& secret : secrets)
        if (secret.size() >= shortestSecret)
            text.replace(secret, "***");
    return text.simplified();
}

} // namespace baken
