// Reads, inflates and visits the chunks of regions.
#include "region/internals.hpp"
#include "worker.hpp"

#include <nbtflow/region/linear_reader.hpp>

namespace nbtflow::detail {
namespace {

constexpr std::uint64_t sector_size = RegionReader::sector_bytes;

Problem odd_region(std::string message) {
    return {
        .severity = Severity::warning, .error = {Errc::bad_region}, .message = std::move(message)};
}

}  // namespace

void Worker::report_region(const ChosenChunks& chunks) {
    for (const Problem& problem : chunks.problems) accept(problem);
    pending_.stats.failed_chunks += chunks.lost;
    if (!chunks.problems.empty()) cut_output();
}

void Worker::read_chunks(const RegionReader& region, std::span<const RegionEntry> entries) {
    if (entries.empty()) return;
    const std::uint32_t first = entries.front().sector;
    const std::uint64_t size =
        (entries.back().sector + entries.back().sectors - first) * sector_size;
    BytesView sectors;
    try {
        sectors =
            RegionAccess::read_at(region, first * sector_size, {sectors_.reserve(size), size});
    } catch (const Exception&) {
        sectors = {};  // A bad spot on the disk: each chunk is tried alone.
    }
    const bool has_changed = RegionAccess::has_changed(region, entries);

    guess_ = {};
    for (const RegionEntry& entry : entries) {
        if (!goes_on()) break;
        current().chunk = entry.position;
        current().saved_at = entry.saved_at;
        guarded([&] {
            if (has_changed && RegionAccess::has_changed(region, {&entry, 1})) {
                throw Exception{Errc::changed, "the chunk was rewritten or cut off during the scan",
                                "scan a copy, or turn saving off meanwhile"};
            }
            const std::size_t start =
                std::min((entry.sector - first) * sector_size, sectors.size());
            read_chunk(region,
                       RegionAccess::read_stored(region, entry, stored_, sectors.subspan(start)));
        });
    }
    current().chunk.reset();
}

void Worker::read_chunk(const RegionReader& region, const StoredChunk& chunk) {
    if (chunk.fault != ChunkFault::none) throw Exception{region.describe(chunk)};
    if (chunk.entry.shares_sectors) {
        report(odd_region("it shares sectors with another chunk, and saving either may ruin both"));
    }
    if (!chunk.external && chunk.data.size() >= chunk.entry.sectors * sector_size) {
        report(odd_region("it is longer than its 255 sectors, which only some servers read"));
    }
    current().stored_bytes = chunk.data.size();
    current().form.compression = chunk.compression().value_or(Compression::none);

    const bool is_quick = options().quick && !options().strict && access_ != DocumentAccess::whole;
    if (is_quick && visit_prefix(chunk.data, current().form.compression)) return;
    const auto warn = [this](const Problem& problem) { report(problem); };
    visit_chunk(region.inflate(chunk, decompressor_, warn));
    if (is_quick) guess_.learn(furthest_read(), current().bytes.size());
}

bool Worker::visit_prefix(BytesView stored, Compression compression) {
    if (compression != Compression::zlib && compression != Compression::gzip) return false;
    const std::size_t size = guess_.next(stored.size());
    if (size == 0) return false;
    if (!partial_) partial_.emplace(options().limits);
    partial_->start(stored, compression);
    if (!is_answered_by(size) && !is_answered_by(PrefixGuess::second_try(size))) {
        guess_.miss();
        return false;
    }
    guess_.hit(furthest_read());
    if (std::exchange(is_flush_due_, false)) flush();
    return true;
}

bool Worker::is_answered_by(std::size_t prefix_bytes) {
    const BytesView prefix = current().bytes = partial_->first(prefix_bytes);
    if (prefix.size() < prefix_bytes || prefix[0] != static_cast<std::byte>(Tag::compound)) {
        return false;
    }
    const std::size_t problems = pending_.problems.size();
    is_prefix_ = true;
    try {
        visit();
        is_prefix_ = false;
        return true;
    } catch (const Exception&) {
        // If it was a real fault, the whole chunk shows it again.
        is_prefix_ = is_flush_due_ = false;
        pending_.problems.resize(problems);
        return false;
    }
}

void Worker::visit_chunk(BytesView bytes) {
    current().bytes = bytes;
    if (options().strict) {
        Reader& whole = reader();
        whole.validate();
        whole.throw_if_failed();
        if (const auto rest = static_cast<std::int64_t>(bytes.size() - whole.consumed())) {
            report(Problem::from({Errc::trailing_bytes, whole.consumed(), rest}));
        }
    }
    visit();
}

void Worker::read_linear() {
    const std::string path{current().file};
    LinearReader region{path, options().limits};
    if (!region.position()) report(position_unknown(path));
    current().stored_bytes = 0;
    current().form.compression = Compression::none;

    const std::size_t batch_size = std::max<std::size_t>(visitor_.batch_size(), 1);
    std::size_t visited = 0;
    for (bool is_done = false; !is_done && goes_on();) {
        current().chunk.reset();
        guarded([&] {
            const LinearChunk* const chunk = region.next();
            is_done = chunk == nullptr;
            if (is_done || !is_chosen(chunk->position, chunk->saved_at, options())) return;
            current().chunk = chunk->position;
            current().saved_at = chunk->saved_at;
            if (chunk->bytes[0] != static_cast<std::byte>(Tag::compound)) {
                throw Exception{Errc::not_nbt, "the chunk's data is not an NBT compound"};
            }
            visit_chunk(chunk->bytes);
            // One thread reads all of a file, so those of later files need room to run ahead.
            if (++visited % batch_size == 0) hand_over(batch_size / 4);
        });
    }
}

}  // namespace nbtflow::detail
