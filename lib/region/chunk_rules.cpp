// What both writers of regions ask of a chunk.
#include "internals.hpp"

#include <nbtflow/core/reader.hpp>

namespace nbtflow::detail {

std::uint32_t slot_in_region(const std::string& path, std::optional<RegionPosition> region,
                             ChunkPosition chunk) {
    if (!region || region->resolve(chunk)) return RegionPosition::slot_of(chunk);
    throw Exception{Problem{.error = {Errc::usage},
                            .message = "it lies outside this region",
                            .hint = "it belongs in " + region_name(RegionPosition::of(chunk)),
                            .file = path,
                            .chunk = chunk}};
}

void check_chunk_document(const std::string& path, ChunkPosition chunk, BytesView document,
                          const Limits& limits) {
    Problem problem;
    if (document.empty() || document[0] != static_cast<std::byte>(Tag::compound)) {
        problem = {.error = {Errc::not_nbt}, .message = "the document is not an NBT compound"};
    } else if (document.size() > limits.max_inflated_bytes) {
        problem.error = {.code = Errc::too_inflated,
                         .expected = static_cast<std::int64_t>(limits.max_inflated_bytes)};
    } else if (Reader reader{document, {.limits = limits}}; reader.validate()) {
        problem = Problem::from(reader.error(), reader.path());
    } else {
        return;
    }
    if (problem.error.kind() != ErrorKind::limit)
        problem.hint = "give a whole, uncompressed document; Writer::finish() tells if it is whole";
    problem.file = path;
    problem.chunk = chunk;
    throw Exception{std::move(problem)};
}

void throw_region_full(const std::string& path) {
    throw Exception{Problem{.error = {Errc::bad_region},
                            .message = "the chunks exceed the 64 GiB that a region can hold",
                            .file = path}};
}

}  // namespace nbtflow::detail
