// The two kinds of lock that we use: our own mark on files in use, and the game's lock.
#pragma once

#include "io/file.hpp"

namespace nbtflow::detail {

/// Tells other processes, for as long as the file is open, that it is not abandoned.
void mark_in_use(const File& file) noexcept;
[[nodiscard]] bool is_in_use(const File& file) noexcept;

/// Keeps a file open, and so keeps its locks, until the result is dropped. Where it can, it gives
/// the descriptor back, since a process may have only a thousand. The file must be open for
/// reading.
[[nodiscard]] std::shared_ptr<void> keep_open(File file);

/// Whether this process has locked the file with `fcntl`. If so, the file must not be opened:
/// closing any descriptor of it would drop that lock.
[[nodiscard]] bool is_locked_by_us(const std::string& path);

/// A shared `fcntl` lock, which keeps the game from taking its exclusive one.
struct SharedLock {
    /// Lasts as long as the lock. Null if there is no such file, or this process owns its lock.
    std::shared_ptr<void> held{};
    /// Another process has the exclusive lock.
    bool is_taken = false;
    /// The errno of a file system that cannot lock.
    int failure = 0;

    [[nodiscard]] static SharedLock take(const std::string& path);
};

}  // namespace nbtflow::detail
