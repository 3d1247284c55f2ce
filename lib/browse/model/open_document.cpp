// Saves the browser's documents through the rewrite engine.
#include "browse/model/open_document.hpp"

#include "io/paths.hpp"
#include "world/database_path.hpp"
#include "world/folder_walk.hpp"
#include "write/rewrite_pass.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/query/path_matcher.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/world/visit.hpp>

#include <algorithm>
#include <limits>
#include <set>

namespace nbtflow::detail {
namespace {

/// It spares a database the reading of a whole dimension. Unset unless all documents are chunks.
std::optional<BlockBox> box_around(const OpenDocuments& documents) {
    constexpr std::int32_t furthest = std::numeric_limits<std::int32_t>::max() / 16;
    std::optional<BlockBox> box;
    for (const auto& document : documents) {
        const std::optional<ChunkPosition> chunk = document->chunk;
        if (!chunk || std::max(chunk->x, chunk->z) > furthest ||
            std::min(chunk->x, chunk->z) < -furthest)
            return std::nullopt;
        const BlockBox own{16 * chunk->x, 16 * chunk->z, 16 * chunk->x, 16 * chunk->z};
        const BlockBox old = box.value_or(own);
        box = {std::min(old.x1, own.x1), std::min(old.z1, own.z1), std::max(old.x2, own.x2),
               std::max(old.z2, own.z2)};
    }
    return box;
}

/// As rewrite_file(), but returns only the first warning.
std::string save_file(const OpenDocuments& changed, HeldVersion held, const std::string& file,
                      const InputOptions& options, const Destination& destination) {
    std::vector<Problem> warnings;
    rewrite_file(changed, held, file, options, destination, warnings);
    if (warnings.empty()) return {};
    return warnings[0].message.empty() ? warnings[0].error.message() : warnings[0].message;
}

/// Where a file of the input lies in a copy of it.
std::string path_in_copy(const std::string& file, const std::string& input,
                         const std::string& copy) {
    return file == input ? copy : copy + '/' + file.substr(input.size());
}

/// Changes the input itself, or the copy that was saved before.
std::string save_changes(const OpenDocuments& documents, const std::string& input,
                         const InputOptions& options, const BrowseOptions& saving) {
    const bool is_copy = !saving.output.empty();
    const HeldVersion held = is_copy ? &OpenDocument::copied : &OpenDocument::stored;
    const Destination in_place{.mode = WriteMode::in_place,
                               .unchecked = saving.unchecked,
                               .backup = is_copy ? nullptr : saving.backup};
    std::string warning;
    for (const auto& [file, changed] : changed_by_file(documents, held)) {
        const std::string path = is_copy ? path_in_copy(file, input, saving.output) : file;
        std::string said = save_file(changed, held, path, options, in_place);
        if (warning.empty()) warning = std::move(said);
        for (const auto& document : changed) *document.*held = document->saved = document->current;
    }
    return warning;
}

/// It takes the documents as they are shown, whatever has become of the input.
std::string save_new_copy(const OpenDocuments& documents, const std::string& input,
                          const InputOptions& options, const BrowseOptions& saving) {
    const Destination to_copy{.mode = WriteMode::copy,
                              .path = saving.output,
                              .overwrite = saving.overwrite,
                              .unchecked = saving.unchecked};
    auto files = changed_by_file(documents, &OpenDocument::stored);
    if (!reads_as_folder(input)) return save_file(files[input], nullptr, input, options, to_copy);

    // No document is read, and the copy itself throws for a file that it cannot take.
    const InputOptions listing{.on_problem = [](const Problem& problem) {
        if (problem.error.code == Errc::usage) throw Exception{problem};
    }};
    static_cast<void>(
        WriteSession{{input}, listing, to_copy, WriteSession::Purpose::edit}.finish());
    std::string warning;
    for (const auto& [file, changed] : files) {
        std::string said =
            save_file(changed, nullptr, path_in_copy(file, input, saving.output), options,
                      {.mode = WriteMode::in_place, .unchecked = saving.unchecked});
        if (warning.empty()) warning = std::move(said);
    }
    return warning;
}

/// Unset for binary NBT.
std::optional<TextFormat> text_format_in(const std::string& file, const InputOptions& options) {
    const FileContent content =
        load_file(file, {.dialect = options.dialect, .allow_text = true, .limits = options.limits});
    if (!content.is_text) return std::nullopt;
    return parse_text(to_chars(content.bytes), {.format = options.input_format,
                                                .snbt = options.snbt,
                                                .multi = options.multi,
                                                .limits = options.limits,
                                                .file = file})
        .format;
}

}  // namespace

DocumentVersion DocumentVersion::of(Bytes bytes) {
    const auto owner = std::make_shared<const Bytes>(std::move(bytes));
    return {owner, *owner};
}

void rewrite_file(const OpenDocuments& changed, HeldVersion held, const std::string& file,
                  InputOptions options, const Destination& destination,
                  std::vector<Problem>& warnings) {
    const bool is_database = is_database_folder(file);
    std::set<std::string> inputs;
    for (const auto& one : changed) {
        if (const auto path = is_database ? DatabasePath::parse(one->file) : std::nullopt) {
            inputs.insert(path->dimension ? path_of_chunks(file, *path->dimension)
                                          : join_path(file, path->key));
        }
    }
    if (inputs.empty()) inputs.insert(file);
    if (is_database) options.box = box_around(changed);
    options.threads = 1;
    options.on_problem = [&](const Problem& problem) {
        // Damage to another chunk is carried over, and is no reason not to save.
        const bool is_ours = std::any_of(changed.begin(), changed.end(), [&](const auto& one) {
            return !problem.chunk || one->chunk == problem.chunk;
        });
        if (problem.severity == Severity::error && is_ours) throw Exception{problem};
        if (problem.severity == Severity::warning && is_ours) warnings.push_back(problem);
    };
    std::size_t ordinal = 0;
    std::size_t found = 0;
    const bool is_log_alone = is_database && destination.mode == WriteMode::copy;
    WriteSession session{
        {inputs.begin(), inputs.end()},
        options,
        destination,
        is_log_alone ? WriteSession::Purpose::log_alone : WriteSession::Purpose::edit};
    run_rewrite_pass(session, session.files(), [&] {
        return [&](const Document& document) -> Verdict {
            const std::size_t root = document.chunk || is_database ? 0 : ordinal++;
            for (const auto& one : changed) {
                if (one->chunk != document.chunk || one->ordinal != root) continue;
                if (is_database && name_of(one->file) != name_of(std::string{document.file}))
                    continue;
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
    if (!is_log_alone) static_cast<void>(session.finish());
    if (found < changed.size()) {
        throw Exception{Problem{.error = {Errc::changed},
                                .message = "an edited chunk or root is no longer in it",
                                .file = file}};
    }
}

std::map<std::string, OpenDocuments> changed_by_file(const OpenDocuments& documents,
                                                     HeldVersion held) {
    std::map<std::string, OpenDocuments> files;
    for (const auto& document : documents) {
        if (document->current.owner == (*document.*held).owner) continue;
        const std::optional<DatabasePath> path = DatabasePath::parse(document->file);
        files[path ? path->folder : document->file].push_back(document);
    }
    return files;
}

RawView first_match(Reader reader, const Path& path) {
    RawView match;
    const auto take = [&](std::size_t /*path*/, const RawView& found) {
        match = found;
        return Flow::stop;
    };
    PathMatcher{{path}}.run(reader, take).throw_if_set();
    return match;
}

void check_name_of_copy(const std::string& input, const std::string& copy,
                        const InputOptions& options) {
    const std::optional<TextFormat> text = text_format_of_name(copy);
    const StoreType* const named = text ? &plain_file_type() : store_type_by_name(copy);
    if (named == nullptr || reads_as_folder(input)) return;
    if (lower_extension(copy) == lower_extension(input) && text == text_format_of_name(input))
        return;
    if (named == &store_type_of(list_inputs({input}, options).at(0)) &&
        (named->holds_chunks || text == text_format_in(input, options)))
        return;
    throw Exception{Errc::usage, "a copy keeps the input's format, but " + copy + " names another",
                    "`nbtflow convert` changes the format"};
}

std::optional<DocumentVersion> rejoined_chunk(const OpenDocument& document,
                                              const std::string& input, const std::string& copy,
                                              InputOptions options) {
    if (!document.chunk || !DatabasePath::parse(document.file)) return std::nullopt;
    options.chunk = document.chunk;
    options.on_problem = [](const Problem& /*problem*/) {};
    std::optional<DocumentVersion> found;
    for_each_document({copy.empty() ? document.file : path_in_copy(document.file, input, copy)},
                      options, [&](const Document& saved) {
                          if (!std::ranges::equal(saved.bytes, document.current.bytes))
                              found = DocumentVersion::of({saved.bytes.begin(), saved.bytes.end()});
                      });
    return found;
}

std::string save_documents(const OpenDocuments& documents, const std::string& input,
                           const InputOptions& options, const BrowseOptions& saving,
                           const std::string& last_copy) {
    const std::string& copy = saving.output;
    const bool is_new_copy = !copy.empty() && (copy != last_copy || !path_exists(copy));
    if (is_new_copy) check_name_of_copy(input, copy, options);
    std::string warning =
        (is_new_copy ? save_new_copy : save_changes)(documents, input, options, saving);
    for (const auto& document : documents) {
        document->saved = document->current;
        if (is_new_copy) document->copied = document->current;
    }
    return warning;
}

}  // namespace nbtflow::detail
