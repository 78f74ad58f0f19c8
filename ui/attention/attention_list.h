// The one list of all that needs a person, above every page: most urgent first, and no line hides another.
#pragma once

#include "ui/attention/bell.h"
#include "ui/widgets/labels.h"

#include <QDeadlineTimer>
#include <QScrollArea>

namespace baken::ui {

class AttentionList : public QFrame {
public:
    explicit AttentionList(Session& session);

private:
    /// A line keeps its widgets for as long as its matter lasts, so that a click or the focus is never lost.
    struct Line {
        Matter matter;
        Banner* banner = nullptr;
        QPushButton* button = nullptr;
        int position = -1;
        QDeadlineTimer settles;
    };

    void refresh();
    Line makeLine(const QString& key);
    void showMatter(Line& line);
    void act(const Matter& matter);
    void fitHeight();
    void resizeEvent(QResizeEvent* event) override;

    Session& m_session;
    Bell* m_bell;
    QVBoxLayout* m_column;
    QScrollArea* m_scrolling;
    QLabel* m_fallback;
    QLabel* m_count;
    QPushButton* m_acknowledge;
    QWidget* m_foot;
    std::map<QString, Line> m_lines;
};

} // namespace baken::ui
