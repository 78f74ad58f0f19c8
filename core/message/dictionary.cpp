#include "core/message/dictionary.h"

#include <QFile>

#include <hunspell.hxx>

namespace baken {

Dictionary::Dictionary(QString path)
    : m_path(std::move(path)), m_installed(QFile::exists(m_path + ".aff") && QFile::exists(m_path + ".dic"))
{
}

Dictionary::~Dictionary() = default;

bool Dictionary::knows(const QString& word) const
{
    if (!m_installed)
        return true;
    const std::scoped_lock lock(m_mutex);
    if (!m_hunspell)
        m_hunspell = std::make_unique<Hunspell>(qPrintable(m_path + ".aff"), qPrintable(m_path + ".dic"));
    if (!m_known.contains(word) && !m_hunspell->spell(word.toStdString()))
        return false;
    m_known << word;
    return true;
}

} // namespace baken
