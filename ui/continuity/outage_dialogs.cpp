#include "ui/continuity/outage_dialogs.h"

#include "core/desk/procedures/outages.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QTreeWidget>

namespace baken::ui {

QString describeTakers(const QStringList& meldkamers)
{
    QStringList names;
    std::ranges::transform(meldkamers, std::back_inserter(names), meldkamerName);
    return names.size() > 2 ? Tr::tr("spread over %1 control rooms").arg(names.size()) : formatList(names);
}

QString formatLoad(double load)
{
    return QString("%1%").arg(std::lround(load * 100));
}

void askOutage(Session& session, QWidget* parent, const QString& meldkamer, const Inhabitants& inhabitants)
{
    const Meldkamer& own = *findMeldkamer(session.served().first());
    Outages outages = session.situation().outages;
    const bool isNew = !outageOf(outages, meldkamer);
    const bool takesOver = own.id != meldkamer && !own.national && isNew;
    if (isNew)
        outages.push_back({.meldkamer = meldkamer,
                           .division = {{Process::Dispatch, takesOver ? QStringList(own.id) : QStringList()}},
                           .until = session.now().addSecs(qint64{4} * 3600)});
    const Outage start =
        *outageOf(proposeDivision(outages, fallbacksOf(session.site()->settings), inhabitants), meldkamer);

    auto* dialog = new FormDialog(
        parent, "outageDialog",
        (takesOver ? Tr::tr("Take %1 over") : Tr::tr("Hand %1 over")).arg(meldkamerName(meldkamer)), Tr::tr("Record"));
    dialog->setMinimumWidth(620);
    dialog->addText(Tr::tr("Whoever gets dispatch and command also gets the area's authority, alerts, units and CaCo "
                           "role, until the time is up or it is handed back."),
                    "muted");
    auto* cause = dialog->addField("outageCause", Tr::tr("Cause"), new QComboBox);
    for (const auto& entry : causeNames())
        cause->addItem(causeLabel(entry.first));
    cause->setCurrentIndex(static_cast<int>(start.cause));
    auto* reason =
        dialog->addField("outageReason", own.id == meldkamer ? Tr::tr("Comment") : Tr::tr("Why it cannot act itself"),
                         new QLineEdit(start.reason));

    QStringList working = meldkamerIds();
    working.removeIf([&](const QString& id) { return findMeldkamer(id)->national || outageOf(outages, id); });
    QMap<Process, QComboBox*> takers;
    for (const auto& [process, name] : processNames()) {
        QComboBox* box = takers[process] = dialog->addField("taker:" + name, processLabel(process), new QComboBox);
        for (const QString& id : working)
            box->addItem(meldkamerName(id), QStringList(id));
        if (process < Process::Dispatch)
            box->addItem(describeTakers(working), working);
        box->setMaxVisibleItems(12);
        box->setCurrentIndex(std::max(box->findData(start.division.value(process)), 0));
    }
    auto* hours = dialog->addField("outageHours", Tr::tr("Hours from now"), new QSpinBox);
    hours->setRange(1, 7 * 24);
    hours->setValue(static_cast<int>((session.now().secsTo(start.until) + 3'599) / 3'600));

    dialog->ask([=, &session] {
        Outage outage{{},
                      meldkamer,
                      static_cast<Cause>(cause->currentIndex()),
                      reason->text(),
                      {},
                      session.now().addSecs(hours->value() * qint64{3600})};
        for (const Process process : takers.keys())
            outage.division[process] = takers[process]->currentData().toStringList();
        session.attempt(dialog, RecordOutage{outage}, closing(dialog, [] {}));
    });
}

void askDivision(Session& session, QWidget* parent, const Inhabitants& inhabitants)
{
    const Fallbacks fallbacks = fallbacksOf(session.site()->settings);
    Outages proposed = proposeDivision(session.situation().outages, fallbacks, inhabitants);
    auto* dialog = new FormDialog(parent, "divisionDialog", Tr::tr("Proposed division"), Tr::tr("Apply it"));
    dialog->setMinimumWidth(960);
    QTreeWidget* table = makeTable("division", Tr::tr("Proposed division"),
                                   {{Tr::tr("Down"), 170},
                                    {processLabel(Process::Dispatch), 170},
                                    {Tr::tr("Load"), 90},
                                    {processLabel(Process::Intake), 230},
                                    {Tr::tr("Why"), 0}});
    for (Outage& outage : proposed) {
        const QString carrier = outage.division.value(Process::Dispatch).value(0);
        const bool stays = outageOf(session.situation().outages, outage.meldkamer)
                               ->division.value(Process::Dispatch)
                               .contains(carrier);
        const QString why = fallbacks.value(outage.meldkamer).contains(carrier) ? Tr::tr("the agreed fall-back")
                                                                                : Tr::tr("the lowest load");
        new QTreeWidgetItem(table, {meldkamerName(outage.meldkamer), meldkamerName(carrier),
                                    formatLoad(loadOf(carrier, proposed, inhabitants)),
                                    describeTakers(outage.division.value(Process::Intake)),
                                    stays ? Tr::tr("it carries it already") : why});
        outage.until = std::max(outage.until, session.now().addSecs(3'600));
    }
    dialog->addWide(table);
    dialog->addText(Tr::tr("Load is the inhabitants that a control room serves, against its own. Each takeover then "
                           "lasts at least another hour."),
                    "small");
    dialog->ask(
        [dialog, proposed, &session] { session.attempt(dialog, RecordOutages{proposed}, closing(dialog, [] {})); });
}

} // namespace baken::ui
