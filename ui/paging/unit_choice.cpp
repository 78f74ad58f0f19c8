#include "ui/paging/unit_choice.h"

#include "core/base/language.h"
#include "ui/theme/icons.h"
#include "ui/widgets/build.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>

namespace baken::ui {

UnitChoice::UnitChoice() : m_lines(column({}, 7)), m_more(named(new QComboBox, "addUnit", Tr::tr("Add another unit…")))
{
    setObjectName("proposal");
    m_more->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_more->setMaxVisibleItems(16);
    setLayout(column({m_lines, m_more}, 10));
    connect(m_more, &QComboBox::activated, this, [this](int index) {
        if (index > 0)
            m_added << m_more->currentData().toString();
        rebuild();
    });
    rebuild();
}

void UnitChoice::offer(const std::vector<Line>& proposed, const std::vector<Line>& others)
{
    if (proposed == m_proposed && others == m_others)
        return;
    m_proposed = proposed;
    m_others = others;
    rebuild();
}

void UnitChoice::reset()
{
    m_added.clear();
    m_dropped.clear();
    m_proposed.clear();
    m_others.clear();
    rebuild();
}

std::vector<UnitChoice::Line> UnitChoice::lines() const
{
    std::vector<Line> all = m_proposed;
    for (const Line& other : m_others)
        if (m_added.contains(other.id) && std::ranges::count(all, other.id, &Line::id) == 0)
            all.push_back({other.id, other.title, Tr::tr("Your own choice.")});
    return all;
}

QStringList UnitChoice::chosen() const
{
    QStringList ids;
    for (const Line& line : lines())
        if (!line.id.isEmpty() && !m_dropped.contains(line.id))
            ids << line.id;
    return ids;
}

void UnitChoice::rebuild()
{
    clearLayout(m_lines);
    const std::vector<Line> shown = lines();
    for (const Line& line : shown) {
        if (line.id.isEmpty()) {
            QWidget* sign = new IconLabel(toneIcon(line.title.isEmpty() ? Tone::Neutral : Tone::Warning), 16);
            QHBoxLayout* remark =
                row({sign, Growing{makeParagraph(line.title.isEmpty() ? line.why : line.title + " · " + line.why)}}, 6);
            remark->setAlignment(sign, Qt::AlignTop);
            m_lines->addLayout(remark);
            continue;
        }
        auto* tick = named(new QCheckBox(literal(line.title)), "take:" + line.id, line.title);
        tick->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        tick->setChecked(!m_dropped.contains(line.id));
        connect(tick, &QCheckBox::toggled, this, [this, id = line.id](bool on) {
            m_dropped = on ? m_dropped - QSet{id} : m_dropped + QSet{id};
            emit changed();
        });
        m_lines->addLayout(column({tick, padded(row({makeParagraph(line.why, "small")}), 22, 0)}, 0));
    }
    m_more->clear();
    m_more->addItem(m_more->accessibleName());
    for (const Line& other : m_others)
        if (std::ranges::count(shown, other.id, &Line::id) == 0)
            m_more->addItem(other.title, other.id);
    m_more->setVisible(m_more->count() > 1);
    emit changed();
}

} // namespace baken::ui
