// Lets the jobs that write fill a scratch folder, and reads back what they have put there.
#include "browse/model/handed_files.hpp"

#include "io/os/staged_folder.hpp"
#include "io/safe_files.hpp"
#include "query/stored_form.hpp"
#include "region/internals.hpp"
#include "world/database_path.hpp"

#include <nbtflow/io/file_writer.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

StagedFolder stage_in(const std::string& scratch) {
    return StagedFolder{join_path(scratch, "browser")};
}

Bytes bytes_of_file(const std::string& path) {
    Bytes bytes;
    File::open(path).for_each_piece([&](BytesView piece) { append_bytes(bytes, piece); });
    return bytes;
}

/// What HandedFile::path counts from.
std::string base_of(const std::string& input) {
    if (const auto path = DatabasePath::parse(input)) return path->folder;
    return reads_as_folder(input) ? input : folder_of(input);
}

/// The folder that takes a changed file, or a database's log, from the base.
std::string folder_for(const std::string& file, const std::string& input) {
    if (!reads_as_folder(input) || DatabasePath::parse(input)) return {};
    std::string below = file.substr(join_path(input, "").size());
    if (is_database_folder(file)) return below;
    return below.find('/') == std::string::npos ? "" : folder_of(below);
}

void add_changed_file(HandedFiles& handed, const std::string& file, const OpenDocuments& changed,
                      const HandOver& from) {
    const StagedFolder stage = stage_in(from.scratch);
    const bool is_log = is_database_folder(file);
    const std::string copy = is_log ? stage.path() : join_path(stage.path(), name_of(file));
    rewrite_file(changed, nullptr, file, from.options,
                 {.mode = WriteMode::copy, .path = copy, .unchecked = from.unchecked},
                 handed.problems);
    const std::string folder = folder_for(file, from.input);
    const auto add = [&](const std::string& path) {
        const bool is_there = path_exists(path);
        handed.files.push_back({join_path(folder, name_of(path)),
                                is_there ? bytes_of_file(path) : Bytes{}, !is_there});
    };
    if (is_log) {
        for (const std::string& name : names_in_folder(copy)) add(join_path(copy, name));
        return;
    }
    add(copy);
    // The copy also has the .mcc files of the other chunks, which are as they were.
    for (const auto& document : changed) {
        if (!document->chunk) continue;
        const std::string external = external_chunk_path(copy, *document->chunk);
        if (path_exists(external) || path_exists(external_chunk_path(file, *document->chunk)))
            add(external);
    }
}

/// `source` is `shown`, or a file in the stage that stands for it.
void add_converted(HandedFiles& handed, const std::string& source, const std::string& shown,
                   const StagedFolder& stage, InputOptions reading, const std::string& name,
                   const ConvertOptions& options) {
    if (name.empty() || name == "." || name == ".." || name.find('/') != std::string::npos)
        throw Exception{Errc::usage, "expected the name of a file, without a folder"};
    const std::string folder = join_path(stage.path(), "out");
    make_folders(folder);
    const std::string output = join_path(folder, name);
    const auto as_user_knows_it = [&](Problem problem) {
        const auto rename = [](std::string& text, const std::string& old, const std::string& now) {
            if (const std::size_t at = text.find(old); at != std::string::npos)
                text.replace(at, old.size(), now);
        };
        for (std::string* const text : {&problem.file, &problem.message, &problem.hint}) {
            rename(*text, output, name);
            rename(*text, source, shown);
        }
        return problem;
    };
    reading.on_problem = [&](const Problem& problem) {
        if (problem.severity == Severity::error) throw Exception{problem};
        handed.problems.push_back(as_user_knows_it(problem));
    };
    try {
        convert(source, output, reading, options);
    } catch (const Exception& exception) {
        throw Exception{as_user_knows_it(exception.problem())};
    }
    handed.files.push_back({name, bytes_of_file(output)});
}

}  // namespace

HandedFiles hand_over_changes(const OpenDocuments& documents, const HandOver& from,
                              const std::set<std::string>& handed_before) {
    HandedFiles handed;
    for (const auto& [file, changed] : changed_by_file(documents, &OpenDocument::stored))
        add_changed_file(handed, file, changed, from);

    // An edit that the user has been given may have been undone since.
    std::set<std::string> unchanged = handed_before;
    if (!reads_as_folder(from.input) && !DatabasePath::parse(from.input))
        unchanged.insert(name_of(from.input));
    for (const HandedFile& file : handed.files) unchanged.erase(file.path);
    for (const std::string& path : unchanged) {
        const std::string original = join_path(base_of(from.input), path);
        const bool is_there = status_of(original).kind == EntryKind::file;
        handed.files.push_back({path, is_there ? bytes_of_file(original) : Bytes{}, !is_there});
    }
    std::ranges::sort(handed.files, {}, &HandedFile::path);
    return handed;
}

HandedFiles hand_over_file(const std::shared_ptr<OpenDocument>& document, const HandOver& from,
                           const std::string& name, const ConvertOptions& options) {
    const StagedFolder stage = stage_in(from.scratch);
    HandedFiles handed;
    std::string source = document->file;
    if (document->current.owner != document->stored.owner) {
        const std::string folder = join_path(stage.path(), "in");
        make_folders(folder);
        source = join_path(folder, name_of(source));
        rewrite_file({document}, nullptr, document->file, from.options,
                     {.mode = WriteMode::copy, .path = source, .unchecked = from.unchecked},
                     handed.problems);
    }
    add_converted(handed, source, document->file, stage, from.options, name, options);
    return handed;
}

HandedFiles hand_over_document(const OpenDocument& document, const HandOver& from,
                               const std::string& name, const ConvertOptions& options) {
    const StagedFolder stage = stage_in(from.scratch);
    const std::string source = join_path(stage.path(), "document.nbt");
    const Limits& limits = from.options.limits;
    // It has no form of its own, so it gets the one that its edition's files have.
    const Compression usual =
        document.dialect == Dialect::java ? Compression::gzip : Compression::none;
    FileWriter file{source, {usual, document.dialect}, {}, limits};
    file.write(document.current.bytes);
    file.commit();
    HandedFiles handed;
    add_converted(handed, source, document.file, stage,
                  {.dialect = document.dialect, .limits = limits}, name, options);
    return handed;
}

}  // namespace nbtflow::detail
