// For a program that serves until it is told to stop.
#pragma once

namespace baken {

/// Handles events until SIGINT or SIGTERM.
void runUntilSignalled();

} // namespace baken
