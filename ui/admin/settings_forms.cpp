#include "ui/admin/settings_forms.h"

#include "core/desk/admin/setup.h"
#include "ui/admin/backend_dialog.h"
#include "ui/admin/table_section.h"

#include <QCheckBox>
#include <QMetaProperty>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace baken::ui {

namespace {

QPlainTextEdit* makeListField(const QStringList& lines)
{
    auto* field = new QPlainTextEdit(lines.join('\n'));
    field->setTabChangesFocus(true);
    field->setFixedHeight(120);
    return field;
}

QStringList linesOf(const QPlainTextEdit& field)
{
    QStringList lines = field.toPlainText().split('\n');
    lines.removeIf([](const QString& line) { return line.trimmed().isEmpty(); });
    return lines;
}

void saveAndConfirm(Session& session, FormDialog* dialog, SetupStep step, const QVariantMap& values)
{
    session.attempt(
        dialog,
        [step, values](DeskClient& desk) -> Result<SitePtr> {
            SitePtr site = TRY(desk.ask(ChangeSettings{values}));
            TRY(desk.ask(ConfirmSetupStep{step}));
            return site;
        },
        takingSettings(session, dialog,
                       {{"buddy_phone", dialog->findChild<QWidget*>("buddyPhone")},
                        {"phones", dialog->findChild<QWidget*>("approvedPhones")},
                        {"links", dialog->findChild<QWidget*>("approvedLinks")}}));
}

} // namespace

void askMeldkamer(Session& session, QWidget* parent)
{
    const Settings& settings = session.site()->settings;
    auto* dialog = new FormDialog(parent, "meldkamerDialog", setupStepLabel(SetupStep::Meldkamer), Tr::tr("Save"));
    dialog->addText(
        Tr::tr("The buddy sends for you when your links fail. One that is not adjacent must take you over first."),
        "muted");
    QComboBox* own =
        dialog->addField("ownMeldkamer", Tr::tr("This control room"), makeMeldkamerChoice(settings.meldkamer));
    QComboBox* buddy = dialog->addField("buddy", Tr::tr("Buddy control room"), makeMeldkamerChoice(settings.buddy));
    auto* phone = dialog->addField("buddyPhone", Tr::tr("Its telephone number"), new QLineEdit(settings.buddyPhone));
    dialog->ask([=, &session] {
        if (buddy->currentIndex() < 0 || buddy->currentData() == own->currentData()) {
            dialog->complain(Tr::tr("Choose another control room as the buddy."));
            return;
        }
        saveAndConfirm(session, dialog, SetupStep::Meldkamer,
                       {{"site.meldkamer", own->currentData().toString()},
                        {"site.buddy", buddy->currentData().toString()},
                        {"site.buddy_phone", phone->text()}});
    });
}

void askApproved(Session& session, QWidget* parent)
{
    const Policy& policy = session.site()->settings.policy;
    auto* dialog =
        new FormDialog(parent, "approvedDialog", setupStepLabel(SetupStep::Approved), Tr::tr("These are right"));
    dialog->addText(
        Tr::tr(
            "One on each line. Check first that each number and site is right. Any other in a message needs a reason."),
        "muted");
    QPlainTextEdit* phones =
        dialog->addField("approvedPhones", Tr::tr("Numbers"), makeListField(policy.approvedPhones));
    QPlainTextEdit* links = dialog->addField("approvedLinks", Tr::tr("Websites"), makeListField(policy.approvedLinks));
    dialog->addText(Tr::tr("The official sites of the veiligheidsregio's are approved as well."), "muted");
    dialog->ask([=, &session] {
        saveAndConfirm(session, dialog, SetupStep::Approved,
                       {{"approved.phones", linesOf(*phones)}, {"approved.links", linesOf(*links)}});
    });
}

void askContacts(Session& session, QWidget* parent)
{
    const Settings& settings = session.site()->settings;
    auto* dialog = new FormDialog(parent, "contactsDialog", Tr::tr("Contact list"), Tr::tr("Save"));
    dialog->addText(Tr::tr("Baken gives these numbers wherever someone must be rung."), "muted");
    auto* form = new QFormLayout;
    QMap<QString, QLineEdit*> fields;
    for (const QString& party : contactParties()) {
        const QString key = party == settings.buddy ? "site.buddy_phone" : "contacts." + party;
        const QString name = partyName(party).first(1).toUpper() + partyName(party).sliced(1);
        fields[key] = named(new QLineEdit(settings.policy.contacts.value(party)), "contact:" + party, name);
        form->addRow(makeLabel(name), fields[key]);
    }
    QWidget* list = makeScrolling(padded(form, 4, 0));
    list->setMinimumHeight(380);
    dialog->setMinimumWidth(580);
    dialog->addWide(list);
    dialog->ask([=, &session] {
        QVariantMap changed;
        for (const QString& key : fields.keys())
            if (fields[key]->isModified())
                changed[key] = fields[key]->text().trimmed();
        if (changed.isEmpty())
            dialog->accept();
        else
            session.attempt(dialog, ChangeSettings{changed}, takingSettings(session, dialog, {}));
    });
}

void askRuralRule(Session& session, QWidget* parent)
{
    auto* dialog =
        new FormDialog(parent, "ruralDialog", Tr::tr("Does the rule for small areas still apply?"), Tr::tr("Save"));
    dialog->addText(Tr::tr("Bijlage II of the policy asks to enlarge an area that holds few masts. It lapses once the "
                           "networks can aim at 200 × 200 m. The MMC knows whether they can."),
                    "muted");
    auto* answer = dialog->addField("ruralAnswer", Tr::tr("The rule"), new QComboBox);
    answer->addItems({Tr::tr("still applies"), Tr::tr("has lapsed")});
    answer->setCurrentIndex(session.site()->settings.policy.ruralRule ? 0 : 1);
    dialog->ask([=, &session] {
        session.attempt(dialog, ChangeSettings{{{"rural_rule.enabled", answer->currentIndex() == 0}}},
                        takingSettings(session, dialog, {}));
    });
}

void askRules(Session& session, QWidget* parent)
{
    const Settings& settings = session.site()->settings;
    auto* dialog = new FormDialog(parent, "rulesDialog", Tr::tr("Rules and times"), Tr::tr("Save"));
    QMap<QString, QWidget*> fields;
    QVariantMap before;
    const auto addRule = [&](const QString& key, const QString& text, bool holds) {
        auto* box = named(new QCheckBox(text), key, {});
        box->setChecked(holds);
        dialog->addWide(box);
        fields[key] = box;
        before[key] = holds;
    };
    const auto addMinutes = [&](const QString& key, const QString& label, int minutes, int least, int most) {
        auto* box = dialog->addField(key, label, new QSpinBox);
        box->setRange(least, most);
        box->setSuffix(" min");
        box->setSpecialValueText(least == 0 ? Tr::tr("never") : QString());
        box->setValue(minutes);
        fields[key] = box;
        before[key] = minutes;
    };
    constexpr int day = 24 * 60;
    addRule("rules.second_person", Tr::tr("Nobody approves a draft that they wrote or edited"), settings.secondPerson);
    addRule("rural_rule.enabled", Tr::tr("Ask for a reason when an area may have too few masts"),
            settings.policy.ruralRule);
    addMinutes("rules.longest_minutes", Tr::tr("Longest broadcast"), settings.policy.longestMinutes,
               std::min(settings.policy.longestMinutes, standardMinutes), 7 * day);
    addMinutes("site.escalate_after_minutes", Tr::tr("Telephone a decider after"), settings.escalateAfterMinutes, 1,
               60);
    addMinutes("paging.give_up_after_minutes", Tr::tr("Give up on a page after"), settings.pageMinutes, 1, 120);
    addMinutes("site.lock_after_minutes", Tr::tr("Lock an idle screen after"), settings.lockAfterMinutes, 0, day);
    dialog->ask([=, &session] {
        QVariantMap changed;
        for (const QString& key : fields.keys())
            if (const QVariant value = fields[key]->metaObject()->userProperty().read(fields[key]);
                value != before[key])
                changed[key] = value;
        if (changed.isEmpty())
            dialog->accept();
        else
            session.attempt(dialog, ChangeSettings{changed}, takingSettings(session, dialog, {}));
    });
}

} // namespace baken::ui
