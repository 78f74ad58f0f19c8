// The wind for a plume: once while it is drawn, and every few minutes while it is on air.
#pragma once

#include "core/mapdata/wind.h"
#include "ui/session/worker.h"

namespace baken::ui {

class WindWatch : public QObject {
public:
    ~WindWatch() override { m_isEnding = true; }

    void ask(QObject* receiver, const WindSettings& settings, LonLat spot, const QDateTime& now,
             const std::function<void(const Result<Wind>&)>& done);

    /// Keeps the wind at these spots current, by the id of their alert, and forgets all others.
    void follow(const QMap<QString, LonLat>& spots, const WindSettings& settings, const QDateTime& now);
    /// Nothing before the first answer.
    std::optional<Result<Wind>> latest(const QString& id) const { return m_followed.value(id).wind; }

private:
    struct Followed {
        QDateTime asked;
        bool isWaiting = false;
        std::optional<Result<Wind>> wind;
    };

    auto fetching(const WindSettings& settings, LonLat spot, const QDateTime& now);

    QMap<QString, Followed> m_followed;
    std::atomic<bool> m_isEnding = false;
    // Two, so that a drafter never waits for the rounds.
    Worker m_asker;
    Worker m_follower;
};

/// "south-west", from where it blows or to where.
QString compassLabel(double degrees);
/// Its direction, speed, source and age.
QString describeWind(const Wind& wind, const QDateTime& now);

} // namespace baken::ui
