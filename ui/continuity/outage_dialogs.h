// Recording an outage with who takes what, the briefing, and dividing all of them anew.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

/// Starts from the meldkamer's outage if it has one, and else from a proposal.
void askOutage(Session& session, QWidget* parent, const QString& meldkamer, const Inhabitants& inhabitants);
/// Shows the briefing, for the receiver to acknowledge or for a head to hand back.
void askAcknowledgement(Session& session, QWidget* parent, const Outage& outage);
void askHandBack(Session& session, QWidget* parent, const Outage& outage);
void askDeclaration(Session& session, QWidget* parent);
void askDivision(Session& session, QWidget* parent, const Inhabitants& inhabitants);

QString describeTakers(const QStringList& meldkamers);
/// "160%".
QString formatLoad(double load);

} // namespace baken::ui
