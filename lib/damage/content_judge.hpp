// Decodes a document with the readers of `list`, and judges what they cannot decode.
#pragma once

#include "damage/finding.hpp"
#include "world/chunk_identity.hpp"

#include <nbtflow/world/input_file.hpp>

#include <memory>

namespace nbtflow::detail {

/// For the documents of one file. Each must be whole NBT, of Java Edition unless it says otherwise.
class ContentJudge {
public:
    ContentJudge(const std::string& path, WorldPart part, const Limits& limits);
    ContentJudge(const ContentJudge&) = delete;
    ContentJudge& operator=(const ContentJudge&) = delete;
    ~ContentJudge();

    /// An error is a fault for which a known game discards the chunk. Any other is a warning.
    void judge_chunk(BytesView document, const ChunkIdentity& identity, Findings& findings);

    /// An error is a schematic whose parts do not fit one another. Any other fault is a warning, as
    /// the game loads no chunk from such a file. Of Bedrock's files, it judges only structures.
    void judge_file(BytesView document, Dialect dialect, Findings& findings);

    /// For a record of a Bedrock world's database, whose records are of several parts.
    void judge_bedrock(BytesView document, WorldPart part, std::optional<ChunkPosition> chunk,
                       Findings& findings);

private:
    class Decoders;
    std::unique_ptr<Decoders> decoders_;
};

/// The first error that judge_chunk() has put among these, or null.
[[nodiscard]] const Finding* find_content_error(const Findings& findings) noexcept;

/// Leaves one `unknown_shape` for a file, since a mod's shape is usually that of all its chunks.
void merge_unknown_shapes(Findings& findings);

}  // namespace nbtflow::detail
