// A document that the browser has read, and what has been done to it.
#pragma once

#include <nbtflow/core/raw_view.hpp>
#include <nbtflow/io/backup.hpp>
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
    /// As the file holds it, as the last copy does, as it was last saved anywhere, and as it is
    /// shown.
    DocumentVersion stored{};
    DocumentVersion copied{};
    DocumentVersion saved{};
    DocumentVersion current{};

    [[nodiscard]] bool is_unsaved() const noexcept { return current.owner != saved.owner; }
};

using OpenDocuments = std::vector<std::shared_ptr<OpenDocument>>;

[[nodiscard]] std::shared_ptr<OpenDocument> make_document(const std::string& file,
                                                          std::optional<ChunkPosition> chunk,
                                                          Dialect dialect,
                                                          const DocumentVersion& version);

/// The roots of a file that is no region, or the chunks of a `.linear` one. Throws on damage.
[[nodiscard]] OpenDocuments read_documents(const std::string& file, const InputOptions& options);

struct SaveTarget {
    /// Empty for the input itself.
    std::string copy{};
    bool overwrite = false;
    /// The copy is the last one that was made, and gets only what has changed since.
    bool is_update = false;
    bool unchecked = false;
    /// Only for the input itself.
    Backup* backup = nullptr;
};

/// Writes the changed documents into their files, or into a complete copy of `input`. Returns the
/// first warning about them, if any.
[[nodiscard]] std::string save_documents(const OpenDocuments& documents, const std::string& input,
                                         const InputOptions& options, const SaveTarget& target);

}  // namespace nbtflow::detail
