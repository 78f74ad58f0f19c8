#include "ui/admin/map_section.h"

#include "core/desk/admin/map.h"
#include "core/geo/streets/streets.h"
#include "ui/session/long_job.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/remarks.h"

namespace baken::ui {

namespace {

auto adopting(Session& session)
{
    return [&session](const InstalledMap& installed) {
        session.setSite(installed.site);
        emit session.notice(installed.warnings.isEmpty() ? Tone::Good : Tone::Warning,
                            (QStringList(Tr::tr("The map is installed.")) + installed.warnings).join('\n'));
    };
}

QString describeTiles(const Settings& settings)
{
    if (settings.streetFile.isEmpty() && settings.tiles.isEmpty())
        return {};
    return Tr::tr("Map tiles from %1 lie over this map, unless they fail or are turned off in the menu.")
        .arg(settings.streetFile.isEmpty() ? QUrl(settings.tiles).host() : settings.streetFile);
}

void confirmDownload(Session& session, QWidget* parent, const DownloadPlan& plan)
{
    auto* dialog = new FormDialog(parent, "downloadPlan", Tr::tr("Download the map"), Tr::tr("Download"));
    QStringList lines = plan.describe();
    const QString total = plan.bytesToGo() > 0 ? lines.takeLast() : QString();
    dialog->addText(lines.join('\n'));
    if (!total.isEmpty())
        dialog->addText(total, "strong");
    dialog->addText(
        Tr::tr("The map stays as it is until everything is in. A download that is broken off goes on where it ended."),
        "muted");
    dialog->ask([&session, parent, dialog, plan] {
        if (const Result<> room = plan.checkRoom(); !room) {
            dialog->complain(room.error().message);
            return;
        }
        dialog->accept();
        runLongJob(session, parent, Tr::tr("Download the map"), DownloadMap{}, adopting(session));
    });
}

} // namespace

void downloadOfficialMap(Session& session, QWidget* parent)
{
    runLongJob(session, parent, Tr::tr("Download the map"), PlanMapDownload{},
               [&session, parent](const DownloadPlan& plan) { confirmDownload(session, parent, plan); });
}

MapSection::MapSection(Session& session)
    : m_session(session),
      m_state(new Banner),
      m_layers(
          makeTable("mapLayers", Tr::tr("Layers"),
                    {{Tr::tr("Layer"), 260}, {Tr::tr("Number"), 170}, {Tr::tr("Year"), 90}, {Tr::tr("Source"), 0}})),
      m_tiles(makeParagraph({}, "muted")),
      m_download(makeButton("downloadMap", Tr::tr("Download the map"), "primary")),
      m_import(makeButton("importMap", Tr::tr("Import files…"), "large")),
      m_remove(makeButton("removeStreets", Tr::tr("Remove these streets…"), "large"))
{
    m_state->setObjectName("mapState");
    setLayout(column({m_state, row({m_download, m_import, Stretch{}, m_remove}), Growing{m_layers}, m_tiles}, 12));
    connect(m_download, &QPushButton::clicked, this, [this] { downloadOfficialMap(m_session, this); });
    connect(m_import, &QPushButton::clicked, this, [this] {
        chooseFiles(this, Tr::tr("Import map files"),
                    Tr::tr("Map files") +
                        " (*.gpkg *.geojson *.json *.shp *.zip *.gml *.kml *.fgb *.tab *.csv *.xlsx *.pbf *.osm *.gz)",
                    true, [this](const QStringList& paths) { importFiles(paths); });
    });
    connect(m_layers, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        m_remove->setVisible(item && item->data(0, Qt::UserRole).isValid());
    });
    connect(m_remove, &QPushButton::clicked, this, &MapSection::removeStreets);
    connect(&session, &Session::siteChanged, this, &MapSection::refresh);
    connect(&session, &Session::accountChanged, this, &MapSection::refresh);
    refresh();
}

void MapSection::importFiles(const QStringList& paths)
{
    runLongJob(m_session, this, Tr::tr("Import map files"), ImportMap{paths}, [this](const InstalledMap& installed) {
        adopting(m_session)(installed);
        showRemarks(this, Tr::tr("The file is imported"), installed.remarks);
    });
}

void MapSection::removeStreets()
{
    const QTreeWidgetItem* item = m_layers->currentItem();
    confirm(this, item->text(0), Tr::tr("Its streets and addresses go off the map, at every seat."), Tr::tr("Remove"),
            [this, digest = item->data(0, Qt::UserRole).toString()] {
                runLongJob(m_session, this, Tr::tr("Saving the map"), RemoveStreets{digest},
                           [this](const InstalledMap& left) { m_session.setSite(left.site); });
            });
}

void MapSection::listLayers(const Atlas& atlas)
{
    const auto addLine = [this](const QStringList& cells, bool isThere) {
        auto* item = new QTreeWidgetItem(m_layers, cells);
        item->setIcon(0, isThere ? toneIcon(Tone::Good) : icon("todo", Tone::Neutral));
        return item;
    };
    m_layers->clear();
    m_remove->hide();
    for (const auto& [kind, name] : layerNames()) {
        const Layer& layer = atlas[kind];
        if (!atlas.isOfficial(kind) && m_session.site()->settings.pdok.urls.contains(kind))
            addLine({layerLabel(kind), {}, {}, Tr::tr("not installed")}, false);
        else if (atlas.isOfficial(kind) && kind != LayerKind::Extracts)
            addLine({layerLabel(kind), describeSize(kind, layer),
                     layer.year() > 0 ? QString::number(layer.year()) : QString(), layer.source()},
                    true);
    }
    for (const Feature& extract : atlas[LayerKind::Extracts].features()) {
        const bool isHere = std::ranges::count(atlas.streets().missing(), &extract) == 0;
        addLine({layerLabel(LayerKind::Extracts) + ' ' + extract.name,
                 Tr::tr("%1 addresses").arg(formatCount(extract.inhabitants)),
                 {},
                 isHere ? layerSource(LayerKind::Extracts) : Tr::tr("not on this machine")},
                isHere)
            ->setData(0, Qt::UserRole, extract.code);
    }
}

void MapSection::refresh()
{
    const Atlas& atlas = *m_session.site()->atlas;
    if (!atlas.hasOfficialBorders())
        m_state->tell(
            Tone::Warning,
            Tr::tr(
                "Baken is using the practice map, whose borders are approximate. Live mode needs the official map."));
    else if (const QString problem = atlas.streets().problem(); !problem.isEmpty())
        m_state->tell(Tone::Warning, problem);
    else if (!atlas.isOfficial(LayerKind::Wijken))
        m_state->tell(
            Tone::Warning,
            Tr::tr("The borders are official. Without districts, the number of inhabitants is a rough estimate."));
    else if (atlas.streets().isEmpty())
        m_state->tell(Tone::Warning,
                      Tr::tr("The map is official. Without a network it has no streets or addresses yet."));
    else
        m_state->tell(
            Tone::Good,
            Tr::tr("Authority, the rule for small areas and the number of inhabitants follow the official map."));
    listLayers(atlas);
    m_tiles->setText(describeTiles(m_session.site()->settings));
    for (QPushButton* button : {m_download, m_import, m_remove})
        button->setEnabled(m_session.isTraining() || checkKeepsSite(m_session.account()));
}

QWidget* makeMapOffer(Session& session)
{
    auto* banner = new Banner;
    QWidget* offer = makeFrame("panel", padded(column({banner}), 8, 4));
    banner->setObjectName("mapOffer");
    banner->tell(Tone::Neutral, Tr::tr("This is the practice map. The official one has exact borders and streets."));
    QPushButton* download = makeButton("offerDownload", Tr::tr("Download the map"), "fix");
    QToolButton* decline = makeIconButton("offerDecline", "close", Tr::tr("Not now; it stays under Manage"));
    banner->addControl(download);
    banner->addControl(decline);
    const auto refresh = [&session, offer] {
        if (session.site()->atlas->hasOfficialBorders() || session.exercise() || session.situation().hasBeenUsed() ||
            session.preferences().value("map-offer-declined").toBool())
            offer->hide();
    };
    QObject::connect(download, &QPushButton::clicked, offer,
                     [&session, offer] { downloadOfficialMap(session, offer->window()); });
    QObject::connect(decline, &QToolButton::clicked, offer, [&session, refresh] {
        session.preferences().setValue("map-offer-declined", true);
        refresh();
    });
    for (const auto signal : {&Session::siteChanged, &Session::changed})
        QObject::connect(&session, signal, offer, refresh);
    refresh();
    return offer;
}

} // namespace baken::ui
