#include "core/base/wakeup.h"

#include <array>
#include <poll.h>
#include <sys/eventfd.h>
#include <unistd.h>

namespace baken {

Wakeup::Wakeup() : m_socket(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {}

Wakeup::~Wakeup()
{
    close(m_socket);
}

void Wakeup::raise() const
{
    eventfd_write(m_socket, 1);
}

void Wakeup::lower() const
{
    eventfd_t count = 0;
    eventfd_read(m_socket, &count);
}

void Wakeup::wait(int milliseconds, qintptr other) const
{
    std::array<pollfd, 2> watched{
        {{.fd = m_socket, .events = POLLIN}, {.fd = static_cast<int>(other), .events = POLLIN}}};
    poll(watched.data(), watched.size(), milliseconds);
    lower();
}

} // namespace baken
