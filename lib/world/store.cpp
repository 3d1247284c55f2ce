// Looks up a file's store in the registry, and opens it.
#include "world/store.hpp"

#include "io/archive/archive.hpp"
#include "io/faults.hpp"
#include "io/os/disk.hpp"
#include "io/sources.hpp"
#include "region/internals.hpp"
#include "world/tally.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// A member is inflated whole before it is read.
void check_member_size(const InputFile& file, const StoreType& type, const Limits& limits) {
    constexpr std::uint64_t fullest_region = std::uint64_t{1} << 30;
    const std::uint64_t limit =
        std::max(limits.max_inflated_bytes, type.holds_chunks ? fullest_region : 0);
    if (file.size > limit) throw_in_file(too_inflated(limit), file.path);
}

}  // namespace

BytesView StoredRecord::inflate_chunk(Decompressor& decompressor,
                                      const ProblemHandler& on_warning) const {
    if (fault) throw Exception{*fault};
    return inflate_chunk_data(data, compression, decompressor, on_warning);
}

void Store::read_all(const Take& take) const {
    ReadBuffers buffers;
    if (size() == 0) return read({}, buffers, take);
    Flow flow = Flow::proceed;
    const auto take_until_stop = [&](const Record& record, const StoredRecord& stored) {
        return flow = take(record, stored);
    };
    for (std::size_t first = 0; first < size() && flow != Flow::stop;) {
        const std::size_t count = batch_size({first, size() - first});
        read({first, count}, buffers, take_until_stop);
        first += count;
    }
}

const StoreType& store_type_of(const InputFile& file) {
    for (const StoreType* const type : store_types()) {
        if (type->kind == file.kind) return *type;
    }
    throw Exception{
        Problem{.error = {Errc::usage}, .message = "its kind is unknown", .file = file.path}};
}

const StoreType* store_type_by_name(std::string_view path) {
    for (const StoreType* const type : store_types()) {
        if (type->claims_name(path)) return type;
    }
    return nullptr;
}

const StoreType* store_type_by_content(File& file) {
    const BytesView start = file.peek(RegionReader::header_bytes);
    for (const StoreType* const type : store_types()) {
        if (type->claims_content != nullptr && type->claims_content(start)) return type;
    }
    return nullptr;
}

void mount_volumes(std::vector<InputFile>& files, const std::atomic<bool>* cancel) {
    for (InputFile& file : files) {
        // What the disk has under that very path is in no archive.
        if (file.volume.mounted || status_on_disk(file.path).kind != EntryKind::missing) continue;
        file.volume.mounted = mount(file.path, cancel).volume;
    }
}

OpenInput open_input(const InputFile& file, const InputOptions& options) {
    const StoreType& listed = store_type_of(file);
    if (listed.is_database) return {listed, {}};
    if (is_archive(file.volume.mounted)) check_member_size(file, listed, options.limits);
    File opened = File::open(file.path);
    if (opened.backend()) {
        std::optional<Problem> damage =
            listed.holds_chunks ? opened.backend()->damage() : std::nullopt;
        if (damage) damage->file = file.path;
        return {listed, std::move(opened), std::move(damage)};
    }
    const StoreType* const piped =
        file.size == 0 && !listed.holds_chunks ? store_type_by_content(opened) : nullptr;
    if (piped == nullptr) return {listed, std::move(opened)};
    return {*piped, copy_to_temporary(until_cancelled(std::move(opened), options), file.path)};
}

std::unique_ptr<Store> OpenInput::open_store(const InputFile& listed, const InputOptions& options,
                                             Positions positions) {
    std::unique_ptr<Store> store = type.open(std::move(file), listed, options);
    if (store->warns_of_position && positions == Positions::needed)
        store->problems.push_back(position_unknown(listed.path));
    return store;
}

std::unique_ptr<Store> open_store(const InputFile& file, const InputOptions& options,
                                  Positions positions) {
    OpenInput input = open_input(file, options);
    std::unique_ptr<Store> store = input.open_store(file, options, positions);
    if (input.damage) store->problems.push_back(std::move(*input.damage));
    return store;
}

std::shared_ptr<const FileBackend> load_ahead(const InputFile& file, const InputOptions& options) {
    try {
        return open_input(file, options).file.backend();
    } catch (const Exception&) {
        return nullptr;  // Whoever opens it in earnest meets the same failure, and reports it.
    }
}

bool is_chosen(ChunkPosition chunk, std::int64_t saved_at, const InputOptions& options) noexcept {
    // Listing has dropped the regions in which the chunk is not meant.
    if (options.chunk && RegionPosition::of(chunk).resolve(*options.chunk) != chunk) return false;
    return admits(options, chunk, saved_at);
}

Problem position_unknown(const std::string& path) {
    return {.severity = Severity::warning,
            .error = {Errc::bad_region},
            .message = "the name gives no position, so chunk coordinates count from 0,0",
            .hint = "name the file r.X.Z.mca",
            .file = path};
}

}  // namespace nbtflow::detail
