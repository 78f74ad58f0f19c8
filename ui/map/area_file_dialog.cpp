#include "ui/map/area_file_dialog.h"

#include "core/mapdata/area_file.h"
#include "ui/map/map_canvas.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/remarks.h"

#include <QCheckBox>
#include <QListWidget>
#include <ranges>

namespace baken::ui {

namespace {

/// With more features than this, the list gives only their names and the map no numbers.
constexpr size_t fewFeatures = 20;

struct OpenedFile {
    Reading<AreaFile> read;
    /// What each feature reaches.
    QStringList reaches;
    Box box;
};

Result<OpenedFile> surveyFile(const QString& path, const Site& site, const QDateTime& now, const Progress& progress)
{
    OpenedFile file{TRY(readAreaFile(path, now, progress))};
    for (const AreaFeature& feature : file.read.value.features) {
        TRY(progress.report({}));
        file.box.add(feature.area.national ? site.atlas->country() : boxOf(feature.area));
        if (feature.area.national)
            file.reaches << describeSurvey(surveyOfCountry(*site.atlas));
        else if (file.read.value.features.size() <= fewFeatures)
            file.reaches << describeSurvey(countPeople(PreparedGeometry(footprintOf(feature.area).whole), *site.atlas));
    }
    return file;
}

class AreaFileDialog : public FormDialog {
public:
    AreaFileDialog(Session& session, QWidget* parent, const QString& path, const OpenedFile& file, AreaFileUse use)
        : FormDialog(parent, "areaFileDialog", QFileInfo(path).fileName(), Tr::tr("Take the area")),
          m_file(file.read.value),
          m_use(std::move(use)),
          m_map(new MapCanvas(session)),
          m_list(named(new QListWidget, "fileFeatures", Tr::tr("What the file holds"))),
          m_all(named(new QCheckBox(Tr::tr("Everything")), "allFeatures", Tr::tr("Everything"))),
          m_withText(named(new QCheckBox(Tr::tr("With the text: a new draft for each")), "withText", Tr::tr("Text")))
    {
        setMinimumWidth(980);
        m_list->setWordWrap(true);
        m_list->setSpacing(3);
        m_list->setFixedWidth(380);
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_map->setMinimumHeight(340);
        auto* body = new QWidget;
        body->setLayout(row({column({m_all, m_list, m_withText}), Growing{m_map}}));
        addWide(body);
        addRemarks(*this, fillList(file) + file.read.remarks);
        const bool hasTexts = m_use.takeDrafts && std::ranges::any_of(m_file.features, [](const AreaFeature& feature) {
                                  return feature.draft.has_value();
                              });
        m_withText->setVisible(hasTexts);
        m_withText->setChecked(hasTexts);
        m_all->setVisible(m_file.features.size() > 3);
        m_all->setChecked(true);
        connect(m_all, &QCheckBox::clicked, this, &AreaFileDialog::tickAll);
        connect(m_list, &QListWidget::itemChanged, this, &AreaFileDialog::refresh);
        connect(m_withText, &QCheckBox::toggled, this, &AreaFileDialog::refresh);
        refresh();
        m_map->frame(file.box.grown({500}));
        ask([this] { take(); });
    }

private:
    /// Gives the doubts about its texts.
    Remarks fillList(const OpenedFile& file)
    {
        Remarks doubts;
        for (const AreaFeature& feature : m_file.features) {
            const QString whole =
                feature.draft ? feature.draft->label() + ": " + feature.draft->message.body() : feature.name;
            const QString name = whole.size() > 400 ? whole.left(400) + "…" : whole;
            const QString line =
                QString::number(m_list->count() + 1) + ". " + name + '\n' + file.reaches.value(m_list->count());
            (new QListWidgetItem(line.trimmed(), m_list))->setCheckState(Qt::Checked);
            if (feature.draft)
                std::ranges::transform(feature.draft->doubts, std::back_inserter(doubts), doubtLabel);
        }
        doubts.removeDuplicates();
        return doubts;
    }

    void tickAll(bool ticked)
    {
        {
            const QSignalBlocker once(m_list);
            for (int i = 0; i < m_list->count(); ++i)
                m_list->item(i)->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
        }
        refresh();
    }

    bool isChosen(size_t index) const { return m_list->item(static_cast<int>(index))->checkState() == Qt::Checked; }

    void refresh()
    {
        Overlay overlay;
        int chosen = 0;
        for (size_t i = 0; i < m_file.features.size(); ++i) {
            chosen += isChosen(i) ? 1 : 0;
            const bool isNumbered = m_file.features.size() > 1 && m_file.features.size() <= fewFeatures;
            overlay.items.push_back({m_file.features[i].area, isChosen(i) ? AreaStyle::Draft : AreaStyle::Proposal,
                                     isNumbered ? QString::number(i + 1) : QString()});
        }
        for (const auto& [name, position] : m_file.marks | std::views::take(fewFeatures))
            overlay.markers.push_back({position, name});
        m_map->setOverlay(std::move(overlay));
        m_all->setChecked(chosen == m_list->count());
        const QString drafts = chosen > 1 ? Tr::tr("Make %1 drafts").arg(chosen) : Tr::tr("Make a draft");
        actionButton()->setText(m_withText->isChecked() ? drafts : Tr::tr("Take the area"));
        actionButton()->setEnabled(chosen > 0);
    }

    void take()
    {
        std::vector<AreaFeature> chosen;
        std::vector<Draft> drafts;
        for (size_t i = 0; i < m_file.features.size(); ++i)
            if (isChosen(i))
                drafts.push_back(
                    chosen.emplace_back(m_file.features[i]).draft.value_or(Draft{.area = m_file.features[i].area}));
        if (m_withText->isChecked()) {
            accept();
            m_use.takeDrafts(drafts);
        } else {
            closing(this, m_use.takeArea)(joinAreas(chosen));
        }
    }

    AreaFile m_file;
    AreaFileUse m_use;
    MapCanvas* m_map;
    QListWidget* m_list;
    QCheckBox* m_all;
    QCheckBox* m_withText;
};

} // namespace

void chooseAreaFile(Session& session, QWidget* parent, const AreaFileUse& use)
{
    chooseFiles(
        parent, Tr::tr("Open an area"),
        Tr::tr("Areas") + " (*.geojson *.json *.kml *.kmz *.shp *.zip *.gpkg *.gml *.xml *.cap *.csv)", false,
        [&session, parent, use](const QStringList& paths) { openAreaFile(session, parent, paths.value(0), use); });
}

void openAreaFile(Session& session, QWidget* parent, const QString& path, const AreaFileUse& use)
{
    ProgressDialog::run(
        parent, Tr::tr("Open an area"),
        [path, site = session.site(), now = session.now()](const Progress& progress) {
            return guarded([&] { return surveyFile(path, *site, now, progress); });
        },
        [&session, parent, path, use](const Result<OpenedFile>& file) {
            if (file)
                new AreaFileDialog(session, parent, path, *file, use);
            else if (file.error().kind != Error::Kind::Refused)
                use.complain(file.error().message);
        });
}

} // namespace baken::ui
