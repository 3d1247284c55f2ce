// Inflates, validates and identifies one chunk.
#include "damage/chunk_probe.hpp"

#include "io/signatures.hpp"

#include <array>

namespace nbtflow::detail {
namespace {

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
    : limits_(limits), decompressor_(limits), screen_(limits) {}

std::optional<InspectedChunk> ChunkProbe::inspect(const RegionReader& region,
                                                  const StoredChunk& chunk, Findings& findings) {
    if (chunk.fault != ChunkFault::none) {
        findings.push_back({code_of(chunk.fault), region.describe(chunk)});
        return std::nullopt;
    }
    try {
        const BytesView document = region.inflate(
            chunk, decompressor_,
            [&](const Problem& warning) { findings.push_back(finding_of(warning)); });
        return InspectedChunk{inspect(document, Dialect::java, findings), document};
    } catch (const Exception& exception) {
        if (!is_damage(exception.error())) throw;
        findings.push_back(finding_of(exception.problem()));
        return std::nullopt;
    }
}

ChunkIdentity ChunkProbe::inspect(BytesView document, Dialect dialect, Findings& findings) {
    if (dialect == Dialect::java) {
        if (const std::optional<ChunkIdentity> identity = screen_.pass(document)) return *identity;
    }
    Reader reader{document, {.dialect = dialect, .limits = limits_}};
    ChunkIdentifier identifier;
    inspect_root(reader, document, findings, &identifier);
    reader.throw_if_failed();
    if (const std::uint64_t rest = document.size() - reader.consumed(); rest > 0) {
        findings.push_back(
            finding_of({.severity = Severity::warning,
                        .error = {Errc::trailing_bytes, 0, static_cast<std::int64_t>(rest)}}));
    }
    screen_.meet(identifier.identity());
    return identifier.identity();
}

ChunkIdentity ChunkProbe::identify(BytesView document) const {
    return identify_chunk(document, {.limits = limits_});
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
