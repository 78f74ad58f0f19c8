// Every command through a server, by every kind of user. An outside validator holds all answers against the OpenAPI
// text.
#include "core/base/json.h"
#include "core/base/secrets.h"
#include "core/desk/admin/map.h"
#include "core/desk/admin/setup.h"
#include "core/desk/admin/store.h"
#include "core/desk/alerts/book.h"
#include "core/desk/alerts/countersign.h"
#include "core/desk/alerts/handover.h"
#include "core/desk/alerts/open_draft.h"
#include "core/desk/alerts/steps.h"
#include "core/desk/paging/coast.h"
#include "core/desk/paging/directory.h"
#include "core/desk/paging/fire.h"
#include "core/desk/paging/pages.h"
#include "core/desk/people/accounts.h"
#include "core/desk/people/seats.h"
#include "core/desk/people/sign_in.h"
#include "core/desk/procedures/outages.h"
#include "core/desk/procedures/runs.h"
#include "core/desk/training/exercises.h"
#include "core/desk/training/library.h"
#include "core/desk/training/phone.h"
#include "tests/support/official_map.h"
#include "tests/support/served_site.h"
#include "tests/support/street_town.h"

namespace baken::test {

namespace {

// N nobody, D drafter, B decider, S sender, H head and A administrator of Limburg, W administrator of the whole site,
// E all of those roles in Rotterdam, X a dispatch system. C, at the NCC, is tried only where it is named.
constexpr const char* anyone = "NDBSHAWE";
constexpr const char* anyPerson = "DBSHAWE";

constexpr const char* validator = R"(
    # Debian 13's validator would otherwise look for this schema on the internet.
    my $jv = JSON::Validator->new;
    my $store = $jv->store;
    my $packaged = $store->get($store->load('/usr/share/openapi-specification/schemas/v3.0/schema.yaml'));
    $store->add('https://spec.openapis.org/oas/3.0/schema/2019-04-02' => $packaged);
    $store->ua->on(prepare => sub { die "it needs a schema that is not installed\n" });
    my $api = $jv->schema(shift)->schema;
    my @errors = @{$api->errors};
    for (@{decode_json(path(shift)->slurp)}) {
        my $one = $_;
        my $route = [lc $one->{method}, $one->{path}];
        my $body = sub { my $value = shift; sub { +{exists => 1, value => $value, content_type => 'application/json'} } };
        push @errors, "$one->{path}: not described" unless $api->get(['paths', reverse @$route]);
        push @errors, map { "$one->{path} $_" }
            $api->validate_response([@$route, $one->{status}], {body => $body->($one->{answer})}),
            $one->{with} ? $api->validate_request($route, {body => $body->($one->{with}), header => {}}) : ();
    }
    print join("\n", @errors);)";

class Trial {
public:
    Trial()
    {
        const QSet<Role> all{Role::Drafter, Role::Decider, Role::Sender, Role::Head, Role::Administrator};
        add('C', {"nationaal", "NCC", "ncc", {Role::Drafter, Role::Sender}});
        add('D', {"opsteller", "Opsteller", "limburg", {Role::Drafter}});
        add('S', {"uitzender", "Uitzender", "limburg", {Role::Sender}});
        add('H', {"hoofd", "Hoofd", "limburg", {Role::Head}});
        add('A', {"beheer", "Beheer", "limburg", {Role::Administrator}});
        add('E', {"elders", "Elders", "rotterdam", all});
        add('X', {.id = "gms", .name = "GMS", .meldkamer = "limburg", .dispatchSystem = true});
        enter('B', site.decider);
        enter('W', site.administrator);
        enter('N', {});
    }

    /// Those who may not are refused. The last who may carries it out; the others try it in work that is taken back.
    template <Command C>
    AnswerOf<C> only(const QString& allowed, const C& command)
    {
        const QString name = commandToJson(command)["command"].toString();
        CAPTURE(name);
        for (const QChar who : QString(anyone) + 'X')
            if (!allowed.contains(who))
                refuse(who, command);
        for (const QChar who : allowed.chopped(1)) {
            CAPTURE(QString(who));
            if (must(commandKind(name)).keepsAnswer())
                CHECK(errorOf(takenBack(who, command)) == "taken back");
            else
                CHECK(ask(who, command).status == 200);
        }
        const HttpReply reply = ask(allowed.back(), command);
        INFO(reply.body.left(300).toStdString());
        REQUIRE(reply.status == 200);
        return must(answerFromJson<C>(QJsonDocument::fromJson(reply.body)["answer"]));
    }

    template <Command C>
    void byNobody(const C& command)
    {
        for (const QChar who : QString(anyone) + 'X')
            refuse(who, command);
    }

    /// Gives the name under which those who may upload now have it.
    QString file(const QString& name, const QByteArray& content)
    {
        m_upload = {name, content};
        return name;
    }

    void note(const QByteArray& method, const QString& path, const HttpReply& reply, const QJsonValue& with = {})
    {
        m_exchanges.append(QJsonObject{{"method", QString(method)},
                                       {"path", path},
                                       {"with", with},
                                       {"status", reply.status},
                                       {"answer", QJsonDocument::fromJson(reply.body).object()}});
    }

    ApiUser& user(QChar who) { return *m_users.at(who); }
    QStringList untried() const
    {
        QStringList names = commandKinds().keys();
        names.removeIf([this](const QString& name) { return m_tried.contains(name); });
        return names;
    }

    QString validatorsErrors()
    {
        const Run validated =
            run("perl", {"-MJSON::Validator", "-MMojo::JSON=decode_json", "-MMojo::File=path", "-e", validator,
                         site.folder.write("openapi.json", user('N').call("GET", "/v1/openapi.json").body),
                         site.folder.write("exchanges.json", QJsonDocument(m_exchanges).toJson())});
        return validated.out + validated.err;
    }

    Broker broker;
    WebServer pdok{answerAsPdok};
    ServedSite site{broker,
                    pdokSettings(pdok) + "[[pager]]\nname = 'terminal'\ntype = 'snpp'\nhost = '127.0.0.1'\nport = 1\n"};

private:
    void add(QChar who, const Account& account)
    {
        must(AddAccount{account, testPassword}.run(*site.desk, site.administrator));
        enter(who, account.id);
    }

    void enter(QChar who, const QString& id)
    {
        m_ids[who] = id;
        m_users[who] = std::make_unique<ApiUser>(site.server->origin(), who == 'X' ? "dispatch-system" : "seat");
        if (!id.isEmpty())
            note("POST", "/v1/sign-in", user(who).signIn(id));
    }

    template <Command C>
    HttpReply ask(QChar who, const C& command)
    {
        const QJsonObject json = commandToJson(command);
        const QString name = json["command"].toString();
        const QByteArray identity = QByteArray::number(m_exchanges.size()) + name.toLatin1();
        if constexpr (requires(C copy) { copy.files(); })
            user(who).call("PUT", "/v1/files/" + identity + '/' + m_upload.first, m_upload.second);
        HttpReply reply = user(who).ask(command, identity);
        m_tried << name;
        if (must(commandKind(name)).access != Access::Local)
            note("POST", "/v1/commands/" + name, reply, json["with"]);
        return reply;
    }

    template <Command C>
    void refuse(QChar who, const C& command)
    {
        const HttpReply reply = ask(who, command);
        CAPTURE(QString(who), commandToJson(command)["command"].toString(), reply.body.left(200).toStdString());
        CHECK((reply.status == 403 || (who == 'N' && reply.status == 401)));
    }

    template <Command C>
    Result<> takenBack(QChar who, C command)
    {
        if constexpr (requires { command.files(); })
            *command.files().front() = site.folder.write(m_upload.first, m_upload.second);
        return site.desk->store().transaction([&]() -> Result<> {
            TRY(carryOut(*site.desk, command, m_ids[who], {}));
            return failed("taken back");
        });
    }

    std::map<QChar, std::unique_ptr<ApiUser>> m_users;
    QMap<QChar, QString> m_ids;
    std::pair<QString, QByteArray> m_upload;
    QSet<QString> m_tried;
    QJsonArray m_exchanges;
};

void tryAlerts(Trial& trial)
{
    trial.only("D", DiscardAlert{trial.only("DEX", OpenDraft{weert, 800, "fire"})});
    const Alert draft = trial.only("ED", CreateAlert{numberedDraft(1)});
    const QString id = trial.only("D", EditAlert{draft.id, draft.revision, soundDraft()}).id;
    trial.only(anyone, CheckDraft{soundDraft(), "limburg"});
    trial.only(anyone, CheckAlert{id});
    const Alert submitted = trial.only("D", SubmitAlert{id});
    trial.only("B", DecideOnAlert{id, approval(submitted)});
    trial.broker.setDown(true);
    trial.only("S", SendAlert{id, trial.only("S", PrepareBroadcast{id})});
    trial.only("CS", RetryAlert{id});
    trial.only("DBS", LetAlertEnd{id});
    const QString run = trial.only("DBSH", StartProcedure{"violence", id}).id;
    trial.only("DBSH", MarkStep{run, "phase", "threat"});
    trial.only("DBSH", UnmarkStep{run, "phase"});
    trial.only("DBSH", CloseProcedure{run});
    trial.only("CBS", StopAlert{id});
    trial.broker.setDown(false);
    trial.only(anyone, GetAlert{id});
    trial.only(anyone, ListSentAlerts{id});
    trial.only(anyone, GetTimeline{id});
    trial.only(anyone, GetDossier{id});

    const Alert next = trial.site.submitted(numberedDraft(2), anyOverlap());
    Ruling byPhone = approval(next);
    byPhone.mandate = trial.only(anyone, ListMandates{}).at(0).id;
    trial.only("S", DecideOnAlert{next.id, byPhone});
    trial.only("B", AnswerPhoneDecision{trial.only(anyone, GetSituation{}).phoneDecisions.at(0).id});

    trial.only("AWED", SaveArea{{"Haven", square(weert, 900)}});
    trial.only(anyone, ListSavedAreas{"limburg"});
    trial.only("AWED", RemoveSavedArea{"Haven"});
    trial.only("EWA", SaveTemplate{{{"id", "gaslek"},
                                    {"title", "Gaslek"},
                                    {"risk", "Gaslek"},
                                    {"location", "in [locatie]."},
                                    {"action", "Ga naar binnen."}}});
    trial.only("EWA", ImportTemplates{trial.file("book.json", trial.only(anyone, ExportTemplates{"limburg"}))});
    trial.only(anyone, ListTemplateVersions{"limburg", "gaslek"});
    trial.only("WA", RemoveTemplate{"gaslek"});
}

void tryPaging(Trial& trial)
{
    const Recipients crew{{{1'000'001}, "Ploeg"}};
    const CapcodePreview preview =
        trial.only("AEW", PreviewCapcodes{trial.file("list.csv", "1000001;Brw;Noord;Weert;Ploeg\n")}).value;
    trial.only("W", ImportCapcodes{preview.list.entries});
    trial.only(anyone, FindCapcodes{"ploeg"});
    trial.only("AWES", SaveGroup{{"Ploegen", crew}});
    trial.only(anyone, ListGroups{"limburg"});
    trial.only(anyone, FindAddressees{"limburg", "ploeg"});
    trial.only("W", RemoveCapcode{crew[0].capcode});
    trial.only("S", WithdrawPage{trial.only("ES", SendPage{{"P 1 Brand", crew}}).id});
    const QString lapsing = trial.only("ES", SendPage{{"P 2 Brand", crew}}).id;
    trial.site.clock.advance(11 * qint64{60});
    REQUIRE(eventually(
        [&] { return must(ListPages{}.run(*trial.site.desk)).back().needsDecision(trial.site.clock.now()); }));
    trial.only("S", SettlePage{lapsing});
    trial.only(anyone, ListPages{});

    trial.only("EWA", ImportRoster{trial.file(
                          "roster.csv",
                          "nummer;soort;bezetting;kazerne;capcode;lat;lon\n230131;TS;6;Weert;1400001;51,25;5,70\n")});
    trial.only(anyone, GetRoster{"limburg"});
    must(ImportRoster{trial.site.folder.path("roster.csv")}.run(*trial.site.desk, "elders"));
    trial.only("ES", SetInService{"230131", true});
    trial.only("EWA", SaveZone{{.name = "Centrum", .standard = "Evenement BRW", .area = square(weert, 800)}});
    trial.only(anyone, ListZones{"limburg"});
    const FireCall fire{.classification = "Brand", .spot = weert, .street = "Markt", .place = "Weert"};
    trial.only(anyone, ProposeFire{"limburg", fire});
    trial.only("EWA", RemoveZone{"Centrum"});
    const QString callout = trial.only("ES", AlarmFire{fire, {"230131"}}).id;
    trial.only("S", RecordMilestone{callout, "230131", Milestone::Answered});
    must(ChangeAccount{{"uitzender", "Uitzender", "limburg", {Role::Sender, Role::Drafter}}}.run(*trial.site.desk,
                                                                                                 "beheer"));
    trial.only("S", DraftForFire{callout});

    trial.only("W", ImportCoast{trial.file("coast.csv", "soort;code;naam;station;capcode;schipper;monitor;x;y\n"
                                                        "knrm;SCH;Scheveningen;;1500001;1500002;1500003;78000;457500\n"
                                                        "brigade;DHG;Den Haag;SCH;1500004;;1500003;79000;458500\n")});
    const Coast coast = trial.only(anyone, GetCoast{});
    trial.only("W", SetBeat{"DHG"});
    trial.only(anyone, ProposeCoast{{.spot = coast.brigades.at(0).position}});
    trial.only("ES", SignBrigade{"DHG", true});
    trial.only("ES", AlarmCoast{{.spot = coast.brigades.at(0).position, .text = "Zwemmer"}, {{"SCH", Team::Lifeboat}}});
    trial.only(anyone, EvaluateYear{trial.site.clock.now().date().year()});
    trial.note("GET", "/v1/news", trial.user('N').call("GET", "/v1/news"));
    trial.only("S", CloseCallout{callout});
}

void tryProcedures(Trial& trial)
{
    LiveOffice& site = trial.site;
    must(RemoveBackend{"terminal"}.run(*site.desk, site.administrator));
    trial.note("GET", "/v1/site", trial.user('N').call("GET", "/v1/site"));
    const QString test = trial.only("C", StartProcedure{"test"}).id;
    trial.only("C", MarkLinkTest{test});
    trial.only("C", DraftFromProcedure{test});
    Outage outage{.meldkamer = "limburg", .until = site.clock.now().addSecs(3'600)};
    for (const auto& entry : processNames())
        outage.division[entry.first] = {"oost-brabant"};
    trial.only("H", RecordOutages{{trial.only("H", RecordOutage{outage})}});
    trial.only(anyone, ListOutages{});
    trial.only(anyone, GetBriefing{"limburg"});
    trial.byNobody(AcknowledgeBriefing{"limburg"});
    trial.byNobody(DeclareScenario{"Voorzitter"});
    trial.only("H", HandBack{"limburg"});

    trial.byNobody(StartExercise{"first", {{Role::Drafter, "Cursist"}}});
    trial.byNobody(JoinExercise{});
    trial.byNobody(AddExerciseEvent{{}, exercises().front().events.front()});
    trial.byNobody(AddTrainerRemark{});
    trial.byNobody(ListExercises{});
    trial.byNobody(GetExercise{});
    trial.byNobody(SaveExercise{exercises().front()});
    trial.byNobody(RemoveExercise{});
    trial.byNobody(ImportExercises{"a.json"});
    trial.byNobody(AdvanceExercise{});
    trial.byNobody(PauseExercise{});
    trial.byNobody(SkipToNextEvent{});
    trial.byNobody(FinishExercise{});
    trial.byNobody(ListAttempts{});
    trial.byNobody(GetDebrief{});
    trial.byNobody(SetSimulatedLink{});
    trial.byNobody(ListenAsPhone{});
}

void tryTheSite(Trial& trial)
{
    trial.only("W", SaveSettings{trial.only("W", GetSettings{})});
    trial.only("W", ChangeSettings{{{"site.lock_after_minutes", 20}}});
    trial.only("W", ListSettingsVersions{});
    trial.only("W", AddBackend{"pager", {{"name", "zender"}, {"type", "flex"}, {"folder", "flex"}}});
    trial.only("W", ChangeBackend{"zender", {{"folder", "uit"}}});
    trial.only("W", GetBackend{"zender"});
    trial.only("W", RemoveBackend{"zender"});
    trial.only(anyone, TestLinks{});
    trial.only("W", AdoptAddresses{});
    trial.only("W", ConfirmSetupStep{SetupStep::Approved});
    trial.only("W", GoLive{});
    trial.only("W",
               ImportMap{{trial.file("gemeenten.geojson", featureCollection(officialFeatures(LayerKind::Gemeenten)))}});
    trial.only("W", ImportMap{{trial.file("brielle.osm", townAsOsm())}});
    const SitePtr withStreets = must(openSite({trial.site.folder.path()}, Mode::Live));
    trial.only("W", RemoveStreets{(*withStreets->atlas)[LayerKind::Extracts].features().at(0).code});
    trial.only("W", PlanMapDownload{});
    trial.only("W", DownloadMap{});
    trial.only(anyone, ReadLog{{.most = 5}});
    trial.only(anyone, ReadWholeLog{"stop"});
    trial.only(anyone, VerifyLog{});
    trial.only(anyone, GetStoreStatus{});
    trial.only("W", MakeBackupAtServer{"kopie.baken"});
    trial.byNobody(MakeBackup{trial.site.folder.path("elders.baken")});
    trial.byNobody(MoveStore{});
    trial.byNobody(GrantSeatRole{"seat"});
}

void tryPeople(Trial& trial)
{
    const Account added{"nieuw", "Nieuw", "limburg", {Role::Decider}};
    trial.byNobody(AddFirstAdministrator{added, testPassword});
    trial.only("WA", AddAccount{added, testPassword});
    trial.only("WA", ChangeAccount{added});
    trial.only("WA", ResetPassword{added.id, testPassword});
    trial.only("WA", EndSignIns{added.id});
    trial.only("W", AddAccount{{"ncc2", "Tweede NCC", "ncc", {Role::Sender}}, testPassword});
    trial.only("EA", ConsentToRights{"ncc2"});
    Mandate mandate{.account = added.id,
                    .function = "OvD",
                    .authority = "De voorzitter",
                    .meldkamer = "limburg",
                    .from = QDate(2026, 1, 1)};
    trial.only("WA", EndMandate{trial.only("WA", AddMandate{mandate}).id});
    mandate.meldkamer = "ncc";
    trial.only("EA", ConsentToMandate{trial.only("W", AddMandate{mandate}).id});
    trial.only("W", WithdrawSeat{QString(64, 'a')});
    trial.only(anyone, GetAccount{added.id});
    trial.only(anyone, ListAccounts{});
    trial.only(anyone, NeedsCode{added.id});
    trial.only(anyPerson, GetOwnAccount{});
    trial.only(anyPerson, ChangePassword{testPassword, "een ander lang wachtwoord"});
    const QString secret = newTotpSecret();
    trial.only(anyPerson, EnableTotp{secret, totpCode(secret, trial.site.clock.now().toSecsSinceEpoch() / 30)});
    trial.only(anyPerson, SignOut{});
    trial.note("POST", "/v1/link-tests", trial.user('N').call("POST", "/v1/link-tests"));
    trial.note("DELETE", "/v1/sign-in", trial.user('D').call("DELETE", "/v1/sign-in"));
}

} // namespace

TEST_CASE("Every command is for its own roles and meldkamer, and answers as the API's description says", "[server]")
{
    Trial trial;
    for (const auto tryPart : {tryAlerts, tryPaging, tryProcedures, tryTheSite, tryPeople})
        tryPart(trial);
    CAPTURE(trial.untried());
    CHECK(trial.untried().isEmpty());
    CHECK(trial.validatorsErrors().left(3'000) == QString());

    // The validator is not asleep.
    trial.note("POST", "/v1/commands/alert.get", {200, R"({"answer": {"state": "launched"}})"});
    mentions(trial.validatorsErrors(), "/answer/state");
}

} // namespace baken::test
