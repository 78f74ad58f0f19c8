#include "ui/paging/dispatch_tab.h"

#include "core/desk/paging/pages.h"
#include "ui/map/navigation_tools.h"
#include "ui/paging/send_tab.h"
#include "ui/widgets/build.h"
#include "ui/widgets/form_dialog.h"

#include <QAbstractItemView>

namespace baken::ui {

DispatchTab::DispatchTab(Session& session, size_t service)
    : m_session(session),
      m_service(service),
      m_canvas(new MapCanvas(session)),
      m_incidents(named(new QComboBox, "incidents", Tr::tr("Incident"))),
      m_choice(new UnitChoice),
      m_panel(new CalloutPanel(session)),
      m_screen(makePagerScreen("pagerText")),
      m_warning(named(new Banner, "pageWarning", {})),
      m_send(makePageButton(session, "sendPage")),
      m_close(makeButton("closeCallout", Tr::tr("Finish"), "large"))
{
}

void DispatchTab::setUp(QWidget* left, QWidget* above, QWidget* action)
{
    const auto point = [this](LonLat spot, const SearchHit* hit) {
        if (callout())
            choose({});
        hit ? m_canvas->showFound(*hit) : m_canvas->setPin(spot);
        pointAt(spot, hit);
    };
    // A stray click must not take an open incident off the screen.
    m_canvas->setTool(
        new SpotTool(*m_canvas, {"spot", {}, {}, Tr::tr("Click where the incident is.")}, [this, point](LonLat spot) {
            if (!callout())
                m_canvas->locate(spot, [point, spot](const std::optional<SearchHit>& address) {
                    point(spot, address ? &*address : nullptr);
                });
        }));
    auto* search = new SearchBox(m_session);
    connect(search, &SearchBox::chosen, this, [this, point](const SearchHit& hit) {
        m_canvas->frame(hit.box.grown({hit.street.isEmpty() ? 2'000.0 : 200.0}));
        point(toLonLat(hit.centre), &hit);
    });
    setFocusProxy(search);

    m_incidents->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QWidget* side = makeFrame(
        {}, column({padded(row({m_incidents}), 12, 8),
                    Growing{makeScrolling(padded(column({above, m_choice, m_panel, Stretch{}}, 10), 12, 2))},
                    makeRule(Qt::Horizontal),
                    padded(column({m_screen, m_warning, row({m_close, action, Stretch{}, m_send}, 6)}, 6), 12, 8)},
                   0));
    side->setFixedWidth(450);
    QWidget* ground =
        makeFrame({}, column({padded(row({search}), 8, 6), makeRule(Qt::Horizontal), Growing{m_canvas}}, 0));
    setLayout(row({left, makeRule(Qt::Vertical), Growing{ground}, makeRule(Qt::Vertical), side}, 0));

    connect(m_incidents, &QComboBox::activated, this, [this] { choose(m_incidents->currentData().toString()); });
    connect(m_choice, &UnitChoice::changed, this, &DispatchTab::showText);
    connect(m_send, &QPushButton::clicked, this, &DispatchTab::send);
    connect(m_close, &QPushButton::clicked, this, &DispatchTab::finish);
    connect(&m_session, &Session::ticked, this, &DispatchTab::refresh);
    connect(&m_session, &Session::changed, this, [this] {
        refresh();
        if (isVisible())
            propose();
    });
}

const Callout* DispatchTab::callout() const
{
    for (const Callout& open : m_session.situation().callouts)
        if (open.id == m_chosen && open.call.index() == m_service && checkActsFor(m_session.account(), open.meldkamer))
            return &open;
    return nullptr;
}

bool DispatchTab::choose(const QString& calloutId)
{
    const QString before = std::exchange(m_chosen, calloutId);
    if (!calloutId.isEmpty() && !callout()) {
        m_chosen = before;
        return false;
    }
    m_choice->reset();
    m_canvas->setPin(callout() && !callout()->isByHand() ? std::optional(callout()->spot()) : std::nullopt);
    if (callout() && !m_canvas->viewport().world().contains(toWorld(callout()->spot())))
        m_canvas->frame(baken::Box::around(toRd(callout()->spot()), {8'000}));
    open(callout());
    refresh();
    propose();
    return true;
}

void DispatchTab::refresh()
{
    if (!isVisible())
        return;
    if (!m_chosen.isEmpty() && !callout())
        choose({});
    if (!m_incidents->view()->isVisible()) {
        m_incidents->clear();
        for (const Callout& open : m_session.situation().callouts)
            if (open.call.index() == m_service && checkActsFor(m_session.account(), open.meldkamer))
                m_incidents->addItem(shortTime(open.started, m_session.now()) + " · " + open.title(), open.id);
        const int others = m_incidents->count();
        m_incidents->insertItem(0, others > 0 ? Tr::tr("New report (open incidents: %1)").arg(others)
                                              : Tr::tr("New report"));
        m_incidents->setCurrentIndex(std::max(m_incidents->findData(m_chosen), 0));
    }
    m_panel->setVisible(callout() != nullptr);
    m_close->setVisible(callout() != nullptr);
    m_close->setEnabled(m_session.account().has(Role::Sender));
    if (callout())
        m_panel->showCallout(*callout());
    const Deployment* failing = callout() ? callout()->failing(m_session.now()) : nullptr;
    if (std::exchange(m_failing, failing) != failing)
        propose();
    showText();
}

void DispatchTab::setCurrent(bool current)
{
    m_current = current;
    showText();
}

void DispatchTab::showText()
{
    const QStringList units = m_choice->chosen();
    m_screen->setText(units.isEmpty() ? QString() : textFor(units));
    m_screen->setVisible(!units.isEmpty());
    m_warning->tell(Tone::Warning, pageWarning(m_screen->text()));
    m_send->setVisible(!units.isEmpty() || !callout());
    m_send->setEnabled(m_current && !units.isEmpty() && m_session.account().has(Role::Sender));
}

void DispatchTab::send()
{
    setCurrent(false);
    const auto done = [this](const Result<Callout>& alarmed) {
        if (alarmed && choose(alarmed->id))
            return;
        if (!alarmed)
            emit m_session.notice(Tone::Bad, alarmed.error().message);
        propose();
    };
    std::visit([&](const auto& alarm) { m_session.attempt(this, alarm, done); }, alarming(m_choice->chosen()));
}

void DispatchTab::finish()
{
    const auto close = [this, id = m_chosen] { m_session.act(this, CloseCallout{id}, [] {}); };
    if (!callout() || std::ranges::all_of(callout()->deployments, &Deployment::isOver))
        close();
    else
        confirm(this, Tr::tr("Close this incident?"),
                Tr::tr("Not every unit has ended. They become available again, and are not told."), Tr::tr("Finish"),
                close);
}

void DispatchTab::showEvent(QShowEvent* /*event*/)
{
    refresh();
    propose();
}

} // namespace baken::ui
