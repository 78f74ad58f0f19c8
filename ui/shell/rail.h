// The pages of the window, and the column of buttons that leads to them.
#pragma once

#include <QBoxLayout>
#include <QButtonGroup>
#include <QFrame>
#include <QStackedWidget>
#include <QToolButton>

#include <functional>

namespace baken::ui {

class Rail : public QFrame {
public:
    explicit Rail(QStackedWidget* pages);

    /// The name is also that of its icon. `choose` is given the id of what to show there.
    void add(const QString& name, const QString& title, QWidget* page,
             const std::function<void(const QString&)>& choose = {});
    void open(const QString& name, const QString& id = {});
    QString current() const;
    void setWaiting(const QString& name, int count);
    /// Switches the other pages off; an empty name switches them all on.
    void allowOnly(const QString& name);

private:
    struct Entry {
        QString name;
        QToolButton* button;
        std::function<void(const QString&)> choose;
    };

    QStackedWidget* m_pages;
    QVBoxLayout* m_column;
    QButtonGroup* m_group;
    std::vector<Entry> m_entries;
};

} // namespace baken::ui
