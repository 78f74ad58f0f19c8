#include "core/message/message_book.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/message/contacts.h"

namespace baken {

namespace {

Message messageOf(const QJsonValue& json, const QMap<QString, QString>& numbers)
{
    Message message{.parts = {{Part::Risk, json["risk"].toString()},
                              {Part::Location, json["location"].toString()},
                              {Part::Action, json["action"].toString()},
                              {Part::Info, json["info"].toString()},
                              {Part::Translation, json["en"].toString()}},
                    .templateId = json["id"].toString()};
    message.parts.removeIf([](QMap<Part, QString>::iterator part) { return part.value().isEmpty(); });
    for (auto part = message.parts.begin(); part != message.parts.end(); ++part)
        for (auto number = numbers.begin(); number != numbers.end(); ++number)
            part->replace('{' + number.key() + '}',
                          part.key() == Part::Translation ? internationalForm(*number) : *number);
    return message;
}

Template withTranslations(Template entry, const QJsonValue& json)
{
    for (const auto& [tongue, name] : tongueNames())
        if (!json[name].toString().isEmpty())
            entry.translations[tongue] =
                tongue == Tongue::English ? entry.message.parts[Part::Translation] : json[name].toString();
    if (entry.prescribedIn.isEmpty() && entry.message.dutchHoldsField(websiteField))
        entry.message.fields[websiteField] = nationalWebsite;
    return entry;
}

} // namespace

MessageBook::MessageBook(const QMap<QString, QString>& numbers) : m_numbers(numbers)
{
    const QJsonObject book = jsonResource("message-book.json");
    const QJsonObject fields = book["fields"].toObject();
    for (const QString& name : fields.keys()) {
        const QJsonValue field = fields[name];
        m_fields[name] = {bilingualOf(field["label"]), field["example"].toString(),
                          toStrings(field["choices"]) + wordsOfField(name), field["from_map"].toBool(),
                          field["quiet"].toBool()};
    }
    for (const QJsonValue group : book["groups"].toArray())
        for (const QJsonValue entry : group["templates"].toArray())
            m_templates.push_back(withTranslations({.id = entry["id"].toString(),
                                                    .title = bilingualOf(entry["title"]),
                                                    .group = bilingualOf(group["title"]),
                                                    .keywords = entry["keywords"].toString(),
                                                    .prescribedIn = entry["prescribed"].toString(),
                                                    .isAllClear = !entry["all_clear"].isString(),
                                                    .national = group["national"].toBool(),
                                                    .isTest = entry["test"].toBool(),
                                                    .procedure = group["procedure"].toString(),
                                                    .allClear = entry["all_clear"].toString(),
                                                    .message = messageOf(entry, numbers)},
                                                   entry));
}

const Template* MessageBook::find(const QString& id) const
{
    const auto found = std::ranges::find(m_templates, id, &Template::id);
    return found == m_templates.end() ? nullptr : &*found;
}

std::vector<const Template*> MessageBook::search(const QString& query) const
{
    std::vector<const Template*> found;
    for (const Template& entry : m_templates) {
        const QStringList words{entry.title.dutch, entry.title.english, entry.group.shown(), entry.keywords,
                                entry.message.body()};
        if (matchesWords(words.join(' '), query))
            found.push_back(&entry);
    }
    std::ranges::stable_partition(found,
                                  [&](const Template* entry) { return matchesWords(entry->title.shown(), query); });
    return found;
}

TemplateField MessageBook::field(const QString& name) const
{
    return m_fields.value(name, {.label = {name, name}});
}

Message MessageBook::allClearFor(const Message& message) const
{
    const Template* used = find(message.templateId);
    const Template* allClear = used ? find(used->allClear) : nullptr;
    return applyTemplate(allClear ? *allClear : *find("all-clear"), message);
}

Message applyTemplate(const Template& chosen, const Message& current)
{
    Message message = chosen.message;
    if (chosen.translations.contains(current.tongue)) {
        message.tongue = current.tongue;
        message.parts[Part::Translation] = chosen.translations[current.tongue];
    }
    for (const QString& name : message.fieldNames())
        if (!current.fields.value(name).isEmpty())
            message.fields[name] = current.fields[name];
    return message;
}

QList<Tongue> MessageBook::tonguesFor(const Message& message) const
{
    const Template* used = find(message.templateId);
    return used ? used->translations.keys() : QList<Tongue>();
}

Message MessageBook::translated(Message message, Tongue tongue) const
{
    const Template* used = find(message.templateId);
    if (!used || !used->translations.contains(tongue))
        return message;
    message.tongue = tongue;
    const Message pristine = applyTemplate(*used, message);
    const bool isCorrection = message.dutch().startsWith(correctionMark);
    message.parts[Part::Translation] =
        (isCorrection ? phrase("correction", tongue) : QString()) + pristine.parts[Part::Translation];
    const bool isAsInBook = folded(message.dutch().remove(correctionMark)) == folded(pristine.dutch());
    message.translatedFrom = isAsInBook ? QString() : pristine.dutch();
    return message;
}

Message MessageBook::withExamples(Message message) const
{
    for (const QString& name : message.fieldNames()) {
        const TemplateField about = field(name);
        if (!isOptionalField(name))
            message.fields[name] = about.choices.value(0, about.example.isEmpty() ? "Amersfoort" : about.example);
    }
    return message;
}

Template MessageBook::ownTemplate(const QJsonObject& record) const
{
    return {.id = record["id"].toString(),
            .title = bilingualOf(record["title"]),
            .group = {"Eigen teksten", "Own texts"},
            .keywords = record["keywords"].toString(),
            .isAllClear = record["is_all_clear"].toBool(),
            .national = record["national"].toBool(),
            .own = true,
            .message = messageOf(record, m_numbers)};
}

void MessageBook::addOwn(const QJsonObject& record)
{
    m_templates.insert(std::ranges::find(m_templates, false, &Template::own), ownTemplate(record));
}

void useTemplate(const Template& chosen, Draft& draft)
{
    draft.message = applyTemplate(chosen, draft.message);
    if (!draft.followsUp())
        draft.kind = chosen.isTest ? Kind::Test : Kind::Start;
}

QJsonObject templateToJson(const Template& entry)
{
    QJsonObject record{{"title", entry.title.shown()},
                       {"keywords", entry.keywords},
                       {"is_all_clear", entry.isAllClear},
                       {"national", entry.national},
                       {"en", entry.message.parts[Part::Translation]}};
    for (const auto& [part, name] : componentNames())
        if (entry.message.parts.contains(part))
            record[name] = entry.message.parts[part];
    return record;
}

} // namespace baken
