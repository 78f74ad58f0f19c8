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

    /// The name is also that of its icon. A page is made when it is first opened; its choose(), if it has one, is given
    /// the
    /// id of what to show there.
    template <typename Make>
    void add(const QString& name, const QString& title, Make make)
    {
        addEntry(name, title, [make](Entry& entry) {
            auto* page = make();
            entry.page = page;
            if constexpr (requires { page->choose(QString()); })
                entry.choose = [page](const QString& id) { page->choose(id); };
        });
    }
    void open(const QString& name, const QString& id = {});
    QString current() const { return m_current; }
    void setWaiting(const QString& name, int count);
    /// Switches the other pages off; an empty name switches them all on.
    void allowOnly(const QString& name);

private:
    struct Entry {
        QString name;
        QToolButton* button;
        std::function<void(Entry&)> make;
        QWidget* page = nullptr;
        std::function<void(const QString&)> choose;
    };

    void addEntry(const QString& name, const QString& title, const std::function<void(Entry&)>& make);

    QStackedWidget* m_pages;
    QVBoxLayout* m_column;
    QButtonGroup* m_group;
    std::vector<Entry> m_entries;
    QString m_current;
};

} // namespace baken::ui
