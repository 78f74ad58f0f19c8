// Zoeken: finds a place as the user types, and lists what it found under the field.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/card_list.h"

#include <QLineEdit>
#include <QTimer>

namespace baken::ui {

class SearchBox : public QLineEdit {
    Q_OBJECT

public:
    explicit SearchBox(Session& session);
    /// Also for a spot that was chosen on the map, so that the box never names another.
    void showChosen(const SearchHit& hit);

signals:
    void chosen(const baken::SearchHit& hit);

private:
    void search();
    void searchOnline();
    void list();
    void take();
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    Session& m_session;
    QFrame* m_popup;
    CardList* m_list;
    std::vector<SearchHit> m_hits;
    QString m_answered;
    bool m_takeWhenFound = false;
    int m_searches = 0;
    QString m_onlineNote; ///< that addresses are being looked up, or cannot be
    QTimer m_pause;
    Worker m_worker;
    Worker m_onlineWorker;
};

} // namespace baken::ui
