// A site that has gone live against a broker on loopback.
#pragma once

#include "core/backend/cap_receiver.h"
#include "tests/support/fixtures.h"
#include "tests/support/web_server.h"

#include <QProcess>

namespace baken::test {

constexpr const char* testPassword = "paard batterij nietje";

/// A folder of certificates from tools/rehearsal_keys.sh. The foreign ones have another authority.
QString keysFolder(bool foreign = false);

/// The receiver that Baken ships, behind mutual TLS.
class Broker {
public:
    /// Decides what becomes of a request; `process` lets the receiver have it and gives its answer.
    using Behaviour = std::function<HttpAnswer(const HttpRequest&, const std::function<HttpAnswer()>& process)>;

    explicit Broker(const QString& serverKeys = keysFolder());

    QString url() const { return m_server.url("/cap"); }
    qsizetype requests() const { return m_server.requests().size(); }
    void behave(Behaviour behaviour);
    void setDown(bool down);
    /// In order of first arrival, without link tests and repeats.
    std::vector<CapMessage> accepted() const;
    /// The identifiers that those leave on air.
    QStringList onAir() const;
    QStringList refusals() const;
    QByteArray lastBody() const;

private:
    HttpAnswer handle(const HttpRequest& request);

    mutable std::recursive_mutex m_mutex;
    SystemClock m_clock;
    CapReceiver m_receiver;
    Behaviour m_behaviour;
    std::vector<CapMessage> m_accepted;
    QStringList m_refusals;
    QByteArray m_lastBody;
    WebServer m_server;
};

QByteArray capSettings(const QStringList& urls, const QString& name = "broker", int timeoutMs = 5'000,
                       const QString& clientKeys = keysFolder());

/// The example plug-in as the back end "vendor".
QByteArray pluginSettings(const QString& spool);

/// Official borders for a data folder.
void installTestMap(const Folder& folder);

/// A live desk in Limburg, with accounts named after their roles and its clock set to now.
struct LiveOffice : Office {
    explicit LiveOffice(const QByteArray& backends);

    int deliver(const QString& backend = "broker") { return Office::deliver(backend); }
    /// bakenctl --live as this user, with the password and then `more` on standard input.
    Run ctl(const QString& user, const QStringList& arguments, const QByteArray& more = {}) const;

    QString administrator = "beheerder";
};

/// A program in the background, which is killed with this object.
class Background : public QProcess {
public:
    Background(const QString& program, const QStringList& arguments, const QByteArray& input = {});
    ~Background() override;
};

/// Drafts by number, each with a text of its own.
Draft numberedDraft(int number);
Reasons anyOverlap();

} // namespace baken::test
