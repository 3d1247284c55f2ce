// Hands out the free sectors of a region.
#pragma once

#include "layout.hpp"

#include <algorithm>
#include <memory>
#include <mutex>
#include <vector>

namespace nbtflow::detail {

struct SectorRun {
    std::uint32_t first = 0;
    std::uint32_t count = 0;

    bool operator==(const SectorRun&) const = default;
};

/// A sector is free when no lease covers it. Leases may overlap, as the entries of a damaged header
/// do. Any number of threads may use the pool, which must outlive its leases.
class SectorPool {
public:
    using Lease = std::shared_ptr<const SectorRun>;

    /// These very sectors, free or not.
    [[nodiscard]] Lease hold(SectorRun run) {
        {
            const std::lock_guard lock{mutex_};
            held_.insert(first_from(run.first), run);
        }
        return lease_of(run);
    }

    /// The first free run of that length. Null if no entry could point to it.
    [[nodiscard]] Lease take(std::uint32_t count) {
        SectorRun run{first_data_sector, count};
        {
            const std::lock_guard lock{mutex_};
            auto next = held_.begin();
            for (; next != held_.end() && next->first < run.first + count; ++next) {
                run.first = std::max(run.first, next->first + next->count);
            }
            if (run.first + count >= last_sector) return nullptr;
            held_.insert(next, run);
        }
        return lease_of(run);
    }

private:
    [[nodiscard]] std::vector<SectorRun>::iterator first_from(std::uint32_t sector) {
        return std::partition_point(held_.begin(), held_.end(),
                                    [&](const SectorRun& run) { return run.first < sector; });
    }

    [[nodiscard]] Lease lease_of(SectorRun run) {
        return {new SectorRun{run}, [this](const SectorRun* ended) {
                    const std::unique_ptr<const SectorRun> owned{ended};
                    const std::lock_guard lock{mutex_};
                    held_.erase(std::find(first_from(owned->first), held_.end(), *owned));
                }};
    }

    std::mutex mutex_;
    std::vector<SectorRun> held_;  // In order of first sector.
};

}  // namespace nbtflow::detail
