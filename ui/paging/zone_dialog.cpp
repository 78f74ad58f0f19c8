#include "ui/paging/zone_dialog.h"

#include "core/desk/paging/fire.h"
#include "core/mapdata/area_file.h"
#include "ui/map/drawing_tools.h"
#include "ui/map/map_canvas.h"
#include "ui/map/search_box.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/progress_dialog.h"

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

class ZoneDialog final : public FormDialog, public AreaTarget {
public:
    ZoneDialog(Session& session, QWidget* parent, const Zone& zone)
        : FormDialog(parent, "zoneDialog", Tr::tr("Location set"), Tr::tr("Save")),
          m_session(session),
          m_map(new MapCanvas(session))
    {
        setMinimumWidth(900);
        addMap();
        commit(zone.area);
        if (!zone.area.isEmpty())
            m_map->frame(zone.area);

        auto* name = addField("zoneName", Tr::tr("Name"), new QLineEdit(zone.name));
        name->setReadOnly(!zone.name.isEmpty());
        auto* standard = addField("zoneKind", Tr::tr("Kind"), new QComboBox);
        standard->addItem(Tr::tr("The region's own"));
        for (const LocationSet& set : standardLocationSets())
            standard->addItem(set.name, set.name);
        standard->setCurrentIndex(std::max(standard->findData(zone.standard), 0));
        auto* need = named(new QLineEdit(formatCounts(zone.need)), "zoneNeed", Tr::tr("Regional need"));
        need->setPlaceholderText("2 TS, 1 WT");
        auto* onlyFor = named(new QComboBox, "zoneClass", Tr::tr("Only for"));
        onlyFor->addItems(QStringList(Tr::tr("As the kind says")) + fireClasses());
        onlyFor->setCurrentText(zone.onlyFor);
        addField({}, need->accessibleName(),
                 makeFrame({}, row({Growing{need}, makeLabel(onlyFor->accessibleName()), onlyFor})));
        auto* temporary = named(new QCheckBox(Tr::tr("Temporary")), "zoneTemporary", Tr::tr("Temporary"));
        temporary->setChecked(zone.until.isValid());
        auto* from =
            named(makeMomentField(zone.until.isValid() ? zone.from : session.now()), "zoneFrom", Tr::tr("From"));
        auto* until = named(makeMomentField(zone.until.isValid() ? zone.until : session.now().addDays(1)), "zoneUntil",
                            Tr::tr("Until"));
        for (QWidget* field : {from, until}) {
            field->setEnabled(temporary->isChecked());
            connect(temporary, &QCheckBox::toggled, field, &QWidget::setEnabled);
        }
        addField({}, Tr::tr("Period"), makeFrame({}, row({temporary, from, makeLabel("–"), until, Stretch{}})));

        ask([=, this] {
            const Zone drawn{name->text(),
                             standard->currentData().toString(),
                             {},
                             onlyFor->currentIndex() > 0 ? onlyFor->currentText() : QString(),
                             temporary->isChecked() ? momentOf(from) : QDateTime(),
                             temporary->isChecked() ? momentOf(until) : QDateTime(),
                             m_area};
            m_session.attempt(
                this,
                [drawn, counts = need->text()](DeskClient& desk) -> Result<> {
                    Zone whole = drawn;
                    whole.need = TRY(parseCounts(counts));
                    return desk.ask(SaveZone{whole});
                },
                closing(this, [] {}));
        });
    }

    const Area& area() const override { return m_area; }
    void preview(const std::optional<Area>& area) override
    {
        m_map->setOverlay({{{area.value_or(m_area), AreaStyle::Draft}}});
    }
    void commit(const Area& area) override
    {
        m_area = area;
        preview(std::nullopt);
    }

private:
    void addMap()
    {
        m_map->setMinimumHeight(300);
        m_map->setTool(new PolygonTool(*m_map, *this));
        auto* search = new SearchBox(m_session);
        QPushButton* open = makeButton("zoneFile", Tr::tr("Open a file…"));
        QPushButton* clear = makeButton("zoneClear", Tr::tr("Clear the area"));
        connect(search, &SearchBox::chosen, this, [this](const SearchHit& hit) { m_map->frame(hit.box); });
        connect(clear, &QPushButton::clicked, this, [this] { commit({}); });
        connect(open, &QPushButton::clicked, this, [this] {
            chooseFiles(this, windowTitle(), Tr::tr("Areas") + " (*.geojson *.json *.kml *.shp *.gpkg *.gml *.zip)",
                        false, [this](const QStringList& paths) {
                            ProgressDialog::run(
                                this, windowTitle(),
                                [path = paths.first()](const Progress& progress) {
                                    return guarded([&] { return readAreaFile(path, progress); });
                                },
                                [this](const Result<Area>& area) {
                                    if (!area) {
                                        complain(area.error().message);
                                        return;
                                    }
                                    commit(*area);
                                    m_map->frame(*area);
                                });
                        });
        });
        addWide(makeFrame({}, column({row({Growing{search}, open, clear}), m_map})));
    }

    Session& m_session;
    MapCanvas* m_map;
    Area m_area;
};

} // namespace

void askZone(Session& session, QWidget* parent, const Zone& zone)
{
    new ZoneDialog(session, parent, zone);
}

} // namespace baken::ui
