#include "core/backend/snpp_backend.h"

#include "core/backend/snpp_session.h"
#include "core/base/language.h"

#include <QDeadlineTimer>

namespace baken {

namespace {

constexpr int snppOk = 250;
constexpr int snppClosing = 421;
constexpr int snppTooManyRecipients = 552;
constexpr int snppTechnicalFailure = 554;

constexpr int hurriedMilliseconds = 1'500;
constexpr size_t mostSetAside = 3;

/// For an answer that is not a yes, to anything before SEND.
DeliveryState stateAfterNo(const Result<int>& code)
{
    const bool isFinal = code && *code / 100 == 5 && *code != snppTechnicalFailure && *code != snppTooManyRecipients;
    return isFinal ? DeliveryState::Refused : DeliveryState::Waiting;
}

/// One page, in as many sessions as it takes.
class SnppPage {
public:
    SnppPage(const PagerSettings& settings, const Page& page, const KeepGoing& keepGoing)
        : m_settings(settings), m_text(page.text), m_keepGoing(keepGoing), m_open(page.capcodes())
    {
    }

    Outcome send()
    {
        constexpr auto startNoSessionAfter = std::chrono::seconds(15);
        for (const QDeadlineTimer deadline(startNoSessionAfter); !m_open.empty() && !deadline.hasExpired();) {
            SnppSession session(m_settings, m_keepGoing, m_outcome);
            if (const Result<> opened = session.open(); !opened) {
                m_causes << opened.error().message;
                break;
            }
            m_outcome.wasAnswered = true;
            if (const std::vector<Capcode> batch = address(session); !batch.empty())
                sendTo(batch, session);
        }
        m_outcome.state = stateOfPage(m_outcome.recipients.values() +
                                      QList<DeliveryState>(std::ssize(m_open), DeliveryState::Waiting));
        m_causes.removeDuplicates();
        m_outcome.detail = m_causes.mid(0, 5).join("; ");
        return m_outcome;
    }

private:
    /// Gives the capcodes that the terminal has taken in this session; none if the session broke.
    std::vector<Capcode> address(SnppSession& session)
    {
        std::vector<Capcode> batch;
        for (const Capcode capcode : std::vector(m_open)) {
            const bool isSlow = std::ranges::count(m_slow, capcode) > 0;
            if (isSlow && !batch.empty())
                break;
            // With a terminal that is slow for everyone, hurrying would reach nobody.
            const bool hurries = !isSlow && m_open.size() > 1 && m_slow.size() < mostSetAside;
            const QString line = "PAGE " + capcode.text();
            const Result<int> code = hurries ? session.ask(line, hurriedMilliseconds) : session.ask(line);
            if (!code && hurries) {
                std::erase(m_open, capcode);
                m_open.push_back(m_slow.emplace_back(capcode));
                return {};
            }
            if (code && *code == snppOk) {
                batch.push_back(capcode);
                continue;
            }
            if (code && *code == snppTooManyRecipients && !batch.empty())
                break;
            settle({capcode}, stateAfterNo(code));
            m_causes << capcode.text() + ": " + (code ? session.lastReply() : code.error().message);
            if (!code || *code == snppClosing)
                return {};
        }
        return batch;
    }

    void sendTo(const std::vector<Capcode>& batch, SnppSession& session)
    {
        Result<int> code = session.ask("MESS " + m_text);
        DeliveryState state = stateAfterNo(code);
        if (code && *code == snppOk && m_keepGoing(false)) {
            code = session.ask("SEND");
            if (code && *code == snppOk)
                state = DeliveryState::Accepted;
            else
                state = code && *code / 100 == 5 ? stateAfterNo(code) : DeliveryState::Unknown;
        }
        settle(batch, state);
        if (state != DeliveryState::Accepted)
            m_causes << (code ? session.lastReply() : code.error().message);
        if (code)
            session.quit();
    }

    void settle(const std::vector<Capcode>& capcodes, DeliveryState state)
    {
        for (const Capcode capcode : capcodes) {
            m_outcome.recipients[capcode.value] = state;
            std::erase(m_open, capcode);
        }
    }

    const PagerSettings& m_settings;
    QString m_text;
    const KeepGoing& m_keepGoing;
    std::vector<Capcode> m_open;
    /// Set aside until the others have gone.
    std::vector<Capcode> m_slow;
    QStringList m_causes;
    Outcome m_outcome;
};

} // namespace

Outcome SnppBackend::page(const Page& page, const KeepGoing& keepGoing)
{
    return SnppPage(m_settings, page, keepGoing).send();
}

Result<QString> SnppBackend::probe(const KeepGoing& keepGoing)
{
    Outcome unused;
    SnppSession session(m_settings, keepGoing, unused);
    TRY(session.open());
    session.quit();
    return QString();
}

} // namespace baken
