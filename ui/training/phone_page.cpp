#include "ui/training/phone_page.h"

#include "core/desk/training/exercises.h"
#include "core/geo/position_text.h"
#include "ui/map/navigation_tools.h"
#include "ui/map/search_box.h"
#include "ui/widgets/previews.h"

namespace baken::ui {

PhonePage::PhonePage(Session& session)
    : m_session(session),
      m_canvas(new MapCanvas(session)),
      m_where(makeParagraph({}, "muted")),
      m_messages(column({}, 10)),
      m_outage(new QCheckBox(Tr::tr("Simulate a failing link")))
{
    m_where->setObjectName("phoneSpot");
    m_where->setAlignment(Qt::AlignCenter);
    m_outage->setObjectName("outage");
    m_canvas->setTool(new SpotTool(*m_canvas, {"phone", {}, {}, Tr::tr("Click the map to put the phone there.")},
                                   [this](LonLat spot) { moveTo(spot); }));
    auto* search = new SearchBox(session);
    search->setFixedWidth(300);
    setFocusProxy(search);
    connect(search, &SearchBox::chosen, this, [this](const SearchHit& hit) {
        m_canvas->frame(hit.box);
        moveTo(toLonLat(hit.centre));
    });
    connect(m_outage, &QCheckBox::clicked, this, [this](bool failing) {
        m_session.act(this, SetSimulatedLink{!failing, m_session.attemptId()}, [this] { m_session.testLinks(); });
    });

    QWidget* bar = makeFrame("panel", padded(row({search, Stretch{}, m_outage}), 8, 6));
    QWidget* handset = makeFrame(
        "handset", padded(column({m_where, Growing{makeScrolling(column({m_messages, Stretch{}}))}}, 12), 10, 16));
    handset->setFixedWidth(370);
    handset->setMaximumHeight(760);
    QWidget* side = makeFrame("panel", padded(row({handset}), 32, 16));
    setLayout(row({column({bar, makeRule(Qt::Horizontal), Growing{m_canvas}}, 0), makeRule(Qt::Vertical), side}, 0));
    static_cast<QHBoxLayout*>(layout())->setStretch(0, 1);
    connect(&session, &Session::changed, this, &PhonePage::listen);
}

void PhonePage::moveTo(LonLat spot)
{
    m_spot = spot;
    listen();
}

void PhonePage::listen()
{
    if (!isVisible())
        return;
    // After an exercise, the phone still has what it got in that.
    QStringList attempts{m_session.attemptId()};
    if (m_session.attemptId().isEmpty())
        attempts << m_session.preferences().value("training/last-attempt").toString();
    m_worker.runLatest(
        this,
        [site = m_session.site(), clock = &m_session.clock(),
         listen = ListenAsPhone{m_spot, fromWorld(m_canvas->viewport().centre), attempts}]() -> Result<Heard> {
            return TRY(DeskClient::open(site, *clock))->ask(listen);
        },
        [this](const Result<Heard>& heard) {
            heard ? showHeard(*heard) : emit m_session.notice(Tone::Bad, heard.error().message);
        });
}

void PhonePage::showHeard(const Heard& heard)
{
    Overlay overlay;
    const auto kindOf = [this](const Reception& reception) {
        for (const Alert& alert : m_session.situation().alerts)
            if (alert.broadcast && alert.broadcast->serial == reception.serial)
                return alert.draft.kind;
        return Kind::Start;
    };
    for (const Reception& reception : heard.everything)
        if (reception.stillOnAir)
            overlay.items.push_back({reception.fence.empty() ? Area{.national = true} : areaOf(reception.fence),
                                     styleOnAir(kindOf(reception))});
    m_canvas->setOverlay(overlay);
    m_canvas->setPin(heard.spot);
    if (!m_spot && !heard.everything.empty() &&
        std::exchange(m_framed, heard.everything.front().fence) != heard.everything.front().fence)
        m_canvas->frame(boxOf(areaOf(m_framed)).grown({4'000}));
    m_where->setText(Tr::tr("Phone near %1").arg(heard.place) + '\n' + formatLatLon(heard.spot));
    m_outage->setChecked(heard.outage);

    clearLayout(m_messages);
    for (const Reception& reception : heard.here) {
        auto* card = new PhoneCard;
        card->setText(reception.text);
        card->setFooter(shortTime(reception.received, m_session.now()) + " · " +
                        (reception.stillOnAir ? Tr::tr("on air") : Tr::tr("no longer on air")));
        m_messages->addWidget(card);
    }
    if (heard.here.empty()) {
        QLabel* none = makeParagraph(heard.everything.empty()
                                         ? Tr::tr("No messages. Send an exercise alert, and it arrives here.")
                                         : Tr::tr("No messages. This phone lies outside every broadcast area."));
        none->setObjectName("phoneSilent");
        none->setAlignment(Qt::AlignCenter);
        m_messages->addWidget(none);
    }
}

void PhonePage::showEvent(QShowEvent* /*event*/)
{
    listen();
}

} // namespace baken::ui
