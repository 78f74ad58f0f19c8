// Reading files as people save them, and writing files whole or not at all.
#pragma once

#include "core/base/result.h"

namespace baken {

constexpr qint64 mebibyte = qint64{1024} * 1024;

/// Refuses a file over `limit` bytes without reading past the limit.
Result<QByteArray> readFile(const QString& path, qint64 limit);

/// UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; any other byte is taken as Windows-1252.
/// Lines end in a line feed afterwards.
QString decodeText(const QByteArray& bytes);

/// For a file from someone else. XML that is not Unicode is read as it declares. Text that decodeText() would take for
/// Windows-1252, but that is in a code page for another script, is refused with its line.
Result<QString> decodeFile(const QByteArray& bytes);

Result<QString> readText(const QString& path, qint64 limit);

/// Replaces the file in one step. Only its owner can read it.
Result<> writeFile(const QString& path, const QByteArray& content);

/// Puts a file that is whole on the disk in the place of another, in one step.
Result<> replaceFile(const QString& from, const QString& to);

/// SHA-256, in hex; empty if the file cannot be read.
QString digestOfFile(const QString& path);

/// Makes a folder, and its missing parents, that only the owner can enter.
Result<> makePrivateFolder(const QString& path);

/// Differs after every change to the file, and is empty while it is empty or not there.
QByteArray stampOf(const QString& path);

/// A file that is compiled into the program.
QByteArray resource(const QString& name);

} // namespace baken
