// What a decider must know and answer for before approving, however the decision comes in.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/form_dialog.h"

namespace baken::ui {

/// The findings that are the decider's and have no reason yet. Of several mandates, one that holds is enough.
Findings pointsForDecider(const Session& session, const Alert& alert, const QStringList& regions,
                          const std::vector<Mandate>& mandates);

/// Shows the recorded advice and the open points, and asks one reason for those.
class DeciderPoints : public QWidget {
public:
    DeciderPoints(const Session& session, const Alert& alert);

    void setFindings(const Findings& findings);
    Reasons reasons() const;
    QLineEdit* reasonField() const { return m_reason; }

private:
    QLabel* m_rulings;
    Banner* m_points;
    QLineEdit* m_reason;
    Findings m_findings;
};

} // namespace baken::ui
