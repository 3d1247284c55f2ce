// Reads documents for the browser, and saves them through the rewrite engine.
#include "jobs/browse/open_document.hpp"

#include "io/detection.hpp"
#include "io/signatures.hpp"

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/io/mapped_file.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/world/visit.hpp>

#include <algorithm>
#include <set>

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

/// Rewrites one file, which is that of the documents or a copy of it.
void save_file(const OpenDocuments& changed, const std::string& file, InputOptions options,
               const Destination& destination) {
    options.threads = 1;
    options.on_problem = [&](const Problem& problem) {
        // Damage to another chunk is carried over, and is no reason not to save.
        const bool is_ours = std::any_of(changed.begin(), changed.end(), [&](const auto& one) {
            return !problem.chunk || one->chunk == problem.chunk;
        });
        if (problem.severity == Severity::error && is_ours) throw Exception{problem};
    };
    std::size_t ordinal = 0;
    std::size_t found = 0;
    rewrite({file}, options, destination, [&] {
        return [&](const Document& document) -> Verdict {
            const std::size_t root = document.chunk ? 0 : ordinal++;
            for (const auto& one : changed) {
                if (one->chunk != document.chunk || one->ordinal != root) continue;
                if (!std::ranges::equal(document.bytes, one->stored.bytes))
                    throw Exception{Errc::changed, "it has changed since it was opened"};
                ++found;
                return {ChangeKind::replace, one->current.bytes};
            }
            return {};
        };
    });
    if (found < changed.size()) {
        throw Exception{Problem{.error = {Errc::changed},
                                .message = "an edited chunk or root is no longer in it",
                                .file = file}};
    }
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
        OpenDocument{file, chunk, 0, dialect, version, version, version});
}

OpenDocuments read_documents(const std::string& file, const InputOptions& options) {
    if (auto mapped = map_large_file(file, options)) return {std::move(mapped)};
    OpenDocuments documents;
    for_each_document({file}, options, [&](const Document& document) {
        document.reader().validate().throw_if_set();
        documents.push_back(
            make_document(file, document.chunk, document.dialect,
                          DocumentVersion::of({document.bytes.begin(), document.bytes.end()})));
        if (!document.chunk) documents.back()->ordinal = documents.size() - 1;
    });
    return documents;
}

void save_documents(const OpenDocuments& documents, const std::string& input,
                    const InputOptions& options, const std::string& copy, bool force) {
    const bool copies_folder = !copy.empty() && FileStamp::of(input + "/.");
    const Destination to_copy{.mode = WriteMode::copy, .path = copy, .force = force};
    std::set<std::string> files;
    for (const auto& document : documents) {
        if (document->is_changed()) files.insert(document->file);
    }
    if (copies_folder) {
        // No chunk is that new, so nothing is read and everything is copied.
        const InputOptions none{.since = std::numeric_limits<std::int64_t>::max(),
                                .on_problem = [](const Problem&) {}};
        rewrite({input}, none, to_copy, [] { return [](const Document&) { return Verdict{}; }; });
    } else if (!copy.empty()) {
        files.insert(input);
    }
    for (const std::string& file : files) {
        OpenDocuments changed;
        std::copy_if(
            documents.begin(), documents.end(), std::back_inserter(changed),
            [&](const auto& document) { return document->file == file && document->is_changed(); });
        save_file(
            changed, copies_folder ? copy + '/' + file.substr(input.size()) : file, options,
            copy.empty() || copies_folder ? Destination{.mode = WriteMode::in_place} : to_copy);
        for (const auto& document : changed) {
            if (copy.empty()) document->stored = document->saved = document->current;
        }
    }
    for (const auto& document : documents) document->saved = document->current;
}

}  // namespace nbtflow::detail
