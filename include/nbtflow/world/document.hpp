// One document of a scan: a chunk, a file, or one of a file's roots.
#pragma once

#include <nbtflow/core/reader.hpp>
#include <nbtflow/io/file_form.hpp>
#include <nbtflow/world/input_options.hpp>

namespace nbtflow {

namespace detail {
class DocumentContext;
}

/// One document of a scan: a chunk, a file, or one of a file's roots. It and all that it lends last
/// until the visit returns. A text file arrives as binary NBT.
class NBTFLOW_API Document {
public:
    /// The name of its file, as it was given or found.
    std::string_view file;
    /// Such as "minecraft:overworld"; empty where none applies.
    std::string_view dimension;
    /// The chunk's place in its region or database. Unset for a document that is no chunk.
    std::optional<ChunkPosition> chunk;
    /// Which of a world's kinds of data it is.
    WorldPart part = WorldPart::none;
    /// The root folder of its world, or empty.
    std::string_view world;
    /// A chunk's timestamp in Unix seconds; 0 where there is none.
    std::int64_t saved_at = 0;
    /// Its size on disk, without a chunk's header and padding; 0 where that is unknown.
    std::uint64_t stored_bytes = 0;
    /// The uncompressed document, as far as the visitor's DocumentAccess promises it.
    BytesView bytes;
    /// How it is stored, and the dialect of its bytes. Of a text file, what the text says of that.
    FileForm form;
    /// Those of the scan, for readers of your own.
    Limits limits;

    /// A reader at the start of the document. Each call rewinds the same reader, except that a
    /// stream goes on where it was. A failure left in it is reported after the visit.
    [[nodiscard]] Reader& reader() const;

    /// Reports a problem in input order, with this file and chunk, and lets the visit go on.
    /// Under InputOptions::strict it throws instead, unless the problem is a note.
    void report(Problem problem) const;

    /// Calls the visitor's take_output() now, and may wait for earlier output to be delivered.
    /// A visitor with much output calls it to bound its memory. The answer is Flow::stop once
    /// the scan has ended. While a prefix is visited, the call takes effect after the visit.
    Flow flush() const;  // NOLINT(modernize-use-nodiscard)

private:
    friend class detail::DocumentContext;
    explicit Document(detail::DocumentContext& context) noexcept : context_(&context) {}

    detail::DocumentContext* context_;
};

}  // namespace nbtflow
