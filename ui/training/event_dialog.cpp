#include "ui/training/event_dialog.h"

#include "core/exercise/exercise_json.h"
#include <ranges>

namespace baken::ui {

namespace {

Area faultAreaOf(const ExerciseEvent& event)
{
    return exerciseAreaFromJson(event.fault["area"]).value_or(Area());
}

/// If only the advice differs, the draft keeps its components and translation, and does not give itself away.
QJsonObject recipeOfFault(const QString& text, const Message& model)
{
    const QString whole = model.dutch().simplified();
    const QString action = model.text(Part::Action).simplified();
    const QString head = whole.left(whole.indexOf(action));
    const QString tail = whole.mid(head.size() + action.size());
    if (!action.isEmpty() && text.size() > head.size() + tail.size() && text.startsWith(head) && text.endsWith(tail))
        return {{"action", text.mid(head.size()).chopped(tail.size())}};
    return text.isEmpty() ? QJsonObject() : QJsonObject{{"text", text}};
}

QLayout* labelled(const QString& label, QWidget* field, const QString& name)
{
    return column({makeParagraph(label, "strong"), named(field, name, label)}, 4);
}

QWidget* besideMap(QLayout* fields, AreaField* map)
{
    QWidget* side = makeFrame({}, fields);
    side->setFixedWidth(360);
    return makeFrame({}, padded(row({side, Growing{map}}, 16), 0, 8));
}

} // namespace

EventDialog::EventDialog(Session& session, QWidget* parent, const QString& meldkamer, const ExerciseEvent& event,
                         bool isNow)
    : FormDialog(parent, "eventDialog", Tr::tr("Event"),
                 isNow ? Tr::tr("Let it happen now") : Tr::tr("Keep this event")),
      m_book(session.site()->book),
      m_before(event),
      m_effect(new AreaField(session, *this, event.effect)),
      m_faultArea(new AreaField(session, *this, faultAreaOf(event))),
      m_answer(new AnswerForm(m_book, event))
{
    setMinimumWidth(1'120);
    ignoreEnter();
    auto* tabs = named(new QTabWidget, "eventTabs", Tr::tr("Event"));
    tabs->addTab(makeStory(isNow), Tr::tr("1. What happens"));
    tabs->addTab(m_answer, Tr::tr("2. A good answer"));
    tabs->addTab(makeFault(), Tr::tr("3. Planted fault (optional)"));
    tabs->setFixedHeight(470);
    addWide(tabs);
    const Box home = homeBox(*findMeldkamer(meldkamer), *session.site()->atlas);
    for (const AreaField* field : {m_effect, m_faultArea}) {
        field->map().hideAuthority();
        if (field->area().isEmpty())
            field->map().frame(home.isEmpty() ? session.site()->atlas->country() : home);
    }
    connect(tabs, &QTabWidget::currentChanged, this, [this] {
        tell(Tone::Neutral, {});
        m_faultText->setPlaceholderText(m_answer->modelText());
        if (m_faultArea->area().isEmpty() && !m_effect->area().isEmpty())
            m_faultArea->map().frame(m_effect->area());
    });
}

QWidget* EventDialog::makeStory(bool isNow)
{
    m_minute->setRange(0, 24 * 60);
    m_minute->setSuffix(" min");
    m_minute->setValue(m_before.second / 60);
    m_text->setPlainText(m_before.text.shown());
    m_text->setTabChangesFocus(true);
    m_text->setPlaceholderText(Tr::tr("Who reports what, and where. Trainees are judged only on what they are told."));
    m_link->addItems(
        {Tr::tr("stays as it is"), Tr::tr("works"), Tr::tr("is down: messages wait"), Tr::tr("refuses messages")});
    m_link->setCurrentIndex(m_before.link ? 1 + static_cast<int>(*m_before.link) : 0);
    m_showsEffect->setText(Tr::tr("Trainees may see this area"));
    m_showsEffect->setChecked(m_before.showsEffect);
    QPushButton* country = makeButton("eventNational", Tr::tr("The whole country"));
    connect(country, &QPushButton::clicked, this, [this] {
        m_effect->commit({.national = true});
        m_effect->map().frame(m_effect->area());
    });
    QWidget* time = makeFrame({}, labelled(Tr::tr("After the start"), m_minute, "eventMinute"));
    QWidget* story = besideMap(column({labelled(Tr::tr("What the trainees hear"), m_text, "eventText"), time,
                                       labelled(Tr::tr("The link to the network"), m_link, "eventLink"),
                                       makeParagraph(Tr::tr("Draw on the map who is in danger."), "strong"),
                                       row({named(m_showsEffect, "eventShows", m_showsEffect->text()), country})},
                                      10),
                               m_effect);
    time->setHidden(isNow);
    return story;
}

QString EventDialog::faultyText() const
{
    const QString text = preparedDraft(m_before, true, m_book).message.dutch().simplified();
    return text == preparedDraft(m_before, false, m_book).message.dutch().simplified() ? QString() : text;
}

QWidget* EventDialog::makeFault()
{
    m_faultWhy->setText(m_before.faultExplained().shown());
    m_faultText->setPlainText(faultyText());
    m_faultText->setTabChangesFocus(true);
    m_faultMinutes->setRange(0, 24 * 60);
    m_faultMinutes->setSuffix(" min");
    m_faultMinutes->setSpecialValueText(Tr::tr("as in the model answer"));
    m_faultMinutes->setValue(m_before.fault.value("minutes").toInt());
    QPushButton* copy = makeButton("faultCopy", Tr::tr("Start from the model answer"));
    connect(copy, &QPushButton::clicked, this, [this] { m_faultText->setPlainText(m_answer->modelText()); });
    return besideMap(
        column({makeParagraph(Tr::tr("A decider or sender who practises alone first gets a draft with this fault. "
                                     "What you leave empty, the area too, is as in the model answer."),
                              "muted"),
                labelled(Tr::tr("What is wrong with it"), m_faultWhy, "faultWhy"),
                labelled(Tr::tr("Its text"), m_faultText, "faultText"), copy,
                labelled(Tr::tr("Duration"), m_faultMinutes, "faultMinutes")},
               10),
        m_faultArea);
}

ExerciseEvent EventDialog::edited() const
{
    ExerciseEvent event = m_before;
    event.second = m_minute->value() == m_before.second / 60 ? m_before.second : 60 * m_minute->value();
    event.text = asEdited(m_before.text, m_text->toPlainText());
    event.link = m_link->currentIndex() == 0 ? std::nullopt
                                             : std::optional(static_cast<SimulatedLink>(m_link->currentIndex() - 1));
    m_answer->applyTo(event);
    event.effect = event.answer.warns() ? m_effect->area() : Area();
    event.showsEffect = m_showsEffect->isChecked() && !event.effect.isEmpty();

    const QString text = m_faultText->toPlainText().simplified();
    if (text != faultyText())
        event.fault = recipeOfFault(text, preparedDraft(event, false, m_book).message);
    const auto set = [&event](const QString& key, bool isSet, const QJsonValue& value) {
        event.fault.remove(key);
        if (isSet)
            event.fault[key] = value;
    };
    // A message that should not go out at all has no model answer to take its area from.
    const Area area =
        m_faultArea->area().isEmpty() && !event.answer.kind && !text.isEmpty() && event.fault.contains("text")
            ? m_effect->area()
            : m_faultArea->area();
    set("area", !area.isEmpty(), exerciseAreaToJson(area));
    set("minutes", m_faultMinutes->value() > 0, m_faultMinutes->value());
    const Bilingual why = asEdited(m_before.faultExplained(), m_faultWhy->text());
    set("why", !why.dutch.isEmpty(), QJsonObject{{"nl", why.dutch}, {"en", why.english}});
    return event;
}

ExerciseEvent nextEventOf(const Exercise& exercise, int arrived)
{
    constexpr int secondsApart = 6 * 60;
    ExerciseEvent next{.showsEffect = true, .answer = {.kind = Kind::Start}};
    for (const ExerciseEvent& earlier : exercise.events | std::views::take(arrived)) {
        next.second = earlier.second + secondsApart;
        if (!earlier.answer.warns())
            continue;
        next.effect = earlier.effect;
        next.showsEffect = earlier.showsEffect;
        next.draft = earlier.draft;
        next.answer = {Kind::Update, earlier.answer.must, earlier.answer.mustNot, earlier.answer.places};
    }
    return next;
}

} // namespace baken::ui
