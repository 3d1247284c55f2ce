// Counts what a scan has done, and hands its problems to the caller.
#pragma once

#include "io/file.hpp"

#include <nbtflow/core/handler.hpp>
#include <nbtflow/region/position.hpp>
#include <nbtflow/world/visit.hpp>

namespace nbtflow::detail {

/// Whether a job needs to know where a region lies. If so, one whose name does not tell gets a
/// warning.
enum class Positions : bool { needed, unneeded };

/// One thread at a time may use it.
class Tally {
public:
    explicit Tally(const InputOptions& options) : options_(options) {}

    [[nodiscard]] const InputOptions& options() const noexcept { return options_; }

    /// Throws an error that no handler takes.
    void report(Problem problem);

    /// True once a strict scan has met a problem.
    [[nodiscard]] bool has_ended() const noexcept { return options_.strict && stats.errors != 0; }

    void add(const ScanStats& more) noexcept;

    ScanStats stats;
    /// Listing then keeps the files that seem to be a mod's own, since they may be damaged NBT.
    bool seeks_damage = false;
    Positions positions = Positions::needed;

private:
    const InputOptions& options_;
};

/// Throws if InputOptions::cancel is set.
void check_cancel(const InputOptions& options);

/// Reads a file from its current position, and throws once InputOptions::cancel is set.
[[nodiscard]] ByteSource until_cancelled(File file, const InputOptions& options);

/// Whether the options rule out every document that is no chunk.
[[nodiscard]] inline bool wants_only_chunks(const InputOptions& options) noexcept {
    return !options.dimension.empty() || options.box || options.since || options.chunk ||
           options.selection;
}

/// Whether `box`, `selection` and `since` admit a chunk.
[[nodiscard]] bool admits(const InputOptions& options, ChunkPosition position,
                          std::int64_t saved_at) noexcept;

/// Whether `box` and `selection` each admit a chunk of the region.
[[nodiscard]] bool touches(const InputOptions& options, RegionPosition region) noexcept;

/// `threads`, or the CPUs that affinity and the control group's quota allow.
[[nodiscard]] unsigned thread_count(const InputOptions& options);

struct InputsAccess {
    /// Empty for files that were listed beforehand.
    [[nodiscard]] static const std::vector<std::string>& names(const Inputs& inputs) noexcept {
        return inputs.names_;
    }
    [[nodiscard]] static const std::optional<std::vector<InputFile>>& listed(
        const Inputs& inputs) noexcept {
        return inputs.files_;
    }
};

[[nodiscard]] std::vector<InputFile> files_of(const Inputs& inputs, Tally& tally);

// The public functions, with a tally of the caller's.

[[nodiscard]] std::vector<InputFile> list_inputs(const std::vector<std::string>& inputs,
                                                 Tally& tally);
void visit_files(const std::vector<InputFile>& files, const VisitorFactory& factory, Tally& tally);

}  // namespace nbtflow::detail
