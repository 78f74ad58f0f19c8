#include "tests/support/live_site.h"

#include "core/desk/admin/setup.h"
#include "core/desk/people/accounts.h"
#include "core/geo/atlas_file.h"
#include "core/net/tls.h"

namespace baken::test {

QString keysFolder(bool foreign)
{
    static const Folder folder;
    QString path = folder.path(foreign ? "foreign" : "own");
    if (!QFile::exists(path))
        REQUIRE(run(BAKEN_SOURCE "/tools/rehearsal_keys.sh", {path}).status == 0);
    return path;
}

Broker::Broker(const QString& serverKeys)
    : m_receiver(contentOf(keysFolder() + "/signer.pem"), {}, m_clock,
                 [this](const CapReceiver::Receipt& receipt) {
                     if (!receipt.problem.isEmpty())
                         m_refusals << receipt.problem;
                     else if (!receipt.isRepeat && receipt.message && receipt.message->status != "Test")
                         m_accepted.push_back(*receipt.message);
                 }),
      m_server([this](const HttpRequest& request) { return handle(request); },
               TlsFiles{keysFolder() + "/ca.pem", serverKeys + "/server.pem", serverKeys + "/server.key"})
{
}

HttpAnswer Broker::handle(const HttpRequest& request)
{
    const std::scoped_lock lock(m_mutex);
    const auto process = [&] {
        m_lastBody = request.body;
        return m_receiver.answer(request);
    };
    return m_behaviour ? m_behaviour(request, process) : process();
}

void Broker::behave(Behaviour behaviour)
{
    const std::scoped_lock lock(m_mutex);
    m_behaviour = std::move(behaviour);
}

void Broker::setDown(bool down)
{
    behave(down ? Behaviour([](const auto&, const auto&) { return httpAnswer(404); }) : Behaviour());
}

std::vector<CapMessage> Broker::accepted() const
{
    const std::scoped_lock lock(m_mutex);
    return m_accepted;
}

QStringList Broker::onAir() const
{
    QStringList identifiers;
    for (const CapMessage& message : accepted()) {
        for (const QString& reference : message.references)
            identifiers.removeAll(reference.section(',', 1, 1));
        if (message.type != "Cancel")
            identifiers << message.identifier;
    }
    return identifiers;
}

QStringList Broker::refusals() const
{
    const std::scoped_lock lock(m_mutex);
    return m_refusals;
}

QByteArray Broker::lastBody() const
{
    const std::scoped_lock lock(m_mutex);
    return m_lastBody;
}

QByteArray capSettings(const QStringList& urls, const QString& name, int timeoutMs, const QString& clientKeys)
{
    return QString(R"(
[[backend]]
name = "%1"
type = "cap"
urls = ["%2"]
timeout_ms = %3
ca_file = "%4/ca.pem"
certificate_file = "%5/client.pem"
key_file = "%5/client.key"
signing_certificate_file = "%4/signer.pem"
signing_key_file = "%4/signer.key"
)")
        .arg(name, urls.join("\", \""), QString::number(timeoutMs), keysFolder(), clientKeys)
        .toUtf8();
}

QByteArray pluginSettings(const QString& spool)
{
    return QString("[[backend]]\nname = 'vendor'\ntype = 'plugin'\nlibrary = '%1'\noptions = {folder = '%2'}\n")
        .arg(programPath("libspool_plugin.so"), spool)
        .toUtf8();
}

void installTestMap(const Folder& folder)
{
    must(writeLayers(folder.path("map.gpkg"), {{LayerKind::Regions, practiceLayers().at(LayerKind::Regions)}}));
}

LiveOffice::LiveOffice(const QByteArray& backends)
    : Office("site.meldkamer = \"limburg\"\nsite.buddy = \"oost-brabant\"\nmap.tiles = \"\"\nsearch.locatieserver = "
             "\"\"\n" +
             backends)
{
    clock.set(SystemClock().now().toString(Qt::ISODate));
    installTestMap(folder);
    desk = must(Desk::open(must(openSite({folder.path()}, Mode::Live)), clock));
    drafter = sender = "centralist";
    decider = "officier";
    must(AddFirstAdministrator{{administrator, "Beheerder", "limburg"}, testPassword}.run(*desk));
    must(AddAccount{{sender, "Centralist", "limburg", {Role::Drafter, Role::Sender}}, testPassword}.run(*desk,
                                                                                                        administrator));
    must(AddAccount{{decider, "Officier", "limburg", {Role::Decider}}, testPassword}.run(*desk, administrator));
    must(AddMandate{{{}, {}, decider, "Officier van dienst", "De burgemeester van Weert", "limburg", QDate(2020, 1, 1)}}
             .run(*desk, administrator));
    for (const SetupStep step : {SetupStep::Meldkamer, SetupStep::Approved})
        must(ConfirmSetupStep{step}.run(*desk, administrator));
    must(TestLinks{}.run(*desk));
    must(GoLive{}.run(*desk, administrator));
}

Run LiveOffice::ctl(const QString& user, const QStringList& arguments, const QByteArray& more) const
{
    return bakenctl(folder, QStringList{"--live", "--user", user} + arguments, testPassword + ('\n' + more));
}

Background::Background(const QString& program, const QStringList& arguments, const QByteArray& input)
{
    start(program, arguments);
    write(input);
    closeWriteChannel();
    CAPTURE(program);
    REQUIRE(waitForStarted());
}

Background::~Background()
{
    kill();
    waitForFinished();
}

Draft numberedDraft(int number)
{
    Draft draft = soundDraft();
    draft.message.parts[Part::Risk] = QString("Brand nummer %1").arg(number);
    return draft;
}

Reasons anyOverlap()
{
    return {{"area-overlaps-live", "Afgestemd"}};
}

} // namespace baken::test
