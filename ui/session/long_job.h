// Long work that needs a desk. It gets one of its own, so that the session's desk stays free for alerts.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/progress_dialog.h"

namespace baken::ui {

/// Runs the job under a progress dialog. `done` gets its value; an error is shown to the user.
template <typename Job, typename Done>
void runLongJob(Session& session, QWidget* parent, const QString& title, Job job, Done done)
{
    using Outcome = OutcomeOf<Job>;
    ProgressDialog::run(
        parent, title,
        [job = std::move(job), site = session.site(), clock = &session.clock(),
         pass = session.pass()](const Progress& progress) {
            return guarded(
                [&]() -> Outcome { return perform(*TRY(DeskClient::open(site, *clock, pass)), job, progress); });
        },
        session.unlessFailed(std::move(done)));
}

/// For a job that writes a file.
template <typename Job>
void runExport(Session& session, QWidget* parent, const QString& path, Job job)
{
    runLongJob(session, parent, Tr::tr("Saving"), std::move(job),
               [&session, path] { emit session.notice(Tone::Good, Tr::tr("Saved as %1.").arg(path)); });
}

} // namespace baken::ui
