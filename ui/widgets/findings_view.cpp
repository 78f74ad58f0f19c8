#include "ui/widgets/findings_view.h"

namespace baken::ui {

namespace {

QString levelWord(Level level)
{
    return std::array{Tr::tr("Blocks sending"), Tr::tr("Needs a reason"), Tr::tr("Note")}.at(
        static_cast<size_t>(level));
}

} // namespace

Tone toneOf(Level level)
{
    return std::array{Tone::Bad, Tone::Warning, Tone::Neutral}.at(static_cast<size_t>(level));
}

FindingsView::FindingsView()
{
    named(this, "findings", Tr::tr("Findings"));
    setLayout(column({}, 7));
}

void FindingsView::setFindings(const Findings& findings, Use use, const Reasons& reasons)
{
    m_findings = findings;
    // Rebuilding at every keystroke would take a button from under the pointer or the focus.
    QStringList shown{QString::number(static_cast<int>(use))};
    for (const Finding& finding : findings)
        shown << finding.message << (finding.fix ? finding.fix->label : QString())
              << (finding.otherFix ? finding.otherFix->label : QString()) << reasons.value(finding.key());
    if (std::exchange(m_shown, shown) == shown)
        return;

    auto* list = static_cast<QVBoxLayout*>(layout());
    clearLayout(list);
    for (size_t i = 0; i < findings.size(); ++i)
        list->addLayout(makeRow(i, use, reasons.value(findings[i].key())));
    if (findings.empty())
        list->addLayout(row({new IconLabel(toneIcon(Tone::Good)), Growing{makeLabel(Tr::tr("No findings."))}}));
}

QLayout* FindingsView::makeRow(size_t index, Use use, const QString& reason)
{
    const Finding& finding = m_findings[index];
    QWidget* sign = new IconLabel(use == Use::Start ? icon("todo", Tone::Neutral) : toneIcon(toneOf(finding.level)));
    sign->setToolTip(levelWord(finding.level));
    QLabel* message =
        named(makeParagraph(finding.message), finding.code, levelWord(finding.level) + ": " + finding.message);
    QVBoxLayout* text = column({message}, 4);
    if (use == Use::Review && finding.level == Level::Reason && (finding.due == Due::Submitting || !reason.isEmpty()))
        text->addWidget(makeParagraph(
            reason.isEmpty() ? Tr::tr("No reason has been given yet.") : Tr::tr("Reason: %1").arg(reason), "strong"));
    QHBoxLayout* buttons = row({Stretch{}});
    if (use == Use::Edit && finding.code == "area-unauthorized") {
        QPushButton* ask = makeButton("askNcc", Tr::tr("Ask the NCC"), "fix");
        connect(ask, &QPushButton::clicked, this, &FindingsView::nccAsked);
        buttons->insertWidget(0, ask);
    }
    for (const auto& [prefix, which] : {std::pair{"fix:", &Finding::fix}, {"otherFix:", &Finding::otherFix}}) {
        if (use != Use::Edit || !(finding.*which))
            continue;
        QPushButton* button = makeButton(prefix + finding.code, (finding.*which)->label,
                                         finding.code == "area-unauthorized" ? "" : "fix");
        connect(button, &QPushButton::clicked, this, [this, index, chosen = which] {
            if (const std::optional<Fix> fix = index < m_findings.size() ? m_findings[index].*chosen : std::nullopt)
                emit fixChosen(*fix);
        });
        buttons->insertWidget(buttons->count() - 1, button);
    }
    text->addLayout(buttons);
    QHBoxLayout* line = row({sign});
    line->setAlignment(sign, Qt::AlignTop);
    line->addLayout(text, 1);
    return line;
}

} // namespace baken::ui
