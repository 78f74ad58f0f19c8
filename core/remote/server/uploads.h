// Files that a seat has sent ahead of the command that reads them.
#pragma once

#include "core/base/result.h"

#include <QTemporaryDir>

namespace baken {

class Uploads {
public:
    /// Each actor has a folder for each command's identity.
    QString folderOf(const QString& actor, const QString& identity) const;
    /// Also removes what no command has come for within an hour.
    Result<> keep(const QString& folder, const QString& name, const QByteArray& content) const;
    static void remove(const QString& folder);

private:
    QTemporaryDir m_root;
};

} // namespace baken
