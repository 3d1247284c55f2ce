// The requests that move in the browser's model, edit it and save it.
#include "convert/convert_names.hpp"
#include "io/paths.hpp"
#include "web/engine/session.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdlib>

namespace nbtflow::web {
namespace {

using detail::BrowserModel;

BrowserModel& tree_of(Session& session) {
    if (!session.tree) throw Exception{Errc::usage, "nothing is open"};
    return *session.tree;
}

Json tree_row(const detail::BrowserRow& row) {
    constexpr std::array kinds{"folder", "region", "file", "chunk", "value"};
    const bool is_leaf = is_number(row.tag) || row.tag == Tag::string;
    return Json::object({{"route", Json::array(row.route)},
                         {"kind", kinds.at(static_cast<std::size_t>(row.kind))},
                         {"tag", row.tag == Tag::end ? Json{} : Json{to_string(row.tag)}},
                         {"name", row.name},
                         {"value", row.value},
                         {"preview", row.preview},
                         {"count", is_leaf ? Json{} : Json{row.count}},
                         {"isElement", row.is_element},
                         {"bytes", row.bytes},
                         {"problem", row.problem},
                         {"damaged", row.damaged},
                         {"canOpen", !is_leaf && row.count.value_or(row.problem ? 0 : 1) > 0},
                         {"isOpen", row.is_open},
                         {"isSelected", row.is_selected},
                         {"isUnsaved", row.is_unsaved}});
}

Json tree_view(BrowserModel& tree, const Arguments& arguments, bool follows_selection) {
    const std::size_t height = std::max<std::size_t>(arguments.count("height"), 1);
    const std::size_t total = tree.row_count();
    const std::size_t selected = tree.selected_number();
    std::size_t first = std::min(arguments.count("first"), total - std::min(total, height));
    if (follows_selection)
        first = std::clamp(first, selected + 1 - std::min(selected + 1, height), selected);
    const detail::BrowserRow row = tree.selected_row();
    const detail::BrowserPlace place = tree.place();
    return Json::object(
        {{"rows", Json::array(tree.rows_at(first, height), tree_row)},
         {"first", first},
         {"total", total},
         {"selected", tree_row(row)},
         {"selectedNumber", selected},
         {"place",
          Json::object({{"file", place.file}, {"chunk", place.chunk}, {"path", place.path}})},
         {"addNeedsName", row.tag != Tag::end && tree.add_needs_name()},
         {"canUndo", tree.can_undo()},
         {"canRedo", tree.can_redo()},
         {"hasUnsaved", tree.has_unsaved()}});
}

void go_to_row(BrowserModel& tree, const Arguments& given) {
    // A row of `blocks` leads to the block's entity, if it has one.
    static const std::map<std::string, ObjectKind> kinds_without_paths{
        {"blocks", ObjectKind::block_entity},
        {"block-entities", ObjectKind::block_entity},
        {"entities", ObjectKind::entity},
        {"players", ObjectKind::player}};
    const std::string origin = "command.origin.";
    detail::BrowserPlace place{.file = given.text(origin + "file"),
                               .path = given.text(origin + "path")};
    if (given.has(origin + "chunk_x"))
        place.chunk = {given.integer(origin + "chunk_x"), given.integer(origin + "chunk_z")};
    const auto kind = kinds_without_paths.find(given.text(origin + "table"));
    if (kind == kinds_without_paths.end()) return tree.go_to(place);
    detail::ObjectKey key{.kind = kind->second, .uuid = given.text(origin + "uuid")};
    const auto coordinate = [&](const char* axis) {
        return std::strtod(given.text(origin + axis).c_str(), nullptr);
    };
    if (given.has(origin + "x")) key.position = {coordinate("x"), coordinate("y"), coordinate("z")};
    tree.go_to(place, key);
}

/// Returns false if the command is not one that only moves.
bool run_move(BrowserModel& tree, const std::string& command, const Arguments& given) {
    if (command == "move") {
        tree.move(given.integer("command.rows"));
    } else if (command == "first") {
        tree.select({});
    } else if (command == "last") {
        tree.move_to_end();
    } else if (command == "select") {
        detail::Route route(given.all("command.route").size());
        for (std::size_t at = 0; at < route.size(); ++at)
            route[at] = given.count("command.route", at);
        tree.select(route);
    } else if (command == "open") {
        tree.open();
    } else if (command == "close") {
        tree.close();
    } else if (command == "toggle") {
        tree.toggle();
    } else if (command == "goToPath") {
        tree.go_to_path(given.text("command.path"));
    } else if (command == "goToBlock") {
        detail::BlockPlace block{.x = given.integer("command.x"),
                                 .z = given.integer("command.z"),
                                 .dimension = given.text("command.dimension")};
        if (given.has("command.y")) block.y = given.integer("command.y");
        tree.go_to_block(block);
    } else if (command == "goToChunk") {
        tree.go_to_chunk({given.integer("command.x"), given.integer("command.z")},
                         given.text("command.dimension"));
    } else if (command == "goToRow") {
        go_to_row(tree, given);
    } else if (command == "goToByte") {
        tree.go_to_byte(given.count("command.offset"));
    } else {
        return false;
    }
    return true;
}

void run_edit(BrowserModel& tree, const std::string& command, const Arguments& given) {
    const detail::Placement placement =
        given.flag("command.after") ? detail::Placement::after : detail::Placement::inside;
    if (command == "set") return tree.set(given.text("command.snbt"));
    if (command == "rename") return tree.rename(given.text("command.name"));
    if (command == "retype")
        return tree.change_tag(tag_named(given.text("command.tag")).value_or(Tag::end));
    if (command == "add")
        return tree.add(given.text("command.name"), given.text("command.snbt"), placement);
    if (command == "paste") return tree.paste(given.text("command.text"), placement);
    if (command == "remove") return tree.remove();
    if (command == "reorder") return tree.reorder(given.integer("command.by"));
    if (command == "undo") return tree.undo();
    if (command == "redo") return tree.redo();
    if (command == "markSaved") return tree.mark_saved();
    throw Exception{Errc::usage, "the tree has no command " + command};
}

Json run_tree_command(Session& session, const Arguments& arguments) {
    BrowserModel& tree = tree_of(session);
    const std::string& command = arguments.text("command.do");
    if (command != "show" && !run_move(tree, command, arguments))
        run_edit(tree, command, arguments);
    return tree_view(tree, arguments, command != "show" && command != "markSaved");
}

/// Searches for a moment only, so that the worker can answer other requests, and the page can stop.
Json search_a_little(Session& session, const Arguments& arguments) {
    using Clock = std::chrono::steady_clock;
    BrowserModel& tree = tree_of(session);
    if (arguments.flag("isNew")) tree.start_search(arguments.text("text"));
    const Clock::time_point end = Clock::now() + std::chrono::milliseconds{30};
    detail::SearchState state = tree.continue_search();
    while (state.status == detail::SearchStatus::running && Clock::now() < end)
        state = tree.continue_search();
    if (state.status == detail::SearchStatus::not_found) {
        const std::string& text = arguments.text("text");
        throw Exception{Errc::usage,
                        text.empty() ? "nothing is damaged" : "no name or string contains " + text};
    }
    return Json::object(
        {{"isFound", state.status == detail::SearchStatus::found}, {"file", state.file}});
}

Json look_for_damage(Session& session, const Arguments& /*arguments*/) {
    return Json::object({{"more", tree_of(session).look_for_damage()}});
}

Json text_to_edit(Session& session, const Arguments& /*arguments*/) {
    return Json::object({{"snbt", tree_of(session).text()}});
}

Json selected_snbt(Session& session, const Arguments& arguments) {
    const detail::CappedText capped = tree_of(session).snbt(arguments.count("limit"));
    return Json::object({{"text", capped.text}, {"isCut", capped.is_cut}});
}

Json copy_selected(Session& session, const Arguments& /*arguments*/) {
    return Json::object({{"text", tree_of(session).copy()}});
}

Json selected_bytes(Session& session, const Arguments& arguments) {
    constexpr std::size_t line = 16;
    constexpr std::size_t lead = 2 * line;
    BrowserModel& tree = tree_of(session);
    const detail::RowKind kind = tree.selected_row().kind;
    const bool is_above = kind == detail::RowKind::folder || kind == detail::RowKind::region;
    const detail::ByteSpan span = is_above ? detail::ByteSpan{} : tree.span();
    const std::size_t offset = arguments.has("offset")
                                   ? arguments.count("offset")
                                   : (std::max(span.begin, lead) - lead) / line * line;
    const BytesView bytes =
        is_above ? BytesView{} : tree.document_bytes(offset, arguments.count("length"));
    return Json::object({{"offset", offset},
                         {"bytes", Json::bytes(bytes)},
                         {"size", span.document_size},
                         {"start", span.begin},
                         {"payload", span.value_begin},
                         {"end", span.end}});
}

Json list_changes(Session& session, const Arguments& /*arguments*/) {
    const detail::HandedFiles handed = tree_of(session).changed_files(scratch_folder);
    for (const Problem& problem : handed.problems) send("problem", problem);
    Json files = Json::array();
    Json removed = Json::array();
    for (const detail::HandedFile& file : handed.files) {
        if (file.is_removed) removed.push_back(file.path);
        if (!file.is_removed) files.push_back(saved_file(file.path, file.bytes));
    }
    return Json::object({{"files", files}, {"removed", removed}});
}

Json save_in_form(Session& session, const Arguments& arguments) {
    BrowserModel& tree = tree_of(session);
    ConvertOptions options{.target = ConvertOptions::Target::binary,
                           .dialect = dialect_named(arguments.text("dialect")),
                           .compression = compression_named(arguments.text("compression"))};
    if (const auto format = text_format_named(arguments.text("format")))
        options = {.target = ConvertOptions::Target::text, .style = {.format = *format}};
    const detail::BrowserPlace place = tree.place();
    const std::string own_name = place.chunk ? "chunk." + std::to_string(place.chunk->x) + '.' +
                                                   std::to_string(place.chunk->z) + ".nbt"
                                             : detail::name_of(place.file);
    const detail::HandedFiles handed =
        tree.converted(detail::converted_name(own_name, options), options, scratch_folder);
    for (const Problem& problem : handed.problems) send("problem", problem);
    return saved_file(handed.files.at(0).path, handed.files.at(0).bytes);
}

}  // namespace

Handlers tree_handlers() {
    return {
        {"tree", run_tree_command}, {"search", search_a_little}, {"lookForDamage", look_for_damage},
        {"editText", text_to_edit}, {"snbt", selected_snbt},     {"copy", copy_selected},
        {"hex", selected_bytes},    {"changes", list_changes},   {"saveAs", save_in_form}};
}

}  // namespace nbtflow::web
