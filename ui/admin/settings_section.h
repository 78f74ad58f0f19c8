// Beheer, Instellingen: the settings file itself, checked before it is saved; and the backup.
#pragma once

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
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    QPlainTextEdit* m_text;
    Banner* m_result;
    QPushButton* m_save;
    QPushButton* m_backup;
};

} // namespace baken::ui
