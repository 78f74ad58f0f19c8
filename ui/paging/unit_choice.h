// A proposal that the centralist can change: each unit with a tick and the reason for it, and others to add.
#pragma once

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSet>
#include <QWidget>

namespace baken::ui {

class UnitChoice : public QWidget {
    Q_OBJECT

public:
    struct Line {
        /// Empty for a remark.
        QString id;
        QString title;
        QString why;

        bool operator==(const Line&) const = default;
    };

    UnitChoice();
    /// What the centralist dropped or added stays so.
    void offer(const std::vector<Line>& proposed, const std::vector<Line>& others);
    void reset();
    QStringList chosen() const;

signals:
    void changed();

private:
    std::vector<Line> lines() const;
    void rebuild();

    std::vector<Line> m_proposed;
    std::vector<Line> m_others;
    QStringList m_added;
    QSet<QString> m_dropped;
    QVBoxLayout* m_lines;
    QComboBox* m_more;
};

} // namespace baken::ui
