// The words of an alert: its components, its translation, and the text that goes on the air.
#pragma once

#include "core/base/names.h"
#include "core/message/tongue.h"

#include <QDateTime>
#include <QMap>

#include <array>

namespace baken {

/// What most travel displays can show (Bijlage III).
constexpr qsizetype mostCharacters = 209;

enum class Mode { Training, Live };
const Names<Mode>& modeNames();

enum class Part { Risk, Location, Action, Info, FreeText, Translation };
inline constexpr std::array<Part, 6> allParts{Part::Risk, Part::Location, Part::Action,
                                              Part::Info, Part::FreeText, Part::Translation};

/// The Dutch parts, by the names that files use for them.
const Names<Part>& componentNames();

/// The fields that the map fills.
constexpr const char* sourceField = "locatie";
constexpr const char* effectField = "effectgebied?";
constexpr const char* directionField = "rookrichting?";
constexpr const char* websiteField = "website";

/// The parts may hold fields such as [locatie]. A field has one value, for both languages. An optional one may stay
/// empty, and its sentence is then left out.
struct Message {
    QMap<Part, QString> parts;
    QMap<QString, QString> fields;
    QString templateId;
    Tongue tongue = Tongue::English;
    /// The Dutch that the translation was written for, if that has been changed since.
    QString translatedFrom;

    /// With the fields that have a value filled in.
    QString text(Part part) const;
    /// Takes text as text() gave it and the user changed it. Fields whose value is still there stay fields.
    void setText(Part part, const QString& edited);
    void setField(const QString& name, const QString& value);
    /// In the parts and in the values of fields.
    void replace(const QString& from, const QString& to);
    void replaceWords(const QString& from, const QString& to);
    /// Ends a Dutch part and the translation with a phrase, before the translation's last sentence if that is a link.
    void addPhrase(Part part, const QString& id);

    /// The values that stand in the translation in Dutch.
    QStringList untranslatedValues() const;
    bool hasStaleTranslation() const;
    void confirmTranslation();

    bool holdsField(Part part, const QString& name) const { return parts.value(part).contains('[' + name + ']'); }
    bool dutchHoldsField(const QString& name) const;
    /// The names of all fields, filled or not, in reading order.
    QStringList fieldNames() const;
    bool isFreeText() const { return !parts.value(Part::FreeText).trimmed().isEmpty(); }

    QString dutch() const;
    QString translation() const;
    /// Both languages, with the asterisks between them.
    QString body() const;

    bool operator==(const Message&) const = default;
};

bool isOptionalField(const QString& name);

/// Where in text(part) the Dutch passes its limit; nothing if all of this part is within it.
std::optional<qsizetype> overflowAt(const Message& message, Part part);

/// Stands between two languages.
QString languageSeparator();

/// The fields that the text still holds, such as "[locatie]".
QStringList placeholdersIn(const QString& text);

/// The body under its header, with the mark of an exercise in training.
QString onAirText(const QString& body, const QDateTime& sent, Mode mode);

/// What a travel display shows of the body: all of it, or else what comes before the asterisks.
QString onTravelDisplay(const QString& body);

} // namespace baken
