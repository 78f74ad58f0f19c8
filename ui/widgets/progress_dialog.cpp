#include "ui/widgets/progress_dialog.h"

#include "ui/widgets/labels.h"

namespace baken::ui {

ProgressDialog::ProgressDialog(QWidget* parent, const QString& title)
    : QDialog(parent), m_step(new ElidedLabel("muted")), m_bar(named(new QProgressBar, "progress", title))
{
    setObjectName("progressDialog");
    setWindowTitle(title);
    setMinimumWidth(460);
    m_step->setObjectName("progressStep");
    m_step->setText(" ");
    m_bar->setTextVisible(false);
    m_bar->setRange(0, 0);
    QPushButton* cancel = makeButton("dialogCancel", Tr::tr("Cancel"), "large");
    connect(cancel, &QPushButton::clicked, this, &ProgressDialog::reject);
    setLayout(padded(column({makeLabel(title, "title"), m_step, m_bar, row({Stretch{}, cancel})}, 12), 20, 18));
}

ProgressDialog::~ProgressDialog()
{
    m_cancelled = true;
    m_thread->wait();
}

void ProgressDialog::start(const std::function<void(const Progress&)>& job, const std::function<void()>& done)
{
    const Progress progress([this](const QString& step, double fraction) {
        QMetaObject::invokeMethod(this, [this, step, fraction] {
            m_step->setText(step);
            m_bar->setRange(0, fraction < 0 ? 0 : 1000);
            m_bar->setValue(qRound(fraction * 1000));
        });
        return !m_cancelled;
    });
    m_thread.reset(QThread::create(job, progress));
    connect(m_thread.get(), &QThread::finished, this, [this, done] {
        accept();
        deleteLater();
        done();
    });
    m_thread->start();
    open();
}

void ProgressDialog::reject()
{
    m_cancelled = true;
    findChild<QPushButton*>()->setEnabled(false);
}

} // namespace baken::ui
