#include "core/base/json.h"
#include "core/message/draft_json.h"
#include "tests/support/live_site.h"

namespace baken::test {

TEST_CASE("A site goes live and sends, all by bakenctl, to the receiver that ships with it", "[cli]")
{
    const Folder data;
    const QString keys = keysFolder();
    Background receiver(programPath("bakenctl"),
                        {"receive", "--json", "--port", "0", "--ca", keys + "/ca.pem", "--certificate",
                         keys + "/server.pem", "--key", keys + "/server.key", "--signer", keys + "/signer.pem"});
    REQUIRE(eventually([&] { return receiver.canReadLine(); }));
    data.write("settings.toml", capSettings({QJsonDocument::fromJson(receiver.readLine())["listening"].toString()}));
    installTestMap(data);
    const QByteArray secret = QByteArray(testPassword) + '\n';
    const auto as = [&](const QString& user, const QStringList& arguments, int status = 0) {
        Run result =
            bakenctl(data, QStringList{"--live", "--user", user} + arguments + QStringList{"--json"}, secret + secret);
        CAPTURE(arguments, result.err);
        REQUIRE(result.status == status);
        return result;
    };
    as({}, {"setup", "admin", "beheer", "--name", "Beheerder"});
    as("beheer", {"setup", "finish", "--meldkamer", "limburg"});
    as("beheer", {"user", "add", "centralist", "--name", "Centralist", "--roles", "opsteller,uitzender"});
    as("beheer", {"user", "add", "officier", "--name", "Officier", "--roles", "beslisser"});
    as("centralist", {"user", "change", "centralist", "--roles", "beheerder"}, 1);

    Draft draft = soundDraft();
    draft.message.parts[Part::Info] = "Bel 0800-1351.";
    const QString file = data.write("draft.json", compactJson(draftToJson(draft)));
    CHECK(bakenctl(data, {"--live", "--user", "centralist", "submit", file}, "verkeerd\n").status == 1);
    as("centralist", {"submit", file}, 1);
    const QString id =
        as("centralist", {"submit", file, "--reason", "phone-unlisted=Publieksnummer"}).json()["id"].toString().left(8);
    as("centralist", {"send", id, "--yes"}, 1);
    as("officier", {"approve", id}, 1);
    as("beheer",
       {"mandate", "add", "--account", "officier", "--function", "OvD", "--authority", "De burgemeester van Weert"});
    as("officier", {"approve", id});
    mentions(as("centralist", {"send", id}, 1).json()["text"].toString(), "Bel 0800-1351.");
    CHECK(as("centralist", {"send", id, "--yes"}).json()["deliveries"][0]["state"].toString() == "accepted");
    CHECK(as("centralist", {"stop", id}).json()["deliveries"][1]["state"].toString() == "accepted");
    CHECK(as({}, {"list"}).json().array().size() == 1);

    QStringList heard;
    eventually([&] {
        while (receiver.canReadLine())
            if (const QJsonDocument line = QJsonDocument::fromJson(receiver.readLine()); line["status"] == "Actual")
                heard << line["verdict"].toString() + ' ' + line["type"].toString();
        return heard.size() >= 2;
    });
    CHECK(heard == QStringList{"accepted Alert", "accepted Cancel"});
    CHECK_FALSE(as({}, {"audit", "export"}).out.contains(testPassword));
}

TEST_CASE("Without --live, bakenctl only ever practises", "[cli]")
{
    const Folder data;
    data.write("settings.toml", "site.meldkamer = 'limburg'");
    const QString id =
        bakenctl(data, {"submit", data.write("draft.json", compactJson(draftToJson(soundDraft()))), "--json"})
            .json()["id"]
            .toString();
    CHECK(bakenctl(data, {"approve", id}).status == 0);
    const QJsonDocument sent = bakenctl(data, {"send", id, "--yes", "--json"}).json();
    mentions(sent["broadcast"]["text"].toString(), "OEFENING");
    CHECK(sent["deliveries"][0]["backend"].toString() == "simulator");
}

} // namespace baken::test
