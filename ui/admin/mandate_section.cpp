#include "ui/admin/mandate_section.h"

#include "core/desk/people/accounts.h"
#include "ui/print/documents.h"
#include "ui/session/long_job.h"
#include "ui/widgets/file_chooser.h"

#include <QDateEdit>
#include <QLineEdit>

namespace baken::ui {

namespace {

QLineEdit* makeTextField(const QString& example)
{
    auto* field = new QLineEdit;
    field->setPlaceholderText(example.isEmpty() ? example : Tr::tr("For example: %1").arg(example));
    return field;
}

QDateEdit* makeDateField(QDate date)
{
    auto* field = new QDateEdit(date);
    field->setDisplayFormat("dd-MM-yyyy");
    return field;
}

} // namespace

MandateSection::MandateSection(Session& session)
    : TableSection(session,
                   makeTable("mandates", Tr::tr("Mandates"),
                             {{Tr::tr("Who"), 270},
                              {Tr::tr("Function"), 190},
                              {Tr::tr("On behalf of"), 260},
                              {Tr::tr("Control room"), 180},
                              {Tr::tr("From"), 110},
                              {Tr::tr("Up to and including"), 0}}),
                   Tr::tr("Only someone with a mandate that holds can approve, at the console or by telephone."))
{
    addButton("addMandate", Tr::tr("Add a mandate…"), Needs::Keeper, [this] { add(); });
    addButton("printMandate", Tr::tr("Decision as PDF…"), Needs::AdministratorAndRow, [this] { print(); });
    addButton("endMandate", Tr::tr("End…"), Needs::KeeperAndRow, [this] { end(); });
    if (session.isTraining())
        return;
    addButton("consentToMandate", Tr::tr("Give consent…"), Needs::KeeperAndRow, [this, &session] {
        confirm(this, Tr::tr("Consent to the rights of %1?").arg(chosen().holder),
                meldkamerName(chosen().meldkamer) + ": " + chosen().function, Tr::tr("Give consent"),
                [this, &session, id = chosenId()] { session.act(this, ConsentToMandate{id}, [] {}); });
    });
}

std::vector<TableSection::Line> MandateSection::lines() const
{
    std::vector<Line> lines;
    for (const Mandate& mandate : session().situation().mandates) {
        const bool waits = !mandate.askedBy.isEmpty();
        const Tone idle = waits ? Tone::Warning : Tone::Neutral;
        lines.push_back({mandate.id,
                         {mandate.holder, mandate.function, mandate.authority, meldkamerName(mandate.meldkamer),
                          mandate.from.toString("dd-MM-yyyy"),
                          waits ? Tr::tr("awaits consent to national rights") : mandate.until.toString("dd-MM-yyyy")},
                         mandate.holdsAt(session().now()) ? Tone::Good : idle});
    }
    return lines;
}

Mandate MandateSection::chosen() const
{
    const std::vector<Mandate>& mandates = session().situation().mandates;
    const auto found = std::ranges::find(mandates, chosenId(), &Mandate::id);
    return found == mandates.end() ? Mandate() : *found;
}

void MandateSection::add()
{
    const QDate today = dutchTime(session().now()).date();
    auto* dialog = new FormDialog(this, "mandateDialog", Tr::tr("New mandate"), Tr::tr("Save"));
    auto* account = dialog->addField("mandateAccount", Tr::tr("Who"), new QComboBox);
    for (const Account& each : session().situation().accounts)
        if (each.has(Role::Decider))
            account->addItem(each.name, each.id);
    account->addItem(Tr::tr("Someone without an account, by telephone"));
    auto* holder = dialog->addField("mandateHolder", Tr::tr("Their name"), new QLineEdit);
    const auto followAccount = [=] { holder->setEnabled(account->currentData().isNull()); };
    connect(account, &QComboBox::currentIndexChanged, holder, followAccount);
    followAccount();
    QLineEdit* function = dialog->addField("mandateFunction", Tr::tr("Function"), makeTextField("Officier van dienst"));
    QLineEdit* authority = dialog->addField("mandateAuthority", Tr::tr("On behalf of"),
                                            makeTextField("De burgemeester van de gemeente …"));
    QLineEdit* signatory = dialog->addField("mandateSignatory", Tr::tr("Signed by"),
                                            makeTextField(Tr::tr("The name of the mayor or chair")));
    QComboBox* meldkamer =
        dialog->addField("mandateMeldkamer", Tr::tr("Control room"), makeMeldkamerChoice(usualMeldkamer(session())));
    auto* region = dialog->addField("mandateRegion", Tr::tr("Safety region"), new QComboBox);
    const auto followMeldkamer = [=] {
        const Meldkamer& chosen = *findMeldkamer(meldkamer->currentData().toString());
        region->clear();
        region->addItem(Tr::tr("None named: wherever the control room may send"));
        for (const QString& code : chosen.national ? regionNames().keys() : chosen.regions)
            region->addItem(regionNames().value(code), regionNames().value(code));
    };
    connect(meldkamer, &QComboBox::currentIndexChanged, region, followMeldkamer);
    followMeldkamer();
    auto* chapter = dialog->addField("mandateChapter", Tr::tr("Chapter of the crisis plan"), new QLineEdit);
    QDateEdit* from = dialog->addField("mandateFrom", Tr::tr("From"), makeDateField(today));
    QDateEdit* until =
        dialog->addField("mandateUntil", Tr::tr("Up to and including"), makeDateField(today.addYears(4)));
    dialog->ask([=, this] {
        const Mandate mandate{{},
                              holder->text(),
                              account->currentData().toString(),
                              function->text(),
                              authority->text(),
                              meldkamer->currentData().toString(),
                              from->date(),
                              until->date(),
                              signatory->text(),
                              region->currentData().toString(),
                              chapter->text()};
        session().attempt(dialog, AddMandate{mandate}, closing(dialog, [] {}));
    });
}

void MandateSection::end()
{
    confirm(this, Tr::tr("End this mandate?"), Tr::tr("%1 can then no longer approve under it.").arg(chosen().holder),
            Tr::tr("End it now"), [this, id = chosenId()] { session().act(this, EndMandate{id}, [] {}); });
}

void MandateSection::print()
{
    chooseTarget(this, Tr::tr("Mandate decision"), {"PDF (*.pdf)"}, [this, mandate = chosen()](const QString& path) {
        runExport(session(), this, path, [path, mandate](DeskClient& desk, const Progress&) {
            return writeMandatePdf(path, mandate, desk.site()->mode);
        });
    });
}

} // namespace baken::ui
