#include "core/wire/flex.h"

#include <QtEndian>

#include <bit>

namespace baken {

namespace {

using FlexWords = std::vector<quint32>;

constexpr size_t wordsInFrame = 88;
constexpr quint32 allOnes = 0x1F'FFFF;
constexpr char endOfText = 3;

/// Fills bits 0 to 3 so that the nibbles add up to 15.
quint32 withNibbleSum(quint32 word)
{
    quint32 sum = 0;
    for (quint32 rest = word; rest != 0; rest >>= 4)
        sum += rest & 0xF;
    return word | (~sum & 0xF);
}

FlexWords addressWords(Capcode capcode)
{
    if (!capcode.isLong())
        return {static_cast<quint32>(capcode.value + 32'768)};
    const auto rest = static_cast<quint32>(capcode.value - 2'068'481);
    return {rest % 32'768 + 1, allOnes - rest / 32'768};
}

/// Over the characters of all fragments, without the fill (ARIB STD-43A, 3.10.1.3).
char signatureOf(const QByteArray& text)
{
    return static_cast<char>(~std::accumulate(text.begin(), text.end(), 0) & 0x7F);
}

/// The header, then three characters to a word.
FlexWords messageWords(QByteArray characters, bool isFirst, bool moreFollows)
{
    characters.append((3 - characters.size() % 3) % 3, endOfText);
    FlexWords words{(isFirst ? 3U << 11 : 0) | (moreFollows ? 1U << 10 : 0)};
    for (qsizetype i = 0; i < characters.size(); i += 3)
        words.push_back(characters[i] | characters[i + 1] << 7 | characters[i + 2] << 14);
    quint32 sum = 0;
    for (const quint32 word : words)
        sum += (word & 0xFF) + (word >> 8 & 0xFF) + (word >> 16);
    words[0] |= ~sum & 0x3FF;
    return words;
}

FlexWords frameOf(const FlexWords& addresses, const FlexWords& vectorsAndMessage)
{
    FlexWords frame{withNibbleSum(static_cast<quint32>(1 + addresses.size()) << 10)};
    frame.insert(frame.end(), addresses.begin(), addresses.end());
    frame.insert(frame.end(), vectorsAndMessage.begin(), vectorsAndMessage.end());
    return frame;
}

/// One frame, or more if the text does not fit.
std::vector<FlexWords> textFrames(Capcode capcode, QByteArray text)
{
    const FlexWords address = addressWords(capcode);
    std::vector<FlexWords> frames;
    if (!text.isEmpty())
        text.prepend(signatureOf(text));
    while (!text.isEmpty()) {
        // A long address has a second vector word, which the message's header fills.
        const size_t start = 1 + 2 * address.size();
        const qsizetype room = 3 * static_cast<qsizetype>(wordsInFrame - 3 - address.size());
        FlexWords words = messageWords(text.left(room), frames.empty(), text.size() > room);
        words.insert(words.begin(), withNibbleSum(static_cast<quint32>(5 << 4 | start << 7 | words.size() << 14)));
        frames.push_back(frameOf(address, words));
        text.remove(0, room);
    }
    return frames;
}

/// Tells each member to listen to the first group slot in the frame that follows these.
std::vector<FlexWords> groupFrames(const std::vector<Capcode>& members)
{
    constexpr size_t mostAddressWords = (wordsInFrame - 1) / 2;
    std::vector<std::vector<FlexWords>> batches(1);
    size_t used = 0;
    for (const Capcode member : members) {
        const FlexWords address = addressWords(member);
        used += address.size();
        if (used > mostAddressWords) {
            batches.emplace_back();
            used = address.size();
        }
        batches.back().push_back(address);
    }
    std::vector<FlexWords> frames;
    for (const std::vector<FlexWords>& batch : batches) {
        FlexWords addresses;
        FlexWords vectors;
        for (const FlexWords& address : batch) {
            addresses.insert(addresses.end(), address.begin(), address.end());
            // A long address has a second, unused word. Were it empty, a decoder could take the frame for ended.
            vectors.resize(addresses.size(), withNibbleSum(static_cast<quint32>(1 << 4 | batches.size() << 10)));
        }
        frames.push_back(frameOf(addresses, vectors));
    }
    return frames;
}

void appendBits(QByteArray& bits, quint64 value, int count)
{
    while (count-- > 0)
        bits.append(static_cast<char>(value >> count & 1));
}

void appendFrame(QByteArray& bits, quint32 number, const FlexWords& data)
{
    appendBits(bits, 0xAAAA'AAAA'78F3'5939, 64);
    appendBits(bits, 0x5555'870C'A6C6, 48);
    appendBits(bits, flexCodeword(withNibbleSum(number << 8)), 32);
    appendBits(bits, 0xAE'D845'127B, 40);

    FlexWords words;
    std::ranges::transform(data, std::back_inserter(words), flexCodeword);
    while (words.size() < wordsInFrame)
        words.push_back(words.size() % 2 == 0 ? 0xFFFF'FFFF : 0);
    for (size_t block = 0; block < wordsInFrame; block += 8)
        for (int bit = 31; bit >= 0; --bit)
            for (size_t word = block; word < block + 8; ++word)
                appendBits(bits, words[word] >> bit, 1);
}

} // namespace

quint32 flexCodeword(quint32 data)
{
    constexpr quint32 generator = 0x769;
    quint32 word = 0;
    for (int bit = 0; bit < 21; ++bit)
        word |= (data >> bit & 1) << (31 - bit);
    quint32 remainder = word;
    for (int bit = 31; bit >= 11; --bit)
        if (remainder >> bit & 1)
            remainder ^= generator << (bit - 10);
    word |= remainder;
    return word | (std::popcount(word) & 1);
}

QByteArray flexBits(const std::vector<Capcode>& recipients, const QString& text)
{
    const bool isGroup = recipients.size() > 1;
    std::vector<FlexWords> frames = isGroup ? groupFrames(recipients) : std::vector<FlexWords>();
    std::ranges::move(textFrames(isGroup ? Capcode{Capcode::firstGroupSlot} : recipients.at(0), text.toLatin1()),
                      std::back_inserter(frames));
    QByteArray bits;
    for (size_t number = 0; number < frames.size(); ++number)
        appendFrame(bits, static_cast<quint32>(number), frames[number]);
    appendBits(bits, 0xAAAA'AAAA'AAAA'AAAA, 64); // without a tail, a decoder loses the end of a full frame
    return bits;
}

QByteArray flexBaseband(const QByteArray& bits)
{
    constexpr qsizetype bitRate = 1'600;
    constexpr qint16 level = 12'000;
    QByteArray samples(bits.size() * flexSampleRate / bitRate * 2, '\0');
    for (qsizetype i = 0; i < samples.size() / 2; ++i)
        qToLittleEndian<qint16>(bits[i * bitRate / flexSampleRate] != 0 ? level : -level, samples.data() + 2 * i);
    return samples;
}

} // namespace baken
