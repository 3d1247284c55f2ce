// A document that the browser has read, and what has been done to it.
#pragma once

#include <nbtflow/core/raw_view.hpp>
#include <nbtflow/world/input_options.hpp>

#include <memory>

namespace nbtflow::detail {

/// Bytes with whatever keeps them alive. Two versions are the same if they have one owner.
struct DocumentVersion {
    std::shared_ptr<const void> owner;
    BytesView bytes;

    [[nodiscard]] static DocumentVersion of(Bytes bytes);
};

struct OpenDocument {
    std::string file;
    std::optional<ChunkPosition> chunk{};
    /// Which of a file's several roots it is.
    std::size_t ordinal = 0;
    Dialect dialect = Dialect::java;
    /// As the file holds it, as it was last saved anywhere, and as it is shown.
    DocumentVersion stored{};
    DocumentVersion saved{};
    DocumentVersion current{};

    [[nodiscard]] bool is_unsaved() const noexcept { return current.owner != saved.owner; }
    [[nodiscard]] bool is_changed() const noexcept { return current.owner != stored.owner; }
};

using OpenDocuments = std::vector<std::shared_ptr<OpenDocument>>;

[[nodiscard]] std::shared_ptr<OpenDocument> make_document(const std::string& file,
                                                          std::optional<ChunkPosition> chunk,
                                                          Dialect dialect,
                                                          const DocumentVersion& version);

/// The roots of a file that is no region, or the chunks of a `.linear` one. Throws on damage.
[[nodiscard]] OpenDocuments read_documents(const std::string& file, const InputOptions& options);

/// Writes the changed documents into their files, or with `copy` into a complete copy of `input`.
void save_documents(const OpenDocuments& documents, const std::string& input,
                    const InputOptions& options, const std::string& copy, bool force);

}  // namespace nbtflow::detail
