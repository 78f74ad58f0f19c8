#include "core/site/toml_editor.h"

#include "core/base/language.h"
#include "core/site/toml_reader.h"

#include <QMap>
#include <QRegularExpression>

#include <sstream>
#include <toml++/toml.h>

namespace baken {

namespace {

/// toml++ counts lines from 1, and columns in characters from 1.
qsizetype offsetOf(const QString& text, toml::source_position position)
{
    qsizetype at = 0;
    for (toml::source_index line = 1; line < position.line; ++line)
        at = text.indexOf('\n', at) + 1;
    for (toml::source_index column = 1; column < position.column && at < text.size(); ++column)
        at += text[at].isHighSurrogate() ? 2 : 1;
    return at;
}

/// A table's own place is only its heading.
toml::source_position endOfContent(const toml::node& node)
{
    toml::source_position end = node.source().end;
    if (const toml::table* table = node.as_table())
        for (const auto& [key, inner] : *table)
            end = std::max(end, endOfContent(inner));
    return end;
}

QString tomlText(const toml::node& node)
{
    return QString::fromStdString(node.value_or(std::string()));
}

} // namespace

QString tomlValue(const QVariant& value)
{
    if (value.typeId() == QMetaType::QStringList) {
        QStringList items;
        for (const QString& item : value.toStringList())
            items << tomlValue(item);
        return '[' + items.join(", ") + ']';
    }
    if (value.typeId() != QMetaType::QString)
        return value.toString();
    std::ostringstream written;
    written << toml::toml_formatter(toml::value<std::string>(value.toString().toStdString()),
                                    toml::format_flags::allow_unicode_strings);
    return QString::fromStdString(written.str());
}

Result<QString> withTomlValue(const QString& text, const QString& key, const QVariant& value)
{
    TRY(TomlReader::parse(text));
    const toml::table root = toml::parse(text.toStdString());
    if (const toml::node* node = root.at_path(key.toStdString()).node()) {
        const qsizetype start = offsetOf(text, node->source().begin);
        return QString(text).replace(start, offsetOf(text, node->source().end) - start, tomlValue(value));
    }
    const QString table = key.section('.', 0, 0);
    const QString line = key.section('.', 1) + " = " + tomlValue(value);
    const QRegularExpression heading("^\\h*\\[\\h*" + table + "\\h*\\].*$", QRegularExpression::MultilineOption);
    if (const QRegularExpressionMatch match = heading.match(text); match.hasMatch())
        return QString(text).insert(match.capturedEnd(), '\n' + line);
    return root.contains(table.toStdString()) ? table + '.' + line + '\n' + text
                                              : text + "\n[" + table + "]\n" + line + '\n';
}

Result<std::vector<TomlEntry>> tomlEntries(const QString& text, const QString& list)
{
    const QStringList keys = TRY(TomlReader::parse(text)).tables(list);
    const toml::table root = toml::parse(text.toStdString());
    std::vector<TomlEntry> entries;
    for (const QString& key : keys) {
        const toml::table* table = root.at_path(key.toStdString()).as_table();
        if (!table)
            continue;
        QVariantMap& values = entries.emplace_back(TomlEntry{key}).values;
        for (const auto& [name, node] : *table) {
            QStringList items;
            if (const toml::array* array = node.as_array())
                std::transform(array->begin(), array->end(), std::back_inserter(items), tomlText);
            if (node.is_array() || node.is_string())
                values[QString::fromStdString(std::string(name))] = node.is_array() ? QVariant(items) : tomlText(node);
        }
    }
    return entries;
}

Result<QString> withoutTomlEntry(const QString& text, const QString& key)
{
    TRY(TomlReader::parse(text));
    const toml::table root = toml::parse(text.toStdString());
    if (const toml::table* table = root.at_path(key.toStdString()).as_table(); table && !table->is_inline()) {
        const qsizetype start = offsetOf(text, table->source().begin);
        const qsizetype lineEnd = (text + '\n').indexOf('\n', offsetOf(text, endOfContent(*table)));
        // TOML lets another table stand between an entry and its own subtable.
        if (QString rest = QString(text).remove(start, lineEnd + 1 - start);
            changedTomlKeys(text, rest) == QStringList{key.section('[', 0, 0)})
            return rest;
    }
    return badInput(Tr::tr("%1 is not written as one block. Remove it on the Settings tab.").arg(key));
}

QStringList changedTomlKeys(const QString& before, const QString& after)
{
    const auto valuesOf = [](const QString& text) {
        QMap<QString, QString> values;
        const std::function<void(const toml::node&, const QString&)> add = [&](const toml::node& node,
                                                                               const QString& path) {
            if (const toml::table* table = node.as_table()) {
                for (const auto& [key, inner] : *table)
                    add(inner,
                        (path.isEmpty() ? path : path + '.') + QString::fromUtf8(key.str().data(), key.str().size()));
                return;
            }
            std::ostringstream written;
            written << toml::toml_formatter(node);
            values[path] = QString::fromStdString(written.str());
        };
        try {
            add(toml::parse(text.toStdString()), {});
        } catch (const toml::parse_error&) {
            values.clear(); // then every key is new
        }
        return values;
    };
    const QMap<QString, QString> old = valuesOf(before);
    const QMap<QString, QString> current = valuesOf(after);
    QStringList keys = old.keys() + current.keys();
    keys.removeDuplicates();
    keys.removeIf([&](const QString& key) { return old.value(key) == current.value(key); });
    return keys;
}

Result<QString> withoutTomlKeys(const QString& text, const QStringList& keys)
{
    TRY(TomlReader::parse(text));
    toml::table root = toml::parse(text.toStdString());
    for (const QString& key : keys)
        if (toml::table* table = key.contains('.') ? root[key.section('.', 0, 0).toStdString()].as_table() : &root)
            table->erase(key.section('.', -1).toStdString());
    std::ostringstream written;
    written << root << '\n';
    return QString::fromStdString(written.str());
}

Result<QString> withTomlTablesOf(const QString& text, const QString& other, const QStringList& tables)
{
    TRY(TomlReader::parse(other));
    const toml::table wanted = toml::parse(other.toStdString());
    QStringList keys = changedTomlKeys(text, other);
    keys.removeIf([&](const QString& key) { return !tables.contains(key.section('.', 0, 0)); });
    // A key cannot be taken out with the comments round it left alone.
    if (std::ranges::any_of(keys, [&](const QString& key) { return !wanted.at_path(key.toStdString()); }))
        return withTomlTablesOf(TRY(withoutTomlKeys(text, tables)), other, tables);
    QString changed = text;
    for (const QString& key : keys) {
        const toml::node& node = *wanted.at_path(key.toStdString()).node();
        changed =
            TRY(withTomlValue(changed, key, node.is_string() ? QVariant(tomlText(node)) : QVariant(node.value_or(0))));
    }
    return changed;
}

} // namespace baken
