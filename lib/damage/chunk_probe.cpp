// Inflates, validates and identifies one chunk.
#include "damage/chunk_probe.hpp"

#include "io/signatures.hpp"

#include <array>

namespace nbtflow::detail {
namespace {

enum class Clue : std::uint8_t {
    terrain_x,
    terrain_z,
    entities_x,
    entities_z,
    block_x,
    block_z,
    data_version,
    level,
    last_update
};

constexpr std::array<std::pair<const char*, Clue>, 12> clues{{
    {"xPos", Clue::terrain_x},
    {"zPos", Clue::terrain_z},
    {"Level.xPos", Clue::terrain_x},
    {"Level.zPos", Clue::terrain_z},
    {"Position[0]", Clue::entities_x},
    {"Position[1]", Clue::entities_z},
    {"DataVersion", Clue::data_version},
    {"Level.xPos", Clue::level},
    {"LastUpdate", Clue::last_update},
    {"Level.LastUpdate", Clue::last_update},
    {"Sections.*.Records[].pos[0]", Clue::block_x},
    {"Sections.*.Records[].pos[2]", Clue::block_z},
}};

std::vector<Path> clue_paths() {
    std::vector<Path> paths;
    paths.reserve(clues.size());
    for (const auto& clue : clues) paths.emplace_back(clue.first);
    return paths;
}

std::string_view code_of(ChunkFault fault) {
    constexpr std::array<std::string_view, 10> codes{"",
                                                     "inside_header",
                                                     "no_sectors",
                                                     "past_end",
                                                     "bad_length",
                                                     "too_few_sectors",
                                                     "truncated",
                                                     "unknown_compression",
                                                     "custom_compression",
                                                     "missing_external"};
    return codes.at(static_cast<std::size_t>(fault));
}

}  // namespace

ChunkProbe::ChunkProbe(const Limits& limits)
    : limits_(limits), decompressor_(limits), matcher_(clue_paths()) {}

std::optional<BytesView> ChunkProbe::inspect(const RegionReader& region, const StoredChunk& chunk,
                                             Findings& findings) {
    if (chunk.fault != ChunkFault::none) {
        findings.push_back({code_of(chunk.fault), region.describe(chunk)});
        return std::nullopt;
    }
    try {
        const BytesView document = region.inflate(
            chunk, decompressor_,
            [&](const Problem& warning) { findings.push_back(finding_of(warning)); });
        Reader reader{document, {.limits = limits_}};
        inspect_root(reader, document, findings);
        reader.throw_if_failed();
        if (const std::uint64_t rest = document.size() - reader.consumed(); rest > 0) {
            findings.push_back(
                finding_of({.severity = Severity::warning,
                            .error = {Errc::trailing_bytes, 0, static_cast<std::int64_t>(rest)}}));
        }
        return document;
    } catch (const Exception& exception) {
        if (!is_damage(exception.error())) throw;
        findings.push_back(finding_of(exception.problem()));
        return std::nullopt;
    }
}

ChunkIdentity ChunkProbe::identify(BytesView document) {
    std::array<std::optional<std::int64_t>, 9> found;
    Reader reader{document, {.limits = limits_}};
    // What precedes a fault still tells where the chunk belongs.
    static_cast<void>(matcher_.run(reader, [&](std::size_t path, const RawView& match) {
        if (is_integer(match.tag))
            found.at(static_cast<std::size_t>(clues.at(path).second)) =
                match.first_event().integer();
        return Flow::skip;
    }));
    ChunkIdentity identity{.last_update = found.back().value_or(0)};
    identity.data_version = found.at(static_cast<std::size_t>(Clue::data_version));
    if (!identity.data_version && found.at(static_cast<std::size_t>(Clue::level)))
        identity.data_version = 0;
    for (const Clue clue : {Clue::terrain_x, Clue::entities_x, Clue::block_x}) {
        const std::optional<std::int64_t> x = found.at(static_cast<std::size_t>(clue));
        const std::optional<std::int64_t> z = found.at(static_cast<std::size_t>(clue) + 1);
        if (!x || !z) continue;
        const int shift = clue == Clue::block_x ? 4 : 0;
        identity.position = {static_cast<std::int32_t>(*x >> shift),
                             static_cast<std::int32_t>(*z >> shift)};
        identity.is_terrain = clue == Clue::terrain_x;
        break;
    }
    return identity;
}

std::optional<FoundChunk> ChunkProbe::recognise(BytesView stored) {
    FoundChunk found{.compression = compression_of(stored),
                     .stored_bytes = stored.size(),
                     .has_bad_checksum = false};
    try {
        found.document = decompressor_.decompress(stored, found.compression);
        found.stored_bytes = decompressor_.consumed();
    } catch (const Exception& exception) {
        if (exception.error().code != Errc::bad_checksum) return std::nullopt;
        found.document = decompressor_.salvaged();
        found.has_bad_checksum = true;
    }
    Reader reader{found.document, {.limits = limits_}};
    const Event* const root = reader.next();
    if (root == nullptr || root->tag() != Tag::compound || reader.validate()) return std::nullopt;
    found.document = found.document.first(reader.consumed());
    if (found.compression == Compression::none) found.stored_bytes = found.document.size();
    found.identity = identify(found.document);
    return found;
}

}  // namespace nbtflow::detail
