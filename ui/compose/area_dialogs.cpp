#include "ui/compose/area_dialogs.h"

#include "core/geo/area_making.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>
#include <QSpinBox>

namespace baken::ui {

namespace {

QSpinBox* makeNumber(int least, int most, int step, int value, const QString& unit)
{
    auto* box = new QSpinBox;
    box->setRange(least, most);
    box->setSingleStep(step);
    box->setValue(value);
    box->setSuffix(unit);
    return box;
}

QStringList compassPoints()
{
    return {Tr::tr("north"), Tr::tr("north-east"), Tr::tr("east"), Tr::tr("south-east"),
            Tr::tr("south"), Tr::tr("south-west"), Tr::tr("west"), Tr::tr("north-west")};
}

int compassPointOf(int degrees)
{
    return (degrees + 22) / 45 % 8;
}

/// Opens the dialog beside the map, and keeps the shape on the map as the numbers change.
void askShape(FormDialog* dialog, DraftDocument& document, const std::function<Shape()>& shape)
{
    const auto show = [&document, shape] { document.preview(document.plus(shape())); };
    for (QSpinBox* number : dialog->findChildren<QSpinBox*>())
        QObject::connect(number, &QSpinBox::valueChanged, dialog, show);
    QObject::connect(dialog, &QDialog::rejected, &document, [&document] { document.preview(std::nullopt); });
    dialog->setMinimumWidth(420);
    const QWidget* window = dialog->parentWidget()->window();
    dialog->move(window->mapToGlobal(QPoint(window->width() - 436, 110)));
    dialog->ask([dialog, &document, shape] {
        document.replaceArea(document.plus(shape()));
        dialog->accept();
    });
    show();
}

} // namespace

void askRadius(QWidget* parent, DraftDocument& document, LonLat centre)
{
    auto* dialog = new FormDialog(parent, "radiusDialog", Tr::tr("Radius round a spot"), Tr::tr("Add to the area"));
    QSpinBox* radius = dialog->addField("radius", Tr::tr("Radius"), makeNumber(120, 200'000, 250, 2'000, " m"));
    askShape(dialog, document, [=] { return Oval{centre, {1.0 * radius->value()}, {1.0 * radius->value()}}; });
}

void askPlume(QWidget* parent, DraftDocument& document, LonLat source)
{
    auto* dialog = new FormDialog(parent, "plumeDialog", Tr::tr("Smoke plume"), Tr::tr("Add to the area"));
    auto* point = dialog->addField("windPoint", Tr::tr("Wind from the"), new QComboBox);
    point->addItems(compassPoints());
    QSpinBox* degrees = dialog->addField("windFrom", Tr::tr("In degrees"), makeNumber(0, 360, 5, 0, "°"));
    degrees->setWrapping(true);
    QSpinBox* length = dialog->addField("plumeLength", Tr::tr("Length"), makeNumber(300, 200'000, 500, 5'000, " m"));
    QSpinBox* spread = dialog->addField("plumeSpread", Tr::tr("Spread"), makeNumber(10, 120, 5, 40, "°"));
    QLabel* heading = named(makeParagraph({}, "strong"), "plumeHeading", {});
    dialog->addWide(heading);
    QObject::connect(point, &QComboBox::activated, degrees, [degrees](int index) { degrees->setValue(index * 45); });
    QObject::connect(degrees, &QSpinBox::valueChanged, point, [point, heading](int value) {
        point->setCurrentIndex(compassPointOf(value));
        heading->setText(Tr::tr("The smoke goes to the %1.").arg(compassPoints()[compassPointOf(value + 180)]));
    });
    degrees->setValue(225); // the commonest wind here
    askShape(dialog, document,
             [=] { return plumeOf({source, 1.0 * degrees->value(), {1.0 * length->value()}, 1.0 * spread->value()}); });
}

void askMargin(QWidget* parent, const std::function<void(Metres)>& done)
{
    auto* dialog = new FormDialog(parent, "marginDialog", Tr::tr("Add a margin"), Tr::tr("Add to the area"));
    dialog->addText(Tr::tr("Near the edge of an area, a phone can miss the message. The policy advises some margin."),
                    "muted");
    QSpinBox* margin = dialog->addField("margin", Tr::tr("Margin"), makeNumber(10, 50'000, 100, 500, " m"));
    dialog->ask([=] {
        dialog->accept();
        done({1.0 * margin->value()});
    });
}

} // namespace baken::ui
