#include "ui/admin/links_section.h"

#include "core/desk/admin/setup.h"
#include "ui/admin/backend_dialog.h"
#include "ui/session/long_job.h"

namespace baken::ui {

void testLinksNow(Session& session, QWidget* parent)
{
    runLongJob(session, parent, Tr::tr("Test the links now"), TestLinks{}, [&session](const std::vector<Link>& links) {
        QStringList problems;
        for (const Link& link : links)
            if (!link.works || !link.detail.isEmpty())
                problems << link.backend + ": " + link.detail;
        if (links.empty())
            problems << Tr::tr("The settings name no back end.");
        emit session.notice(problems.isEmpty() ? Tone::Good : Tone::Bad,
                            problems.isEmpty() ? Tr::tr("Every link works.") : problems.join('\n'));
    });
}

LinksSection::LinksSection(Session& session)
    : TableSection(
          session,
          makeTable(
              "linkTable", Tr::tr("Back ends"),
              {{Tr::tr("Name"), 200}, {Tr::tr("Status"), 200}, {Tr::tr("Last test"), 120}, {Tr::tr("Details"), 0}}),
          session.isTraining()
              ? Tr::tr("In training there are only the simulators. Live back ends cannot be reached from here.")
              : Tr::tr("Every alert or page goes to all back ends of its kind. Ports and time limits are on the "
                       "Settings tab."))
{
    addButton("testLinks", Tr::tr("Test the links now"), Needs::Nothing,
              [this, &session] { testLinksNow(session, this); });
    if (session.isTraining())
        return;
    addButton("addBackend", Tr::tr("Add a back end…"), Needs::Site, [this, &session] { askBackend(session, this); });
    addButton("changeBackend", Tr::tr("Change…"), Needs::SiteAndRow, [this] { changeChosen(); });
    addButton("removeBackend", Tr::tr("Remove…"), Needs::SiteAndRow, [this] { removeChosen(); });
    if (session.site()->store().isShared())
        addButton("adoptAddresses", Tr::tr("Use these addresses everywhere"), Needs::Site, [this, &session] {
            confirm(this, Tr::tr("Use this seat's addresses for the whole site?"),
                    Tr::tr("Seats that have other addresses under these names stop dispatching until their settings "
                           "agree."),
                    Tr::tr("Use these addresses everywhere"),
                    [this, &session] { session.act(this, AdoptAddresses{}, [] {}); });
        });
}

void LinksSection::changeChosen()
{
    session().act(this, GetBackend{chosenId()},
                  [this](const QVariantMap& present) { askBackend(session(), this, present); });
}

void LinksSection::removeChosen()
{
    const QString name = chosenId();
    confirm(this, Tr::tr("Remove the back end “%1”?").arg(name),
            Tr::tr("It gets nothing more: no alerts or pages that still wait, and no stop for an alert "
                   "that is on air."),
            Tr::tr("Remove"), [this, name] {
                session().act(this, RemoveBackend{name},
                              [this](const SitePtr& changed) { session().setSite(changed); });
            });
}

std::vector<TableSection::Line> LinksSection::lines() const
{
    std::vector<Line> lines;
    for (const Link& link : session().situation().links) {
        const auto health =
            static_cast<size_t>(healthOf(link, session().now(), session().site()->settings.linkTestSeconds));
        const Tone working = link.detail.isEmpty() ? Tone::Good : Tone::Warning;
        lines.push_back(
            {link.backend,
             {link.backend, std::array{Tr::tr("Link works"), Tr::tr("Link failed"), Tr::tr("unknown")}.at(health),
              link.tested.isValid() ? shortTime(link.tested, session().now()) : QString(), link.detail},
             std::array{working, Tone::Bad, Tone::Warning}.at(health)});
    }
    return lines;
}

} // namespace baken::ui
