#include "ui/admin/map_section.h"

#include "core/desk/admin/map.h"
#include "ui/map/street_tiles.h"
#include "ui/session/long_job.h"
#include "ui/widgets/file_chooser.h"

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

QString describeStreets(const Settings& settings)
{
    if (!settings.streetFile.isEmpty())
        return Tr::tr("The street map comes from the file %1.").arg(settings.streetFile);
    if (!settings.tiles.isEmpty() && StreetTiles::isBuiltIn())
        return Tr::tr("The street map comes from %1.").arg(QUrl(settings.tiles).host());
    return Tr::tr(
        "There is no street map. Set map.street_file in the settings to an MBTiles or GeoPackage file to have one.");
}

} // namespace

void downloadOfficialMap(Session& session, QWidget* parent)
{
    runLongJob(session, parent, Tr::tr("Download from PDOK"), DownloadMap{}, adopting(session));
}

MapSection::MapSection(Session& session)
    : m_session(session),
      m_state(new Banner),
      m_layers(
          makeTable("mapLayers", Tr::tr("Layers"),
                    {{Tr::tr("Layer"), 260}, {Tr::tr("Number"), 110}, {Tr::tr("Year"), 90}, {Tr::tr("Source"), 0}})),
      m_streets(makeParagraph({}, "muted")),
      m_download(makeButton("downloadMap", Tr::tr("Download from PDOK"), "primary")),
      m_import(makeButton("importMap", Tr::tr("Import files…"), "large"))
{
    m_state->setObjectName("mapState");
    setLayout(column({m_state, row({m_download, m_import, Stretch{}}), Growing{m_layers}, m_streets}, 12));
    connect(m_download, &QPushButton::clicked, this, [this] { downloadOfficialMap(m_session, this); });
    connect(m_import, &QPushButton::clicked, this, [this] {
        chooseFiles(this, Tr::tr("Import map files"),
                    Tr::tr("Map files") + " (*.gpkg *.geojson *.json *.shp *.zip *.gml *.kml *.fgb *.tab *.csv *.xlsx)",
                    true, [this](const QStringList& paths) { importFiles(paths); });
    });
    connect(&session, &Session::siteChanged, this, &MapSection::refresh);
    connect(&session, &Session::accountChanged, this, &MapSection::refresh);
    refresh();
}

void MapSection::importFiles(const QStringList& paths)
{
    runLongJob(m_session, this, Tr::tr("Import map files"), ImportMap{paths}, adopting(m_session));
}

void MapSection::refresh()
{
    const Atlas& atlas = *m_session.site()->atlas;
    if (!atlas.hasOfficialBorders())
        m_state->tell(
            Tone::Warning,
            Tr::tr(
                "Baken is using the practice map, whose borders are approximate. Live mode needs the official map."));
    else if (!atlas.isOfficial(LayerKind::Wijken))
        m_state->tell(
            Tone::Warning,
            Tr::tr("The borders are official. Without districts, the number of inhabitants is a rough estimate."));
    else
        m_state->tell(
            Tone::Good,
            Tr::tr("Authority, the rule for small areas and the number of inhabitants follow the official map."));
    m_layers->clear();
    for (const LayerKind kind : m_session.site()->settings.pdok.urls.keys()) {
        const Layer& layer = atlas[kind];
        const bool installed = atlas.isOfficial(kind);
        auto* item = new QTreeWidgetItem(
            m_layers, {layerLabel(kind), installed ? formatCount(std::ssize(layer.features())) : QString(),
                       installed && layer.year() > 0 ? QString::number(layer.year()) : QString(),
                       installed ? layer.source() : Tr::tr("not installed")});
        item->setIcon(0, installed ? toneIcon(Tone::Good) : icon("todo", Tone::Neutral));
    }
    m_streets->setText(describeStreets(m_session.site()->settings));
    for (QPushButton* button : {m_download, m_import})
        button->setEnabled(m_session.isTraining() || checkKeepsSite(m_session.account()));
}

QWidget* makeMapOffer(Session& session)
{
    auto* banner = new Banner;
    QWidget* offer = makeFrame("panel", padded(column({banner}), 8, 4));
    banner->setObjectName("mapOffer");
    banner->tell(Tone::Neutral, Tr::tr("This is the practice map. The official one has exact borders."));
    QPushButton* download = makeButton("offerDownload", Tr::tr("Download from PDOK"), "fix");
    QToolButton* decline = makeIconButton("offerDecline", "close", Tr::tr("Not now; it stays under Manage"));
    banner->addControl(download);
    banner->addControl(decline);
    const auto refresh = [&session, offer] {
        if (session.site()->atlas->hasOfficialBorders() || session.situation().exercise ||
            session.situation().hasBeenUsed() || session.preferences().value("map-offer-declined").toBool())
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
