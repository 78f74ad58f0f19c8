// Takes typed values out of a TOML table, and keeps the first mistake with its key and line.
#pragma once

#include "core/base/result.h"

#include <QStringList>

#include <functional>
#include <memory>
#include <vector>

namespace baken {

class TomlReader {
public:
    /// Gives what is wrong with a value, or nothing.
    using Check = std::function<QString(const QString& value)>;

    static Result<TomlReader> parse(const QString& text);

    /// Keys are dotted paths. Each of these leaves the target alone if the key is absent.
    void read(const QString& key, bool& target);
    void read(const QString& key, int& target, int least, int most);
    void read(const QString& key, QString& target, const Check& check = {});
    void read(const QString& key, QStringList& target, const Check& check = {});

    /// The paths of the tables in an array of tables: "backend[0]" and so on.
    QStringList tables(const QString& key);
    QStringList keysOf(const QString& table);
    void complain(const QString& key, const QString& cause);

    /// The first mistake, or else the first key that nobody asked for.
    Result<> finish();

private:
    struct State;
    std::shared_ptr<State> m_state;
};

} // namespace baken
