// Recording an outage with who takes what, and dividing all of them anew.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

/// Starts from the meldkamer's outage if it has one, and else from a proposal.
void askOutage(Session& session, QWidget* parent, const QString& meldkamer, const Inhabitants& inhabitants);
void askDivision(Session& session, QWidget* parent, const Inhabitants& inhabitants);

QString describeTakers(const QStringList& meldkamers);
/// "160%".
QString formatLoad(double load);

} // namespace baken::ui
