// The window's way to the desk: who is working, the latest situation, and steps that run in the background.
#pragma once

#include "core/desk/people/sign_in.h"
#include "core/outbox/dispatcher.h"
#include "core/remote/desk_client.h"
#include "ui/session/desk_thread.h"
#include "ui/session/wind_watch.h"
#include "ui/session/worker.h"
#include "ui/theme/theme.h"

#include <QElapsedTimer>
#include <QSettings>
#include <QTimer>
#include <thread>

namespace baken::ui {

/// Turns a failure of GEOS into an error like any other.
template <typename Job>
auto guarded(const Job& job) -> decltype(job())
{
    try {
        return job();
    } catch (const GeometryError&) {
        return failed(Tr::tr("This area cannot be measured. Draw it again."));
    }
}

/// A job is a command, or a function that asks a desk for several: `job(desk)`, or `job(desk, progress)`.
template <typename Job>
auto perform(DeskClient& desk, const Job& job, [[maybe_unused]] const Progress& progress = {})
{
    if constexpr (Command<Job>)
        return desk.ask(job, progress);
    else if constexpr (std::is_invocable_v<Job, DeskClient&, Progress>)
        return job(desk, progress);
    else
        return job(desk);
}

template <typename Job>
using OutcomeOf = decltype(perform(std::declval<DeskClient&>(), std::declval<Job>()));

class Session : public QObject {
    Q_OBJECT

public:
    Session(SitePtr site, const Clock& clock);
    ~Session() override;

    const SitePtr& site() const { return m_site; }
    const Clock& clock() const { return m_clock; }
    QDateTime now() const { return m_clock.now(); }
    bool isTraining() const { return m_site->mode == Mode::Training; }
    /// What this seat remembers between starts, such as its theme.
    QSettings& preferences() { return m_preferences; }

    bool showsStreets() const { return m_showsStreets; }
    void showStreets(bool shown);

    /// As this seat has it: in an exercise only what belongs to that, and else nothing of any.
    const Situation& situation() const { return m_situation; }
    /// The exercise that this seat plays or leads, while that is under way.
    const Attempt* exercise() const;
    /// Its id, until the seat leaves it.
    const QString& attemptId() const { return m_attempt; }
    bool leadsExercise() const { return m_leads; }
    /// With an empty id, the seat leaves the one that it is in.
    void enterExercise(const QString& attempt, bool leads = false);
    /// With the meldkamer's own templates.
    MessageBook book() const { return withOwnTemplates(m_site->book, m_situation.templates, meldkamer().id); }
    bool isLoaded() const { return m_loaded; }
    /// Why the situation may be out of date; empty if it is current.
    QString problem() const;
    /// Why this seat or its server does not serve a back end or follow its settings, though the store works.
    QStringList dispatchRefusals() const;
    bool isCutOff() const { return !m_storeProblem.isEmpty(); }
    /// When the store was last read; invalid if it never was.
    QDateTime lastRead() const { return m_currentAt; }

    /// Has no id or roles while nobody is signed in.
    Account account() const { return m_behalf.isEmpty() ? ownAccount() : actingFor(ownAccount(), m_behalf); }
    Pass pass() const { return m_pass.workingFor(m_behalf).playingIn(m_attempt); }
    /// The one that the user works for now.
    const Meldkamer& meldkamer() const;
    /// The user's own meldkamer, and then those that it carries.
    QStringList served() const;
    /// The account as it would be after workFor().
    Account accountFor(const QString& meldkamer) const;
    /// On behalf of a meldkamer that the user's carries; with any other, for their own.
    void workFor(const QString& meldkamer);
    bool isLocked() const { return ownAccount().id.isEmpty(); }
    void signIn(QObject* receiver, const Login& login, const std::function<void(const Result<Pass>&)>& done);
    /// In live mode only. The outbox goes on.
    void lock();
    /// In training only.
    void switchTo(Role role, const QString& meldkamer);

    /// Runs the job in the background, as the user. Its result goes to `done` after the situation has caught up.
    template <typename Job, typename Done>
    void attempt(QObject* receiver, Job job, Done done)
    {
        using Outcome = OutcomeOf<Job>;
        m_worker.run(
            this,
            [this, job = std::move(job), pass = pass()] {
                Outcome outcome = guarded([&]() -> Outcome {
                    DeskClient& desk = *TRY(m_away.desk());
                    desk.actAs(pass);
                    return perform(desk, job);
                });
                m_away.wakeDispatcher();
                return std::pair(std::move(outcome), m_away.look());
            },
            [this, guard = QPointer(receiver), done = std::move(done)](const auto& both) {
                publish(both.second);
                if (guard)
                    done(both.first);
            });
    }

    /// The same, but `done` gets only a value, and an error is shown to the user.
    template <typename Job, typename Done>
    void act(QObject* receiver, Job job, Done done)
    {
        attempt(receiver, std::move(job), unlessFailed(std::move(done)));
    }

    /// Takes a Result: shows its error to the user, or else hands its value to `done`.
    template <typename Done>
    auto unlessFailed(Done done)
    {
        return [this, done = std::move(done)](const auto& outcome) {
            if (!outcome)
                emit notice(Tone::Bad, outcome.error().message);
            else if constexpr (std::is_invocable_v<Done>)
                done();
            else
                done(*outcome);
        };
    }

    /// For a stop and the like: runs the job on a desk of its own, so that it waits for no other step of
    /// this seat. An error is shown to the user.
    template <typename Job>
    void actAtOnce(Job job)
    {
        m_urgentWorker.run(
            this,
            [site = m_site, clock = &m_clock, job = std::move(job), pass = pass()]() -> Result<> {
                TRY(perform(*TRY(DeskClient::open(site, *clock, pass)), job));
                return {};
            },
            unlessFailed([this] { refresh(); }));
    }

    /// For geometry that needs no desk.
    Worker& background() { return m_background; }
    WindWatch& wind() { return m_wind; }
    const WindWatch& wind() const { return m_wind; }
    /// Without sources during an exercise, whose story has its own weather.
    WindSettings windSettings() const;

    /// After a change of map or settings.
    void setSite(const SitePtr& site);
    void testLinks();

signals:
    void changed();
    void accountChanged();
    void siteChanged();
    void streetsToggled();
    void modeAsked(baken::Mode mode);
    /// These ask the window to show a page, an alert wherever it belongs, or a new draft.
    void pageAsked(const QString& page, const QString& id);
    void alertAsked(const baken::Alert& alert);
    void draftAsked(const baken::Draft& draft);
    /// For the draft in the editor: a plume from this spot, in place of its area.
    void plumeAsked(baken::LonLat source);
    /// Every second, for clocks and countdowns.
    void ticked();
    void notice(baken::ui::Tone tone, const QString& text);

private:
    Account ownAccount() const;
    void publish(const DeskThread::Look& look);
    void endLapsedTakeover();
    void followWind();
    void tick();
    void checkStreets();
    void refresh();
    void actAs(const Pass& pass, const QString& behalf = {});

    SitePtr m_site;
    const Clock& m_clock;
    QSettings m_preferences;
    bool m_showsStreets = m_preferences.value("streets", true).toBool();
    QString m_attempt = isTraining() ? m_preferences.value("training/attempt").toString() : QString();
    bool m_leads = m_preferences.value("training/leads").toBool();
    Situation m_wholeSituation;
    Situation m_situation;
    bool m_loaded = false;
    QElapsedTimer m_looking;
    QDateTime m_currentAt;
    Pass m_pass;
    QString m_behalf;
    QString m_storeProblem;
    QMap<QString, Error> m_dispatchProblems;
    QTimer m_timer;

    QTimer m_poll;
    DeskThread m_away;
    WindWatch m_wind;
    std::jthread m_streetCheck;
    Worker m_background;
    Worker m_urgentWorker;
    Worker m_worker; // last, so that it stops before the rest goes
};

} // namespace baken::ui
