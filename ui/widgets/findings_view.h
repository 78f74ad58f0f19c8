// A list of findings, each with its sign and, where the draft can be changed, its fix.
#pragma once

#include "core/rules/finding.h"
#include "ui/widgets/labels.h"

namespace baken::ui {

Tone toneOf(Level level);

class FindingsView : public QWidget {
    Q_OBJECT

public:
    enum class Use {
        Review, ///< shows the recorded reasons
        Read,   ///< only lists them
        Edit,   ///< offers the fixes
        Start,  ///< nothing has been done yet, so nothing is wrong yet: the findings are things to do
    };

    FindingsView();
    void setFindings(const Findings& findings, Use use, const Reasons& reasons = {});

signals:
    void fixChosen(const baken::Fix& fix);
    /// For an area beyond the user's authority.
    void nccAsked();

private:
    QLayout* makeRow(size_t index, Use use, const QString& reason);

    Findings m_findings;
    QStringList m_shown;
};

} // namespace baken::ui
