#include "app/ctl/terminal.h"

#include "core/base/language.h"

#include <QEventLoop>
#include <QTimer>

#include <QSet>
#include <csignal>
#include <iostream>
#include <mutex>
#include <termios.h>
#include <unistd.h>

namespace baken::ctl {

namespace {

volatile std::sig_atomic_t signalled = 0;

} // namespace

Result<QString> readSecret(const QString& question)
{
    termios before{};
    const bool isTerminal = tcgetattr(STDIN_FILENO, &before) == 0;
    if (isTerminal) {
        termios hidden = before;
        hidden.c_lflag = (hidden.c_lflag & ~static_cast<tcflag_t>(ECHO)) | ECHONL;
        tcsetattr(STDIN_FILENO, TCSANOW, &hidden);
        std::cerr << question.toStdString() << ": ";
    }
    std::string line;
    const bool answered = static_cast<bool>(std::getline(std::cin, line));
    if (isTerminal)
        tcsetattr(STDIN_FILENO, TCSANOW, &before);
    if (!answered)
        return badInput(Tr::tr("Standard input has no line for: %1").arg(question));
    return QString::fromStdString(line).remove('\r');
}

Result<QString> readNewPassword()
{
    QString password = TRY(readSecret(Tr::tr("New password")));
    if (isatty(STDIN_FILENO) != 0 && TRY(readSecret(Tr::tr("Once more"))) != password)
        return badInput(Tr::tr("The two passwords differ."));
    return password;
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

void warn(const QString& line)
{
    std::cerr << "bakenctl: " + line.toStdString() + '\n';
}

std::function<void(const QString&, const Result<>&)> warnOfProblems()
{
    return [said = std::make_shared<QSet<QString>>()](const QString&, const Result<>& round) {
        static std::mutex mutex;
        const std::scoped_lock lock(mutex);
        if (round || said->contains(round.error().message))
            return;
        said->insert(round.error().message);
        warn(round.error().message);
    };
}

} // namespace baken::ctl
