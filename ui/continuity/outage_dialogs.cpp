#include "ui/continuity/outage_dialogs.h"

#include "core/desk/procedures/outages.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QTreeWidget>

namespace baken::ui {

namespace {

/// It follows the situation, so that nobody acknowledges an old one.
QWidget* makeBriefing(Session& session, const QString& meldkamer)
{
    auto* list = new QVBoxLayout;
    QWidget* whole = named(makeScrolling(padded(column({makeFrame({}, list), Stretch{}}, 0), 0, 0)), "briefing", {});
    whole->setMinimumHeight(300);
    const auto fill = [&session, meldkamer, list] {
        clearLayout(list);
        for (const auto& [heading, items] : briefingOf(session.situation(), meldkamer, session.now()).parts()) {
            list->addWidget(
                makeLabel(QString("%1 (%2)").arg(heading).arg(items.size()), items.isEmpty() ? "muted" : "strong"));
            for (const QString& item : items)
                list->addWidget(makeParagraph(item));
            list->addSpacing(8);
        }
    };
    QObject::connect(&session, &Session::changed, whole, fill);
    fill();
    return whole;
}

/// The outage as it is, or else a proposal.
Outage startingPoint(const Session& session, const QString& meldkamer, const QString& taker,
                     const Inhabitants& inhabitants)
{
    Outages outages = session.situation().outages;
    if (!outageOf(outages, meldkamer)) {
        Outage fresh{.meldkamer = meldkamer, .until = session.now().addSecs(usualHours({}) * qint64{3600})};
        for (const auto& entry : processNames())
            fresh.division[entry.first] = {taker};
        outages.push_back(fresh);
    }
    if (!nationalSites().contains(meldkamer))
        outages = proposeDivision(outages, fallbacksOf(session.site()->settings), inhabitants);
    return *outageOf(outages, meldkamer);
}

} // namespace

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
    const bool isNew = !outageOf(session.situation().outages, meldkamer);
    const bool takesOver = own.id != meldkamer && !own.national && isNew;
    const Outage start = startingPoint(session, meldkamer, takesOver ? own.id : fallbackOfSite(meldkamer), inhabitants);
    const bool isSite = nationalSites().contains(meldkamer);

    auto* dialog = new FormDialog(
        parent, "outageDialog",
        (takesOver ? Tr::tr("Take %1 over") : Tr::tr("Hand %1 over")).arg(meldkamerName(meldkamer)), Tr::tr("Record"));
    dialog->setMinimumWidth(620);
    if (!isSite)
        dialog->addText(
            Tr::tr("Whoever gets dispatch and command also gets the area's authority, alerts, units and CaCo "
                   "role, until the time is up or it is handed back."),
            "muted");
    auto* cause = dialog->addField("outageCause", Tr::tr("Cause"), new QComboBox);
    for (const auto& entry : causeNames())
        cause->addItem(causeLabel(entry.first));
    cause->setCurrentIndex(static_cast<int>(start.cause));
    auto* reason = dialog->addField(
        "outageReason", own.id == meldkamer || isSite ? Tr::tr("Comment") : Tr::tr("Why it cannot act itself"),
        new QLineEdit(start.reason));

    const QStringList working = takersFor(meldkamer, session.situation().outages);
    QMap<Process, QComboBox*> takers;
    for (const auto& [process, name] : processNames()) {
        QComboBox* box = takers[process] = dialog->addField("taker:" + name, processLabel(process), new QComboBox);
        for (const QString& id : working)
            box->addItem(meldkamerName(id), QStringList(id));
        if (process != Process::Dispatch && !isSite)
            box->addItem(describeTakers(working), working);
        box->setMaxVisibleItems(12);
        box->setCurrentIndex(std::max(box->findData(start.division.value(process)), 0));
    }
    auto* hours = dialog->addField("outageHours", Tr::tr("Hours from now"), new QSpinBox);
    hours->setRange(1, longestTakeoverHours);
    hours->setValue(static_cast<int>((session.now().secsTo(start.until) + 3'599) / 3'600));
    QObject::connect(cause, &QComboBox::currentIndexChanged, hours,
                     [hours](int chosen) { hours->setValue(usualHours(static_cast<Cause>(chosen))); });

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

void askAcknowledgement(Session& session, QWidget* parent, const Outage& outage)
{
    auto* dialog =
        new FormDialog(parent, "briefingDialog", Tr::tr("Briefing for %1").arg(meldkamerName(outage.meldkamer)),
                       outage.isReturning() ? Tr::tr("We take this back") : Tr::tr("We take this on"));
    dialog->setMinimumWidth(680);
    dialog->addWide(makeBriefing(session, outage.meldkamer));
    dialog->ask([dialog, id = outage.meldkamer, &session] {
        session.attempt(dialog, AcknowledgeBriefing{id}, closing(dialog, [] {}));
    });
}

void askHandBack(Session& session, QWidget* parent, const Outage& outage)
{
    const QString name = meldkamerName(outage.meldkamer);
    const bool isSite = nationalSites().contains(outage.meldkamer);
    const bool endsIt = session.served().first() == outage.meldkamer || isSite;
    const QString action = outage.isReturning() ? Tr::tr("End it without that") : Tr::tr("Hand it back");
    auto* dialog = new FormDialog(parent, "briefingDialog", Tr::tr("Hand %1 back?").arg(name),
                                  endsIt ? Tr::tr("We take this back") : action);
    dialog->setMinimumWidth(680);
    if (endsIt)
        dialog->addText(
            Tr::tr("It does its own work again from this moment, and nobody can act on its behalf any more."));
    else if (outage.isReturning())
        dialog->addText(Tr::tr("%1 has yet to acknowledge the briefing.").arg(name) + ' ' +
                        ringAdvice(session.site()->settings.policy.contacts, outage.meldkamer));
    else
        dialog->addText(Tr::tr("The takeover goes on until %1 has acknowledged this briefing.").arg(name));
    if (!isSite)
        dialog->addWide(makeBriefing(session, outage.meldkamer));
    dialog->ask(
        [dialog, id = outage.meldkamer, &session] { session.attempt(dialog, HandBack{id}, closing(dialog, [] {})); });
}

void askDeclaration(Session& session, QWidget* parent)
{
    auto* dialog = new FormDialog(parent, "declareDialog", Tr::tr("Record T+2"), Tr::tr("Record"));
    dialog->addText(Tr::tr("The Strategisch Meldkamerberaad (SMB) declares T+2. It ends when fewer than two are down."),
                    "muted");
    auto* by = dialog->addField("declaredBy", Tr::tr("Declared by"), new QLineEdit);
    dialog->ask([=, &session] { session.attempt(dialog, DeclareScenario{by->text()}, closing(dialog, [] {})); });
}

void askDivision(Session& session, QWidget* parent, const Inhabitants& inhabitants)
{
    const Fallbacks fallbacks = fallbacksOf(session.site()->settings);
    Outages proposed = proposeDivision(session.situation().outages, fallbacks, inhabitants);
    std::erase_if(proposed, [](const Outage& outage) { return outage.isReturning(); });
    auto* dialog = new FormDialog(parent, "divisionDialog", Tr::tr("Proposed division"), Tr::tr("Apply it"));
    dialog->setMinimumWidth(960);
    QTreeWidget* table = makeTable("division", Tr::tr("Proposed division"),
                                   {{Tr::tr("Down"), 170},
                                    {processLabel(Process::Dispatch), 220},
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
