// bakenctl receive: stands in for a broker, so that a site can rehearse the live path.
#include "app/ctl/command.h"
#include "core/backend/cap_receiver.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/signals.h"
#include "core/net/tls.h"

#include <mutex>

namespace baken::ctl {

namespace {

struct ReceiveOptions {
    std::string address = "127.0.0.1";
    quint16 port = 8443;
    std::string authority;
    std::string certificate;
    std::string key;
    std::string signer;
    std::string schema;
};

void showReceipt(const Shell& shell, const CapReceiver::Receipt& receipt)
{
    const CapMessage message = receipt.message.value_or(CapMessage());
    const QString text = message.infos.empty() ? QString() : message.infos.front().description;
    const QString good = receipt.isRepeat ? "repeat" : "accepted";
    const QString verdict = receipt.problem.isEmpty() ? good : "refused";
    shell.showLine({{"at", isoTime(shell.clock().now())},
                    {"verdict", verdict},
                    {"status", message.status},
                    {"type", message.type},
                    {"identifier", message.identifier},
                    {"references", QJsonArray::fromStringList(message.references)},
                    {"text", text},
                    {"problem", receipt.problem}},
                   QStringList{isoTime(shell.clock().now()), verdict, message.status, message.type, message.identifier,
                               text, receipt.problem}
                       .join(' ')
                       .simplified());
}

Result<> receive(const Shell& shell, const ReceiveOptions& options)
{
    const QByteArray schema = options.schema.empty() ? QByteArray() : TRY(readFile(qt(options.schema), mebibyte));
    const QByteArray signer = TRY(readFile(qt(options.signer), mebibyte));
    const QHostAddress address(qt(options.address));
    if (address.isNull())
        return badInput("--address: " + Tr::tr("expected an IP address."));
    CapReceiver receiver(signer, schema, shell.clock(),
                         [&](const CapReceiver::Receipt& receipt) { showReceipt(shell, receipt); });
    std::mutex mutex;
    const TlsFiles tls{qt(options.authority), qt(options.certificate), qt(options.key)};
    const std::unique_ptr<HttpServer> server =
        TRY(HttpServer::start({.address = address, .port = options.port, .tls = tls}, [&](const HttpRequest& request) {
            const std::scoped_lock lock(mutex);
            return receiver.answer(request);
        }));
    const QString url = server->origin() + '/';
    shell.showLine({{"listening", url}}, Tr::tr("Listening on %1").arg(url));
    runUntilSignalled();
    return {};
}

} // namespace

void addReceive(Shell& shell)
{
    const auto options = std::make_shared<ReceiveOptions>();
    CLI::App& command = shell.add("receive", "Validate, verify and list CAP that comes in over mutual TLS",
                                  [&shell, options] { return receive(shell, *options); });
    command.add_option("--address", options->address, "Where to listen")->capture_default_str();
    command.add_option("--port", options->port, "0 takes any free port")->capture_default_str();
    command.add_option("--certificate", options->certificate, "The server's certificate")->required();
    command.add_option("--key", options->key, "The file with the server's private key")->required();
    command.add_option("--ca", options->authority, "The authority of the clients' certificates")->required();
    command.add_option("--signer", options->signer, "The certificate that messages must be signed with")->required();
    command.add_option("--schema", options->schema, "Also validate against this copy of the CAP 1.2 schema");
}

} // namespace baken::ctl
