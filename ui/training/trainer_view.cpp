#include "ui/training/trainer_view.h"

#include "core/alert/airing.h"
#include "core/desk/training/exercises.h"
#include "ui/training/event_dialog.h"
#include "ui/training/remark_dialog.h"

namespace baken::ui {

TrainerView::TrainerView(Session& session)
    : m_session(session),
      m_canvas(new MapCanvas(session)),
      m_seats(named(makeParagraph(), "trainerSeats", {})),
      m_expected(named(makeParagraph({}, "muted"), "trainerExpected", {})),
      m_alerts(named(new CardList, "trainerAlerts", Tr::tr("Drafts and messages"))),
      m_text(new PhoneCard),
      m_remark(makeButton("trainerRemark", Tr::tr("Trainer's remark…"), "large"))
{
    setObjectName("panel");
    QPushButton* add = makeButton("trainerEvent", Tr::tr("Add an event…"), "large");
    QWidget* side =
        makeFrame({}, padded(column({makeLabel(Tr::tr("You lead this exercise"), "title"), m_seats, m_expected,
                                     Growing{m_alerts}, m_text, row({add, m_remark, Stretch{}})}),
                             14, 10));
    side->setFixedWidth(560);
    setLayout(row({Growing{m_canvas}, makeRule(Qt::Vertical), side}, 0));
    connect(add, &QPushButton::clicked, this, &TrainerView::addEvent);
    connect(m_remark, &QPushButton::clicked, this, [this] {
        if (const Attempt* attempt = m_session.exercise())
            askRemark(m_session, this, *attempt, attempt->eventsArrived - 1, [this](const Debrief&) {
                emit m_session.notice(Tone::Good, Tr::tr("The remark is in the debrief."));
            });
    });
    connect(m_alerts, &QListWidget::currentRowChanged, this, &TrainerView::showChosen);
    connect(&session, &Session::changed, this, &TrainerView::refresh);
    refresh();
}

void TrainerView::refresh()
{
    const Attempt* attempt = m_session.exercise();
    if (!attempt || !m_session.leadsExercise())
        return;
    QStringList seats;
    for (const Player& player : attempt->players)
        seats << roleLabel(player.role) + ": " +
                     (player.name.isEmpty() ? Tr::tr("still free, under Practise at any seat") : player.name);
    m_seats->setText(seats.join('\n'));
    m_remark->setEnabled(attempt->eventsArrived > 0);
    const Answer answer =
        attempt->eventsArrived > 0 ? attempt->exercise.events.at(attempt->eventsArrived - 1).answer : Answer();
    m_expected->setVisible(attempt->eventsArrived > 0);
    m_expected->setText(Tr::tr("Right answer") + ": " +
                        (answer.kind ? kindLabel(*answer.kind) : Tr::tr("Send nothing")) + ". " + answer.why.shown());

    Alerts alerts = m_session.situation().alerts;
    std::ranges::stable_sort(alerts, std::greater(), &Alert::since);
    std::vector<Card> cards;
    for (const Alert& alert : alerts)
        cards.push_back({alert.id, alert.draft.caption(), shortTime(alert.since, m_session.now()),
                         standingLabel(alert, m_session.now()), alert.broadcast ? Tone::Neutral : Tone::Warning});
    const bool hasNew = std::ssize(cards) > m_alerts->count();
    m_alerts->setCards(cards);
    if (hasNew)
        m_alerts->setCurrentRow(0);
    showChosen();
}

void TrainerView::showChosen()
{
    const Attempt* attempt = m_session.exercise();
    const Alert* alert = m_session.situation().find(m_alerts->currentId());
    const Area effect =
        attempt && attempt->eventsArrived > 0 ? attempt->exercise.events.at(attempt->eventsArrived - 1).effect : Area();
    const Area drawn = alert ? alert->draft.area : Area();
    m_text->setText(alert ? alert->draft.message.dutch() : QString());
    m_canvas->setOverlay(
        {.items = {{effect, AreaStyle::Left}, {drawn, AreaStyle::Draft}},
         .legend = {{AreaStyle::Left, Tr::tr("In danger")}, {AreaStyle::Draft, Tr::tr("Their area")}}});
    Area both{effect.shapes, effect.national || drawn.national};
    std::ranges::copy(drawn.shapes, std::back_inserter(both.shapes));
    if (std::exchange(m_framed, both) != both && !both.isEmpty())
        m_canvas->frame(both);
    if (attempt && attempt->eventsArrived == 0)
        m_canvas->goHome();
}

void TrainerView::addEvent()
{
    const Attempt* attempt = m_session.exercise();
    if (!attempt)
        return;
    // Mere news asks for nothing, unless the trainer says so.
    ExerciseEvent news = nextEventOf(attempt->exercise, attempt->eventsArrived);
    news.answer.kind.reset();
    auto* dialog = new EventDialog(m_session, this, attempt->exercise.meldkamer, news, true);
    dialog->ask([this, dialog, id = attempt->id] {
        m_session.attempt(dialog, AddExerciseEvent{id, dialog->edited()}, closing(dialog, [] {}));
    });
}

} // namespace baken::ui
