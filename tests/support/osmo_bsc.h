// The outside programs that check CBSP: Debian's osmo-bsc as a peer, and tshark as a reader.
#pragma once

#include "tests/support/live_site.h"

namespace baken::test {

/// It has one cell, in Weert. Its ports are fixed, so it gets a loopback address of its own.
class OsmoBsc {
public:
    OsmoBsc() { start(); }

    void start();
    void stop() { m_process.reset(); }
    /// The back end "bsc". Its table also has a cell in Utrecht, which the controller does not know.
    QByteArray settings() const;
    /// The serial numbers on air, as the controller itself tells.
    QList<int> onAir() const;

private:
    QString ask(const QByteArray& command) const;

    Folder m_folder;
    QString m_address = QString("127.48.%1.%2")
                            .arg(QCoreApplication::applicationPid() / 250 % 250)
                            .arg(QCoreApplication::applicationPid() % 250 + 1);
    std::unique_ptr<Background> m_process;
};

/// The settings of a back end "bsc" at this place, with those two cells.
QByteArray cbspSettings(const Folder& folder, const QString& host, int port);

/// What tshark reads in one message.
QStringList cbspFields(const QByteArray& message, const QStringList& names);

} // namespace baken::test
