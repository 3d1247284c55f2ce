// Puts the faults of stored chunks into words.
#include "internals.hpp"
#include "io/file.hpp"
#include "layout.hpp"

namespace nbtflow {
namespace {

std::string custom_codec_name(BytesView data) {
    if (data.size() < 2) return {};
    constexpr std::size_t most = 100;
    const std::size_t size = detail::big_endian_at<std::uint16_t>(data, 0);
    return std::string{to_chars(data).substr(2, std::min(size, most))};
}

std::string fault_in_words(const StoredChunk& chunk, const RegionReader& region) {
    const std::string sector = std::to_string(chunk.entry.sector);
    const std::string length = std::to_string(chunk.length);
    switch (chunk.fault) {
        case ChunkFault::none: break;
        case ChunkFault::inside_header:
            return "its first sector, " + sector + ", is inside the header";
        case ChunkFault::no_sectors: return "the header gives it 0 sectors, at sector " + sector;
        case ChunkFault::past_end:
            return "its first sector, " + sector + ", is past the end of the file (" +
                   std::to_string(region.size()) + " bytes)";
        case ChunkFault::bad_length: return "its length is " + length + ", expected at least 1";
        case ChunkFault::too_few_sectors:
            return "its length of " + length + " bytes needs " +
                   std::to_string(detail::sectors_for(std::uint64_t{4} + chunk.length)) +
                   " sectors, but the header gives it " + std::to_string(chunk.entry.sectors);
        case ChunkFault::truncated:
            if (chunk.length == 0) return "truncated: the file ends before its length and codec";
            return "truncated: the file ends after " + std::to_string(chunk.data.size()) +
                   " of its " + std::to_string(chunk.length - 1) + " bytes";
        case ChunkFault::unknown_compression:
            return "unknown compression id " + std::to_string(chunk.compression_id) +
                   " (ids go from 1 to 4)";
        case ChunkFault::custom_compression:
            return "it is compressed with a mod's own codec, \"" + custom_codec_name(chunk.data) +
                   "\"";
        case ChunkFault::missing_external:
            return "its data is in " + detail::external_chunk_path({}, chunk.entry.position) +
                   ", which is missing";
    }
    return "the chunk has no fault";
}

}  // namespace

Problem RegionReader::describe(const StoredChunk& chunk) const {
    Problem problem{.error = {Errc::bad_region},
                    .message = fault_in_words(chunk, *this),
                    .file = path(),
                    .chunk = chunk.entry.position};
    if (chunk.fault == ChunkFault::custom_compression) problem.error.code = Errc::unsupported;
    if (chunk.fault == ChunkFault::missing_external) {
        problem.hint = position_
                           ? "copy the .mcc files together with their region"
                           : "name the region r.X.Z.mca, as .mcc names depend on its position";
    }
    if (chunk.fault == ChunkFault::truncated && file_->stamp().value_or(FileStamp{}).size < size_) {
        problem.error.code = Errc::changed;
        problem.message = "the file shrank while it was read";
    }
    return problem;
}

}  // namespace nbtflow
