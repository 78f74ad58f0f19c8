// The outcome of anything that can fail: a value, or an error in words for the user.
#pragma once

#include <QString>

#include <tl/expected.hpp>

namespace baken {

struct Error {
    enum class Kind {
        Refused,  ///< a rule or a right forbids it
        BadInput, ///< a file or value cannot be used
        Failed,   ///< the disk, the store or the network let us down
    };
    Kind kind = Kind::Failed;
    QString message;
};

template <typename T = void>
class [[nodiscard]] Result : public tl::expected<T, Error> {
public:
    using tl::expected<T, Error>::expected;
};

using Failure = tl::unexpected<Error>;

inline Failure refused(const QString& message)
{
    return Failure({Error::Kind::Refused, message});
}

inline Failure badInput(const QString& message)
{
    return Failure({Error::Kind::BadInput, message});
}

inline Failure failed(const QString& message)
{
    return Failure({Error::Kind::Failed, message});
}

/// Puts the file or field in front of an error's message.
template <typename T>
Result<T> within(const QString& place, Result<T> result)
{
    if (!result)
        result.error().message.prepend(place + ": ");
    return result;
}

template <typename T>
T takeValue(Result<T>& result)
{
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

/// Gives the value of a Result, or returns its error from the enclosing function.
#define TRY(...)                                                                                                       \
    __extension__({                                                                                                    \
        auto tried = (__VA_ARGS__);                                                                                    \
        if (!tried)                                                                                                    \
            return ::baken::Failure(std::move(tried.error()));                                                         \
        ::baken::takeValue(tried);                                                                                     \
    })

} // namespace baken
