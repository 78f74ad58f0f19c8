// What others ask of this meldkamer, on every screen: requests between the NCC and the regions, and the coming test.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/labels.h"

#include <QPushButton>

namespace baken::ui {

class BulletinBar : public QFrame {
public:
    explicit BulletinBar(Session& session);

private:
    struct Bulletin {
        Tone tone = Tone::Neutral;
        QString text;
        /// Where its button leads, if it has one.
        QString page;
        QString id;
        /// Whom to work for there; empty if it does not matter.
        QString meldkamer;
    };

    std::vector<Bulletin> aboutPages() const;
    std::vector<Bulletin> aboutOutages() const;
    std::vector<Bulletin> forRegion() const;
    std::vector<Bulletin> forNationalUser() const;
    void refresh();

    Session& m_session;
    Banner* m_banner;
    QPushButton* m_open;
    Bulletin m_shown;
};

} // namespace baken::ui
