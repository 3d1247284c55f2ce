// A document that the browser has read, and what has been done to it.
#pragma once

#include "browse/model/browse_options.hpp"
#include "world/lazy_document.hpp"

#include <nbtflow/core/reader.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/query/path.hpp>

#include <map>

namespace nbtflow::detail {

/// Bytes with whatever keeps them alive. Two versions are the same if they have one owner.
struct DocumentVersion {
    std::shared_ptr<const void> owner;
    BytesView bytes;
    /// Set if the owner reads parts of the bytes only on demand.
    LazyDocument* lazy = nullptr;

    [[nodiscard]] static DocumentVersion of(Bytes bytes);

    /// Call it before looking at the numbers in a part of the bytes.
    void fetch(BytesView part) const {
        if (lazy != nullptr) lazy->fetch(part);
    }
};

/// What RowPreviews has found in one version of a document.
struct DocumentPreviews {
    /// Of its block entities, entities, players and stacks.
    std::map<std::uint64_t, std::string> by_offset{};
    std::string of_chunk{};
    /// By the lowest y of each section. Unset until one is shown.
    std::optional<std::map<std::int64_t, std::string>> blocks_by_y{};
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
    DocumentVersion copied = stored;
    DocumentVersion saved = stored;
    DocumentVersion current = stored;
    /// Of the current version.
    std::optional<DocumentPreviews> previews{};

    [[nodiscard]] bool is_unsaved() const noexcept { return current.owner != saved.owner; }
};

using OpenDocuments = std::vector<std::shared_ptr<OpenDocument>>;
using HeldVersion = DocumentVersion OpenDocument::*;

/// The documents that differ from their `held` version, by file or database.
[[nodiscard]] std::map<std::string, OpenDocuments> changed_by_file(const OpenDocuments& documents,
                                                                   HeldVersion held);

/// Rewrites one file or database, which is that of the documents or a copy of it, and adds to
/// `warnings`. Unless `held` is null, it must still hold that version of each document. The copy of
/// a database is only its new log, in the folder that the destination names.
void rewrite_file(const OpenDocuments& changed, HeldVersion held, const std::string& file,
                  InputOptions options, const Destination& destination,
                  std::vector<Problem>& warnings);

/// The first match of a path in what the reader reads. It has Tag::end if there is none.
[[nodiscard]] RawView first_match(Reader reader, const Path& path);

/// A copy has the format of its input, so this throws if its name promises another.
void check_name_of_copy(const std::string& input, const std::string& copy,
                        const InputOptions& options);

/// Writes the changed documents into their files, or into BrowseOptions::output as a complete copy
/// of `input`. If that is still there as `last_copy`, it gets only what has changed since. Returns
/// the first warning, if there is one.
[[nodiscard]] std::string save_documents(const OpenDocuments& documents, const std::string& input,
                                         const InputOptions& options, const BrowseOptions& saving,
                                         const std::string& last_copy);

/// A database's chunk is joined from its keys, so once it is saved it may read differently: a
/// removed entity takes its key along. Unset unless it does. `copy` is empty for `input` itself.
[[nodiscard]] std::optional<DocumentVersion> rejoined_chunk(const OpenDocument& document,
                                                            const std::string& input,
                                                            const std::string& copy,
                                                            InputOptions options);

}  // namespace nbtflow::detail
