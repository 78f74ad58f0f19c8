// An example plug-in: it leaves each order as a file in a folder, where a vendor's own program can pick it up.
#include <baken/backend_plugin.h>

#include <QDir>
#include <QJsonDocument>
#include <QSaveFile>

class SpoolPlugin : public QObject, public baken::BackendPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID BAKEN_BACKEND_PLUGIN_IID)
    Q_INTERFACES(baken::BackendPlugin)

public:
    QJsonObject deliver(const QJsonObject& order, const QJsonObject& options) override
    {
        if (QJsonObject link = testLink(options); link["state"] != "accepted")
            return link;
        // Naming the file after the identifier is what makes a repeat harmless.
        QSaveFile file(QDir(options["folder"].toString()).filePath(order["identifier"].toString() + ".json"));
        if (!QFile::exists(file.fileName()) &&
            (!file.open(QIODevice::WriteOnly) || file.write(QJsonDocument(order).toJson()) < 0 || !file.commit()))
            return {{"state", "waiting"}, {"detail", file.errorString()}};
        return {{"state", "accepted"}};
    }

    QJsonObject testLink(const QJsonObject& options) override
    {
        if (const QFileInfo folder(options["folder"].toString()); !folder.isDir() || !folder.isWritable())
            return {{"state", "waiting"}, {"detail", "Cannot write in the folder " + folder.filePath()}};
        return {{"state", "accepted"}};
    }
};

#include "spool_plugin.moc"
