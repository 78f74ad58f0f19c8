// The draft being written: every change can be undone, is saved at once and is checked in the background.
#pragma once

#include "ui/compose/draft_saver.h"
#include "ui/map/map_tool.h"

#include <QUndoStack>

namespace baken::ui {

class DraftDocument : public QObject, public AreaTarget {
    Q_OBJECT

public:
    struct Checked {
        Draft draft;
        Assessment assessment;
        Geofence fence;
        double fenceSquareMetres = 0;
    };
    enum class Saving { Nothing, Busy, Saved, Failed };

    explicit DraftDocument(Session& session);
    ~DraftDocument() override;

    const Draft& draft() const { return m_draft; }
    /// The area with the gesture in progress.
    const Area& shownArea() const { return m_preview ? *m_preview : m_draft.area; }
    bool isPreviewing() const { return m_preview.has_value(); }
    /// May lag behind by a moment.
    const Checked& checked() const { return m_checked; }
    bool isChecked() const;
    QUndoStack& undoStack() { return m_undo; }
    /// Empty until the first save.
    const QString& alertId() const { return m_alertId; }
    Saving saving() const { return m_saving; }
    const DraftSaver& saver() const { return m_saver; }

    void start(const Draft& draft = {});
    void open(const Alert& alert);
    /// Changes in a row with the same `field` are undone as one.
    void change(const std::function<void(Draft&)>& edit, const QString& field = {});
    /// The place that the user looked up last. It is the source while it lies in the area.
    void setPin(const SearchHit& hit);
    /// Fills the message's fields as soon as the check has caught up with the area.
    void fillFromMap();
    void applyFix(const Fix& fix);
    void replaceArea(const Area& area);

    const Area& area() const override { return m_draft.area; }
    void preview(const std::optional<Area>& area) override;
    void commit(const Area& area) override;

signals:
    void opened();
    void changed();
    /// The area changed by other means than a gesture on the map, and may have left the view.
    void areaReplaced();
    void previewed();
    void assessed();
    void savingChanged();

private:
    class Change;

    /// A draft that the store does not have yet, whether or not it is still the one in the editor.
    struct Unsaved {
        DraftSaver saver;
        Draft draft;
        quint64 ticket = 0;
        bool isBusy = false;
        bool hasFailed = false;
        bool isKept = false;
    };

    void load(const Draft& draft, const DraftSaver& saver, const QString& id);
    void become(const Draft& draft);
    void save();
    void store(Unsaved& unsaved);
    void finishStoring(const DraftSaver& saver, quint64 ticket, const Result<DraftSaver::Saved>& saved);
    void lookAfterUnsaved();
    void followColleague();
    void check();
    void followPin();

    Session& m_session;
    Draft m_draft;
    std::optional<Area> m_preview;
    std::optional<SearchHit> m_pin;
    bool m_followsPin = false;
    bool m_fillsWhenChecked = false;
    Checked m_checked;
    QUndoStack m_undo;
    DraftSaver m_saver;
    QString m_alertId;
    Saving m_saving = Saving::Nothing;
    std::vector<Unsaved> m_unsaved;
    Worker m_checker;
};

} // namespace baken::ui
