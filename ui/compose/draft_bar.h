// Which draft is open, the others that could be, and what has been said about this one.
#pragma once

#include "ui/compose/draft_document.h"
#include "ui/widgets/labels.h"

#include <QComboBox>

namespace baken::ui {

class DraftBar : public QWidget {
public:
    DraftBar(Session& session, DraftDocument& document);

private:
    std::vector<const Alert*> openDrafts() const;
    void refresh();
    void explain();
    void resume();
    void bringBackReturned();
    void discard();

    Session& m_session;
    DraftDocument& m_document;
    QComboBox* m_drafts;
    QToolButton* m_new;
    QToolButton* m_discard;
    Banner* m_banner;
    QPushButton* m_switch;
    QString m_resumedFor;
    QSet<QString> m_returnsSeen;
};

} // namespace baken::ui
