// The Dutch spelling dictionary.
#pragma once

#include <QSet>
#include <QString>

#include <memory>
#include <mutex>

class Hunspell;

namespace baken {

/// Threads can share one.
class Dictionary {
public:
    /// Takes the path of the .aff and .dic files, without their ending.
    explicit Dictionary(QString path = "/usr/share/hunspell/nl_NL");
    ~Dictionary();
    Q_DISABLE_COPY_MOVE(Dictionary)

    /// Loads the dictionary on first use. Knows every word if it is not installed.
    bool knows(const QString& word) const;

private:
    QString m_path;
    bool m_installed;
    mutable std::mutex m_mutex;
    mutable std::unique_ptr<Hunspell> m_hunspell;
    mutable QSet<QString> m_known; // the same text is checked at every move of the mouse
};

} // namespace baken
