// The four criteria of chapter 6 of the policy, for whoever must decide.
#pragma once

#include <QWidget>

#include <functional>

namespace baken::ui {

/// `treatAsViolence` runs when the user says that the incident is one of extreme violence.
QWidget* makeDecisionAid(const std::function<void()>& treatAsViolence);

} // namespace baken::ui
