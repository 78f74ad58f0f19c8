#include "tests/support/osmo_bsc.h"

#include <QTcpSocket>

namespace baken::test {

void OsmoBsc::start()
{
    const QString config = "log stderr\n logging level set-all error\nline vty\n bind %1\nctrl\n bind "
                           "%1\ne1_input\n e1_line 0 driver ipa\n ipa bind %1\n"
                           "network\n network country code 1\n mobile network code 1\n bts 0\n  type osmo-bts\n  "
                           "band DCS1800\n  cell_identity 1\n"
                           "  location_area_code 23\n  ipa unit-id 1800 0\n  trx 0\n   arfcn 868\n   timeslot 0\n  "
                           "  phys_chan_config CCCH+SDCCH4+CBCH\n"
                           "   timeslot 1\n    phys_chan_config TCH/F\nmsc 0\n codec-list fr1\ncbc\n mode server\n "
                           "server\n  local-ip %1\n  local-port 48049\n";
    m_process = std::make_unique<Background>(
        "osmo-bsc", QStringList{"-c", m_folder.write("bsc.cfg", config.arg(m_address).toUtf8())});
    REQUIRE(eventually([&] { return ask("show version").contains("OsmoBSC"); }));
}

QString OsmoBsc::ask(const QByteArray& command) const
{
    QTcpSocket console;
    console.connectToHost(m_address, 4242);
    QByteArray answer;
    if (console.waitForConnected(1'000) && console.write(command + "\r\n") > 0)
        while (answer.count("OsmoBSC> ") < 2 && console.waitForReadyRead(5'000))
            answer += console.readAll();
    return QString::fromLatin1(answer);
}

QByteArray OsmoBsc::settings() const
{
    return cbspSettings(m_folder, m_address, 48'049);
}

QList<int> OsmoBsc::onAir() const
{
    QList<int> serials;
    for (const QRegularExpressionMatch& line :
         QRegularExpression(R"(1113 \|\s+(\w{4}) \|)").globalMatch(ask("show bts 0 smscb basic")))
        serials << line.captured(1).toInt(nullptr, 16);
    std::ranges::sort(serials);
    return serials;
}

QByteArray cbspSettings(const Folder& folder, const QString& host, int port)
{
    const QString cells =
        folder.write("cells.csv", "lac;ci;lon;lat;range_m\n23;1;5,7069;51,2517;2000\n24;7;5,12;52,09;2000\n");
    return QString("[[backend]]\nname = 'bsc'\ntype = 'cbsp'\ncells_file = '%1'\nhost = '%2'\nport = %3\n")
        .arg(cells, host, QString::number(port))
        .toUtf8();
}

QStringList cbspFields(const QByteArray& message, const QStringList& names)
{
    const Folder folder;
    const auto dissect = [&](const QStringList& wrapping, QStringList options) {
        run("text2pcap", wrapping + QStringList{"-q", folder.write("cbsp.txt", "000000 " + message.toHex(' ')),
                                                folder.path("cbsp.pcap")});
        for (const QString& name : names)
            options << "-e" << name;
        return run("tshark", QStringList{"-r", folder.path("cbsp.pcap"), "-T", "fields"} + options);
    };
    // Wireshark 4.4 misreads the length of CBSP over TCP, and 4.0 knows the dissector only by its port.
    Run read = dissect({"-l", "147"}, {"-o", R"x(uat:user_dlts:"User 0 (DLT=147)","cbsp","0","","0","")x"});
    if (read.status != 0)
        read = dissect({"-4", "127.0.0.1,127.0.0.1", "-T", "40000,48049"}, {});
    return QString(read.out).split('\t');
}

} // namespace baken::test
