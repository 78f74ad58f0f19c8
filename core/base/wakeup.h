// A flag that one thread raises and another waits for beside its sockets.
#pragma once

#include <QtGlobal>

namespace baken {

class Wakeup {
public:
    Wakeup();
    ~Wakeup();
    Q_DISABLE_COPY_MOVE(Wakeup)

    /// Readable while the flag is up.
    int socket() const { return m_socket; }
    void raise() const;
    void lower() const;
    /// Returns early if the flag goes up or the other socket, which may be -1, becomes readable. Lowers the flag.
    void wait(int milliseconds, qintptr other = -1) const;

private:
    int m_socket;
};

} // namespace baken
