// The game's estimate of how much memory a document takes.
#pragma once

#include <nbtflow/core/event.hpp>

namespace nbtflow {

/// A handler that adds up what Java Edition (1.21.5 and later) charges against its quotas. A
/// packet's NBT may cost 2 MiB. Lists and arrays are charged by their declared size as they begin.
class NBTFLOW_API GameSizeMeter {
public:
    void operator()(const Event& event);

    /// The charge for the events so far.
    [[nodiscard]] std::uint64_t total() const noexcept { return bytes_; }

    /// Starts again at zero, and keeps its memory.
    void reset() noexcept;

private:
    bool is_new_name(std::uint64_t compound, TextView name);
    bool insert(std::uint64_t fingerprint) noexcept;

    std::uint64_t bytes_ = 0;
    std::uint64_t compounds_ = 0;
    std::vector<std::uint64_t> open_;   // A serial number for each compound, 0 for a list.
    std::vector<std::uint64_t> names_;  // An open-addressed set of fingerprints.
    std::size_t slots_ = 0;
    std::size_t name_count_ = 0;
};

}  // namespace nbtflow
