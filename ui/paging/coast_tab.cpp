#include "ui/paging/coast_tab.h"

#include "core/desk/paging/coast.h"
#include "ui/map/furniture.h"
#include "ui/widgets/build.h"

#include <QCompleter>
#include <QFormLayout>

namespace baken::ui {

namespace {

CoastUnits everyUnit(const Coast& coast)
{
    CoastUnits units;
    for (const Post& brigade : coast.brigades) {
        units.push_back({brigade.code, Team::Beach});
        if (brigade.alarmTeam)
            units.push_back({brigade.code, Team::Alarm});
    }
    for (const Post& station : coast.stations)
        units.push_back({station.code, Team::Lifeboat});
    return units;
}

CoastUnits unitsCalled(const Coast& coast, const QStringList& callSigns)
{
    CoastUnits units;
    for (const QString& sign : callSigns)
        std::ranges::copy_if(everyUnit(coast), std::back_inserter(units),
                             [&](const CoastUnit& unit) { return unit.callSign() == sign; });
    return units;
}

} // namespace

CoastTab::CoastTab(Session& session)
    : DispatchTab(session, 0),
      m_board(new BrigadeBoard(session, map())),
      m_text(named(new QComboBox, "coastText", Tr::tr("Incident"))),
      m_casualty(named(new QComboBox, "casualty", Tr::tr("It is about"))),
      m_priority(named(new QComboBox, "coastPriority", Tr::tr("Priority"))),
      m_offshore(named(new QSpinBox, "offshore", Tr::tr("Offshore"))),
      m_pole(named(new QLineEdit, "pole", Tr::tr("Strandpaal")))
{
    map().hideAuthority();
    m_form = makeForm();
    setUp(m_board, m_form, makeFrame({}, row({})));
}

QWidget* CoastTab::makeForm()
{
    for (const FixedText& fixed : fixedTexts())
        m_text->addItem(fixed.text, static_cast<int>(fixed.casualty));
    m_text->setEditable(true);
    m_text->setInsertPolicy(QComboBox::NoInsert);
    m_text->setMaxVisibleItems(20);
    m_text->completer()->setFilterMode(Qt::MatchContains);
    m_text->completer()->setCompletionMode(QCompleter::PopupCompletion);
    m_casualty->addItems({Tr::tr("A person, surfer or small craft"), Tr::tr("A larger vessel, or unclear"),
                          Tr::tr("Something on the beach")});
    m_priority->addItems({Tr::tr("1: danger to life"), Tr::tr("2: urgent"), Tr::tr("3: exercise, or other")});
    m_offshore->setRange(0, 400'000);
    m_offshore->setSingleStep(100);
    m_offshore->setSuffix(" m");

    auto* form = new QFormLayout;
    form->setContentsMargins({});
    for (QWidget* field : std::initializer_list<QWidget*>{m_text, m_casualty, m_priority, m_pole, m_offshore})
        form->addRow(field->accessibleName(), field);
    connect(m_text, &QComboBox::currentIndexChanged, this,
            [this] { m_casualty->setCurrentIndex(m_text->currentData().toInt()); });
    connect(m_text, &QComboBox::currentTextChanged, this, &CoastTab::followText);
    connect(m_pole, &QLineEdit::textEdited, this, &CoastTab::goToPole);
    for (QComboBox* box : {m_casualty, m_priority})
        connect(box, &QComboBox::currentIndexChanged, this, &CoastTab::propose);
    connect(m_offshore, &QSpinBox::valueChanged, this, &CoastTab::propose);
    return makeFrame({}, form);
}

void CoastTab::followText()
{
    // Back to 1 as well, so that a real incident never keeps the priority of an exercise.
    const bool practises = isPractice(m_text->currentText());
    if (std::exchange(m_isPractice, practises) != practises)
        m_priority->setCurrentIndex(practises ? 2 : 0);
    showText();
}

void CoastTab::goToPole()
{
    const Result<Pole> pole = findPole(session().situation().coast.poles, m_pole->text());
    m_spot = pole ? std::optional(pole->position) : std::nullopt;
    m_poleProblem = pole || m_pole->text().isEmpty() ? QString() : pole.error().message;
    if (std::exchange(m_isMeasured, false))
        m_offshore->setValue(0);
    map().setPin(m_spot);
    if (pole)
        map().frame(baken::Box::around(toRd(pole->position), {7'000}));
    propose();
}

CoastCall CoastTab::call() const
{
    if (callout())
        return std::get<CoastCall>(callout()->call);
    return {m_spot.value_or(LonLat()),
            {static_cast<double>(m_offshore->value())},
            static_cast<Casualty>(m_casualty->currentIndex()),
            m_text->currentText(),
            m_priority->currentIndex() + 1};
}

void CoastTab::open(const Callout* callout)
{
    m_spot.reset();
    m_pole->clear();
    m_poleProblem.clear();
    // The last incident's distance would keep a brigade from one that is given by strandpaal.
    const QSignalBlocker quiet(m_offshore);
    m_offshore->setValue(0);
    m_form->setVisible(callout == nullptr);
}

void CoastTab::pointAt(LonLat spot, const SearchHit* /*hit*/)
{
    // From far off a click is kilometres out, and it is the first kilometre that decides.
    if (map().viewport().perPixel().value > 60)
        map().frame(baken::Box::around(toRd(spot), {7'000}));
    setCurrent(false);
    m_measurer.runLatest(
        this, [spot, atlas = session().site()->atlas] { return distanceOffshore(spot, *atlas); },
        [this, spot](Metres offshore) {
            m_spot = spot;
            m_isMeasured = true;
            const std::optional<Pole> pole = poleOff(session().situation().coast.poles, spot);
            m_pole->setText(pole ? pole->text() : QString());
            m_offshore->setValue(static_cast<int>(std::lround(offshore.value / 10) * 10));
            propose();
        });
}

void CoastTab::propose()
{
    m_board->refresh();
    const Situation& situation = session().situation();
    const QDateTime now = session().now();
    if (const Callout* open = callout()) {
        const Deployment* failing = open->failing(now);
        if (!failing) {
            offer({});
            return;
        }
        const QString why =
            (failing->reached.isEmpty() ? Tr::tr("%1 has not answered in time.") : Tr::tr("%1 cannot come."))
                .arg(failing->name);
        setCurrent(false);
        m_proposer.runLatest(
            this,
            [coast = situation.coast, shifts = situation.shifts, asked = call(), alarmed = open->units(),
             atlas = session().site()->atlas,
             now] { return nextCoastUnit(coast, shifts, asked, alarmed, *atlas, now); },
            [this, why, before = *open](const std::optional<CoastUnit>& unit) {
                if (callout() && *callout() == before)
                    offer(
                        {unit ? CoastUnits{{unit->code, unit->team, Tr::tr("The next unit.")}} : CoastUnits(), {why}});
            });
    } else if (!m_spot) {
        choice().offer(
            {{{},
              {},
              m_poleProblem.isEmpty() ? Tr::tr("Type the strandpaal, click the spot on the map, or search for it.")
                                      : m_poleProblem}},
            {});
    } else {
        setCurrent(false);
        m_proposer.runLatest(
            this,
            [coast = situation.coast, shifts = situation.shifts, asked = call(), atlas = session().site()->atlas, now] {
                return proposeCoast(coast, shifts, asked, *atlas, now);
            },
            [this, asked = call()](const CoastProposal& proposal) {
                if (!callout() && asked.spot == call().spot)
                    offer(proposal);
            });
    }
}

void CoastTab::offer(const CoastProposal& proposal)
{
    const Coast& coast = session().situation().coast;
    const auto away = [&](const CoastUnit& unit) {
        return distance(
            toRd(call().spot),
            toRd((unit.team == Team::Lifeboat ? coast.station(unit.code) : coast.brigade(unit.code))->position));
    };
    const auto lineOf = [&](const CoastUnit& unit) {
        return UnitChoice::Line{unit.callSign(), unitName(coast, unit) + " · " + formatLength(away(unit)), unit.why};
    };
    std::vector<UnitChoice::Line> proposed;
    proposed.reserve(proposal.notes.size());
    for (const QString& note : proposal.notes)
        proposed.push_back({{}, {}, note});
    for (const CoastUnit& unit : proposal.units)
        if (!unitsCalled(coast, {unit.callSign()}).empty())
            proposed.push_back(lineOf(unit));

    CoastUnits others = everyUnit(coast);
    std::erase_if(others,
                  [&](const CoastUnit& unit) { return callout() && callout()->units().contains(unit.callSign()); });
    std::ranges::stable_sort(others, {}, away);
    std::vector<UnitChoice::Line> more;
    std::ranges::transform(others, std::back_inserter(more), lineOf);
    choice().offer(proposed, more);
    setCurrent(true);
}

QString CoastTab::textFor(const QStringList& units) const
{
    const Coast& coast = session().situation().coast;
    return coastText(callout() ? placedIncident(coast, call()) : call().text, call().priority,
                     unitsCalled(coast, units));
}

std::variant<AlarmCoast, AlarmFire> CoastTab::alarming(const QStringList& units) const
{
    return AlarmCoast{call(), unitsCalled(session().situation().coast, units), callout() ? callout()->id : QString()};
}

} // namespace baken::ui
