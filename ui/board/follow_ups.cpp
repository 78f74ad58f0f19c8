#include "ui/board/follow_ups.h"

#include "core/desk/alerts/steps.h"
#include "core/rules/all_clears.h"
#include "ui/board/status_text.h"
#include "ui/widgets/form_dialog.h"

namespace baken::ui {

namespace {

/// `adjust` takes geometry, so it runs in the background.
template <typename Adjust>
void startAdjusted(Session& session, const Alert& earlier, FollowUp kind, Adjust adjust)
{
    session.workFor(earlier.meldkamer);
    session.background().run(
        &session,
        [adjust, draft = followUp(earlier, kind, session.book()), site = session.site(), user = &session.meldkamer(),
         now = session.now(), airwaves = session.situation().airwaves(earlier.incident(), session.now())] {
            return guarded([&] { return Result<Draft>(adjust(draft, site->ruleContext(*user, now, airwaves))); })
                .value_or(draft);
        },
        [&session](const Draft& draft) { emit session.draftAsked(draft); });
}

} // namespace

void startFollowUp(Session& session, const Alert& earlier, FollowUp kind)
{
    if (kind == FollowUp::AllClear) {
        startAdjusted(session, earlier, kind, [id = earlier.id](const Draft& draft, const RuleContext& context) {
            return aimedAllClear(draft, id, context);
        });
        return;
    }
    // An update is a warning, so after an all-clear it starts from the last one.
    const Alert* model = &earlier;
    for (const Alert& other : session.situation().alerts)
        if (kind == FollowUp::Update && earlier.draft.kind == Kind::AllClear && other.broadcast &&
            other.incident() == earlier.incident() && other.draft.kind != Kind::AllClear)
            model = &other;
    const Draft draft = followUp(*model, kind, session.book());
    session.workFor(earlier.meldkamer);
    emit session.draftAsked(draft);
}

void startUpdateForWind(Session& session, const Alert& earlier, double windFrom)
{
    startAdjusted(session, earlier, FollowUp::Update, [windFrom](Draft draft, const RuleContext& context) {
        for (Shape& shape : draft.area.shapes) {
            if (auto* plume = std::get_if<Plume>(&shape)) {
                plume->windFrom = windFrom;
                plume->measuredFrom = windFrom;
            }
        }
        draft.message = filledFromMap(draft.message, assess(draft, context).whereabouts);
        return draft;
    });
}

void askAboutEnding(Session& session, QWidget* parent, const Alert& alert)
{
    const QDateTime now = session.now();
    const bool goesOn = isLive(alert, now);
    const QString title = goesOn ? Tr::tr("“%1” runs out at %2") : Tr::tr("“%1” ended at %2");
    const QDateTime end = goesOn ? alert.broadcast->expires : std::min(endOf(alert), alert.broadcast->expires);
    auto* dialog = new FormDialog(parent, "endingDialog", title.arg(alert.draft.title(), shortTime(end, now)),
                                  Tr::tr("Let it end"), "large");
    dialog->addText(alert.draft.message.dutch(), "muted");
    const Account account = session.accountFor(alert.meldkamer);
    const Result<> mayDraft = checkRight(account, Alert{.meldkamer = alert.meldkamer}, Step::Edit);
    for (const auto& [kind, name, label, effect] :
         {std::tuple{FollowUp::Update, "sendAgain", Tr::tr("Send it again…"),
                     Tr::tr("The danger goes on. A broadcast cannot be extended, so phones will sound again.")},
          {FollowUp::AllClear, "clearIt", Tr::tr("Give all-clear…"),
           Tr::tr("The danger has passed. Everyone who was warned is told so.")}}) {
        QPushButton* button = makeButton(name, label, "large");
        button->setFixedWidth(200);
        button->setEnabled(mayDraft.has_value());
        dialog->addWide(makeFrame({}, row({button, Growing{makeParagraph(effect)}}, 12)));
        QObject::connect(button, &QPushButton::clicked, dialog, [dialog, &session, alert, chosen = kind] {
            dialog->accept();
            startFollowUp(session, alert, chosen);
        });
    }
    if (!mayDraft)
        dialog->addText(Tr::tr("Only a drafter can write."), "strong");
    dialog->addText(Tr::tr("If you let it end, people hear nothing more, and keep to what they were last told."),
                    "muted");
    dialog->ask(
        [dialog, &session, id = alert.id] { session.attempt(dialog, LetAlertEnd{id}, closing(dialog, [] {})); });
    dialog->findChild<QWidget*>("dialogCancel")->setFocus();
}

} // namespace baken::ui
