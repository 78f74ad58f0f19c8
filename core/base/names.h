// Two-way tables between an enumeration and the names that files and the store use for it.
#pragma once

#include <QString>
#include <QStringList>

#include <initializer_list>
#include <optional>
#include <vector>

namespace baken {

template <typename Enum>
class Names {
public:
    Names(std::initializer_list<std::pair<Enum, QString>> entries) : m_entries(entries) {}

    QString operator[](Enum value) const
    {
        for (const auto& [entry, name] : m_entries)
            if (entry == value)
                return name;
        return {};
    }

    std::optional<Enum> find(const QString& wanted) const
    {
        for (const auto& [entry, name] : m_entries)
            if (name == wanted)
                return entry;
        return std::nullopt;
    }

    QStringList all() const
    {
        QStringList names;
        for (const auto& entry : m_entries)
            names << entry.second;
        return names;
    }

    auto begin() const { return m_entries.begin(); }
    auto end() const { return m_entries.end(); }

private:
    std::vector<std::pair<Enum, QString>> m_entries;
};

} // namespace baken
