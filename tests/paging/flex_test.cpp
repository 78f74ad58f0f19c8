#include "core/base/files.h"
#include "core/wire/flex.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

/// multimon-ng 1.3.1 prints a percent sign twice. Other versions must not get the benefit of that.
bool doublesPercentSigns()
{
    static const Run help = run("multimon-ng", {"-h"});
    return (help.out + help.err).contains("multimon-ng 1.3.1");
}

/// The text as this multimon-ng prints it.
QString printed(QString text)
{
    return doublesPercentSigns() ? text.replace('%', "%%") : text;
}

/// "capcodes: text" for each message that multimon-ng hears.
QStringList decoded(const QByteArray& samples)
{
    QStringList messages;
    for (const QString& line :
         QString(run("multimon-ng", {"-q", "-c", "-a", "FLEX_NEXT", "-t", "raw", "-"}, samples).out)
             .split('\n', Qt::SkipEmptyParts)) {
        QStringList fields = line.split('|');
        const qsizetype kind = fields.indexOf("ALN");
        REQUIRE(kind > 0);
        QStringList capcodes{QString::number(fields[3].toLongLong())};
        qsizetype text = kind + 2;
        for (; fields[4].endsWith('G') && text + 1 < fields.size() && fields[text].size() == 10 &&
               fields[text].toLongLong() > 0;
             ++text)
            capcodes << QString::number(fields[text].toLongLong());
        messages << capcodes.join(' ') + ": " + fields.mid(text).join('|');
    }
    return messages;
}

/// The data bits of a word of the first frame, as they are sent: 184 bits of
/// synchronisation, then blocks that each send the first bit of eight words, then the second, and so on.
quint32 wordOfFirstFrame(const QByteArray& bits, int number)
{
    quint32 data = 0;
    for (int bit = 0; bit < 21; ++bit)
        data |= static_cast<quint32>(bits[184 + number / 8 * 256 + bit * 8 + number % 8]) << bit;
    return data;
}

QString sampleText(qsizetype length)
{
    QString text;
    for (qsizetype i = 0; i < length; ++i)
        text += QChar(static_cast<char>('!' + (i * 7 + length) % 94));
    return text;
}

} // namespace

TEST_CASE("A FLEX word has the known code", "[paging][flex]")
{
    CHECK(flexCodeword(1'735'857 + 32'768) == 0x8D3F'5DCD);
    CHECK(flexBits({{1'735'857}}, "A").size() == 3'000 + 64);
}

TEST_CASE("The signature sums the characters of all fragments, and not the fill", "[paging][flex]")
{
    // "A" is 65: 20 of them sum to 20 modulo 128, 21 to 85, 22 to 22 and 251 to 59. The signature is 127 less that.
    const auto [length, signature] = GENERATE(table<int, quint32>({{20, 107}, {21, 42}, {22, 105}, {251, 68}}));
    const QString text(length, 'A');
    // After the block information, the address, the vector and the message's header.
    CHECK((wordOfFirstFrame(flexBits({{1'735'857}}, text), 4) & 0x7F) == signature);
    // A long address takes a word more, so that 251 characters need two fragments.
    CHECK((wordOfFirstFrame(flexBits({{123'456'789}}, text), 5) & 0x7F) == signature);
}

TEST_CASE("multimon-ng decodes every length, to short and long addresses and to a group", "[paging][flex]")
{
    const auto [recipients, heardAs, whole] = GENERATE(
        table<std::vector<Capcode>, const char*, int>({{{{1'735'857}}, "1735857", 251},
                                                       {{{123'456'789}}, "123456789", 248},
                                                       {{{100'001}, {1'400'141}}, "2029568 100001 1400141", 251}}));
    QByteArray samples;
    QStringList expected;
    for (qsizetype length = 1; length <= 251; ++length) {
        const QString text = sampleText(length);
        samples += flexBaseband(flexBits(recipients, text));
        expected << heardAs + (": " + text.left(whole));
        if (length > whole)
            expected << heardAs + (": " + text.mid(whole));
    }
    const QStringList heard = decoded(samples);
    REQUIRE(heard.size() == expected.size());
    for (qsizetype i = 0; i < heard.size(); ++i)
        REQUIRE(heard[i] == printed(expected[i]));
}

TEST_CASE("multimon-ng decodes the edges of the address ranges, and a group that takes several frames",
          "[paging][flex]")
{
    for (const qint64 edge : {qint64{1}, Capcode::lastShort, Capcode::firstLong, Capcode::lastLong})
        CHECK(decoded(flexBaseband(flexBits({{edge}}, "Test"))) == QStringList(QString::number(edge) + ": Test"));

    std::vector<Capcode> members;
    QString heardAs = "2029568";
    for (qint64 i = 1; i <= 200; ++i)
        heardAs +=
            ' ' + QString::number(members.emplace_back(Capcode{i % 5 == 0 ? 1'000'170'000 + i : 1'400'000 + i}).value);
    CHECK(decoded(flexBaseband(flexBits(members, "P 1 Groep"))) == QStringList(heardAs + ": P 1 Groep"));
}

TEST_CASE("page encode writes ASCII, and refuses what no pager can have", "[paging][flex]")
{
    const Folder data;
    const auto encode = [&](const QString& capcode, const QString& text) {
        return bakenctl(data,
                        {"page", "encode", "--capcode", capcode, "--text", text, "--output", data.path("page.raw")});
    };
    CHECK(encode("2029570", "Test").status == 1);
    CHECK(encode("2000600", "Test").status == 2);
    CHECK(encode("100001", QString(252, 'x')).status == 1);
    CHECK_FALSE(QFile::exists(data.path("page.raw")));
    CHECK(encode("0100001", "Café ’t Hoekje,\nSúdwest 100%").status == 0);
    CHECK(decoded(contentOf(data.path("page.raw"))) == QStringList(printed("100001: Cafe 't Hoekje, Sudwest 100%")));
}

} // namespace baken::test
