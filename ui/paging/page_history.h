// The pages that went out and, in training, what a pager heard of them.
#pragma once

#include "ui/paging/page_list.h"

#include <QBoxLayout>
#include <QComboBox>

namespace baken::ui {

class PageHistory : public QFrame {
public:
    explicit PageHistory(Session& session);

private:
    void refresh();
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    PageList* m_pages;
    QComboBox* m_pager;
    QVBoxLayout* m_received;
    std::optional<QStringList> m_heard;
};

} // namespace baken::ui
