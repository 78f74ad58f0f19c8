#include "core/base/signals.h"

#include <QEventLoop>
#include <QTimer>

#include <csignal>

namespace baken {

namespace {
volatile std::sig_atomic_t signalled = 0;
}

void runUntilSignalled()
{
    for (const int number : {SIGINT, SIGTERM})
        std::ignore = std::signal(number, [](int) { signalled = 1; });
    QEventLoop loop;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &loop, [&] {
        if (signalled != 0)
            loop.quit();
    });
    watch.start(100);
    loop.exec();
}

} // namespace baken
