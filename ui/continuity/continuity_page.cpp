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
      m_back(makeButton("handBack", Tr::tr("Hand back…"), "large")),
      m_briefing(makeButton("readBriefing", Tr::tr("Read the briefing…"), "primary")),
      m_declare(makeButton("declareScenario", Tr::tr("Record T+2") + "…", "large"))
{
    setObjectName("panel");
    QWidget* side = makeFrame({}, column({padded(row({m_scenario}), 8, 8), Growing{m_list}}, 0));
    side->setFixedWidth(340);
    QWidget* detail =
        makeFrame({}, column({padded(column({m_title, m_facts}, 6), 14, 12), Growing{m_measures, 1000}, Stretch{}}, 0));
    detail->setFixedWidth(450);
    setLayout(
        column({row({side, makeRule(Qt::Vertical), Growing{m_canvas}, makeRule(Qt::Vertical), detail}, 0),
                makeRule(Qt::Horizontal),
                padded(row({m_declare, m_divide, m_rights, m_switch, Stretch{}, m_work, m_back, m_record, m_briefing}),
                       14, 8)},
               0));
    for (QWidget* control :
         std::initializer_list<QWidget*>{m_divide, m_rights, m_switch, m_work, m_back, m_briefing, m_declare})
        control->hide();
    setFocusProxy(m_list);
    m_canvas->hideAuthority();

    connect(m_switch, &QPushButton::clicked, this,
            [this] { m_session.switchTo(Role::Head, m_session.served().first()); });
    connect(m_divide, &QPushButton::clicked, this, [this] { askDivision(m_session, this, m_country.inhabitants); });
    connect(m_record, &QPushButton::clicked, this,
            [this] { askOutage(m_session, this, m_list->currentId(), m_country.inhabitants); });
    connect(m_work, &QPushButton::clicked, this, [this] { m_session.workFor(m_list->currentId()); });
    for (const auto& [button, ask] : {std::pair{m_back, &askHandBack}, {m_briefing, &askAcknowledgement}})
        connect(button, &QPushButton::clicked, this, [this, open = ask] {
            if (const Outage* outage = outageOf(m_session.situation().outages, m_list->currentId()))
                open(m_session, this, *outage);
        });
    connect(m_declare, &QPushButton::clicked, this, [this] { askDeclaration(m_session, this); });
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

Card ContinuityPage::cardOf(const QString& id) const
{
    const Outages& outages = m_session.situation().outages;
    const QDateTime now = m_session.now();
    if (const Outage* outage = outageOf(outages, id)) {
        const QString carrier = outage->carrierAt(now);
        const bool isCarried = !carrier.isEmpty() && !outageOf(outages, carrier);
        return {id, meldkamerName(id),
                isCarried ? Tr::tr("With %1 until %2").arg(meldkamerName(carrier), shortTime(outage->until, now))
                          : Tr::tr("Nobody carries it now"),
                outage->isReturning() ? Tr::tr("offered back") : Tr::tr("down"), Tone::Bad};
    }
    if (const QStringList carried = carriedBy(outages, id, now); !carried.isEmpty())
        return {id, meldkamerName(id), Tr::tr("Also works for %1").arg(describeTakers(carried)),
                nationalSites().contains(id)
                    ? QString()
                    : Tr::tr("Load").toLower() + ' ' + formatLoad(loadOf(id, outages, m_country.inhabitants)),
                Tone::Warning};
    const QStringList fallbacks = fallbackOfSite(id).isEmpty() ? fallbacksOf(m_session.site()->settings).value(id)
                                                               : QStringList(fallbackOfSite(id));
    return {id, meldkamerName(id),
            fallbacks.isEmpty() ? Tr::tr("No fall-back agreed")
                                : Tr::tr("Fall-back: %1").arg(describeTakers(fallbacks.mid(0, 2)))};
}

void ContinuityPage::showScenario()
{
    const Outages& outages = m_session.situation().outages;
    const qsizetype down = countDown(outages);
    const QString scenario = scenarioOf(outages);
    const std::array meanings{Tr::tr("no outage is recorded"), Tr::tr("one control room is down"),
                              scenario == "T+2" ? Tr::tr("two or more are down; national direction")
                                                : Tr::tr("%1 are down, but the SMB has not declared T+2").arg(down)};
    m_scenario->tell(std::array{Tone::Neutral, Tone::Warning, Tone::Bad}.at(std::min<size_t>(down, 2)),
                     scenario + ": " + meanings.at(std::min<size_t>(down, 2)));
    const bool directs = m_session.account().has(Role::Head) && isNational(m_session.served().first()) && down > 1;
    m_divide->setVisible(directs);
    m_declare->setVisible(directs && scenario != "T+2");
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
    showScenario();
    std::vector<Card> cards;
    for (const Meldkamer& meldkamer : meldkamers())
        if (!meldkamer.national)
            cards.push_back(cardOf(meldkamer.id));
    for (const QString& site : nationalSites().keys())
        if (outageOf(m_session.situation().outages, site) ||
            (isNational(m_session.served().first()) && !fallbackOfSite(site).isEmpty()))
            cards.push_back(cardOf(site));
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
    const bool isSite = nationalSites().contains(id);
    QStringList facts{isSite ? Tr::tr("A national site.") : formatInhabitants(m_country.inhabitants.value(id))};
    if (outage) {
        facts = {Tr::tr("Down since %1. Cause: %2.")
                     .arg(shortTime(outage->started, m_session.now()), causeLabel(outage->cause).toLower()),
                 ((outage->imposed ? Tr::tr("Taken over by %1.") : Tr::tr("Handed over by %1.")).arg(outage->by) + ' ' +
                  outage->reason)
                     .trimmed()};
        for (const auto& entry : processNames())
            facts << processLabel(entry.first) + ": " + describeTakers(outage->division.value(entry.first));
        if (!outage->awaits.isEmpty())
            facts << Tr::tr("%1 has yet to acknowledge the briefing.").arg(meldkamerName(outage->awaits));
    } else if (!isSite) {
        facts << Tr::tr("No outage is recorded. If there is one, its head hands the work over here; if it cannot, "
                        "another head takes it over.");
    }
    m_title->setText(isSite ? meldkamerName(id) : Tr::tr("Control room %1").arg(meldkamerName(id)));
    m_facts->setText(facts.join('\n'));
    m_measures->showIncident(outage ? outage->id : "none");
    showMap();

    const bool isHead = m_session.account().has(Role::Head);
    const bool isNational = findMeldkamer(m_session.served().first())->national;
    const QString otherwise =
        id == m_session.served().first() || isNational ? Tr::tr("Record an outage…") : Tr::tr("Take over…");
    m_record->setText(outage ? Tr::tr("Change or renew…") : otherwise);
    m_record->setEnabled(isHead && !m_country.inhabitants.isEmpty());
    const bool isAwaited =
        outage && outage->awaits == m_session.served().first() && (isHead || m_session.account().has(Role::Sender));
    m_briefing->setVisible(isAwaited);
    m_record->setVisible(!isAwaited);
    m_back->setVisible(isHead && outage && !isAwaited);
    m_rights->setVisible(!isHead && !isAwaited);
    m_switch->setVisible(!isHead && !isAwaited && m_session.isTraining());
    m_work->setText(Tr::tr("Work on behalf of %1").arg(meldkamerName(id)));
    m_work->setVisible(m_session.served().indexOf(id) > 0 && m_session.meldkamer().id != id);
}

void ContinuityPage::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace baken::ui
