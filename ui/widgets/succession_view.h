// Beside a follow-up: how many are new, stay and drop out, what they were last told, and the all-clear that goes along.
#pragma once

#include "core/rules/warned.h"
#include "ui/widgets/labels.h"

namespace baken::ui {

/// Joining, staying, cleared, still warned and left, each with its name for a follow-up of this kind.
std::array<std::pair<QString, const Group*>, 5> namedGroups(const Succession& succession, Kind kind);

class SuccessionView : public QWidget {
public:
    /// `allClearActions` goes under the all-clear.
    explicit SuccessionView(QLayout* allClearActions = nullptr);

    /// Hides itself for a first alert.
    void tell(const Draft& draft, const Succession& succession, const QDateTime& now);

private:
    QLabel* m_counts;
    QLabel* m_lastTold;
    QLabel* m_allClearTitle;
    QLabel* m_allClearText;
    QFrame* m_allClear;
};

} // namespace baken::ui
