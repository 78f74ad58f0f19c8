#include "ui/continuity/continuity_page.h"

#include "core/desk/procedures/outages.h"
#include "ui/continuity/outage_dialogs.h"
#include "ui/widgets/form_dialog.h"

namespace baken::ui {

ContinuityPage::ContinuityPage(Session& session)
    : m_session(session),
      m_scenario(named(new Banner, "scenario", {})),
      m_list(named(new CardList, "meldkamerList", Tr::tr("Control rooms"))),
      m_canvas(new MapCanvas(session)),
      m_title(makeParagraph({}, "title")),
      m_facts(named(makeParagraph(), "outageFacts", {})),
      m_measures(new RunTabs(session)),
      m_rights(makeLabel(Tr::tr("Only the head of a control room can hand over or take over."), "muted")),
      m_switch(makeButton("becomeHead", Tr::tr("Go on as head"), "large")),
      m_divide(makeButton("proposeDivision", Tr::tr("Propose a division…"), "large")),
      m_work(makeButton("workFor", {}, "large")),
      m_record(makeButton("recordOutage", {}, "primary")),
      m_back(makeButton("handBack", Tr::tr("Hand back…"), "large"))
{
    setObjectName("panel");
    QWidget* side = makeFrame({}, column({padded(row({m_scenario}), 8, 8), Growing{m_list}}, 0));
    side->setFixedWidth(340);
    QWidget* detail =
        makeFrame({}, column({padded(column({m_title, m_facts}, 6), 14, 12), Growing{m_measures, 1000}, Stretch{}}, 0));
    detail->setFixedWidth(450);
    setLayout(column({row({side, makeRule(Qt::Vertical), Growing{m_canvas}, makeRule(Qt::Vertical), detail}, 0),
                      makeRule(Qt::Horizontal),
                      padded(row({m_divide, m_rights, m_switch, Stretch{}, m_work, m_back, m_record}), 14, 8)},
                     0));
    for (QWidget* control : std::initializer_list<QWidget*>{m_divide, m_rights, m_switch, m_work, m_back})
        control->hide();
    setFocusProxy(m_list);
    m_canvas->hideAuthority();

    connect(m_switch, &QPushButton::clicked, this,
            [this] { m_session.switchTo(Role::Head, m_session.served().first()); });
    connect(m_divide, &QPushButton::clicked, this, [this] { askDivision(m_session, this, m_country.inhabitants); });
    connect(m_record, &QPushButton::clicked, this,
            [this] { askOutage(m_session, this, m_list->currentId(), m_country.inhabitants); });
    connect(m_work, &QPushButton::clicked, this, [this] { m_session.workFor(m_list->currentId()); });
    connect(m_back, &QPushButton::clicked, this, [this] {
        const QString id = m_list->currentId();
        confirm(this, Tr::tr("Hand %1 back?").arg(meldkamerName(id)),
                Tr::tr("It does its own work again from this moment, and nobody can act on its behalf any more."),
                Tr::tr("Hand it back"), [this, id] { m_session.act(this, HandBack{id}, [] {}); });
    });
    connect(m_list, &QListWidget::currentRowChanged, this, &ContinuityPage::showChosen);
    for (const auto signal : {&Session::changed, &Session::ticked})
        connect(&session, signal, this, &ContinuityPage::refresh);
}

ContinuityPage::Country ContinuityPage::countryOf(const Atlas& atlas)
{
    Country country{.inhabitants = inhabitantsByMeldkamer(atlas)};
    for (const Meldkamer& meldkamer : meldkamers()) {
        std::vector<Geometry> regions;
        for (const QString& code : meldkamer.regions)
            if (const Feature* region = atlas[LayerKind::Regions].find(code))
                regions.push_back(region->geometry.simplified({200}).grown({250}));
        if (regions.empty())
            continue;
        const Geometry whole = Geometry::unite(regions).withoutHoles().simplified({200});
        country.areas[meldkamer.id] = areaOf(whole);
        country.centres[meldkamer.id] = toLonLat(whole.innerPoint());
    }
    return country;
}

void ContinuityPage::choose(const QString& meldkamer)
{
    refresh();
    m_list->choose(meldkamer);
}

Card ContinuityPage::cardOf(const Meldkamer& meldkamer) const
{
    const Outages& outages = m_session.situation().outages;
    const QDateTime now = m_session.now();
    if (const Outage* outage = outageOf(outages, meldkamer.id)) {
        const QString carrier = outage->carrierAt(now);
        const bool isCarried = !carrier.isEmpty() && !outageOf(outages, carrier);
        return {meldkamer.id, meldkamer.name,
                isCarried ? Tr::tr("With %1 until %2").arg(meldkamerName(carrier), shortTime(outage->until, now))
                          : Tr::tr("Nobody carries it now"),
                Tr::tr("down"), Tone::Bad};
    }
    if (const QStringList carried = carriedBy(outages, meldkamer.id, now); !carried.isEmpty())
        return {meldkamer.id, meldkamer.name, Tr::tr("Also works for %1").arg(describeTakers(carried)),
                Tr::tr("Load").toLower() + ' ' + formatLoad(loadOf(meldkamer.id, outages, m_country.inhabitants)),
                Tone::Warning};
    const QStringList fallbacks = fallbacksOf(m_session.site()->settings).value(meldkamer.id);
    return {meldkamer.id, meldkamer.name,
            fallbacks.isEmpty() ? Tr::tr("No fall-back agreed")
                                : Tr::tr("Fall-back: %1").arg(describeTakers(fallbacks.mid(0, 2)))};
}

void ContinuityPage::refresh()
{
    if (!isVisible())
        return;
    if (std::exchange(m_atlas, m_session.site()->atlas) != m_session.site()->atlas) {
        m_canvas->frame(m_atlas->country());
        m_worker.runLatest(
            this, [atlas = m_atlas] { return countryOf(*atlas); },
            [this](const Country& country) {
                m_country = country;
                refresh();
            });
    }
    const size_t down = m_session.situation().outages.size();
    const std::array meanings{Tr::tr("no outage is recorded"), Tr::tr("one control room is down"),
                              Tr::tr("two or more are down; national direction")};
    m_scenario->tell(std::array{Tone::Neutral, Tone::Warning, Tone::Bad}.at(std::min<size_t>(down, 2)),
                     scenarioOf(m_session.situation().outages) + ": " + meanings.at(std::min<size_t>(down, 2)));
    std::vector<Card> cards;
    for (const Meldkamer& meldkamer : meldkamers())
        if (!meldkamer.national)
            cards.push_back(cardOf(meldkamer));
    const bool isFirst = m_list->count() == 0;
    m_list->setCards(cards);
    if (isFirst)
        m_list->choose(m_session.meldkamer().id);
    showChosen();
}

void ContinuityPage::showMap()
{
    const Outages& outages = m_session.situation().outages;
    Overlay overlay{.legend = {{AreaStyle::OnAir, Tr::tr("Out of action")}, {AreaStyle::Draft, Tr::tr("Stands in")}}};
    for (const QString& id : m_country.areas.keys()) {
        const Outage* outage = outageOf(outages, id);
        const bool carries = !carriedBy(outages, id, m_session.now()).isEmpty();
        if (outage || carries || id == m_list->currentId()) {
            const AreaStyle working = carries ? AreaStyle::Draft : AreaStyle::Ended;
            overlay.items.push_back({m_country.areas[id], outage ? AreaStyle::OnAir : working});
        }
        if (outage)
            overlay.markers.push_back(
                {m_country.centres[id], "→ " + meldkamerName(outage->carrierAt(m_session.now())), Tone::Bad});
    }
    m_canvas->setOverlay(overlay);
}

void ContinuityPage::showChosen()
{
    const QString id = m_list->currentId();
    const Outages& outages = m_session.situation().outages;
    const Outage* outage = outageOf(outages, id);
    QStringList facts{formatInhabitants(m_country.inhabitants.value(id))};
    if (outage) {
        facts = {Tr::tr("Down since %1. Cause: %2.")
                     .arg(shortTime(outage->started, m_session.now()), causeLabel(outage->cause).toLower()),
                 ((outage->imposed ? Tr::tr("Taken over by %1.") : Tr::tr("Handed over by %1.")).arg(outage->by) + ' ' +
                  outage->reason)
                     .trimmed()};
        for (const auto& entry : processNames())
            facts << processLabel(entry.first) + ": " + describeTakers(outage->division.value(entry.first));
    } else {
        facts << Tr::tr("No outage is recorded. If there is one, its head hands the work over here; if it cannot, "
                        "another head takes it over.");
    }
    m_title->setText(Tr::tr("Control room %1").arg(meldkamerName(id)));
    m_facts->setText(facts.join('\n'));
    m_measures->showIncident(outage ? outage->id : "none");
    showMap();

    const bool isHead = m_session.account().has(Role::Head);
    const bool isNational = findMeldkamer(m_session.served().first())->national;
    const QString otherwise =
        id == m_session.served().first() || isNational ? Tr::tr("Record an outage…") : Tr::tr("Take over…");
    m_record->setText(outage ? Tr::tr("Change or renew…") : otherwise);
    m_record->setEnabled(isHead && !m_country.inhabitants.isEmpty());
    m_back->setVisible(isHead && outage);
    m_divide->setVisible(isHead && isNational && outages.size() > 1);
    m_rights->setVisible(!isHead);
    m_switch->setVisible(!isHead && m_session.isTraining());
    m_work->setText(Tr::tr("Work on behalf of %1").arg(meldkamerName(id)));
    m_work->setVisible(m_session.served().indexOf(id) > 0 && m_session.meldkamer().id != id);
}

void ContinuityPage::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace baken::ui
