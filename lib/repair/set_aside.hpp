// Keeps every byte of a file that a repair replaces.
#pragma once

#include "write/write_session.hpp"

namespace nbtflow::detail {

/// Copies that appear only with commit(), which must come just before that of the repaired file.
class SetAside {
public:
    explicit SetAside(Backup* backup) noexcept : backup_(backup) {}

    /// Prepares a copy of `source` as `beside` with `.damaged` added, and a number too if that name
    /// holds something else. Returns the name.
    std::string add(const std::string& source, const std::string& beside);

    void commit();

private:
    Backup* backup_;
    std::vector<AtomicFile> copies_;
};

}  // namespace nbtflow::detail
