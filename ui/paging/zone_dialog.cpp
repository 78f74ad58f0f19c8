#include "ui/paging/zone_dialog.h"

#include "core/desk/paging/fire.h"
#include "ui/map/area_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QTimeZone>

namespace baken::ui {

namespace {

QDateTimeEdit* makeMomentField(const QDateTime& moment)
{
    // It shows Dutch time as if that were UTC, whatever the machine's zone.
    auto* field = new QDateTimeEdit(QDateTime(dutchTime(moment).date(), dutchTime(moment).time(), QTimeZone::utc()));
    field->setDisplayFormat("dd-MM-yyyy HH:mm");
    return field;
}

QDateTime momentOf(const QDateTimeEdit* field)
{
    return {field->date(), QTime(field->time().hour(), field->time().minute()), QTimeZone("Europe/Amsterdam")};
}

} // namespace

void askZone(Session& session, QWidget* parent, const Zone& zone)
{
    auto* dialog = new FormDialog(parent, "zoneDialog", Tr::tr("Location set"), Tr::tr("Save"));
    dialog->setMinimumWidth(900);
    auto* ground = new AreaField(session, *dialog, zone.area);
    dialog->addWide(ground);
    auto* name = dialog->addField("zoneName", Tr::tr("Name"), new QLineEdit(zone.name));
    name->setReadOnly(!zone.name.isEmpty());
    auto* standard = dialog->addField("zoneKind", Tr::tr("Kind"), new QComboBox);
    standard->addItem(Tr::tr("The region's own"));
    for (const LocationSet& set : standardLocationSets())
        standard->addItem(set.name, set.name);
    standard->setCurrentIndex(std::max(standard->findData(zone.standard), 0));
    auto* need = named(new QLineEdit(formatCounts(zone.need)), "zoneNeed", Tr::tr("Regional need"));
    need->setPlaceholderText("2 TS, 1 WT");
    auto* onlyFor = named(new QComboBox, "zoneClass", Tr::tr("Only for"));
    onlyFor->addItems(QStringList(Tr::tr("As the kind says")) + fireClasses());
    onlyFor->setCurrentText(zone.onlyFor);
    dialog->addField({}, need->accessibleName(),
                     makeFrame({}, row({Growing{need}, makeLabel(onlyFor->accessibleName()), onlyFor})));
    auto* temporary = named(new QCheckBox(Tr::tr("Temporary")), "zoneTemporary", Tr::tr("Temporary"));
    temporary->setChecked(zone.until.isValid());
    auto* from = named(makeMomentField(zone.until.isValid() ? zone.from : session.now()), "zoneFrom", Tr::tr("From"));
    auto* until = named(makeMomentField(zone.until.isValid() ? zone.until : session.now().addDays(1)), "zoneUntil",
                        Tr::tr("Until"));
    for (QWidget* field : {from, until}) {
        field->setEnabled(temporary->isChecked());
        QObject::connect(temporary, &QCheckBox::toggled, field, &QWidget::setEnabled);
    }
    dialog->addField({}, Tr::tr("Period"), makeFrame({}, row({temporary, from, makeLabel("–"), until, Stretch{}})));

    dialog->ask([=, &session] {
        const Zone drawn{name->text(),
                         standard->currentData().toString(),
                         {},
                         onlyFor->currentIndex() > 0 ? onlyFor->currentText() : QString(),
                         temporary->isChecked() ? momentOf(from) : QDateTime(),
                         temporary->isChecked() ? momentOf(until) : QDateTime(),
                         ground->area()};
        session.attempt(
            dialog,
            [drawn, counts = need->text()](DeskClient& desk) -> Result<> {
                Zone whole = drawn;
                whole.need = TRY(parseCounts(counts));
                return desk.ask(SaveZone{whole});
            },
            closing(dialog, [] {}));
    });
}

} // namespace baken::ui
