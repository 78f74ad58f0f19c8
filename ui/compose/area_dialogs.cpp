#include "ui/compose/area_dialogs.h"

namespace baken::ui {

QSpinBox* makeNumber(int least, int most, int step, int value, const QString& unit)
{
    auto* box = new QSpinBox;
    box->setRange(least, most);
    box->setSingleStep(step);
    box->setValue(value);
    box->setSuffix(unit);
    return box;
}

void placeBesideMap(FormDialog& dialog)
{
    dialog.setMinimumWidth(420);
    const QWidget* window = dialog.parentWidget()->window();
    dialog.move(window->mapToGlobal(QPoint(window->width() - 436, 110)));
}

void askRadius(QWidget* parent, DraftDocument& document, LonLat centre)
{
    auto* dialog = new FormDialog(parent, "radiusDialog", Tr::tr("Radius round a spot"), Tr::tr("Add to the area"));
    QSpinBox* radius = dialog->addField("radius", Tr::tr("Radius"), makeNumber(120, 200'000, 250, 2'000, " m"));
    const auto area = [=, &document] {
        return document.plus(Oval{centre, {1.0 * radius->value()}, {1.0 * radius->value()}});
    };
    QObject::connect(radius, &QSpinBox::valueChanged, dialog, [=, &document] { document.preview(area()); });
    QObject::connect(dialog, &QDialog::rejected, &document, [&document] { document.preview(std::nullopt); });
    placeBesideMap(*dialog);
    dialog->ask([=, &document] {
        document.replaceArea(area());
        dialog->accept();
    });
    document.preview(area());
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
