#include "ui/paging/fire_tab.h"

#include "core/desk/paging/fire.h"
#include "ui/map/furniture.h"
#include "ui/widgets/build.h"

#include <QAbstractItemView>
#include <QRegularExpression>

namespace baken::ui {

FireTab::FireTab(Session& session)
    : DispatchTab(session, 1),
      m_class(named(new QComboBox, "fireClass", Tr::tr("Classification"))),
      m_scale(named(new QComboBox, "fireScale", Tr::tr("Scale"))),
      m_object(named(new QComboBox, "fireObject", Tr::tr("Object type"))),
      m_chimney(named(new QCheckBox(Tr::tr("Chimney")), "chimney", Tr::tr("Chimney"))),
      m_injured(named(new QCheckBox(Tr::tr("Injured people")), "injured", Tr::tr("Injured people"))),
      m_street(named(new QLineEdit, "street", Tr::tr("Street, without a house number"))),
      m_place(named(new QLineEdit, "place", Tr::tr("Place"))),
      m_priority(named(new QComboBox, "firePriority", Tr::tr("Priority"))),
      m_talkGroup(named(new QComboBox, "talkGroup", Tr::tr("Talk group"))),
      m_need(named(makeParagraph({}, "strong"), "need", {})),
      m_alert(makeButton("fireAlert", "NL-Alert", "large"))
{
    m_alert->setToolTip(Tr::tr("Start an NL-Alert about smoke at this spot"));
    m_alert->hide();
    connect(m_alert, &QPushButton::clicked, this, &FireTab::startAlert);
    setUp(makeForm(), m_need, m_alert);
}

QWidget* FireTab::makeForm()
{
    for (const QString& name : fireClasses())
        m_class->addItem(QString(name).replace(QRegularExpression("/(?=[A-Z])"), " › "), name);
    m_class->setMaxVisibleItems(21);
    m_class->view()->setMinimumWidth(420);
    for (const auto& entry : scaleNames())
        m_scale->addItem(scaleLabel(entry.first));
    m_object->addItem(Tr::tr("Other, or unknown"));
    for (const QString& code : objectTypes().keys())
        m_object->addItem(code + ' ' + objectTypes().value(code), code);
    m_priority->addItems({"P 1", "P 2", "P 3"});

    const auto labelled = [](QWidget* field) {
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        return makeFrame({}, column({makeLabel(field->accessibleName(), "muted"), field}, 2));
    };
    for (QComboBox* box : {m_class, m_scale, m_object})
        connect(box, &QComboBox::activated, this, &FireTab::propose);
    for (QCheckBox* box : {m_chimney, m_injured})
        connect(box, &QCheckBox::clicked, this, &FireTab::propose);
    for (QComboBox* box : {m_priority, m_talkGroup})
        connect(box, &QComboBox::activated, this, &FireTab::showText);
    for (QLineEdit* field : {m_street, m_place})
        connect(field, &QLineEdit::textEdited, this, &FireTab::showText);
    QWidget* side =
        makeScrolling(padded(column({labelled(m_class), row({m_chimney, m_injured, Stretch{}}, 14), labelled(m_object),
                                     labelled(m_scale), labelled(m_street), labelled(m_place),
                                     row({Growing{labelled(m_priority)}, Growing{labelled(m_talkGroup)}}), Stretch{}},
                                    10),
                             12, 10));
    side->setFixedWidth(300);
    return side;
}

FireCall FireTab::call() const
{
    return {m_class->currentData().toString(),
            m_chimney->isChecked() ? "Schoorsteen" : "",
            static_cast<Scale>(m_scale->currentIndex()),
            m_injured->isChecked(),
            m_object->currentData().toString(),
            m_spot.value_or(LonLat()),
            m_street->text(),
            m_place->text(),
            m_talkGroup->currentText(),
            m_priority->currentIndex() + 1};
}

void FireTab::open(const Callout* callout)
{
    constexpr int talkGroups = 12;
    const FireCall shown =
        callout ? std::get<FireCall>(callout->call) : FireCall{.classification = "Brand/Gebouw/Woning"};
    m_meldkamer = session().meldkamer().id;
    m_spot = callout && !callout->isByHand() ? std::optional(shown.spot) : std::nullopt;
    m_class->setCurrentIndex(m_class->findData(shown.classification));
    m_scale->setCurrentIndex(static_cast<int>(shown.scale));
    m_object->setCurrentIndex(std::max(m_object->findData(shown.object), 0));
    m_chimney->setChecked(!shown.feature.isEmpty());
    m_injured->setChecked(shown.injured);
    m_street->setText(shown.street);
    m_place->setText(shown.place);
    m_priority->setCurrentIndex(shown.priority - 1);

    QStringList free;
    for (int number = 1; number <= talkGroups; ++number)
        free << QString("%1-%2")
                    .arg(talkGroupPrefix(callout ? callout->meldkamer : m_meldkamer))
                    .arg(number, 2, 10, QChar('0'));
    m_talkGroup->clear();
    m_talkGroup->addItems(free);
    for (const Callout& other : session().situation().callouts)
        if (const auto* fire = std::get_if<FireCall>(&other.call))
            free.removeAll(fire->talkGroup);
    m_talkGroup->setCurrentText(callout ? shown.talkGroup : free.value(0));
}

void FireTab::pointAt(LonLat spot, const SearchHit* hit)
{
    m_spot = spot;
    // The street of the spot before must not go out with this one, but what the centralist typed stays.
    const QString found = hit ? hit->street : QString();
    if (const QString before = std::exchange(m_foundStreet, found); !found.isEmpty() || m_street->text() == before)
        m_street->setText(found);
    m_locator.runLatest(
        this,
        [spot, atlas = session().site()->atlas] {
            const Feature* place = placeAt(toRd(spot), *atlas);
            return place ? place->name : QString();
        },
        [this, town = hit ? hit->place : QString()](const QString& place) {
            m_place->setText(town.isEmpty() ? place : town);
            showText();
        });
    propose();
}

void FireTab::propose()
{
    if (m_meldkamer != session().meldkamer().id) {
        m_meldkamer = session().meldkamer().id;
        choose({});
        return;
    }
    m_alert->setVisible(callout() && isLargeFire(std::get<FireCall>(callout()->call)));
    ++m_asked;
    if (!m_spot) {
        m_need->hide();
        map().setOverlay({});
        choice().offer({{{},
                         {},
                         callout() ? Tr::tr("Paged by hand. Its units are not proposed until they have ended.")
                                   : Tr::tr("Click the spot on the map, or search for it.")}},
                       {});
        return;
    }
    setCurrent(false);
    session().act(this, ProposeFire{m_meldkamer, call(), callout() ? callout()->id : QString()},
                  [this, ticket = m_asked](const FireProposal& proposal) {
                      if (ticket == m_asked)
                          offer(proposal);
                  });
}

void FireTab::offer(const FireProposal& proposal)
{
    const Need& need = proposal.need;
    QString counts = formatCounts(need.units).replace(" TS", QString(" TS-%1").arg(need.crew));
    if (!need.optional.isEmpty())
        counts += " (" + formatCounts(need.optional) + ')';
    m_need->setText(Tr::tr("Need: %1").arg(counts));
    m_need->setVisible(!need.units.isEmpty());

    const auto away = [from = toRd(*m_spot)](const FireUnit& unit) { return distance(from, toRd(unit.position)); };
    const auto titleOf = [&](const FireUnit& unit) {
        return QStringList{unit.name(), unit.station, formatLength(away(unit))}.join(" · ");
    };
    Overlay overlay;
    for (const Zone& zone : proposal.zones)
        overlay.items.push_back({zone.area, AreaStyle::Proposal, zone.name});
    std::vector<UnitChoice::Line> proposed;
    QMap<QString, Overlay::Marker> stations;
    for (const ProposalLine& line : proposal.lines) {
        proposed.push_back(
            {line.unit ? line.unit->number : QString(), line.unit ? titleOf(*line.unit) : line.kind, line.why});
        if (line.unit)
            stations[line.unit->station] = {
                line.unit->position, (stations.value(line.unit->station).label + ' ' + line.unit->kind).trimmed(),
                Tone::Bad};
    }
    overlay.markers.assign(stations.begin(), stations.end());
    baken::Box reach = baken::Box::around(toRd(*m_spot), {500});
    bool inView = true;
    for (const Overlay::Marker& marker : overlay.markers) {
        reach.add(toRd(marker.position));
        inView =
            inView && (map().viewport().world().contains(toWorld(marker.position)) ||
                       std::ranges::count(map().overlay().markers, marker.position, &Overlay::Marker::position) > 0);
    }
    if (!inView)
        map().frame(reach.grown({2'000}));
    map().setOverlay(overlay);
    QStringList notes = need.notes;
    if (proposal.roster.units.empty())
        notes << Tr::tr("This control room has no roster. An administrator can import one under Units.");
    else if (proposal.roster.practice && !callout())
        notes << Tr::tr("These are practice units, with invented numbers and capcodes.");
    for (const QString& note : notes)
        proposed.push_back({{}, {}, note});

    std::vector<FireUnit> free = proposal.roster.units;
    std::erase_if(free, [&](const FireUnit& unit) { return proposal.roster.unavailable.contains(unit.number); });
    std::ranges::stable_sort(free, {}, away);
    std::vector<UnitChoice::Line> others;
    std::ranges::transform(free, std::back_inserter(others),
                           [&](const FireUnit& unit) { return UnitChoice::Line{unit.number, titleOf(unit)}; });
    choice().offer(proposed, others);
    setCurrent(true);
}

void FireTab::startAlert()
{
    if (callout())
        session().act(this, DraftForFire{callout()->id}, [this, spot = callout()->spot()](const Alert& alert) {
            emit session().alertAsked(alert);
            // Its circle only stands in until there is a wind.
            if (alert.revision == 0 && alert.state == State::Draft)
                emit session().plumeAsked(spot);
        });
}

QString FireTab::textFor(const QStringList& units) const
{
    return fireText(call(), units);
}

std::variant<AlarmCoast, AlarmFire> FireTab::alarming(const QStringList& units) const
{
    return AlarmFire{call(), units, callout() ? callout()->id : QString()};
}

} // namespace baken::ui
