// Beheer, Instellingen: forms for the common settings, the file itself with its versions, and the backup.
#pragma once

#include "core/site/settings_history.h"
#include "ui/session/session.h"
#include "ui/widgets/labels.h"

#include <QPlainTextEdit>

namespace baken::ui {

class SettingsSection : public QWidget {
public:
    explicit SettingsSection(Session& session);

private:
    void load();
    void save();
    void backUp();
    void chooseVersion(const std::vector<SettingsVersion>& versions);
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    QPlainTextEdit* m_text;
    /// The settings as they were when the editing began.
    QString m_edited;
    Banner* m_result;
    /// Those that only whoever may change the settings can use.
    QWidgetList m_controls;
};

} // namespace baken::ui
