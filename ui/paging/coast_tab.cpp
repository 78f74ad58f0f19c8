#include "ui/paging/coast_tab.h"

#include "core/base/files.h"
#include "core/desk/coast_desk.h"
#include "ui/map/furniture.h"
#include "ui/paging/coast_evaluation.h"
#include "ui/session/long_job.h"
#include "ui/widgets/build.h"
#include "ui/widgets/file_chooser.h"

#include <QCompleter>
#include <QFormLayout>
#include <QHeaderView>
#include <QMenu>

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
      m_board(makeTable("brigades", Tr::tr("Brigades"), {{Tr::tr("Brigade"), 160}, {Tr::tr("Status"), 0}})),
      m_origin(makeParagraph({}, "small")),
      m_text(named(new QComboBox, "coastText", Tr::tr("Incident"))),
      m_casualty(named(new QComboBox, "casualty", Tr::tr("It is about"))),
      m_priority(named(new QComboBox, "coastPriority", Tr::tr("Priority"))),
      m_offshore(named(new QSpinBox, "offshore", Tr::tr("Offshore")))
{
    m_form = makeForm();
    setUp(makeBoard(), m_form, makeFrame({}, row({})));
}

QWidget* CoastTab::makeBoard()
{
    connect(m_board, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        session().attempt(
            this,
            [code = item->data(0, Qt::UserRole).toString(), in = item->checkState(0) == Qt::Checked](
                Desk& desk, const QString& actor) { return signBrigade(desk, actor, code, in); },
            [this](const Result<>& done) {
                if (!done)
                    emit session().notice(Tone::Bad, done.error().message);
                showBoard();
            });
    });
    QPushButton* evaluate = makeButton("evaluateCoast", Tr::tr("Evaluation…"));
    QPushButton* list = makeButton("coastList", Tr::tr("List") + "  ");
    auto* menu = new QMenu(list);
    menu->addAction(Tr::tr("Import…"), this, &CoastTab::importList);
    menu->addAction(Tr::tr("Export…"), this, [this] {
        chooseTarget(this, Tr::tr("Brigades"), {"CSV (*.csv)"}, [this](const QString& path) {
            runExport(session(), this, path, [path](Desk& desk, const Progress&) -> Result<> {
                return writeFile(path, csvFile(coastAsCsv(TRY(coastOf(desk)))));
            });
        });
    });
    list->setMenu(menu);
    connect(evaluate, &QPushButton::clicked, this, [this] { showCoastEvaluation(session(), this); });
    QWidget* side = makeFrame(
        {}, column({Growing{m_board}, padded(column({m_origin, row({evaluate, list, Stretch{}}, 6)}, 6), 10, 8)}, 0));
    side->setFixedWidth(300);
    return side;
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
    for (QWidget* field : std::initializer_list<QWidget*>{m_text, m_casualty, m_priority, m_offshore})
        form->addRow(field->accessibleName(), field);
    connect(m_text, &QComboBox::currentIndexChanged, this,
            [this] { m_casualty->setCurrentIndex(m_text->currentData().toInt()); });
    connect(m_text, &QComboBox::currentTextChanged, this, &CoastTab::showText);
    for (QComboBox* box : {m_casualty, m_priority})
        connect(box, &QComboBox::currentIndexChanged, this, &CoastTab::propose);
    connect(m_offshore, &QSpinBox::valueChanged, this, &CoastTab::propose);
    return makeFrame({}, form);
}

void CoastTab::importList()
{
    chooseFiles(this, Tr::tr("Brigades"), Tr::tr("Lists") + " (*.csv *.txt *.xlsx *.ods)", false,
                [this](const QStringList& paths) {
                    runLongJob(
                        session(), this, Tr::tr("Brigades"),
                        [path = paths.first()](Desk& desk, const QString& actor, const Progress&) {
                            return importCoast(desk, actor, path);
                        },
                        [this](const Coast& coast) {
                            emit session().notice(Tone::Good, Tr::tr("Brigades: %1. KNRM stations: %2.")
                                                                  .arg(coast.brigades.size())
                                                                  .arg(coast.stations.size()));
                        });
                });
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
    m_form->setVisible(callout == nullptr);
}

void CoastTab::pointAt(LonLat spot, const SearchHit* /*hit*/)
{
    setCurrent(false);
    m_measurer.runLatest(
        this, [spot, atlas = session().site()->atlas] { return distanceOffshore(spot, *atlas); },
        [this, spot](Metres offshore) {
            m_spot = spot;
            m_offshore->setValue(static_cast<int>(std::lround(offshore.value / 10) * 10));
            propose();
        });
}

void CoastTab::showBoard()
{
    const Situation& situation = session().situation();
    const QSignalBlocker quiet(m_board);
    while (m_board->topLevelItemCount() > std::ssize(situation.coast.brigades))
        delete m_board->takeTopLevelItem(0);
    Overlay overlay;
    baken::Box box;
    for (const Post& station : situation.coast.stations)
        overlay.markers.push_back({station.position, "KNRM", Tone::Warning, true});
    for (int i = 0; i < std::ssize(situation.coast.brigades); ++i) {
        const Post& brigade = situation.coast.brigades[i];
        const bool in = isSignedIn(situation.shifts, brigade.code, session().now());
        const QString out = brigade.alarmTeam && isDaylight(brigade.position, session().now()) ? Tr::tr("alarmploeg")
                                                                                               : Tr::tr("signed out");
        QTreeWidgetItem* item =
            i < m_board->topLevelItemCount() ? m_board->topLevelItem(i) : new QTreeWidgetItem(m_board);
        item->setText(0, brigade.name);
        item->setText(1, in ? Tr::tr("signed in") : out);
        item->setData(0, Qt::UserRole, brigade.code);
        item->setCheckState(0, in ? Qt::Checked : Qt::Unchecked);
        overlay.markers.push_back(
            {brigade.position, in ? brigade.code + " ✓" : brigade.code, in ? Tone::Good : Tone::Neutral});
        box.add(toRd(brigade.position));
    }
    map().setOverlay(overlay);
    if (!box.isEmpty() && !std::exchange(m_framed, true))
        map().frame(box.grown({4'000}));
    if (situation.coast.practice)
        m_origin->setText(Tr::tr("Practice list: the capcodes date from 2011; positions and KNRM crews are invented."));
    else
        m_origin->setText(box.isEmpty()
                              ? Tr::tr("There are no brigades yet. An administrator can import them under List.")
                              : Tr::tr("Tick a brigade when it signs in."));
}

void CoastTab::propose()
{
    showBoard();
    const Situation& situation = session().situation();
    const QDateTime now = session().now();
    if (const Callout* open = callout()) {
        CoastProposal next;
        if (const Deployment* failing = open->failing(now)) {
            const QString why =
                (failing->reached.isEmpty() ? Tr::tr("%1 has not answered in time.") : Tr::tr("%1 cannot come."))
                    .arg(failing->name);
            if (const std::optional<CoastUnit> unit =
                    nextCoastUnit(situation.coast, situation.shifts, call(), open->units(), now))
                next.units.push_back({unit->code, unit->team, Tr::tr("The next unit.")});
            next.notes << why;
        }
        offer(next);
    } else if (!m_spot) {
        choice().offer({{{}, {}, Tr::tr("Click the spot on the map, or search for it.")}}, {});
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
    return coastText(call().text, call().priority, unitsCalled(session().situation().coast, units));
}

std::function<Result<Callout>(Desk&, const QString&)> CoastTab::alarming(const QStringList& units) const
{
    return [asked = call(), chosen = unitsCalled(session().situation().coast, units),
            id = callout() ? callout()->id : QString()](Desk& desk, const QString& actor) {
        return alarmCoast(desk, actor, asked, chosen, id);
    };
}

} // namespace baken::ui
