// The requests that open an input, or make one.
#include "io/os/staged_folder.hpp"
#include "io/paths.hpp"
#include "sample_world/sample_world.hpp"
#include "text/format_table.hpp"
#include "web/engine/session.hpp"
#include "web/engine/volumes.hpp"
#include "world/store.hpp"

#include <nbtflow/jobs/info.hpp>
#include <nbtflow/text/parse.hpp>

namespace nbtflow::web {
namespace {

const char* kind_of_input(const std::string& input) {
    if (detail::status_of(input).kind == detail::EntryKind::folder) return "folder";
    if (detail::reads_as_folder(input)) return "archive";
    const std::vector<InputFile> files =
        list_inputs({input}, {.on_problem = [](const Problem&) {}});
    return !files.empty() && detail::store_type_of(files.front()).holds_chunks ? "region" : "file";
}

Json open_input(Session& session, const Arguments& arguments) {
    session.input = arguments.text("name");
    session.files = mount_page_files();
    session.archive = detail::mount(session.input).volume;
    if (arguments.flag("withTree"))
        session.tree = std::make_unique<detail::BrowserModel>(
            session.input, InputOptions{.threads = 1}, BrowseOptions{.shows_root = true});
    return Json::object({{"name", session.input}, {"kind", kind_of_input(session.input)}});
}

Json show_edits(Session& session, const Arguments& arguments) {
    session.map.reset();
    session.edits.reset();
    EditedFiles files;
    for (const std::string& path : arguments.all("removed")) files[path] = nullptr;
    for (std::size_t at = 0; const std::string& path : arguments.all("files.path")) {
        const BytesView bytes = to_bytes(arguments.all("files.bytes").at(at++));
        files[path] = std::make_shared<const Bytes>(bytes.begin(), bytes.end());
    }
    if (!files.empty()) session.edits = mount_edits(session.input, files);
    return Json::object({});
}

/// Pasted text becomes a file, whose extension must agree with it.
Json name_text(Session& /*session*/, const Arguments& arguments) {
    const std::string stem = "pasted";
    const TextFormat format =
        parse_text(arguments.text("text"),
                   {.file = stem, .on_problem = reporting_options().on_problem})
            .format;
    const std::string name = stem + std::string{detail::format_row(format).extensions[0]};
    // Another tool's text is recognised again by its content, not by `.json` or `.yaml`.
    return Json::object({{"name", text_format_of_name(name) == format ? name : stem + ".txt"}});
}

void add_files_under(const std::string& root, const std::string& path, Json& files) {
    const std::string whole = detail::join_path(root, path);
    if (detail::status_of(whole).kind == detail::EntryKind::folder) {
        for (const std::string& name : detail::names_in_folder(whole))
            add_files_under(root, detail::join_path(path, name), files);
        return;
    }
    Bytes bytes;
    detail::File::open(whole).for_each_piece(
        [&](BytesView piece) { bytes.insert(bytes.end(), piece.begin(), piece.end()); });
    files.push_back(saved_file(path, bytes));
}

Json make_sample(Session& /*session*/, const Arguments& /*arguments*/) {
    const std::string name = "sample-world";
    const detail::StagedFolder stage{detail::join_path(scratch_folder, name)};
    sample::write_sample_world(detail::join_path(stage.path(), name));
    Json files = Json::array();
    add_files_under(stage.path(), name, files);
    return Json::object({{"files", files}});
}

Json tell_info(Session& session, const Arguments& /*arguments*/) {
    const InputInfo info = read_info(session.input, reporting_options());
    return Json::object({{"text", format_info(info)},
                         {"name", info.whole.name},
                         {"edition", info.whole.edition},
                         {"version", info.whole.version}});
}

}  // namespace

Handlers input_handlers() {
    return {{"open", open_input},
            {"showEdits", show_edits},
            {"nameText", name_text},
            {"sample", make_sample},
            {"info", tell_info}};
}

}  // namespace nbtflow::web
