#include "ui/compose/draft_document.h"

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
        this, [site = session.site()] { return DraftSaver::keptLocally(*site); },
        [this](const std::vector<std::pair<DraftSaver, Draft>>& kept) {
            for (const auto& [saver, draft] : kept)
                m_unsaved.push_back(
                    {.saver = saver, .draft = draft, .ticket = saver.takeTicket(), .hasFailed = true, .isKept = true});
            if (!kept.empty()) {
                load(kept.back().second, kept.back().first, {});
                m_saving = Saving::Failed;
            }
        });
    connect(&session, &Session::ticked, this, &DraftDocument::lookAfterUnsaved);
    check();
}

DraftDocument::~DraftDocument()
{
    for (const Unsaved& each : m_unsaved)
        m_checker.post([site = m_session.site(), each] { each.saver.keepLocally(*site, each.draft, each.ticket); });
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
    m_undo.clear();
    m_draft = draft;
    m_preview.reset();
    m_pin.reset();
    m_followsPin = false;
    m_fillsWhenChecked = false;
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

void DraftDocument::setPin(const SearchHit& hit)
{
    const Whereabouts& before = m_checked.assessment.whereabouts;
    const QString named = m_draft.message.fields.value(sourceField);
    m_followsPin = m_followsPin || (!m_draft.followsUp() && !named.isEmpty() &&
                                    (named == before.source || named == before.source + ", " + before.street));
    m_pin = hit;
    check();
}

// Words that the map wrote follow the pin; the drafter's own stay.
void DraftDocument::followPin()
{
    Message open = m_draft.message;
    open.setField(sourceField, {});
    const QString source = filledFromMap(open, m_checked.assessment.whereabouts).fields.value(sourceField);
    if (!source.isEmpty() && source != m_draft.message.fields.value(sourceField))
        change([&](Draft& draft) { draft.message.setField(sourceField, source); });
}

void DraftDocument::fillFromMap()
{
    m_fillsWhenChecked = m_preview || m_checked.draft.area != m_draft.area;
    if (!m_fillsWhenChecked)
        change([this](Draft& draft) { draft.message = filledFromMap(draft.message, m_checked.assessment.whereabouts); },
               "template");
}

void DraftDocument::applyFix(const Fix& fix)
{
    // A fix that was worked out for an earlier area would throw away what was drawn since.
    if (fix.area && m_checked.draft.area != m_draft.area)
        return;
    change(fix.apply);
    if (fix.area)
        emit areaReplaced();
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
    const auto known = std::ranges::find(m_unsaved, m_saver, &Unsaved::saver);
    Unsaved& unsaved = known == m_unsaved.end() ? m_unsaved.emplace_back(Unsaved{.saver = m_saver}) : *known;
    unsaved.draft = m_draft;
    unsaved.ticket = m_saver.takeTicket();
    unsaved.isKept = false;
    m_saving = unsaved.hasFailed ? Saving::Failed : Saving::Busy;
    store(unsaved);
    emit savingChanged();
}

void DraftDocument::store(Unsaved& unsaved)
{
    unsaved.isBusy = true;
    m_session.attempt(
        this,
        [unsaved](DeskClient& desk) {
            return unsaved.saver.isLatest(unsaved.ticket) ? unsaved.saver.save(desk, unsaved.draft, unsaved.ticket)
                                                          : DraftSaver::Saved();
        },
        [this, saver = unsaved.saver, ticket = unsaved.ticket](const Result<DraftSaver::Saved>& saved) {
            finishStoring(saver, ticket, saved);
        });
}

void DraftDocument::finishStoring(const DraftSaver& saver, quint64 ticket, const Result<DraftSaver::Saved>& saved)
{
    const bool isInEditor = saver == m_saver;
    if (saved && !saved->id.isEmpty() && isInEditor)
        m_alertId = saved->id;
    if (const auto unsaved = std::ranges::find(m_unsaved, saver, &Unsaved::saver);
        unsaved != m_unsaved.end() && unsaved->ticket == ticket) {
        const bool hadFailed = std::exchange(unsaved->hasFailed, !saved);
        unsaved->isBusy = false;
        if (saved)
            m_unsaved.erase(unsaved);
        if (isInEditor)
            m_saving = saved ? Saving::Saved : Saving::Failed;
        if (!saved && !hadFailed)
            emit m_session.notice(Tone::Bad, Tr::tr("The draft is not saved. %1").arg(saved.error().message));
        else if (saved && hadFailed)
            emit m_session.notice(Tone::Good, Tr::tr("The draft is saved after all."));
    }
    if (saved && !saved->conflict.isEmpty())
        emit m_session.notice(Tone::Warning, Tr::tr("%1 Your version was saved as a new draft.").arg(saved->conflict));
    emit savingChanged();
}

// A store that hangs gives no error for a long time, so whatever is still unsaved at a tick goes into a file.
void DraftDocument::lookAfterUnsaved()
{
    for (Unsaved& each : m_unsaved) {
        if (!std::exchange(each.isKept, true))
            m_checker.post([site = m_session.site(), each] { each.saver.keepLocally(*site, each.draft, each.ticket); });
        if (!each.isBusy && !m_session.isLocked())
            store(each);
    }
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
    m_checker.runLatest(
        this,
        [shown, pin = m_pin, site = m_session.site(), user = &m_session.meldkamer(), now = m_session.now(),
         settled = !m_preview,
         airwaves = m_session.situation().airwaves(shown.followsUp() ? shown.incident : m_alertId, m_session.now())] {
            Checked checked{shown, site->assess(shown, *user, now, airwaves, pin)};
            try {
                std::ranges::copy(writingHints(shown, checked.assessment, site),
                                  std::back_inserter(checked.assessment.findings));
                if (settled && checked.assessment.footprint.flaws.empty())
                    checked.fence = fitGeofence(shown.area, site->settings.geofence);
                checked.fenceSquareMetres = footprintOf(areaOf(checked.fence)).whole.squareMetres();
            } catch (const GeometryError&) {
                checked.fence.clear(); // only the margin goes unshown; the desk fits the area again and reports this
            }
            return checked;
        },
        [this, centre = m_pin ? m_pin->centre : RdPoint()](const Checked& checked) {
            m_checked = checked;
            emit assessed();
            if (m_pin && m_pin->centre == centre && std::exchange(m_followsPin, false))
                followPin();
            if (m_fillsWhenChecked)
                fillFromMap();
        });
}

} // namespace baken::ui
