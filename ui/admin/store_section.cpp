#include "ui/admin/store_section.h"

#include "core/desk/admin/store.h"
#include "ui/session/long_job.h"
#include "ui/widgets/form_dialog.h"

#include <QLineEdit>

namespace baken::ui {

StoreSection::StoreSection(Session& session)
    : m_session(session),
      m_where(named(new Banner, "storeName", {})),
      m_about(makeParagraph()),
      m_move(makeButton("moveStore", Tr::tr("Move to PostgreSQL…"), "large"))
{
    setMaximumWidth(800);
    setLayout(column({m_where, m_about, row({m_move, Stretch{}}), Stretch{}}, 12));
    connect(m_move, &QPushButton::clicked, this, &StoreSection::askMove);
    for (const auto signal : {&Session::accountChanged, &Session::siteChanged})
        connect(&session, signal, this, &StoreSection::refresh);
}

void StoreSection::refresh()
{
    if (!isVisible())
        return;
    const bool shared = m_session.site()->store().isShared();
    m_move->setVisible(!shared);
    m_move->setEnabled(checkKeepsSite(m_session.account()).has_value());
    m_about->setText(shared ? Tr::tr("Every seat with this database sees the same drafts, alerts and pages. The "
                                     "connection uses TLS, and times come from the database.")
                            : Tr::tr("The store is a file, for the consoles of this machine. To work with several "
                                     "seats or control rooms, serve it with bakend. Two servers need PostgreSQL."));
    m_session.attempt(this, GetStoreStatus{}, [this](const Result<StoreStatus>& status) {
        m_where->tell(status ? Tone::Neutral : Tone::Bad, status ? status->name : status.error().message);
    });
}

void StoreSection::askMove()
{
    auto* dialog = new FormDialog(this, "moveDialog", Tr::tr("Move the store to PostgreSQL"), Tr::tr("Move it"));
    dialog->setMinimumWidth(760);
    dialog->addText(Tr::tr("Everything is copied and checked. The file is kept, but takes no more changes; restart "
                           "other consoles on this machine afterwards."),
                    "muted");
    auto* conninfo = dialog->addField("conninfo", Tr::tr("Connection, as the owner"), new QLineEdit);
    dialog->addText(Tr::tr("For example: %1")
                        .arg("host=db dbname=baken user=baken_owner sslrootcert=keys/ca.pem passfile=keys/pgpass"),
                    "small");
    auto* role = dialog->addField("seatRole", Tr::tr("Role of the other seats"), new QLineEdit("baken_seat"));
    dialog->ask([=, this] {
        ProgressDialog::run(
            dialog, dialog->windowTitle(),
            [site = m_session.site(), clock = &m_session.clock(), pass = m_session.pass(),
             move = MoveStore{conninfo->text(), role->text().trimmed()}](const Progress& progress) -> Result<SitePtr> {
                return TRY(DeskClient::open(site, *clock, pass))->ask(move, progress);
            },
            closing(dialog, [this](const SitePtr& site) { m_session.setSite(site); }));
    });
}

void StoreSection::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace baken::ui
