#include "app/ctl/terminal.h"

#include "core/base/language.h"

#include <QSet>
#include <iostream>
#include <mutex>
#include <termios.h>
#include <unistd.h>

namespace baken::ctl {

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
