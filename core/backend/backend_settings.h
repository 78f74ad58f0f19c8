// What the settings say about one live back end.
#pragma once

#include "core/base/names.h"
#include "core/net/tls.h"

#include <QJsonObject>

namespace baken {

enum class BackendType { Cap, Cbsp, Plugin };

inline const Names<BackendType>& backendTypeNames()
{
    static const Names<BackendType> names{
        {BackendType::Cap, "cap"}, {BackendType::Cbsp, "cbsp"}, {BackendType::Plugin, "plugin"}};
    return names;
}

struct BackendSettings {
    QString name;
    BackendType type = BackendType::Cap;
    int timeoutMilliseconds = 10'000;

    // CAP over HTTPS
    QStringList urls; ///< the primary, then the standbys
    TlsFiles tls;
    QString signingCertificate;
    QString signingKey;
    /// Takes any answer with a status of 200 to 299 for acceptance, whatever it says.
    bool acceptAnyBody = false;

    // CBSP
    QString host;
    int port = 48'049;
    QString cells;
    /// Whether the controller reads the repetition period as TS 48.049 has it, rather than as osmo-bsc does.
    bool hasStandardPeriod = false;

    // Plug-in
    QString library;
    QJsonObject options;

    bool operator==(const BackendSettings&) const = default;
};

struct PagerSettings {
    QString name;
    /// "snpp" or "flex".
    QString type;
    int timeoutMilliseconds = 10'000;
    QString host;
    int port = 444;
    QString loginFile;
    QString folder;

    bool operator==(const PagerSettings&) const = default;
};

} // namespace baken
