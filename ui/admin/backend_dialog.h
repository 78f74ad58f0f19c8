// A form that adds a back end to the settings, or changes one.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/form_dialog.h"

#include <QWidget>

namespace baken::ui {

/// `present` holds the values of the back end to change.
void askBackend(Session& session, QWidget* parent, const QVariantMap& present = {});

/// For the result of a form that changes the settings: takes the new site, or points at the field whose key was
/// refused.
std::function<void(const Result<SitePtr>&)> takingSettings(Session& session, FormDialog* dialog,
                                                           const QMap<QString, QWidget*>& fieldsByKey);

} // namespace baken::ui
