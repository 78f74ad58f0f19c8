#include "core/site/toml_reader.h"

#include "core/base/language.h"

#include <QSet>

#include <toml++/toml.h>

namespace baken {

struct TomlReader::State {
    toml::table root;
    QSet<QString> asked;
    QString mistake;

    const toml::node* find(const QString& key)
    {
        asked << key;
        return root.at_path(key.toStdString()).node();
    }

    QString firstUnknown(const toml::node& node, const QString& path) const
    {
        if (const toml::table* table = node.as_table()) {
            for (const auto& [name, child] : *table) {
                const QString key = QString::fromUtf8(name.data(), static_cast<qsizetype>(name.length()));
                if (QString found = firstUnknown(child, path.isEmpty() ? key : path + '.' + key); !found.isEmpty())
                    return found;
            }
            return {};
        }
        for (size_t i = 0; node.is_array_of_tables() && i < node.as_array()->size(); ++i)
            if (QString found = firstUnknown(*node.as_array()->get(i), QString("%1[%2]").arg(path).arg(i));
                !found.isEmpty())
                return found;
        return asked.contains(path) ? QString() : path;
    }
};

Result<TomlReader> TomlReader::parse(const QString& text)
{
    TomlReader reader;
    try {
        reader.m_state = std::make_shared<State>(State{toml::parse(text.toStdString())});
    } catch (const toml::parse_error& error) {
        const toml::source_position at = error.source().begin;
        return badInput(Tr::tr("line %1, column %2: %3").arg(at.line).arg(at.column).arg(error.what()));
    }
    return reader;
}

void TomlReader::read(const QString& key, bool& target)
{
    if (const toml::node* node = m_state->find(key); node && node->is_boolean())
        target = node->value_or(target);
    else if (node)
        complain(key, Tr::tr("expected true or false."));
}

void TomlReader::read(const QString& key, int& target, int least, int most)
{
    const toml::node* node = m_state->find(key);
    if (!node)
        return;
    if (const auto number = node->value_exact<std::int64_t>(); number && *number >= least && *number <= most)
        target = static_cast<int>(*number);
    else
        complain(key, Tr::tr("expected a whole number from %1 to %2.").arg(least).arg(most));
}

void TomlReader::read(const QString& key, QString& target, const Check& check)
{
    const toml::node* node = m_state->find(key);
    if (!node)
        return;
    if (!node->is_string()) {
        complain(key, Tr::tr("expected text between double quotes."));
        return;
    }
    target = QString::fromStdString(node->value_or(std::string())).trimmed();
    if (const QString cause = check ? check(target) : QString(); !cause.isEmpty())
        complain(key, cause);
}

void TomlReader::read(const QString& key, QStringList& target, const Check& check)
{
    const toml::node* node = m_state->find(key);
    if (!node)
        return;
    if (!node->is_array()) {
        complain(key, Tr::tr("expected a list between [ and ]."));
        return;
    }
    target.resize(static_cast<qsizetype>(node->as_array()->size()));
    for (qsizetype i = 0; i < target.size(); ++i)
        read(QString("%1[%2]").arg(key).arg(i), target[i], check);
}

QStringList TomlReader::tables(const QString& key)
{
    const toml::node* node = m_state->find(key);
    if (node && !node->is_array_of_tables())
        complain(key, Tr::tr("expected tables under [[%1]].").arg(key));
    QStringList paths;
    for (size_t i = 0; node && node->is_array_of_tables() && i < node->as_array()->size(); ++i)
        paths << QString("%1[%2]").arg(key).arg(i);
    return paths;
}

QStringList TomlReader::keysOf(const QString& table)
{
    QStringList keys;
    if (const toml::table* found = m_state->root.at_path(table.toStdString()).as_table())
        for (const auto& entry : *found)
            keys << QString::fromStdString(std::string(entry.first.str()));
    return keys;
}

void TomlReader::complain(const QString& key, const QString& cause)
{
    // A key that is missing is reported at the line of its table.
    const toml::node* node = m_state->find(key);
    node = node ? node : m_state->find(key.section('.', 0, -2));
    if (m_state->mistake.isEmpty())
        m_state->mistake = Tr::tr("line %1: %2").arg(node ? node->source().begin.line : 1).arg(key + ": " + cause);
}

Result<> TomlReader::finish()
{
    if (const QString unknown = m_state->firstUnknown(m_state->root, {}); !unknown.isEmpty())
        complain(unknown, Tr::tr("there is no such setting."));
    if (!m_state->mistake.isEmpty())
        return badInput(m_state->mistake);
    return {};
}

} // namespace baken
