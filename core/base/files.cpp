#include "core/base/files.h"

#include "core/base/language.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QSaveFile>
#include <QSet>
#include <QStringDecoder>

#include <bit>
#include <iconv.h>
#include <sys/stat.h>
#include <unistd.h>

namespace baken {

namespace {

QChar fromWindows1252(quint8 byte)
{
    constexpr QStringView from0x80 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    return byte >= 0x80 && byte < 0xA0 ? from0x80[byte - 0x80] : QChar(byte);
}

/// One letter pasted from an older program must not spoil the UTF-8 around it.
QString fromMixed(QByteArrayView bytes)
{
    QString text;
    for (qsizetype at = 0; at < bytes.size();) {
        const auto lead = static_cast<quint8>(bytes[at]);
        const QByteArrayView sequence =
            bytes.sliced(at, std::clamp<qsizetype>(std::countl_one(lead), 1, bytes.size() - at));
        const bool isUtf8 = lead >= 0x80 && sequence.isValidUtf8();
        isUtf8 ? text.append(QString::fromUtf8(sequence)) : text.append(fromWindows1252(lead));
        at += isUtf8 ? sequence.size() : 1;
    }
    return text;
}

/// In a row, Western text has at most two different accented letters, and only the usual signs: “Één”.
bool couldBeWestern(const QString& run)
{
    constexpr QStringView usualSigns = u"“”‘’„‚«»…–—•·€£°²³½¼¾±×©®™´§\u00a0\u00ad";
    QSet<QChar> letters;
    for (const QChar character : run) {
        if (usualSigns.contains(character))
            continue;
        if (!character.isLetter() && run.size() > 1)
            return false;
        letters << character;
    }
    return letters.size() <= 2;
}

Result<> checkCodePage(const QByteArray& bytes)
{
    static const QRegularExpression beyondAscii(R"([\x80-\xff]{2,})");
    const QString text = QString::fromLatin1(bytes);
    for (const QRegularExpressionMatch& found : beyondAscii.globalMatch(text)) {
        const QByteArray run = found.captured().toLatin1();
        QString read;
        for (const char byte : run)
            read += fromWindows1252(static_cast<quint8>(byte));
        if (run.isValidUtf8() || couldBeWestern(read))
            continue;
        const qsizetype line = decodeText(bytes.first(found.capturedStart())).count('\n') + 1;
        const QString cause =
            Tr::tr("“%1” is neither Unicode nor Windows-1252. Save the file as UTF-8.").arg(read.left(20));
        return badInput(Tr::tr("line %1: %2").arg(line).arg(cause));
    }
    return {};
}

Result<QByteArray> asUtf8(QByteArray bytes, const QString& encoding)
{
    // The standard's name for Korean, which senders also use for Microsoft's wider set.
    const QByteArray name = encoding.startsWith("ks_c_5601", Qt::CaseInsensitive) ? "CP949" : encoding.toLatin1();
    iconv_t converter = iconv_open("UTF-8", name.constData());
    if (std::bit_cast<qintptr>(converter) == -1)
        return badInput(Tr::tr("the encoding “%1” is not known. Save the file as UTF-8.").arg(encoding));
    QByteArray converted(4 * bytes.size(), 0);
    char* in = bytes.data();
    char* out = converted.data();
    auto inLeft = static_cast<size_t>(bytes.size());
    auto outLeft = static_cast<size_t>(converted.size());
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    converted.chop(static_cast<qsizetype>(outLeft));
    if (inLeft > 0)
        return badInput(Tr::tr("line %1: %2")
                            .arg(converted.count('\n') + 1)
                            .arg(Tr::tr("this is not %1, as the file says. Save it as UTF-8.").arg(encoding)));
    return converted;
}

QStringConverter::Encoding guessEncoding(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return QStringConverter::Utf8;
}

} // namespace

Result<QByteArray> readFile(const QString& path, qint64 limit)
{
    if (QFileInfo(path).isDir())
        return badInput(Tr::tr("%1: this is a folder, not a file.").arg(path));
    QFile file(path);
    if (!file.exists())
        return badInput(Tr::tr("%1: there is no such file.").arg(path));
    if (!file.open(QIODevice::ReadOnly))
        return badInput(Tr::tr("%1: cannot be read: %2").arg(path, file.errorString()));
    QByteArray content;
    while (file.size() <= limit && content.size() <= limit) {
        const QByteArray chunk = file.read(mebibyte);
        if (file.error() != QFile::NoError)
            return badInput(Tr::tr("%1: cannot be read: %2").arg(path, file.errorString()));
        if (chunk.isEmpty())
            return content;
        content += chunk;
    }
    return badInput(Tr::tr("%1: the file is larger than the limit of %2 MB.").arg(path).arg(limit / mebibyte));
}

QString decodeText(const QByteArray& bytes)
{
    const QStringConverter::Encoding encoding = guessEncoding(bytes);
    const bool isMixed = encoding == QStringConverter::Utf8 && !bytes.isValidUtf8();
    QString text = isMixed ? fromMixed(bytes) : QStringDecoder(encoding, QStringConverter::Flag::Stateless)(bytes);
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

Result<QString> decodeFile(const QByteArray& bytes)
{
    // Editors change a file's encoding and leave its declaration, so bytes that are Unicode overrule it.
    if (guessEncoding(bytes) != QStringConverter::Utf8 || bytes.isValidUtf8())
        return decodeText(bytes);
    static const QRegularExpression declaration(
        R"(\A\s*<\?xml[^>]*encoding=["'](?!utf|(?:us-)?ascii|(?:iso-8859-1|windows-1252|cp1252|latin-?1)["'])([\w.-]{1,40}))",
        QRegularExpression::CaseInsensitiveOption);
    if (const QString declared = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1);
        !declared.isEmpty())
        return decodeText(TRY(asUtf8(bytes, declared)));
    TRY(checkCodePage(bytes));
    return decodeText(bytes);
}

Result<QString> readText(const QString& path, qint64 limit)
{
    return decodeText(TRY(readFile(path, limit)));
}

Result<> writeFile(const QString& path, const QByteArray& content)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || !file.setPermissions(QFile::ReadOwner | QFile::WriteOwner) ||
        file.write(content) != content.size() || !file.commit())
        return failed(Tr::tr("%1: cannot be written: %2").arg(path, file.errorString()));
    return {};
}

Result<> replaceFile(const QString& from, const QString& to)
{
    QFile file(from);
    if (!file.open(QIODevice::ReadOnly) || ::fsync(file.handle()) != 0 ||
        std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) != 0)
        return failed(Tr::tr("%1: cannot be written: %2").arg(to, qt_error_string()));
    return {};
}

QString digestOfFile(const QString& path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) ? QString(hash.result().toHex()) : QString();
}

Result<> makePrivateFolder(const QString& path)
{
    const QFileInfo folder(QDir::cleanPath(QDir(path).absolutePath()));
    if (folder.isDir())
        return {};
    TRY(makePrivateFolder(folder.absolutePath()));
    // Another process may be making it at the same moment.
    if (!QDir().mkdir(folder.filePath(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner) &&
        !QDir(path).exists())
        return failed(Tr::tr("%1: the folder cannot be made.").arg(path));
    return {};
}

QByteArray resource(const QString& name)
{
    QFile file(":/" + name);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("This build lacks its resource %s", qPrintable(name));
    return file.readAll();
}

QByteArray stampOf(const QString& path)
{
    struct stat file{};
    if (stat(QFile::encodeName(path), &file) != 0 || file.st_size == 0)
        return {};
    return QString("%1 %2 %3 %4")
        .arg(file.st_ino)
        .arg(file.st_size)
        .arg(file.st_mtim.tv_sec)
        .arg(file.st_mtim.tv_nsec)
        .toLatin1();
}

} // namespace baken
