#include "ui/compose/draft_document.h"

#include "ui/compose/draft_rescue.h"
#include "ui/compose/writing_hints.h"

namespace baken::ui {

class DraftDocument::Change final : public QUndoCommand {
public:
    Change(DraftDocument& document, Draft after, QString field)
        : m_document(document), m_before(document.draft()), m_after(std::move(after)), m_field(std::move(field))
    {
    }

    void redo() override { m_document.become(m_after); }
    void undo() override { m_document.become(m_before); }
    int id() const override { return m_field.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto* next = static_cast<const Change*>(other);
        if (next->m_field == m_field)
            m_after = next->m_after;
        return next->m_field == m_field;
    }

private:
    DraftDocument& m_document;
    Draft m_before;
    Draft m_after;
    QString m_field;
};

DraftDocument::DraftDocument(Session& session) : m_session(session)
{
    connect(&session, &Session::changed, this, &DraftDocument::check);
    connect(&session, &Session::siteChanged, this, &DraftDocument::check);
    connect(&session, &Session::changed, this, &DraftDocument::followColleague);
    m_checker.run(
        this, [site = session.site()] { return draftKeptLocally(*site); },
        [this](const std::optional<Draft>& kept) {
            m_rescued = kept.has_value();
            if (kept) {
                load(*kept, {}, {});
                m_saving = Saving::Failed;
            }
        });
    connect(&session, &Session::ticked, this, [this] {
        if (m_saving == Saving::Failed && !m_session.isLocked())
            save();
    });
    check();
}

bool DraftDocument::isChecked() const
{
    return !m_preview && m_checked.draft == m_draft;
}

void DraftDocument::start(const Draft& draft)
{
    load(draft, {}, {});
    if (draft != Draft())
        save();
}

void DraftDocument::open(const Alert& alert)
{
    load(alert.draft, DraftSaver(alert), alert.id);
}

void DraftDocument::load(const Draft& draft, const DraftSaver& saver, const QString& id)
{
    ++m_loads;
    m_undo.clear();
    m_draft = draft;
    m_preview.reset();
    m_saver = saver;
    m_alertId = id;
    m_saving = id.isEmpty() ? Saving::Nothing : Saving::Saved;
    check();
    emit opened();
    emit changed();
    emit savingChanged();
}

void DraftDocument::change(const std::function<void(Draft&)>& edit, const QString& field)
{
    Draft after = m_draft;
    edit(after);
    if (after != m_draft)
        m_undo.push(new Change(*this, after, field));
}

void DraftDocument::applyFix(const Fix& fix)
{
    // A fix that was worked out for an earlier area would throw away what was drawn since.
    if (!fix.area)
        change(fix.apply);
    else if (m_checked.draft.area == m_draft.area)
        replaceArea(*fix.area);
}

void DraftDocument::replaceArea(const Area& area)
{
    commit(area);
    emit areaReplaced();
}

void DraftDocument::preview(const std::optional<Area>& area)
{
    if (std::exchange(m_preview, area) == area)
        return;
    check();
    emit previewed();
}

void DraftDocument::commit(const Area& area)
{
    change([&](Draft& draft) { draft.area = area; });
    preview(std::nullopt);
}

void DraftDocument::become(const Draft& draft)
{
    m_draft = draft;
    save();
    check();
    emit changed();
}

void DraftDocument::save()
{
    const bool isRetry = std::exchange(m_saving, Saving::Busy) == Saving::Failed;
    // A store that hangs would keep the draft waiting for its error.
    if (m_session.staleSince().isValid())
        rescue(true);
    if (!isRetry)
        emit savingChanged();
    const quint64 ticket = m_saver.takeTicket();
    m_session.attempt(
        this,
        [saver = m_saver, draft = m_draft, ticket](DeskClient& desk) {
            return saver.isLatest(ticket) ? saver.save(desk, draft) : DraftSaver::Saved();
        },
        [this, loads = m_loads, ticket, isRetry](const Result<DraftSaver::Saved>& saved) {
            if (!saved && !isRetry)
                emit m_session.notice(Tone::Bad, Tr::tr("The draft is not saved. %1").arg(saved.error().message));
            if (saved && !saved->conflict.isEmpty())
                emit m_session.notice(Tone::Warning,
                                      Tr::tr("%1 Your version was saved as a new draft.").arg(saved->conflict));
            if (loads != m_loads)
                return;
            if (saved && !saved->id.isEmpty())
                m_alertId = saved->id;
            if (m_saver.isLatest(ticket)) {
                m_saving = saved ? Saving::Saved : Saving::Failed;
                rescue(!saved);
            }
            emit savingChanged();
        });
}

void DraftDocument::rescue(bool needed)
{
    if (std::exchange(m_rescued, needed) || needed)
        m_checker.post([site = m_session.site(), draft = needed ? std::optional(m_draft) : std::nullopt] {
            std::ignore = keepDraftLocally(*site, draft);
        });
}

// With nothing of the user's own still to be saved, another seat's change simply shows.
void DraftDocument::followColleague()
{
    const Alert* stored = m_session.situation().find(m_alertId);
    if (!stored || m_saving != Saving::Saved || m_preview || stored->draft == m_draft ||
        !allows(stored->state, Step::Edit))
        return;
    if (!m_undo.isClean())
        emit m_session.notice(Tone::Neutral, Tr::tr("This draft was changed at another seat."));
    open(*stored);
}

void DraftDocument::check()
{
    Draft shown = m_draft;
    shown.area = shownArea();
    const Alert* earlier = shown.followsUp() ? latestSent(m_session.situation().alerts, shown.incident) : nullptr;
    m_checker.runLatest(
        this,
        [shown, hints = writingHints(shown, earlier ? std::optional(earlier->draft) : std::nullopt),
         site = m_session.site(), user = &m_session.meldkamer(), now = m_session.now(), settled = !m_preview,
         airwaves = m_session.situation().airwaves(shown.followsUp() ? shown.incident : m_alertId, m_session.now())] {
            Checked checked{shown, site->assess(shown, *user, now, airwaves)};
            std::ranges::copy(hints, std::back_inserter(checked.assessment.findings));
            try {
                if (settled && checked.assessment.footprint.flaws.empty())
                    checked.fence = fitGeofence(shown.area, site->settings.geofence);
                checked.fenceSquareMetres = footprintOf(areaOf(checked.fence)).whole.squareMetres();
            } catch (const GeometryError&) {
                checked.fence.clear(); // only the margin goes unshown; the desk fits the area again and reports this
            }
            return checked;
        },
        [this](const Checked& checked) {
            m_checked = checked;
            emit assessed();
        });
}

} // namespace baken::ui
