#include "ui/compose/plume_dialog.h"

#include "ui/compose/area_dialogs.h"

#include <QAbstractItemView>
#include <QComboBox>

namespace baken::ui {

namespace {

/// What the dialog shows while nobody has given a wind. It is one below the least value.
constexpr int noWind = -1;

class PlumeDialog final : public FormDialog {
public:
    /// The plume is shape `index` of `area`.
    PlumeDialog(Session& session, QWidget* parent, DraftDocument& document, const Area& area, size_t index, bool isNew)
        : FormDialog(parent, "plumeDialog", Tr::tr("Smoke plume"),
                     isNew ? Tr::tr("Add to the area") : Tr::tr("Change")),
          m_session(session),
          m_document(document),
          m_area(area),
          m_index(index),
          m_measurement(named(makeParagraph({}, "muted"), "measuredWind", {})),
          m_takeMeasured(makeButton("takeMeasuredWind", Tr::tr("Use this wind"), "fix")),
          m_heading(named(makeParagraph({}, "strong"), "plumeHeading", {}))
    {
        addFields(isNew);
        placeBesideMap(*this);
        connect(this, &QDialog::rejected, &document, [&document] { document.preview(std::nullopt); });
        ask([this] { finish(); });
        askWind();
        showPlume();
    }

private:
    void addFields(bool isNew)
    {
        const Plume plume = std::get<Plume>(m_area.shapes[m_index]);
        const auto whole = [](double value) { return static_cast<int>(std::lround(value)); };
        m_point = addField("windPoint", Tr::tr("Wind from the"), new QComboBox);
        m_point->setPlaceholderText(Tr::tr("Choose…"));
        for (int point = 0; point < 8; ++point)
            m_point->addItem(compassLabel(point * 45));
        m_degrees = addField("windFrom", Tr::tr("In degrees"),
                             makeNumber(noWind, 360, 5, isNew ? noWind : whole(plume.windFrom), "°"));
        m_degrees->setSpecialValueText("–");
        m_measurement->setMinimumHeight(3 * fontMetrics().lineSpacing()); // so that no field moves when it comes
        addWide(makeFrame({}, row({Growing{m_measurement}, m_takeMeasured})));
        m_length = addField("plumeLength", Tr::tr("Length"),
                            makeNumber(whole(Plume::shortest.value), whole(Plume::longest.value), 500,
                                       whole(plume.length.value), " m"));
        m_spread = addField("plumeSpread", Tr::tr("Spread"),
                            makeNumber(whole(Plume::narrowest), whole(Plume::widest), 5, whole(plume.spread), "°"));
        addWide(m_heading);
        connect(m_point, &QComboBox::activated, this, [this](int point) { m_degrees->setValue(point * 45); });
        connect(m_takeMeasured, &QPushButton::clicked, this, [this] { takeMeasured(); });
        for (QSpinBox* number : {m_degrees, m_length, m_spread})
            connect(number, &QSpinBox::valueChanged, this, [this] { showPlume(); });
    }

    void askWind()
    {
        const WindSettings settings = m_session.windSettings();
        m_measurement->setVisible(!settings.sources.isEmpty());
        if (settings.sources.isEmpty())
            return;
        m_measurement->setText(Tr::tr("Looking up the wind…"));
        m_session.wind().ask(this, settings, plume().source, m_session.now(), [this](const Result<Wind>& wind) {
            m_measurement->setText(wind ? describeWind(*wind, m_session.now())
                                        : Tr::tr("No measured wind is to be had. Ask the unit on the spot."));
            m_measurement->setToolTip(wind ? QString() : "<p>" + wind.error().message.toHtmlEscaped() + "</p>");
            m_measured = wind ? wind->from : std::nullopt;
            if (m_measured && m_degrees->value() == noWind && !m_point->view()->isVisible())
                takeMeasured();
            showPlume();
        });
    }

    void takeMeasured() { m_degrees->setValue(static_cast<int>(std::lround(*m_measured))); }

    Plume plume() const
    {
        Plume shown = std::get<Plume>(m_area.shapes[m_index]);
        shown.windFrom = m_degrees->value();
        shown.length = {1.0 * m_length->value()};
        shown.spread = m_spread->value();
        shown.measuredFrom = m_measured ? m_measured : shown.measuredFrom;
        return shown;
    }

    Area area() const
    {
        Area whole = m_area;
        whole.shapes[m_index] = plume();
        return whole;
    }

    void showPlume()
    {
        const int degrees = m_degrees->value();
        m_point->setCurrentIndex(degrees == noWind ? -1 : compassPointOf(degrees));
        m_heading->setText(degrees == noWind ? Tr::tr("Say where the wind comes from.")
                                             : Tr::tr("The smoke goes to the %1.").arg(compassLabel(degrees + 180)));
        m_takeMeasured->setVisible(m_measured && std::lround(*m_measured) != degrees);
        m_document.preview(degrees == noWind ? std::nullopt : std::optional(area()));
        tell(Tone::Neutral, {});
    }

    void finish()
    {
        if (m_degrees->value() == noWind) {
            complain(Tr::tr("There is no plume without a wind."));
            m_point->setFocus();
            return;
        }
        m_document.replaceArea(area());
        accept();
    }

    Session& m_session;
    DraftDocument& m_document;
    Area m_area;
    size_t m_index;
    std::optional<double> m_measured;
    QComboBox* m_point = nullptr;
    QSpinBox* m_degrees = nullptr;
    QSpinBox* m_length = nullptr;
    QSpinBox* m_spread = nullptr;
    QLabel* m_measurement;
    QPushButton* m_takeMeasured;
    QLabel* m_heading;
};

} // namespace

void askPlume(Session& session, QWidget* parent, DraftDocument& document, LonLat source, const Area& rest,
              const std::function<void()>& done)
{
    Area area{rest.shapes};
    area.shapes.emplace_back(Plume{.source = source, .length = {5'000}});
    auto* dialog = new PlumeDialog(session, parent, document, area, area.shapes.size() - 1, true);
    if (done)
        QObject::connect(dialog, &QDialog::accepted, &document, done);
}

void editPlume(Session& session, QWidget* parent, DraftDocument& document, size_t index)
{
    new PlumeDialog(session, parent, document, document.area(), index, false);
}

} // namespace baken::ui
