#include "core/base/files.h"

#include "core/base/language.h"

#include <QDir>
#include <QFile>
#include <QSaveFile>
#include <QStringDecoder>

namespace baken {

namespace {

QString fromWindows1252(const QByteArray& bytes)
{
    static const QString from0x80 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text)
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = from0x80[character.unicode() - 0x80];
    return text;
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
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    // A failed decode shows as replacement characters that the file itself did not hold.
    if (encoding == QStringConverter::Utf8 && text.count(QChar::ReplacementCharacter) > bytes.count("\xEF\xBF\xBD"))
        text = fromWindows1252(bytes);
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

Result<QString> readText(const QString& path, qint64 limit)
{
    return decodeText(TRY(readFile(path, limit)));
}

Result<> writeFile(const QString& path, const QByteArray& content)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.commit())
        return failed(Tr::tr("%1: cannot be written: %2").arg(path, file.errorString()));
    return {};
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

} // namespace baken
