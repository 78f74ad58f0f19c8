#include "core/backend/pagers.h"
#include "core/desk/paging/pages.h"
#include "core/store/paging_store.h"
#include "tests/support/live_site.h"

#include <QDir>

namespace baken::test {

namespace {

/// A Perl program on loopback that first prints its port.
class Terminal : public Background {
public:
    explicit Terminal(const QString& program)
        : Background("perl", {"-MNet::SNPP::Server", "-MIO::Socket::INET", "-e", "$| = 1;" + program})
    {
        REQUIRE(waitForReadyRead(patience()));
        settings = "[[pager]]\nname = \"terminal\"\ntype = \"snpp\"\nhost = \"127.0.0.1\"\ntimeout_ms = 700\nport = " +
                   readLine();
    }

    QString heard()
    {
        waitForReadyRead(100);
        return m_heard += readAll();
    }

    QByteArray settings;

private:
    QString m_heard;
};

constexpr auto realTerminal = R"(
    $free = IO::Socket::INET->new(Listen => 1, LocalAddr => "127.0.0.1"); $port = $free->sockport; close $free;
    $s = Net::SNPP::Server->new(Port => $port, BindTo => "127.0.0.1"); print "$port\n";
    $s->callback("validate_pager_id", sub { $_[0] eq "0000404" ? undef : $_[0] });
    $s->callback("process_page", sub { my ($p, $g, $r) = @_; print "$p->[0]: $g->{mess}\n"; push @$r, [$p, $g] });
    while ($c = $s->client()) { $s->handle_client($c) })";

/// Goes through the first session up to `command`, and does `instead` there. Later sessions go well.
QString faultyTerminal(const QString& command, const QString& instead)
{
    return QString(
               R"($s = IO::Socket::INET->new(Listen => 5, LocalAddr => "127.0.0.1"); print $s->sockport, "\n"; $SIG{PIPE} = "IGNORE";
        while ($c = $s->accept) { print $c "220 ready\r\n";
            while (<$c>) { print "SEND\n" if /^SEND/; if (/^%1/ && !$done++) { %2; last } print $c "250 ok\r\n" } close $c })")
        .arg(command, instead);
}

/// Serves sessions side by side, and prints each capcode that it pages. `answer` may set `$r` for the line in `$_`.
QString scriptedTerminal(const QString& answer)
{
    return QString(R"($s = IO::Socket::INET->new(Listen => 50, LocalAddr => "127.0.0.1"); print $s->sockport, "\n";
        $SIG{CHLD} = $SIG{PIPE} = "IGNORE";
        while ($c = $s->accept) { $session++; if (fork) { close $c; next } alarm 20; print $c "220 ready\r\n";
            while (<$c>) { $r = "250 ok"; %1; push @to, $1 if $r =~ /^250/ && /^PAGE (\d+)/;
                print "@to\n" if $r =~ /^250/ && /^SEND/; print $c "$r\r\n"; last if $r =~ /^421/ || /^QUIT/ } exit })")
        .arg(answer);
}

struct PagingOffice : LiveOffice {
    explicit PagingOffice(const QByteArray& pagers) : LiveOffice(capSettings({broker().url()}) + pagers) {}
    static Broker& broker()
    {
        static auto* shared = new Broker;
        return *shared;
    }
    Page page(const QString& text, const Recipients& to = {{{1'735'857}}, {{100'001}}})
    {
        return must(SendPage{{text, to}}.run(*desk, sender));
    }
    DeliveryState stateOf(const Page& page) const
    {
        return must(loadPage(desk->store(), page.id)).deliveries.at(0).state;
    }
};

} // namespace

TEST_CASE("A page is ASCII on one line, and personal details are pointed out", "[paging]")
{
    CHECK(pagerText(1, " Súdwest-Fryslân\r\nQUIT – “Ĳssel” €5 🔥") == "P 1 Sudwest-Fryslan QUIT - \"IJssel\" EUR5 ?");
    for (const char* personal : {"bel 06-12345678", "mw. de Vries gevallen", "geb 03-04-1951", "BSN 111222333",
                                 "auto 12-ABC-3", "3011 AB 12", "jan@example.org"})
        CHECK(personalDetailsIn(personal).size() == 1);
    for (const char* plain : {"P 1 BRT-02 BR woning Baanweg Rotterdam 170431 170432 170451",
                              "ZWEMMER IN PROBLEMEN, PRIO1, KAZ / KAZrba", "A15 Re 42,3"})
        CHECK(personalDetailsIn(plain).isEmpty());
}

TEST_CASE("Net::SNPP::Server takes a page and its withdrawal, and a refused capcode does not stop the others",
          "[paging]")
{
    Terminal terminal(realTerminal);
    PagingOffice office(terminal.settings);
    CHECK_FALSE(SendPage{{"Test", {{{100'001}}}}}.run(*office.desk, office.decider));
    CHECK_FALSE(SendPage{{"Test\r\nSEND", {{{100'001}}}}}.run(*office.desk, office.sender));
    const Page page = office.page("P 1 Test");
    office.deliver("terminal");
    CHECK(office.stateOf(page) == DeliveryState::Accepted);
    must(WithdrawPage{page.id}.run(*office.desk, office.sender));
    CHECK_FALSE(WithdrawPage{page.id}.run(*office.desk, office.sender));
    office.deliver("terminal");
    const Page partly = office.page("Half", {{{404}}, {{100'002}}});
    office.deliver("terminal");
    CHECK(office.stateOf(partly) == DeliveryState::Partial);
    const QString expected = "1735857: P 1 Test\n0100001: P 1 Test\n1735857: Alarm ingetrokken: P 1 Test\n0100001: "
                             "Alarm ingetrokken: P 1 Test\n0100002: Half\n";
    eventually([&] { return terminal.heard() == expected; });
    CHECK(terminal.heard() == expected);
}

TEST_CASE("A page whose outcome is unknown is only ever sent again by the centralist", "[paging]")
{
    Terminal terminal(faultyTerminal(
        "SEND", GENERATE("1", "sleep 1", R"(print $c "nonsense\r\n")", R"(print $c "421 closing\r\n")")));
    PagingOffice office(terminal.settings);
    const Page page = office.page("P 1 Test");
    for (int round = 0; round < 3; ++round)
        CHECK(office.deliver("terminal") == 0);
    CHECK(office.stateOf(page) == DeliveryState::Unknown);
    CHECK(terminal.heard().count("SEND") == 1);
    CHECK(must(office.desk->situation()).pages.at(0).needsDecision(office.clock.now()));
    must(SettlePage{page.id, true}.run(*office.desk, office.sender));
    CHECK_FALSE(SettlePage{page.id, true}.run(*office.desk, office.sender));
    CHECK(eventually([&] { return office.deliver("terminal") == 0; }));
    CHECK(terminal.heard().count("SEND") == 2);
}

TEST_CASE("A page that certainly did not leave is tried again, unless it is withdrawn or too old", "[paging]")
{
    Terminal terminal(faultyTerminal("MESS", "1"));
    PagingOffice office(terminal.settings);
    const Page page = office.page("P 1 Test");
    CHECK(office.deliver("terminal") == 1);
    const int fate = GENERATE(0, 1, 2);
    if (fate == 1)
        must(WithdrawPage{page.id}.run(*office.desk, office.sender));
    office.clock.advance(fate == 2 ? 600 : 599);
    CHECK(office.deliver("terminal") == 0);
    CHECK(office.stateOf(page) == (fate == 0 ? DeliveryState::Accepted : DeliveryState::Lapsed));
    CHECK(terminal.heard().count("SEND") == (fate == 0 ? 1 : 0));
}

TEST_CASE("A capcode that the terminal keeps failing on holds up no other, in its page or a later one", "[paging]")
{
    Terminal terminal(scriptedTerminal(
        QString("%1 if /^PAGE 0000421/").arg(GENERATE(R"($r = "421 closing")", R"($r = "554 failed")", "sleep 2"))));
    PagingOffice office(terminal.settings);
    const Page stuck = office.page("P 2 Eerst", {{{100'001}}, {{421}}, {{100'002}}});
    CHECK(office.deliver("terminal") == 1);
    const Page urgent = office.page("P 1 Later", {{{100'003}}});
    CHECK(office.deliver("terminal") == 1);
    CHECK(office.stateOf(urgent) == DeliveryState::Accepted);
    CHECK(office.stateOf(stuck) == DeliveryState::Waiting);
    CHECK(terminal.heard() == "0100001 0100002\n0100003\n");

    // Only those who were alarmed are told that it is off.
    must(WithdrawPage{stuck.id}.run(*office.desk, office.sender));
    CHECK(office.deliver("terminal") == 0);
    CHECK(terminal.heard() == "0100001 0100002\n0100003\n0100001 0100002\n");
}

TEST_CASE("Everyone whom a page missed is named, and a page that all refuse gives status 1", "[paging]")
{
    Terminal terminal(
        scriptedTerminal(R"($r = "421 closing" if /^PAGE 0000421/; $r = "550 unknown" if /^PAGE 0000550/)"));
    PagingOffice office(terminal.settings);
    const Page page = office.page("P 1 Test", {{{1}, "Een"}, {{421}, "Twee"}, {{550}, "Drie"}});
    office.deliver("terminal");
    CHECK(describeMissed(must(loadPage(office.desk->store(), page.id))) == "Not confirmed for Twee and Drie.");
    CHECK(office.ctl(office.sender, {"page", "send", "--capcode", "550", "--text", "Test", "--yes"}).status == 1);
}

TEST_CASE("A capcode on which the terminal falls silent is set aside, long before the time limit", "[paging]")
{
    Terminal terminal(scriptedTerminal("sleep 19 if /^PAGE 0000999/"));
    PagingOffice office(QByteArray(terminal.settings).replace("timeout_ms = 700", "timeout_ms = 25000"));
    const Page page = office.page("P 1 Test", {{{999}}, {{3}}});
    const Outcome outcome =
        endpointOf(*office.desk->site(), "terminal", office.clock).connect()->deliver(page, [&](bool hasLeft) {
            return hasLeft || !terminal.heard().contains("0000003");
        });
    CHECK(outcome.recipients.value(3) == DeliveryState::Accepted);
    CHECK(terminal.heard() == "0000003\n");
}

TEST_CASE("SNPP's 552 starts another batch, and its 554 is tried again", "[paging]")
{
    Terminal terminal(scriptedTerminal(
        R"($r = "552 too many" if /^PAGE/ && @to == 2; $r = "554 failed" if /^SEND/ && $session == 2)"));
    PagingOffice office(terminal.settings); // its link test is the first session
    const Page page = office.page("P 1 Test", {{{1}}, {{2}}, {{3}}, {{4}}, {{5}}});
    CHECK(office.deliver("terminal") == 1);
    CHECK(office.deliver("terminal") == 0);
    CHECK(office.stateOf(page) == DeliveryState::Accepted);
    CHECK(terminal.heard() == "0000003 0000004\n0000005\n0000001 0000002\n");
}

TEST_CASE("A withdrawal and a P 1 go before the pages that waited longer", "[paging]")
{
    Terminal terminal(scriptedTerminal("1"));
    PagingOffice office(terminal.settings);
    const Page first = office.page("P 2 Eerst", {{{1}}});
    office.deliver("terminal");
    office.page("P 3 Geen haast", {{{3}}});
    office.page("ZWEMMER IN PROBLEMEN, PRIO1, KAZ", {{{2}}});
    must(WithdrawPage{first.id}.run(*office.desk, office.sender));
    office.deliver("terminal");
    CHECK(terminal.heard() == "0000001\n0000002\n0000001\n0000003\n");
}

TEST_CASE("Diagnostics say why a link fails, without the password that a terminal echoes", "[paging]")
{
    Terminal terminal(scriptedTerminal(R"(s/\s+$//, $r = "550 no such login: $_" if /^LOGI/)"));
    const Folder data;
    data.write("login", "meldkamer zeergeheim");
    data.write("settings.toml", terminal.settings + "login_file = 'login'");
    const Run tested = bakenctl(data, {"--live", "--verbose", "links"});
    mentions(tested.err, "baken.snpp debug: terminal < 550 no such login: LOGI *** ***");
    mentions(tested.err, "baken.outbox warning: terminal link fails");
    CHECK_FALSE((tested.err + tested.out + bakenctl(data, {"--live", "audit", "export"}).out).contains("zeergeheim"));
}

TEST_CASE("A live page becomes a FLEX file, and a training page reaches no live back end", "[paging]")
{
    PagingOffice office("[[pager]]\nname = \"bench\"\ntype = \"flex\"\nfolder = \"flex\"\n");
    CHECK(bakenctl(office.folder, {"page", "send", "--capcode", "100001", "--text", "Oefening", "--yes", "--json"})
              .json()[0]["deliveries"][0]["backend"] == "pager");
    Page page = office.page("P 2 Echt");
    page.mode = Mode::Training;
    CHECK(endpointOf(*office.desk->site(), "bench", office.clock).connect()->deliver(page).state ==
          DeliveryState::Refused);
    CHECK(QDir(office.folder.path("flex")).isEmpty());
    office.deliver("bench");
    const QFileInfoList files = QDir(office.folder.path("flex")).entryInfoList(QDir::Files);
    REQUIRE(files.size() == 1);
    mentions(run("multimon-ng", {"-q", "-c", "-a", "FLEX_NEXT", "-t", "raw", files[0].filePath()}).out, "P 2 Echt");
}

} // namespace baken::test
