// Runs long work in the background, showing how far it is and letting the user cancel.
#pragma once

#include "core/base/progress.h"

#include <QDialog>
#include <QLabel>
#include <QProgressBar>
#include <QThread>

#include <atomic>

namespace baken::ui {

class ProgressDialog : public QDialog {
public:
    /// `job(progress)` runs on a thread of its own; `done` gets its result, also when it was cancelled.
    template <typename Job, typename Done>
    static void run(QWidget* parent, const QString& title, Job job, Done done)
    {
        auto* dialog = new ProgressDialog(parent, title);
        auto result = std::make_shared<std::optional<std::invoke_result_t<Job, Progress>>>();
        dialog->start([result, job = std::move(job)](const Progress& progress) { *result = job(progress); },
                      [result, done = std::move(done)] { done(**result); });
    }

    ~ProgressDialog() override;

private:
    ProgressDialog(QWidget* parent, const QString& title);
    void start(const std::function<void(const Progress&)>& job, const std::function<void()>& done);
    /// Asks the work to stop; the dialog goes when it has.
    void reject() override;

    QLabel* m_step;
    QProgressBar* m_bar;
    std::atomic<bool> m_cancelled = false;
    std::unique_ptr<QThread> m_thread;
};

} // namespace baken::ui
