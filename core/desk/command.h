// A command is a value: a name, fields, and a run() that a desk carries out. Changes and queries are both commands.
//
// run() takes the desk, then the actor if it matters who asks, then a Progress if it can take long. BAKEN_COMMAND, in
// command_json.h, gives it its name and JSON form.
#pragma once

#include "core/base/progress.h"
#include "core/desk/situation.h"
#include "core/site/site.h"

#include <QJsonObject>

namespace baken {

class Desk;

template <typename T>
concept Command = requires { &T::run; };

/// {"command": its name, "with": its fields}. That includes any password, so it is not for a log as it is.
template <Command C>
QJsonObject commandToJson(const C& command);

} // namespace baken
