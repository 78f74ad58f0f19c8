#include "ui/admin/settings_section.h"

#include "core/desk/admin/setup.h"
#include "core/desk/admin/store.h"
#include "ui/session/long_job.h"
#include "ui/widgets/file_chooser.h"

namespace baken::ui {

SettingsSection::SettingsSection(Session& session)
    : m_session(session),
      m_text(named(new QPlainTextEdit, "settingsText", Tr::tr("Settings"))),
      m_result(new Banner),
      m_save(makeButton("saveSettings", Tr::tr("Check and save"), "primary")),
      m_backup(makeButton("backup", Tr::tr("Make a backup…"), "large"))
{
    m_result->setObjectName("settingsResult");
    m_text->setTabChangesFocus(true);
    auto* path = new ElidedLabel("muted");
    path->setText(session.site()->folders.settings());
    setLayout(column({row({m_save, m_backup, Growing{path}}, 10), m_result, Growing{m_text}}, 10));
    connect(m_save, &QPushButton::clicked, this, &SettingsSection::save);
    connect(m_backup, &QPushButton::clicked, this, &SettingsSection::backUp);
    connect(&session, &Session::accountChanged, this, [this] {
        m_text->clear();
        m_text->document()->setModified(false);
        load();
    });
}

// The file can hold a vendor's secrets, so only whoever may change it sees it.
void SettingsSection::load()
{
    if (!isVisible() || m_text->document()->isModified())
        return;
    m_session.attempt(this, GetSettings{}, [this](const Result<QString>& text) {
        m_text->setPlainText(text.value_or(QString()));
        m_result->tell(Tone::Neutral, text ? QString() : text.error().message);
        for (QWidget* control : std::initializer_list<QWidget*>{m_text, m_save, m_backup})
            control->setEnabled(text.has_value());
    });
}

void SettingsSection::save()
{
    m_session.attempt(this, SaveSettings{m_text->toPlainText()}, [this](const Result<SitePtr>& site) {
        m_result->tell(site ? Tone::Good : Tone::Bad,
                       site ? Tr::tr("The settings are saved and in force.") : site.error().message);
        m_text->document()->setModified(!site);
        if (site)
            m_session.setSite(*site);
    });
}

void SettingsSection::backUp()
{
    chooseTarget(this, Tr::tr("Backup"), {Tr::tr("Backup") + " (*.baken)"},
                 [this](const QString& path) { runExport(m_session, this, path, MakeBackup{path}); });
}

void SettingsSection::showEvent(QShowEvent* /*event*/)
{
    load();
}

} // namespace baken::ui
