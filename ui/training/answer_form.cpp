#include "ui/training/answer_form.h"

#include "core/exercise/advice.h"
#include "core/procedure/procedure.h"
#include "ui/widgets/build.h"

#include <QFormLayout>

namespace baken::ui {

namespace {

/// Every step that a person takes in the procedures that go with an alert, once for each of its choices.
std::vector<StepAsked> stepsToAskFor()
{
    std::vector<StepAsked> all;
    for (const char* id : {"regions", "ncc", "violence", "national", "112", "test"}) {
        for (const ProcedureStep& step : findProcedure(id)->steps) {
            const Role role = qstrcmp(id, "violence") == 0 ? Role::Decider : Role::Drafter;
            if (step.automatic || step.eachRegion)
                continue;
            if (step.choices.empty())
                all.push_back({id, step.id, {}, role});
            for (const Choice& choice : step.choices)
                all.push_back({id, step.id, choice.id, role});
        }
    }
    return all;
}

QStringList entriesOf(const QLineEdit* field)
{
    QStringList entries = field->text().split(',');
    for (QString& entry : entries)
        entry = entry.trimmed();
    entries.removeAll(QString());
    return entries;
}

void addTick(QListWidget* list, const QString& text, bool ticked)
{
    auto* item = new QListWidgetItem(text, list);
    item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
    item->setToolTip(text.toHtmlEscaped());
}

QStringList tickedAdvice(const QListWidget* list)
{
    QStringList ids;
    for (int i = 0; i < list->count(); ++i)
        if (list->item(i)->checkState() == Qt::Checked)
            ids << allAdvice().at(i).id;
    return ids;
}

} // namespace

Bilingual asEdited(const Bilingual& before, const QString& text)
{
    return text.trimmed() == before.shown() ? before : Bilingual{text.trimmed(), text.trimmed()};
}

AnswerForm::AnswerForm(MessageBook book, const ExerciseEvent& event)
    : m_book(std::move(book)), m_before(event), m_allSteps(stepsToAskFor())
{
    const Answer& answer = event.answer;
    m_kind->addItem(Tr::tr("Send nothing"));
    for (const auto& [kind, name] : kindNames())
        m_kind->addItem(kindLabel(kind), name);
    m_kind->setCurrentIndex(answer.kind ? m_kind->findData(kindNames()[*answer.kind]) : 0);
    m_template->addItem(Tr::tr("Own text"));
    for (const Template& entry : m_book.templates())
        if (!entry.own)
            m_template->addItem(entry.title.shown(), entry.id);
    m_template->setCurrentIndex(std::max(m_template->findData(event.draft["template"].toString()), 0));
    m_places->setText(answer.places.join(", "));
    m_text->setPlainText(textOf(event.draft));
    m_numbers->setText(answer.numbers.join(", "));
    m_wrongNumbers->setText(answer.wrongNumbers.join(", "));
    for (QSpinBox* minutes : {m_limit, m_duration}) {
        minutes->setRange(minutes == m_limit ? 1 : 0, 24 * 60);
        minutes->setSuffix(" min");
    }
    m_limit->setValue((answer.seconds + 59) / 60);
    m_duration->setValue(answer.leastMinutes);
    m_why->setText(answer.why.shown());
    m_arrives->setChecked(answer.arrives);
    fillLists(answer);
    setLayout(padded(row({makeMessageSide(), makeListSide()}, 16), 0, 8));

    const auto takeFromBook = [this] {
        if (m_template->currentIndex() > 0)
            m_text->setPlainText(textOf(bookRecipe()));
    };
    connect(m_template, &QComboBox::currentIndexChanged, this, takeFromBook);
    connect(m_places, &QLineEdit::textEdited, this, [this, takeFromBook] {
        if (!m_text->document()->isModified())
            takeFromBook();
    });
    connect(m_text, &QPlainTextEdit::textChanged, this, &AnswerForm::tickAdviceOfModel);
    connect(m_kind, &QComboBox::currentIndexChanged, this, [this] {
        const Template* chosen = m_book.find(m_template->currentData().toString());
        if (chosen && !chosen->allClear.isEmpty() && m_kind->currentData() == kindNames()[Kind::AllClear])
            m_template->setCurrentIndex(m_template->findData(chosen->allClear));
        refresh();
    });
    refresh();
}

QLayout* AnswerForm::makeMessageSide()
{
    auto* form = new QFormLayout;
    const auto add = [form](const QString& name, const QString& label, QWidget* field) {
        form->addRow(makeLabel(label), named(field, name, label));
    };
    m_text->setTabChangesFocus(true);
    m_text->setMaximumHeight(90);
    m_template->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_places->setPlaceholderText(Tr::tr("That the text must name, with commas between"));
    m_why->setPlaceholderText(Tr::tr("For the debrief"));
    m_arrives->setText(Tr::tr("The last message must have arrived by the end"));
    add("answerKind", Tr::tr("Right answer"), m_kind);
    add("answerTemplate", Tr::tr("Message book"), m_template);
    add("answerPlaces", Tr::tr("Places"), m_places);
    add("answerText", Tr::tr("Model answer"), m_text);
    add("answerNumbers", Tr::tr("Numbers to give"), m_numbers);
    add("answerWrongNumbers", Tr::tr("Dead numbers"), m_wrongNumbers);
    form->addRow(makeLabel(Tr::tr("Send within")),
                 row({named(m_limit, "answerLimit", Tr::tr("Send within")), makeLabel(Tr::tr("Lasts at least")),
                      named(m_duration, "answerDuration", Tr::tr("Lasts at least"))}));
    add("answerWhy", Tr::tr("Why"), m_why);
    form->addRow(named(m_arrives, "answerArrives", m_arrives->text()));
    return form;
}

QLayout* AnswerForm::makeListSide()
{
    const auto titled = [](QListWidget* list, const QString& name, const QString& title) {
        list->setSpacing(2);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        return column({makeLabel(title, "strong"), named(list, name, title)}, 4);
    };
    m_must->setFixedWidth(270);
    m_mustNot->setFixedWidth(270);
    m_steps->setFixedWidth(548);
    return column({row({titled(m_must, "answerMust", Tr::tr("It must say")),
                        titled(m_mustNot, "answerMustNot", Tr::tr("It must not say"))}),
                   titled(m_steps, "answerSteps", Tr::tr("Steps to record"))});
}

void AnswerForm::fillLists(const Answer& answer)
{
    for (const Advice& advice : allAdvice()) {
        addTick(m_must, advice.label.shown(), answer.must.contains(advice.id));
        addTick(m_mustNot, advice.label.shown(), answer.mustNot.contains(advice.id));
    }
    for (const StepAsked& step : answer.steps)
        std::erase(m_allSteps, step);
    m_allSteps.insert(m_allSteps.begin(), answer.steps.begin(), answer.steps.end());
    for (const StepAsked& step : m_allSteps)
        addTick(m_steps, step.label(), m_steps->count() < std::ssize(answer.steps));
}

QJsonObject AnswerForm::bookRecipe() const
{
    const QString place = entriesOf(m_places).value(0).section('|', 0, 0);
    return {{"template", m_template->currentData().toString()}, {"fields", QJsonObject{{sourceField, place}}}};
}

QString AnswerForm::textOf(const QJsonObject& recipe) const
{
    return preparedDraft({.draft = recipe}, false, m_book).message.dutch().simplified();
}

void AnswerForm::tickAdviceOfModel()
{
    const QStringList given = adviceIn(modelText());
    for (int i = 0; i < m_must->count(); ++i)
        m_must->item(i)->setCheckState(given.contains(allAdvice().at(i).id) ? Qt::Checked : Qt::Unchecked);
}

void AnswerForm::refresh()
{
    for (QWidget* field : std::initializer_list<QWidget*>{m_template, m_places, m_text, m_numbers, m_wrongNumbers,
                                                          m_limit, m_duration, m_must, m_mustNot})
        field->setEnabled(m_kind->currentIndex() > 0);
}

void AnswerForm::applyTo(ExerciseEvent& event) const
{
    Answer answer{.kind = kindNames().find(m_kind->currentData().toString()),
                  .arrives = m_arrives->isChecked(),
                  .why = asEdited(m_before.answer.why, m_why->text())};
    for (int i = 0; i < m_steps->count(); ++i)
        if (m_steps->item(i)->checkState() == Qt::Checked)
            answer.steps.push_back(m_allSteps.at(i));
    event.draft = {};
    if (answer.kind) {
        answer.must = tickedAdvice(m_must);
        answer.mustNot = tickedAdvice(m_mustNot);
        answer.places = entriesOf(m_places);
        answer.numbers = entriesOf(m_numbers);
        answer.wrongNumbers = entriesOf(m_wrongNumbers);
        answer.seconds = 60 * m_limit->value();
        answer.leastMinutes = m_duration->value();
        answer.clears = m_before.answer.clears;
        // A text of the book keeps its translation and its components.
        event.draft = {{"text", modelText()}};
        for (const QJsonObject& recipe : {bookRecipe(), m_before.draft})
            if (textOf(recipe) == modelText())
                event.draft = recipe;
    }
    event.answer = answer;
}

} // namespace baken::ui
