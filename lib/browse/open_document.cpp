// Reads documents for the browser, and saves them through the rewrite engine.
#include "browse/open_document.hpp"

#include "io/detection.hpp"
#include "io/signatures.hpp"
#include "write/write_session.hpp"

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/io/mapped_file.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/world/visit.hpp>

#include <algorithm>
#include <map>

namespace nbtflow::detail {
namespace {

/// A large uncompressed file is mapped, so that opening it costs no more than opening a small one.
std::shared_ptr<OpenDocument> map_large_file(const std::string& file, const InputOptions& options) {
    constexpr std::uint64_t large_bytes = std::uint64_t{1} << 20;
    if (options.multi || FileStamp::of(file).value_or(FileStamp{}).size < large_bytes ||
        file.ends_with(".linear"))
        return nullptr;
    const auto mapping = std::make_shared<const MappedFile>(file);
    const BytesView bytes = mapping->bytes();
    if (compression_of(bytes) != Compression::none) return nullptr;
    const Detection found =
        detect(bytes, Extent::whole,
               {.dialect = options.dialect, .allow_text = true, .limits = options.limits});
    if (found.is_text || !found.is_exact) return nullptr;
    return make_document(file, {}, found.form.dialect,
                         {mapping, bytes.subspan(found.header_bytes())});
}

using HeldVersion = DocumentVersion OpenDocument::*;

/// Rewrites one file, which is that of the documents or a copy of it, and returns its first
/// warning. Unless `held` is null, the file must still hold that version of each document.
std::string save_file(const OpenDocuments& changed, HeldVersion held, const std::string& file,
                      InputOptions options, const Destination& destination) {
    std::string warning;
    options.threads = 1;
    options.on_problem = [&](const Problem& problem) {
        // Damage to another chunk is carried over, and is no reason not to save.
        const bool is_ours = std::any_of(changed.begin(), changed.end(), [&](const auto& one) {
            return !problem.chunk || one->chunk == problem.chunk;
        });
        if (problem.severity == Severity::error && is_ours) throw Exception{problem};
        if (problem.severity == Severity::warning && is_ours && warning.empty())
            warning = problem.message.empty() ? problem.error.message() : problem.message;
    };
    std::size_t ordinal = 0;
    std::size_t found = 0;
    rewrite({file}, options, destination, [&] {
        return [&](const Document& document) -> Verdict {
            const std::size_t root = document.chunk ? 0 : ordinal++;
            for (const auto& one : changed) {
                if (one->chunk != document.chunk || one->ordinal != root) continue;
                if (held != nullptr && !std::ranges::equal(document.bytes, (*one.*held).bytes))
                    throw Exception{Errc::changed,
                                    "it has changed since it was opened; S saves a new copy"};
                ++found;
                return {ChangeKind::replace,
                        {one->current.bytes.begin(), one->current.bytes.end()}};
            }
            return {};
        };
    });
    if (found < changed.size()) {
        throw Exception{Problem{.error = {Errc::changed},
                                .message = "an edited chunk or root is no longer in it",
                                .file = file}};
    }
    return warning;
}

}  // namespace

DocumentVersion DocumentVersion::of(Bytes bytes) {
    const auto owner = std::make_shared<const Bytes>(std::move(bytes));
    return {owner, *owner};
}

std::shared_ptr<OpenDocument> make_document(const std::string& file,
                                            std::optional<ChunkPosition> chunk, Dialect dialect,
                                            const DocumentVersion& version) {
    return std::make_shared<OpenDocument>(
        OpenDocument{file, chunk, 0, dialect, version, version, version, version});
}

OpenDocuments read_documents(const std::string& file, const InputOptions& options) {
    if (auto mapped = map_large_file(file, options)) return {std::move(mapped)};
    OpenDocuments documents;
    for_each_document({file}, options, [&](const Document& document) {
        document.reader().validate().throw_if_set();
        documents.push_back(
            make_document(file, document.chunk, document.form.dialect,
                          DocumentVersion::of({document.bytes.begin(), document.bytes.end()})));
        if (!document.chunk) documents.back()->ordinal = documents.size() - 1;
    });
    return documents;
}

std::string save_documents(const OpenDocuments& documents, const std::string& input,
                           const InputOptions& options, const SaveTarget& target) {
    const std::string& copy = target.copy;
    const bool is_folder = FileStamp::of(input + "/.").has_value();
    const bool makes_copy = !copy.empty() && !target.is_update;
    const HeldVersion held = target.is_update ? &OpenDocument::copied : &OpenDocument::stored;
    const Destination to_copy{.mode = WriteMode::copy,
                              .path = copy,
                              .overwrite = target.overwrite,
                              .unchecked = target.unchecked};
    const Destination in_place{
        .mode = WriteMode::in_place, .unchecked = target.unchecked, .backup = target.backup};

    std::map<std::string, OpenDocuments> changed_files;
    for (const auto& document : documents) {
        if (document->current.owner != (*document.*held).owner)
            changed_files[document->file].push_back(document);
    }
    if (makes_copy && is_folder) {
        // No document is read, and the copy itself throws for a file that it cannot take.
        const InputOptions listing{.on_problem = [](const Problem& problem) {
            if (problem.error.code == Errc::usage) throw Exception{problem};
        }};
        static_cast<void>(WriteSession{{input}, listing, to_copy}.finish());
    } else if (makes_copy) {
        changed_files.try_emplace(input);
    }

    std::string warning;
    for (const auto& [file, changed] : changed_files) {
        const bool is_copied_now = makes_copy && !is_folder;
        const std::string path = copy.empty() || is_copied_now ? file
                                 : is_folder ? copy + '/' + file.substr(input.size())
                                             : copy;
        // A new copy takes the documents as they are shown, whatever has become of the input.
        std::string said = save_file(changed, makes_copy ? nullptr : held, path, options,
                                     is_copied_now ? to_copy : in_place);
        if (warning.empty()) warning = std::move(said);
        for (const auto& document : changed) {
            if (!makes_copy) *document.*held = document->saved = document->current;
        }
    }
    for (const auto& document : documents) {
        document->saved = document->current;
        if (makes_copy) document->copied = document->current;
    }
    return warning;
}

}  // namespace nbtflow::detail
