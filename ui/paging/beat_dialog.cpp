#include "ui/paging/beat_dialog.h"

#include "core/desk/paging/coast.h"
#include "ui/map/area_field.h"

#include <QComboBox>

namespace baken::ui {

void askBeat(Session& session, QWidget* parent, const Post& brigade)
{
    auto* dialog = new FormDialog(parent, "beatDialog", Tr::tr("Inzetgebied of %1").arg(brigade.name), Tr::tr("Save"));
    dialog->setMinimumWidth(900);
    dialog->addText(Tr::tr("Give its first and last strandpaal, or draw round the beach and the sea in front of it."),
                    "muted");
    const Beat& beat = brigade.beat;
    auto* series = named(new QComboBox, "beatSeries", Tr::tr("Strandpalen"));
    for (const Pole& pole : session.situation().coast.poles)
        if (series->findText(pole.series) < 0)
            series->addItem(pole.series);
    series->setCurrentText(beat.series);
    const auto shown = [&](double number) {
        return beat.hasPoles() ? QString::number(number).replace('.', ',') : QString();
    };
    auto* from = named(new QLineEdit(shown(beat.from)), "beatFrom", Tr::tr("From"));
    auto* to = named(new QLineEdit(shown(beat.to)), "beatTo", Tr::tr("Until"));
    dialog->addField({}, series->accessibleName(), makeFrame({}, row({series, from, makeLabel("–"), to, Stretch{}})));
    auto* ground = new AreaField(session, *dialog, beat.area);
    dialog->addWide(ground);
    ground->map().hideAuthority();
    if (beat.area.isEmpty())
        ground->map().frame(baken::Box::around(toRd(brigade.position), {5'000}));
    dialog->ask([=, code = brigade.code, &session] {
        Result<Beat> given = parseBeat(series->currentText(), from->text().trimmed(), to->text().trimmed());
        if (!given) {
            dialog->complain(given.error().message);
            return;
        }
        given->area = ground->area();
        session.attempt(dialog, SetBeat{code, *given}, closing(dialog, [] {}));
    });
}

} // namespace baken::ui
