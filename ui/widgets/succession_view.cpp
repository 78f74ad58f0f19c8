#include "ui/widgets/succession_view.h"

#include "core/base/clock.h"

#include <ranges>

namespace baken::ui {

std::array<std::pair<QString, const Group*>, 5> namedGroups(const Succession& succession, Kind kind)
{
    const bool clears = kind == Kind::AllClear;
    return {{{clears ? Tr::tr("Not warned") : Tr::tr("Newly warned"), &succession.joining},
             {clears ? Tr::tr("Is cleared") : Tr::tr("Stays warned"), &succession.staying},
             {Tr::tr("Is cleared"), &succession.cleared},
             {Tr::tr("Stays warned"), &succession.stillWarned},
             {Tr::tr("Drops out"), &succession.left}}};
}

SuccessionView::SuccessionView(QLayout* allClearActions)
    : m_counts(named(makeParagraph({}, "strong"), "succession", {})),
      m_lastTold(named(makeParagraph({}, "small"), "lastTold", {})),
      m_allClearTitle(makeParagraph({}, "strong")),
      m_allClearText(named(makeParagraph(), "allClearText", {}))
{
    QVBoxLayout* card = column({m_allClearTitle, m_allClearText}, 4);
    if (allClearActions)
        card->addLayout(allClearActions);
    m_allClear = makeFrame("card", padded(card, 10, 8));
    setLayout(column({m_counts, m_allClear, m_lastTold}, 6));
    hide();
}

void SuccessionView::tell(const Draft& draft, const Succession& succession, const QDateTime& now)
{
    constexpr int mostMessages = 3;
    QStringList counts;
    for (const auto& [name, group] : namedGroups(succession, draft.kind))
        if (!group->isEmpty())
            counts << name + ": " + formatInhabitants(group->survey.inhabitants) +
                          (group->survey.places.isEmpty() ? "" : " (" + formatList(group->survey.places, 3) + ')');
    m_counts->setText(counts.join('\n'));
    QStringList told;
    for (const Told& message : succession.lastTold | std::views::take(mostMessages))
        told << Tr::tr("Last told, at %1: %2").arg(shortTime(message.sent, now), message.message.dutch());
    m_lastTold->setText(told.join('\n'));
    m_allClearTitle->setText(Tr::tr("This all-clear goes out with it"));
    m_allClearText->setText(draft.allClear ? draft.allClear->message.body() : QString());
    m_allClear->setVisible(draft.allClear.has_value());
    setVisible(!succession.lastTold.empty() || draft.allClear);
}

} // namespace baken::ui
