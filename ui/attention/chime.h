// The sound of the bell. A desktop's own beep is usually silent.
#pragma once

namespace baken::ui {

/// Plays two tones through PulseAudio or PipeWire, and waits for their end. False if there is no sound server.
bool playChime();

} // namespace baken::ui
