#include "ui/attention/chime.h"

#include <pulse/simple.h>

#include <cmath>
#include <cstdint>
#include <memory>
#include <numbers>
#include <vector>

namespace baken::ui {

namespace {

constexpr int chimeRate = 22'050;

std::vector<std::int16_t> chimeSamples()
{
    constexpr int samplesPerTone = chimeRate * 2 / 5;
    constexpr double loudest = 20'000;
    std::vector<std::int16_t> samples;
    for (const double hertz : {880.0, 660.0}) {
        for (int i = 0; i < samplesPerTone; ++i) {
            const double fading = std::min(i / 100.0, 1.0) * (1 - static_cast<double>(i) / samplesPerTone);
            samples.push_back(
                static_cast<std::int16_t>(loudest * fading * std::sin(2 * std::numbers::pi * hertz * i / chimeRate)));
        }
    }
    return samples;
}

} // namespace

bool playChime()
{
    const pa_sample_spec format{.format = PA_SAMPLE_S16NE, .rate = chimeRate, .channels = 1};
    const std::unique_ptr<pa_simple, decltype(&pa_simple_free)> stream(
        pa_simple_new(nullptr, "Baken", PA_STREAM_PLAYBACK, nullptr, "bell", &format, nullptr, nullptr, nullptr),
        pa_simple_free);
    const std::vector<std::int16_t> samples = chimeSamples();
    return stream && pa_simple_write(stream.get(), samples.data(), samples.size() * sizeof(samples[0]), nullptr) == 0 &&
           pa_simple_drain(stream.get(), nullptr) == 0;
}

} // namespace baken::ui
