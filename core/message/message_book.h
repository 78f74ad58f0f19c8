// The standard texts from which a message starts.
#pragma once

#include "core/base/language.h"
#include "core/message/draft.h"
#include "core/message/message.h"

#include <vector>

#include <QJsonObject>

namespace baken {

/// Where a template sends people for more until the map names a region.
constexpr const char* nationalWebsite = "www.crisis.nl";

struct Template {
    QString id;
    Bilingual title;
    Bilingual group;
    QString keywords;
    /// Where the policy prescribes this text; empty for a text of our own.
    QString prescribedIn;
    bool isAllClear = false;
    bool national = false;
    bool isTest = false;
    /// The site made it.
    bool own = false;
    /// The id of the procedure that goes with it, if any.
    QString procedure;
    /// The id of the all-clear that goes with it.
    QString allClear;
    Message message;
    QMap<Tongue, QString> translations;
};

struct TemplateField {
    Bilingual label;
    QString example;
    QStringList choices;
    bool fromMap = false;
    /// Baken fills it, so it needs no line of its own in a form once it has a value or can do without.
    bool isQuiet = false;
};

class MessageBook {
public:
    /// `numbers` gives the site's telephone numbers by the names that the texts use for them.
    explicit MessageBook(const QMap<QString, QString>& numbers);

    const std::vector<Template>& templates() const { return m_templates; }
    const Template* find(const QString& id) const;
    /// Those that hold every word of the query; a match in the title comes first.
    std::vector<const Template*> search(const QString& query) const;
    TemplateField field(const QString& name) const;

    /// The site's telephone number for a name such as "{police}"; any other text as it is.
    QString number(const QString& name) const
    {
        return m_numbers.value(name.mid(1).chopped(name.size() > 1 ? 1 : 0), name);
    }

    /// The all-clear that goes with a message, with the same values in its fields.
    Message allClearFor(const Message& message) const;

    /// The languages in which the message's template is, and the message with the translation in one of those.
    QList<Tongue> tonguesFor(const Message& message) const;
    Message translated(Message message, Tongue tongue) const;

    /// The message with an ordinary value in every field.
    Message withExamples(Message message) const;

    /// A site's own template from its record: id, title, keywords, the components, en, is_all_clear and national.
    Template ownTemplate(const QJsonObject& record) const;
    /// It comes after the site's others, and before Baken's.
    void addOwn(const QJsonObject& record);

private:
    QMap<QString, QString> m_numbers;
    std::vector<Template> m_templates;
    QMap<QString, TemplateField> m_fields;
};

/// The template's text, keeping the language and the values that the user gave to fields already.
Message applyTemplate(const Template& chosen, const Message& current);

/// The same for a draft, which becomes a test or stops being one as the template says.
void useTemplate(const Template& chosen, Draft& draft);
/// The record for a site's own copy of any template.
QJsonObject templateToJson(const Template& entry);

} // namespace baken
