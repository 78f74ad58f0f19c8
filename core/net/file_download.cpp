#include "core/net/file_download.h"

#include "core/base/files.h"
#include "core/net/http.h"

#include <QEventLoop>
#include <QFile>
#include <QRegularExpression>
#include <QTimer>

namespace baken {

namespace {

constexpr int longestSilenceMs = 30'000;
constexpr int longestHeadMs = 8'000;

int statusOf(const QNetworkReply& reply)
{
    return reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
}

/// Sizes and ranges are of the file itself only if it is not compressed on the way.
QNetworkRequest requestForFile(const QUrl& url, int timeoutMs)
{
    QNetworkRequest request = requestFor(url);
    request.setRawHeader("Accept-Encoding", "identity");
    request.setTransferTimeout(timeoutMs);
    return request;
}

/// Calls `look` as bytes come and in between, and ends the request when that fails.
Result<> followReply(QNetworkReply& reply, const std::function<Result<>()>& look)
{
    Result<> outcome;
    QEventLoop loop;
    QTimer watch;
    const auto lookNow = [&] {
        outcome = outcome ? look() : outcome;
        if (!outcome)
            loop.quit();
    };
    QObject::connect(&reply, &QNetworkReply::finished, &loop, &QEventLoop::quit);
    QObject::connect(&reply, &QNetworkReply::readyRead, &loop, lookNow);
    QObject::connect(&watch, &QTimer::timeout, &loop, lookNow);
    watch.start(50);
    loop.exec();
    lookNow();
    return outcome;
}

class FileDownload {
public:
    FileDownload(const QString& path, qint64 largest)
        : m_file(path), m_editionPath(path + ".edition"), m_largest(largest)
    {
    }

    Result<> run(const QUrl& url, const Progress& progress)
    {
        if (!m_file.open(QIODevice::ReadWrite | QIODevice::Append))
            return unwritable();
        QNetworkRequest request = requestForFile(url, longestSilenceMs);
        // Asking for the last byte again gives a file that is whole an ordinary answer too.
        if (const QByteArray edition = readFile(m_editionPath, mebibyte).value_or(QByteArray());
            !edition.isEmpty() && m_file.size() > 0) {
            request.setRawHeader("Range", "bytes=" + QByteArray::number(m_file.size() - 1) + '-');
            request.setRawHeader("If-Range", edition);
        }
        QNetworkAccessManager network;
        const std::unique_ptr<QNetworkReply> reply(network.get(request));
        TRY(followReply(*reply, [&]() -> Result<> {
            TRY(take(*reply));
            return progress.report({}, m_total > 0 ? static_cast<double>(m_file.size()) / m_total : 0);
        }));
        if (const int status = statusOf(*reply); status >= 300) {
            if (status == 416)
                QFile::remove(m_editionPath);
            const QString problem = QString("HTTP %1").arg(status);
            return status < 500 && status != 416 && status != 429 ? badInput(problem) : failed(problem);
        }
        if (reply->error() == QNetworkReply::OperationCanceledError)
            return failed(Tr::tr("No answer in time."));
        if (reply->error() != QNetworkReply::NoError)
            return failed(reply->errorString());
        if (m_file.size() == 0 || m_file.size() < m_total)
            return failed(Tr::tr("The answer is empty or cut off."));
        return {};
    }

private:
    Failure unwritable() const
    {
        return badInput(Tr::tr("%1: cannot be written: %2").arg(m_file.fileName(), m_file.errorString()));
    }

    Result<> begin(const QNetworkReply& reply)
    {
        static const QRegularExpression range(R"(^bytes (\d+)-\d+/(\d+)$)");
        const QRegularExpressionMatch part = range.match(reply.rawHeader("Content-Range"));
        const bool resumes = statusOf(reply) == 206;
        const qint64 start = resumes ? part.captured(1).toLongLong() : 0;
        m_total = resumes ? part.captured(2).toLongLong() : reply.rawHeader("Content-Length").toLongLong();
        const QByteArray edition = reply.rawHeader(reply.hasRawHeader("ETag") ? "ETag" : "Last-Modified");
        const bool isSame = edition.isEmpty() || edition == readFile(m_editionPath, mebibyte).value_or(QByteArray());
        if (resumes && (!part.hasMatch() || start > m_file.size() || !isSame)) {
            QFile::remove(m_editionPath);
            return failed(Tr::tr("The answer cannot be understood."));
        }
        if (!m_file.resize(start) || !m_file.seek(start))
            return unwritable();
        return resumes ? Result<>() : writeFile(m_editionPath, edition);
    }

    Result<> take(QNetworkReply& reply)
    {
        if (statusOf(reply) != 200 && statusOf(reply) != 206) {
            reply.readAll();
            return {};
        }
        if (!std::exchange(m_hasBegun, true))
            TRY(begin(reply));
        if (std::max(m_total, m_file.size()) > m_largest)
            return badInput(Tr::tr("The answer is too large."));
        const QByteArray bytes = reply.readAll();
        return m_file.write(bytes) == bytes.size() && m_file.flush() ? Result<>() : unwritable();
    }

    QFile m_file;
    QString m_editionPath;
    qint64 m_largest;
    qint64 m_total = 0;
    bool m_hasBegun = false;
};

} // namespace

std::optional<qint64> sizeOnServer(const QUrl& url, const Progress& progress)
{
    QNetworkAccessManager network;
    const std::unique_ptr<QNetworkReply> reply(network.head(requestForFile(url, longestHeadMs)));
    if (!followReply(*reply, [&] { return progress.report({}); }) || statusOf(*reply) != 200)
        return std::nullopt;
    const qint64 size = reply->rawHeader("Content-Length").toLongLong();
    return size > 0 ? std::optional(size) : std::nullopt;
}

Result<> downloadFile(const QUrl& url, const QString& path, qint64 largest, const Progress& progress)
{
    return FileDownload(path, largest).run(url, progress);
}

} // namespace baken
