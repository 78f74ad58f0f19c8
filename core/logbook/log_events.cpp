#include "core/logbook/log_events.h"

#include "core/base/language.h"

namespace baken {

QMap<QString, QString> eventLabels()
{
    return {{"create", Tr::tr("Draft started")},
            {"edit", Tr::tr("Draft changed")},
            {"reason", Tr::tr("Reason recorded")},
            {"submit", Tr::tr("Submitted")},
            {"approve", Tr::tr("Approved")},
            {"return", Tr::tr("Returned")},
            {"reject", Tr::tr("Rejected")},
            {"discard", Tr::tr("Discarded")},
            {"send", Tr::tr("Sent")},
            {"expire", Tr::tr("Expired")},
            {"stop", Tr::tr("Stopped")},
            {"replace", Tr::tr("Replaced")},
            {"retry", Tr::tr("Tried again")},
            {"let-end", Tr::tr("Left to run out")},
            {"resume", Tr::tr("Not expired after all: the clock was ahead")},
            {"reopen", Tr::tr("Needs a new decision")},
            {"countersigned", Tr::tr("Decision by telephone countersigned")},
            {"disputed", Tr::tr("Decision by telephone disputed")},
            {"recovered", Tr::tr("Recovered after a restore")},
            {"address", Tr::tr("Back end's address changed")},
            {"delivery-partial", Tr::tr("Back end accepted a part")},
            {"delivery-accepted", Tr::tr("Back end accepted")},
            {"delivery-refused", Tr::tr("Back end refused")},
            {"delivery-waiting", Tr::tr("Back end not reached")},
            {"delivery-unknown", Tr::tr("Outcome unknown")},
            {"delivery-lapsed", Tr::tr("No longer tried")},
            {"sign-in", Tr::tr("Signed in")},
            {"sign-in-failed", Tr::tr("Sign-in failed")},
            {"sign-out", Tr::tr("Screen locked")},
            {"sign-in-ended", Tr::tr("Sign-in ended")},
            {"seat-admitted", Tr::tr("Seat admitted")},
            {"seat-withdrawn", Tr::tr("Seat withdrawn")},
            {"backup", Tr::tr("Backup made")},
            {"password", Tr::tr("Password changed")},
            {"totp", Tr::tr("One-time code set")},
            {"account", Tr::tr("Account changed")},
            {"consent-asked", Tr::tr("Consent asked")},
            {"mandate", Tr::tr("Mandate given")},
            {"mandate-ended", Tr::tr("Mandate ended")},
            {"settings", Tr::tr("Settings changed")},
            {"setup", Tr::tr("Set-up step confirmed")},
            {"live", Tr::tr("Gone live")},
            {"restore", Tr::tr("Backup restored")},
            {"map", Tr::tr("Map installed")},
            {"area-saved", Tr::tr("Area saved")},
            {"area-removed", Tr::tr("Saved area removed")},
            {"procedure", Tr::tr("Procedure")},
            {"template", Tr::tr("Template saved")},
            {"template-removed", Tr::tr("Template removed")},
            {"exercise-started", Tr::tr("Exercise started")},
            {"exercise-saved", Tr::tr("Exercise saved")},
            {"exercise-removed", Tr::tr("Exercise removed")},
            {"exercise-ended", Tr::tr("Exercise ended")},
            {"page", Tr::tr("Paged")},
            {"page-withdrawn", Tr::tr("Page withdrawn")},
            {"page-repeated", Tr::tr("Page sent again")},
            {"page-left", Tr::tr("Page not sent again")},
            {"unit", Tr::tr("Unit")},
            {"callout-closed", Tr::tr("Incident closed")},
            {"brigade-in", Tr::tr("Brigade signed in")},
            {"brigade-out", Tr::tr("Brigade signed out")},
            {"directory", Tr::tr("Paging lists changed")},
            {"handed-over", Tr::tr("Handed over")},
            {"taken-over", Tr::tr("Taken over")},
            {"briefed", Tr::tr("Briefing acknowledged")},
            {"handing-back", Tr::tr("Offered back")},
            {"scenario-declared", Tr::tr("T+2 declared")},
            {"handed-back", Tr::tr("Handed back")},
            {"store-moved", Tr::tr("Store moved")},
            {"link-up", Tr::tr("Link works")},
            {"link-down", Tr::tr("Link failed")}};
}

QString eventLabel(const QString& event)
{
    return eventLabels().value(event, event);
}

} // namespace baken
