// Changes single chunks of a region in place, in an order that survives a crash.
//
// A write goes to free sectors and changes only our own table. sync() makes that data durable, then
// writes the header, and makes it durable too. Sectors are free again once neither our table, nor
// the header on the disk, nor a read in progress refers to them.
#include "internals.hpp"
#include "io/compressor.hpp"
#include "io/os/live_file.hpp"
#include "io/paths.hpp"
#include "layout.hpp"
#include "sector_pool.hpp"

#include <nbtflow/region/live_region.hpp>

#include <algorithm>
#include <atomic>
#include <bitset>
#include <map>
#include <mutex>
#include <utility>

namespace nbtflow {
namespace detail {

/// One stored copy of a chunk, or with no location, its deletion.
struct ChunkCopy {
    RegionEntry entry{};
    /// It was in the file when that was opened.
    bool is_original = false;

    // For an original, these three are filled in before the first change.
    std::uint32_t location = 0;
    std::uint8_t id = 0;
    SectorPool::Lease sectors{};

    [[nodiscard]] bool is_present() const { return entry.sector != 0 || entry.sectors != 0; }
    [[nodiscard]] bool is_external() const { return (id & external_flag) != 0; }
};

}  // namespace detail

namespace {

using detail::ChunkCopy;
using SharedCopy = std::shared_ptr<ChunkCopy>;

/// Any file passes for a damaged region, so only its name keeps a mistyped path from harm.
std::shared_ptr<detail::LiveFile> open_by_region_name(const std::string& path) {
    const RegionPosition position = RegionPosition::from_name(path).value_or(RegionPosition{});
    const std::string name = detail::name_of(path);
    if (name == detail::region_name(position) || name == detail::region_name(position, ".mcr"))
        return detail::LiveFile::open(path);
    throw Exception{Problem{.error = {Errc::usage},
                            .message = "this is not the name of a region",
                            .hint = "name it r.X.Z.mca, as the game does",
                            .file = path}};
}

}  // namespace

class LiveRegion::State {
public:
    State(std::shared_ptr<detail::LiveFile> file, const Limits& limits)
        : file_(std::move(file)),
          limits_(limits),
          opened_(detail::File{file_, file_->path()}, limits) {
        for (const RegionEntry& entry : opened_.entries()) {
            current_[RegionPosition::slot_of(entry.position)] =
                std::make_shared<ChunkCopy>(ChunkCopy{.entry = entry, .is_original = true});
        }
        durable_ = current_;
    }

    [[nodiscard]] std::optional<Bytes> read(ChunkPosition chunk,
                                            const ProblemHandler& on_warning) const {
        const std::uint32_t slot = slot_of(chunk);
        Bytes sectors;
        Bytes buffer;
        while (const SharedCopy copy = present(slot)) {
            // No lease protects an .mcc file, which may go as soon as its stub is replaced.
            StoredChunk stored;
            try {
                stored = read_stored(*copy, sectors, buffer);
            } catch (const Exception&) {
                if (present(slot) == copy) throw;
                continue;
            }
            if (stored.external && present(slot) != copy) continue;
            Decompressor decompressor{limits_};
            const BytesView document = opened_.inflate(stored, decompressor, on_warning);
            return Bytes{document.begin(), document.end()};
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<std::int64_t> saved_at(ChunkPosition chunk) const {
        const SharedCopy copy = present(slot_of(chunk));
        return copy ? std::optional{copy->entry.saved_at} : std::nullopt;
    }

    void put(ChunkPosition chunk, BytesView document, Compression compression,
             std::int64_t saved_at) {
        const std::uint32_t slot = slot_of(chunk);
        check_timestamp(slot, saved_at);
        detail::check_chunk_document(path(), position_of(slot), document, limits_);
        detail::Compressor compressor;
        BytesView data = compressor.compress(document, compression);
        prepare_for_changes();
        if (!detail::is_oversized(data.size()))
            return publish(slot, store(slot, data, detail::id_of(compression), saved_at));

        const std::lock_guard lock{disk_mutex_};
        const Compression kept = external_codec(slot).value_or(compression);
        if (kept != compression) data = compressor.compress(document, kept);
        if (!detail::is_oversized(data.size()))
            return publish(slot, store(slot, data, detail::id_of(kept), saved_at));
        if (!has_externals()) refuse(slot, "it is too large for an .mcr file, which has no .mcc");
        SharedCopy stub = store(slot, {}, detail::id_of(kept) | detail::external_flag, saved_at);
        has_external_file_[slot] = true;
        file_->replace_beside(external_path(slot), data);
        publish(slot, std::move(stub));
    }

    bool remove(ChunkPosition chunk, std::int64_t removed_at) {
        const std::uint32_t slot = slot_of(chunk);
        check_timestamp(slot, removed_at);
        if (!present(slot)) return false;
        prepare_for_changes();
        auto deletion = std::make_shared<ChunkCopy>(ChunkCopy{.entry = {.saved_at = removed_at}});
        const std::lock_guard lock{table_mutex_};
        if (!current_[slot]->is_present()) return false;
        current_[slot] = unsynced_[slot] = std::move(deletion);
        return true;
    }

    void sync() {
        const std::lock_guard lock{disk_mutex_};
        {
            const std::lock_guard table_lock{table_mutex_};
            throw_if_failed();
            syncing_.swap(unsynced_);
        }
        if (syncing_.empty()) return;
        for (const auto& [slot, copy] : syncing_) enter(slot, copy->location, copy->entry.saved_at);
        // A torn write of the header is harmless, as each entry lies within one block of the disk.
        fatal_if_failing([&] {
            file_->sync();
            file_->write_at(0, header_);
            file_->sync();
        });
        std::bitset<RegionPosition::slots> stale;
        for (auto& [slot, copy] : syncing_) {
            stale[slot] = has_external_file_[slot] && !copy->is_external();
            has_external_file_[slot] = copy->is_external();
            durable_[slot] = std::move(copy);
        }
        syncing_.clear();
        if (stale.none() || !has_externals()) return;
        for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
            if (stale[slot]) file_->remove_beside(external_path(slot));
        }
    }

private:
    [[nodiscard]] const std::string& path() const { return opened_.path(); }
    [[nodiscard]] bool has_externals() const { return !path().ends_with(".mcr"); }

    [[nodiscard]] std::uint32_t slot_of(ChunkPosition chunk) const {
        return detail::slot_in_region(path(), opened_.position(), chunk);
    }

    [[nodiscard]] ChunkPosition position_of(std::uint32_t slot) const {
        return opened_.position().value_or(RegionPosition{}).chunk(slot);
    }

    [[nodiscard]] std::string external_path(std::uint32_t slot) const {
        return detail::external_chunk_path(path(), position_of(slot));
    }

    [[noreturn]] void refuse(std::uint32_t slot, std::string message, std::string hint = {}) const {
        throw Exception{Problem{.error = {Errc::usage},
                                .message = std::move(message),
                                .hint = std::move(hint),
                                .file = path(),
                                .chunk = position_of(slot)}};
    }

    void check_timestamp(std::uint32_t slot, std::int64_t seconds) const {
        if (std::in_range<std::uint32_t>(seconds)) return;
        refuse(slot, "the timestamp " + std::to_string(seconds) + " does not fit in a region",
               "give the seconds since 1970, as std::time() does");
    }

    /// Needs either mutex.
    void throw_if_failed() const {
        if (failure_) throw Exception{*failure_};
    }

    [[nodiscard]] SharedCopy present(std::uint32_t slot) const {
        const std::lock_guard lock{table_mutex_};
        throw_if_failed();
        return current_[slot] && current_[slot]->is_present() ? current_[slot] : nullptr;
    }

    void publish(std::uint32_t slot, SharedCopy copy) {
        const std::lock_guard lock{table_mutex_};
        throw_if_failed();
        current_[slot] = unsynced_[slot] = std::move(copy);
    }

    [[nodiscard]] StoredChunk read_stored(const ChunkCopy& copy, Bytes& sectors,
                                          Bytes& buffer) const {
        if (copy.entry.fault != ChunkFault::none) return opened_.read_stored(copy.entry, buffer);
        const std::uint64_t offset = std::uint64_t{copy.entry.sector} * detail::sector_bytes;
        std::uint64_t size = std::uint64_t{copy.entry.sectors} * detail::sector_bytes;
        // What the file has grown by since is no part of a chunk that was cut short.
        if (copy.is_original) size = std::min(size, opened_.size() - offset);
        sectors.resize(static_cast<std::size_t>(size));
        return detail::RegionAccess::read_stored(
            opened_, copy.entry, buffer, detail::RegionAccess::read_at(opened_, offset, sectors));
    }

    /// Writes a chunk to free sectors, which nothing points to yet.
    [[nodiscard]] SharedCopy store(std::uint32_t slot, BytesView data, std::uint8_t id,
                                   std::int64_t saved_at) {
        const auto head = detail::chunk_header(data.size(), id);
        const auto count =
            static_cast<std::uint32_t>(detail::sectors_for(head.size() + data.size()));
        detail::SectorPool::Lease sectors = pool_.take(count);
        if (!sectors) detail::throw_region_full(path());
        const std::uint32_t first = sectors->first;
        Bytes padded(count * detail::sector_bytes);
        std::copy(data.begin(), data.end(), std::copy(head.begin(), head.end(), padded.begin()));
        file_->write_at(std::uint64_t{first} * detail::sector_bytes, padded);
        const RegionEntry entry{.position = position_of(slot),
                                .sector = first,
                                .sectors = count,
                                .saved_at = static_cast<std::uint32_t>(saved_at)};
        return std::make_shared<ChunkCopy>(ChunkCopy{.entry = entry,
                                                     .location = first << 8U | count,
                                                     .id = id,
                                                     .sectors = std::move(sectors)});
    }

    /// The stub names the codec, and cannot change in one step with the `.mcc` file. So while a
    /// stub may be read, here or after a crash, that file must stay in its codec.
    [[nodiscard]] std::optional<Compression> external_codec(std::uint32_t slot) const {
        for (const SharedCopy& copy : {durable_[slot], present(slot)}) {
            if (!copy || !copy->is_external()) continue;
            const StoredChunk stub{.compression_id = static_cast<std::uint8_t>(copy->id & 0x7fU)};
            if (stub.compression()) return stub.compression();
            if (!FileStamp::of(external_path(slot))) continue;
            refuse(slot, "its .mcc file is in an unknown codec, and cannot be replaced safely",
                   "remove the chunk and sync first");
        }
        return std::nullopt;
    }

    void enter(std::uint32_t slot, std::uint32_t location, std::int64_t saved_at) {
        detail::put_big_endian(header_, std::size_t{4} * slot, location);
        detail::put_big_endian(header_, detail::sector_bytes + std::size_t{4} * slot,
                               static_cast<std::uint32_t>(saved_at));
    }

    /// After a failed sync the system may drop the data and let the next sync succeed.
    template <class Work>
    void fatal_if_failing(const Work& work) {
        try {
            work();
        } catch (const Exception& exception) {
            const std::lock_guard lock{table_mutex_};
            failure_ = exception.problem();
            throw;
        } catch (...) {
            const std::lock_guard lock{table_mutex_};
            failure_ = Problem{.error = {Errc::io}};
            throw;
        }
    }

    /// Put off until the first change, since it reads from every chunk and waits for the disk.
    void prepare_for_changes() {
        if (is_prepared_) return;
        const std::lock_guard lock{disk_mutex_};
        throw_if_failed();
        if (is_prepared_) return;
        for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
            const SharedCopy& copy = durable_[slot];
            if (copy) adopt(*copy);
            has_external_file_[slot] = copy && copy->is_external();
            enter(slot, copy ? copy->location : 0, opened_.saved_at(slot));
        }
        // A writer that was killed, or whose sync failed, may have left a header that is not on the
        // disk. Until it is, the sectors that look free are not.
        file_->write_at(0, header_);
        fatal_if_failing([&] {
            file_->sync_names();
            file_->sync();
        });
        is_prepared_ = true;
    }

    /// Holds every sector that an original points to, even past the end of the file, where it would
    /// else come to show another chunk. If the file ends within its data it gets the count 0, since
    /// what the file grows by must not pass for its lost end.
    void adopt(ChunkCopy& copy) {
        const RegionEntry& entry = copy.entry;
        const std::uint64_t offset = std::uint64_t{entry.sector} * detail::sector_bytes;
        std::uint64_t held = std::max(entry.sectors, 1U);
        bool is_cut = false;
        if (entry.fault != ChunkFault::inside_header && offset < opened_.size()) {
            std::array<std::byte, detail::chunk_header_bytes> head{};
            const std::uint64_t needed =
                detail::declared_bytes(detail::RegionAccess::read_at(opened_, offset, head));
            const std::uint64_t left = opened_.size() - offset;
            const bool is_unbounded = entry.sectors == detail::most_sectors;
            if (entry.fault == ChunkFault::none) copy.id = static_cast<std::uint8_t>(head[4]);
            is_cut = !copy.is_external() && needed > left &&
                     (is_unbounded || left < entry.sectors * detail::sector_bytes);
            // Data that overruns its sectors is Spigot's, or can still be recovered.
            if (is_unbounded || detail::sectors_for(needed) <= detail::most_sectors)
                held = std::max(held, detail::sectors_for(std::min(needed, left)));
        }
        copy.location = entry.sector << 8U | (is_cut ? 0 : entry.sectors);
        copy.sectors = pool_.hold({entry.sector, static_cast<std::uint32_t>(held)});
    }

    std::shared_ptr<detail::LiveFile> file_;
    Limits limits_;
    RegionReader opened_;  // Its entries and size stay as they were at the start.
    detail::SectorPool pool_;
    std::atomic<bool> is_prepared_ = false;

    // Held while waiting for the disk, and taken before table_mutex_.
    std::mutex disk_mutex_;
    std::array<SharedCopy, RegionPosition::slots> durable_;
    std::map<std::uint32_t, SharedCopy> syncing_;  // Stays after a failure, with its sectors.
    std::array<std::byte, RegionReader::header_bytes> header_{};
    std::bitset<RegionPosition::slots> has_external_file_;

    mutable std::mutex table_mutex_;
    std::array<SharedCopy, RegionPosition::slots> current_;
    std::map<std::uint32_t, SharedCopy> unsynced_;
    std::optional<Problem> failure_;  // Set under both mutexes.
};

LiveRegion::LiveRegion(const std::string& path, const Limits& limits)
    : LiveRegion(open_by_region_name(path), limits) {}

LiveRegion::LiveRegion(std::shared_ptr<detail::LiveFile> file, const Limits& limits)
    : state_(std::make_unique<State>(std::move(file), limits)) {}

LiveRegion::~LiveRegion() {
    try {
        state_->sync();
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): there is nobody to tell.
    }
}

std::optional<Bytes> LiveRegion::read(ChunkPosition chunk, const ProblemHandler& on_warning) const {
    return state_->read(chunk, on_warning);
}

std::optional<std::int64_t> LiveRegion::saved_at(ChunkPosition chunk) const {
    return state_->saved_at(chunk);
}

void LiveRegion::put(ChunkPosition chunk, BytesView document, Compression compression,
                     std::int64_t saved_at) {
    state_->put(chunk, document, compression, saved_at);
}

bool LiveRegion::remove(ChunkPosition chunk, std::int64_t removed_at) {
    return state_->remove(chunk, removed_at);
}

void LiveRegion::sync() { state_->sync(); }

}  // namespace nbtflow
