// A page: its exact text, who gets it, and what became of it.
#pragma once

#include "core/alert/delivery.h"
#include "core/paging/capcode.h"

namespace baken {

/// What one FLEX frame holds for one pager.
constexpr qsizetype longestPage = 251;
constexpr size_t mostRecipients = 200;

struct Page {
    QString id;
    /// A call-out, the incident of an alert, or else the page's own id.
    QString incident;
    QString meldkamer;
    Mode mode = Mode::Training;
    QDateTime sent;
    /// After this it would only send people to an incident that has moved on.
    QDateTime expires;
    QString by;
    QString text;
    Recipients recipients;
    /// The text that would take it back; empty for a page that does so itself.
    QString withdrawal;
    bool withdrawn = false;
    /// The centralist has decided what to do about a delivery that failed or is unknown.
    bool settled = false;
    Deliveries deliveries;
    /// The page that this one takes back.
    QString withdraws;

    std::vector<Capcode> capcodes() const;
    /// Those for whom some back end has not accepted it.
    Recipients missed() const;
    /// A withdrawal, or a page of priority 1.
    bool isUrgent() const;
    /// Whether a back end did not, or perhaps did not, take it, and nobody has decided on that yet.
    bool needsDecision(const QDateTime& now) const;
    bool operator==(const Page&) const = default;
};

/// Names those whom it may not have reached; empty if there are none.
QString describeMissed(const Page& page);
/// What became of the page for one capcode at one back end.
DeliveryState stateFor(const Delivery& delivery, Capcode capcode);
/// A page's state from those of its capcodes. Doubt comes first, since a person must decide on it.
DeliveryState stateOfPage(const QList<DeliveryState>& states);

/// An attempt that has begun and not ended counts as unknown only once it has had its time.
bool isUnderWay(const Delivery& delivery, const QDateTime& now);

/// The nearest ASCII, on one line. What has none becomes a question mark.
QString pagerText(const QString& text);
/// The same, after "P 1 "; priority 0 is none.
QString pagerText(int priority, const QString& text);
/// The characters for which pagerText() has only a question mark.
QStringList lostOnPagers(const QString& text);
/// What looks like a name, telephone number, date of birth or the like. Anyone can receive P2000.
QStringList personalDetailsIn(const QString& text);
Result<> checkPage(const QString& text, const Recipients& recipients);

} // namespace baken
