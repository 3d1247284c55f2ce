// The game's estimate of how much memory a document takes.
#pragma once

#include <nbtflow/core/event.hpp>

namespace nbtflow {

/// A handler that adds up what Java Edition (1.21.5 and later) charges against its quotas. A
/// packet's NBT may cost 2 MiB. Lists and arrays are charged by their declared size as they begin.
class NBTFLOW_API GameSizeMeter {
public:
    /// Adds the event's charge to total().
    void operator()(const Event& event);

    /// The charge for the events so far.
    [[nodiscard]] std::uint64_t total() const noexcept { return bytes_; }

    /// Starts again at zero, and keeps its memory.
    void reset() noexcept;

private:
    std::string_view in_one_spelling(TextView name);
    bool is_new_name(std::string_view name);
    void forget_names_from(std::size_t first) noexcept;
    std::uint64_t& slot_of(std::uint64_t fingerprint) noexcept;

    std::uint64_t bytes_ = 0;
    std::vector<std::size_t>
        open_;  // For each compound, where its names start. All ones for a list.
    std::vector<std::uint64_t> names_;  // The fingerprints of the open compounds' names, in order.
    std::vector<std::uint64_t> slots_;  // The same as an open-addressed set.
    std::string respelled_;
};

}  // namespace nbtflow
