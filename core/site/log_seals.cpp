#include "core/site/log_seals.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/secrets.h"
#include "core/store/audit_log.h"

#include <QFile>
#include <QJsonDocument>

#include <unistd.h>

namespace baken {

namespace {

constexpr int sealFormat = 1;

QByteArray signedPart(const QJsonObject& seal)
{
    return QString("baken-log %1 %2 %3")
        .arg(seal["sequence"].toInteger())
        .arg(seal["hash"].toString(), seal["at"].toString())
        .toUtf8();
}

QString sealsPath(const Folders& folders, Mode mode)
{
    return folders.of(mode) + "/log-seals.jsonl";
}

QString sealKeyPath(const Folders& folders, Mode mode)
{
    return folders.of(mode) + "/log-seals.key";
}

} // namespace

QStringList sealFiles(const Folders& folders, Mode mode)
{
    return {sealsPath(folders, mode), sealKeyPath(folders, mode)};
}

Result<qint64> sealLog(Database& store, const Folders& folders, Mode mode, qint64 sealedAlready, const QDateTime& now)
{
    const Rows last = TRY(store.query("SELECT sequence, hash FROM log ORDER BY sequence DESC LIMIT 1"));
    if (last.empty() || last[0].value(0).toLongLong() == sealedAlready)
        return sealedAlready;
    if (!QFile::exists(sealKeyPath(folders, mode)))
        TRY(writeFile(sealKeyPath(folders, mode), newToken().toLatin1()));
    const QString key = TRY(readPrivateFile(sealKeyPath(folders, mode)));
    QJsonObject seal{{"format", sealFormat},
                     {"sequence", last[0].value(0).toLongLong()},
                     {"hash", last[0].value(1).toString()},
                     {"at", isoTime(now)}};
    seal["signature"] = signatureOf(signedPart(seal), key);
    // It starts with a line feed, so that a seal that a crash cut short does not spoil the next.
    QFile file(sealsPath(folders, mode));
    if (!file.open(QIODevice::Append, QFile::ReadOwner | QFile::WriteOwner) ||
        file.write('\n' + compactJson(seal)) < 0 || !file.flush() || fsync(file.handle()) != 0)
        return failed(Tr::tr("%1: cannot be written: %2").arg(file.fileName(), file.errorString()));
    return seal["sequence"].toInteger();
}

Result<Verification> verifySealedLog(Database& store, const Folders& folders, Mode mode, const Progress& progress)
{
    Verification result = TRY(verifyLog(store, progress));
    if (result.firstBad > 0 ||
        std::ranges::none_of(sealFiles(folders, mode), [](const QString& path) { return QFile::exists(path); }))
        return result;
    result.sealKey = publicKeyOf(TRY(readPrivateFile(sealKeyPath(folders, mode))));
    QFile file(sealsPath(folders, mode));
    std::ignore = file.open(QIODevice::ReadOnly);
    bool allHold = true;
    while (allHold && file.isOpen() && !file.atEnd()) {
        TRY(progress.report(Tr::tr("Checking the log")));
        const QJsonObject seal = QJsonDocument::fromJson(file.readLine()).object();
        if (seal.isEmpty())
            continue;
        const qint64 sequence = seal["sequence"].toInteger();
        allHold = isSignedBy(signedPart(seal), seal["signature"].toString(), result.sealKey) &&
                  TRY(store.value("SELECT hash FROM log WHERE sequence = ?", {sequence})).toString() ==
                      seal["hash"].toString();
        result.sealedUpTo = allHold ? sequence : result.sealedUpTo;
    }
    if (!allHold || result.sealedUpTo == 0)
        result.firstBad = result.sealedUpTo + 1;
    return result;
}

} // namespace baken
