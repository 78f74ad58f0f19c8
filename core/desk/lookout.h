// Keeps a situation up to date, reading only what the store says has changed.
#pragma once

#include "core/desk/desk.h"

namespace baken {

class Lookout {
public:
    explicit Lookout(Desk& desk) : m_desk(desk) {}

    /// Whether the situation is another than at the last look. After an error it reads everything again.
    Result<bool> look();
    const Situation& situation() const { return m_situation; }
    /// For a change that the store does not know of, such as the settings.
    void forget() { m_isWhole = false; }

private:
    bool hasTimeTurned(const QDateTime& now) const;
    Result<> catchUp(const News& news);
    /// False if the change reaches further than this alert.
    Result<bool> reloadAlert(const QString& id);

    Desk& m_desk;
    Situation m_situation;
    QDateTime m_lookedAt;
    bool m_isWhole = false;
    int m_added = 0;
};

/// Reads the parts of the situation with these topics, but not the alerts; with none named, all parts.
Result<> readSituation(Desk& desk, Situation& situation, const QSet<Topic>& topics = {});

} // namespace baken
