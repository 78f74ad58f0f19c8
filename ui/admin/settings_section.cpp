#include "ui/admin/settings_section.h"

#include "core/desk/admin/setup.h"
#include "core/desk/admin/store.h"
#include "ui/admin/settings_forms.h"
#include "ui/session/long_job.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>

namespace baken::ui {

SettingsSection::SettingsSection(Session& session)
    : m_session(session),
      m_text(named(new QPlainTextEdit, "settingsText", Tr::tr("Settings"))),
      m_result(new Banner),
      m_controls{m_text}
{
    m_result->setObjectName("settingsResult");
    m_text->setTabChangesFocus(true);
    const auto button = [this](const char* name, const QString& text, const std::function<void()>& run,
                               const char* look = "large") {
        QPushButton* made = makeButton(name, text, look);
        connect(made, &QPushButton::clicked, this, run);
        m_controls << made;
        return made;
    };
    const auto versions = [this] {
        m_session.act(this, ListSettingsVersions{}, [this](const auto& all) { chooseVersion(all); });
    };
    auto* path = new ElidedLabel("muted");
    path->setText(session.site()->isSeat() ? Tr::tr("The server's settings, for all seats")
                                           : session.site()->folders.settings());
    setLayout(column(
        {row({button("settingsRules", Tr::tr("Rules and times…"), [this] { askRules(m_session, this); }),
              button("settingsMeldkamer", Tr::tr("Control room and buddy…"), [this] { askMeldkamer(m_session, this); }),
              button("settingsApproved", Tr::tr("Approved numbers and links…"),
                     [this] { askApproved(m_session, this); }),
              button("settingsContacts", Tr::tr("Contact list…"), [this] { askContacts(m_session, this); }), Stretch{},
              button("backup", Tr::tr("Make a backup…"), [this] { backUp(); })},
             10),
         Growing{m_text}, m_result,
         row({Growing{path}, button("settingsVersions", Tr::tr("Earlier versions…"), versions),
              button(
                  "saveSettings", Tr::tr("Check and save"), [this] { save(); }, "primary")},
             10)},
        10));
    connect(&session, &Session::siteChanged, this, &SettingsSection::load);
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
        if (m_text->document()->isModified() || (text && *text == m_text->toPlainText()))
            return;
        m_edited = text.value_or(QString());
        m_text->setPlainText(m_edited);
        m_result->tell(Tone::Neutral, text ? QString() : text.error().message);
        for (QWidget* control : m_controls)
            control->setEnabled(text.has_value());
    });
}

void SettingsSection::save()
{
    m_session.attempt(this, SaveSettings{m_text->toPlainText(), m_edited}, [this](const Result<SitePtr>& site) {
        m_result->tell(site ? Tone::Good : Tone::Bad,
                       site ? Tr::tr("The settings are saved and in force.") : site.error().message);
        m_text->document()->setModified(!site);
        if (site || site.error().kind == Error::Kind::Refused)
            m_edited = site ? m_text->toPlainText() : QString();
        if (site)
            m_session.setSite(*site);
    });
}

void SettingsSection::chooseVersion(const std::vector<SettingsVersion>& versions)
{
    if (versions.empty()) {
        m_result->tell(Tone::Neutral, Tr::tr("The settings have not been changed yet."));
        return;
    }
    auto* dialog = new FormDialog(this, "versionsDialog", Tr::tr("Earlier versions"), Tr::tr("Show in the editor"));
    dialog->setMinimumWidth(760);
    auto* choice = dialog->addField("settingsVersion", Tr::tr("Version"), new QComboBox);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const SettingsVersion& version : versions)
        choice->addItem(version.summary(), version.text);
    dialog->ask([=, this] {
        m_text->setPlainText(choice->currentData().toString());
        m_text->document()->setModified(true);
        m_result->tell(Tone::Warning, Tr::tr("This version is not in force until you save it."));
        dialog->accept();
    });
}

void SettingsSection::backUp()
{
    if (m_session.site()->isSeat()) {
        const QString name = dutchTime(m_session.now()).toString("yyyyMMdd-HHmmss") + ".baken";
        runLongJob(m_session, this, Tr::tr("Backup"), MakeBackupAtServer{name}, [this](const QString& path) {
            m_result->tell(Tone::Good, Tr::tr("A backup holds every secret, so it stays on the server: %1").arg(path));
        });
        return;
    }
    chooseTarget(this, Tr::tr("Backup"), {Tr::tr("Backup") + " (*.baken)"},
                 [this](const QString& path) { runExport(m_session, this, path, MakeBackup{path}); });
}

void SettingsSection::showEvent(QShowEvent* /*event*/)
{
    load();
}

} // namespace baken::ui
