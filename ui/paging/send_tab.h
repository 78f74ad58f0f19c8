// Paging by hand: pick units or groups, a priority and a text. Beside it, what went out.
#pragma once

#include "core/desk/paging/directory.h"
#include "ui/session/session.h"
#include "ui/widgets/card_list.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace baken::ui {

/// "Oproepen", which says so when it is for real.
QPushButton* makePageButton(const Session& session, const QString& name);

class SendTab : public QFrame {
public:
    explicit SendTab(Session& session);

private:
    QWidget* makeFinder();
    QWidget* makeComposer();
    void search();
    void takeFound();
    void showRecipients();
    void showText();
    void showIncidents();
    void send();
    void askGroupName();
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    Session& m_session;
    QLineEdit* m_search;
    CardList* m_found;
    std::vector<Addressee> m_addressees;
    QString m_searched;
    bool m_searching = false;
    bool m_takeWhenFound = false;
    Recipients m_recipients;
    QVBoxLayout* m_chosen;
    QComboBox* m_priority;
    QComboBox* m_incident;
    QLineEdit* m_text;
    QLabel* m_screen;
    QLabel* m_count;
    Banner* m_warning;
    QPushButton* m_group;
    QPushButton* m_send;
};

} // namespace baken::ui
