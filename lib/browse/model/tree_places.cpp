// Goes to a row by its text, its file and path, its coordinates or its bytes.
#include "browse/model/browser_model.hpp"

#include "io/paths.hpp"
#include "world/alpha_chunks.hpp"
#include "world/database_path.hpp"

#include <algorithm>
#include <limits>

namespace nbtflow::detail {
namespace {

/// Extends a route by the children with these names, if they are all there.
std::optional<Route> follow(TreeCursor& cursor, Route route,
                            const std::vector<std::string>& names) {
    for (const std::string& name : names) {
        BrowserNode& node = cursor.at(route);
        node.load();
        const std::optional<std::size_t> index =
            node.kind() == RowKind::folder ? node.index_of(name) : std::nullopt;
        if (!index) return std::nullopt;
        route.push_back(*index);
    }
    return route;
}

std::optional<Route> find_region(TreeCursor& cursor, RegionPosition position) {
    if (cursor.at({}).kind() == RowKind::region) return Route{};
    const std::vector<std::vector<std::string>> folders{
        {}, {"region"}, {"dimensions", "minecraft", "overworld", "region"}};
    Route above = cursor.route();
    // A world opens with DIM-1 selected, and that is no wish to go to the Nether.
    if (!above.empty() && !cursor.node().is_open) above.pop_back();
    for (;; above.pop_back()) {
        BrowserNode& node = cursor.at(above);
        // A Bedrock world has all of its chunks in one place.
        if (std::optional<Route> database = follow(cursor, above, {"db"})) {
            cursor.at(*database).load();
            if (cursor.at(*database).kind() == RowKind::region) return database;
        }
        for (std::size_t i = 0; node.kind() == RowKind::folder && i < folders.size(); ++i) {
            std::optional<Route> folder = follow(cursor, above, folders[i]);
            if (!folder) continue;
            BrowserNode& files = cursor.at(*folder);
            files.load();
            if (const std::optional<std::size_t> index = files.index_of(position)) {
                folder->push_back(*index);
                return folder;
            }
            // The regions of this dimension are here; those further up belong to another.
            if (i > 0) return std::nullopt;
        }
        if (above.empty()) return std::nullopt;
    }
}

const ObjectView* block_entity_at(std::span<const ObjectView> objects, const BlockPlace& block) {
    const ObjectView* found = nullptr;
    double highest = 0;
    for (const ObjectView& object : objects) {
        if (object.kind != ObjectKind::block_entity || !object.position) continue;
        const auto [x, y, z] = *object.position;
        if (x != static_cast<double>(block.x) || z != static_cast<double>(block.z)) continue;
        if (block.y ? y != static_cast<double>(*block.y) : found != nullptr && y <= highest)
            continue;
        found = &object;
        highest = y;
    }
    return found;
}

[[noreturn]] void throw_no_chunk(ChunkPosition chunk) {
    throw Exception{Errc::usage, "there is no chunk " + std::to_string(chunk.x) + ',' +
                                     std::to_string(chunk.z) + " here"};
}

}  // namespace

void BrowserModel::start_search(std::string_view text) {
    search_.emplace(text, cursor_, previews_);
}

SearchState BrowserModel::continue_search(const SearchProgress& on_progress) {
    if (!search_) return {SearchStatus::not_found};
    SearchState state = search_->step(on_progress);
    if (state.status != SearchStatus::running) search_.reset();
    return state;
}

void BrowserModel::go_to_text(std::string_view text, const SearchProgress& on_progress) {
    start_search(text);
    SearchStatus status = SearchStatus::running;
    while (status == SearchStatus::running) status = continue_search(on_progress).status;
    if (status == SearchStatus::found) return;
    throw Exception{Errc::usage,
                    text.empty() ? "nothing is damaged" : "not found: " + std::string{text}};
}

Route BrowserModel::route_inside(Route route, BytesView part) {
    for (BrowserNode* node = &cursor_.at(route);; node = &node->child(route.back())) {
        const BytesView value = node->value().bytes;
        const bool is_inside = part.data() >= value.data() && part.size() < value.size() &&
                               part.data() < value.data() + value.size();
        const auto index = is_inside ? node->value_children().index_at(part.data()) : std::nullopt;
        if (!index) return route;
        route.push_back(*index);
    }
}

Route BrowserModel::route_inside(Route route, std::string_view path) {
    const BrowserNode& node = cursor_.at(route);
    node.document()->current.fetch(node.value().bytes);
    const RawView match = first_match(Reader{node.value()}, Path{path});
    if (match.tag == Tag::end) throw Exception{Errc::usage, "the path matches nothing here"};
    return route_inside(std::move(route), match.bytes);
}

void BrowserModel::go_to_path(std::string_view path) {
    static_cast<void>(selected_document());
    cursor_.reveal(route_inside(document_route(), path));
}

void BrowserModel::go_to_byte(std::size_t offset) {
    const BytesView byte = document_bytes(offset, 1);
    if (byte.empty()) throw Exception{Errc::usage, "the document ends before this byte"};
    cursor_.reveal(route_inside(document_route(), byte));
}

Route BrowserModel::route_to(const std::string& file, std::optional<ChunkPosition> chunk) {
    Route route;
    BrowserNode* node = &root_;
    for (std::optional<std::size_t> index;; node = &node->child(route.back())) {
        const std::string own = without_closing_slashes(node->file());
        const bool is_there = own == without_closing_slashes(file);
        // A chunk of Alpha is a file.
        if (is_there && (!chunk || node->kind() == RowKind::file)) return route;
        const std::string folder = join_path(own, "");
        if (!is_there && !file.starts_with(folder)) break;
        node->load();
        if (node->problem()) return route;
        if (node->kind() == RowKind::folder) {
            const std::string_view rest =
                std::string_view{file}.substr(is_there ? 0 : folder.size());
            index = is_there ? std::nullopt : node->index_of(rest.substr(0, rest.find('/')));
        } else {
            index = node->index_of(is_there ? std::string_view{} : file, chunk);
        }
        if (!index) break;
        route.push_back(*index);
        if (node->kind() != RowKind::folder) return route;
    }
    if (chunk) throw_no_chunk(*chunk);
    throw Exception{
        Problem{.error = {Errc::usage}, .message = "it is not in the tree", .file = file}};
}

void BrowserModel::go_to(const BrowserPlace& place) {
    Route route = route_to(place.file, place.chunk);
    BrowserNode& node = cursor_.at(route);
    if (!place.path.empty() || place.chunk) node.load();
    // A damaged row has no paths, and says so itself.
    if (!place.path.empty() && node.value().tag != Tag::end)
        route = route_inside(std::move(route), place.path);
    cursor_.reveal(route);
}

void BrowserModel::go_to(const BrowserPlace& place, const ObjectKey& key) {
    Route route = route_to(place.file, place.chunk);
    BrowserNode& node = cursor_.at(route);
    node.load();
    if (!node.document()) return cursor_.reveal(route);
    const std::span<const ObjectView> objects = previews_.objects_in(*node.document());
    const auto found = std::ranges::find_if(objects, [&](const ObjectView& object) {
        return object.kind == key.kind && (!key.position || object.position == key.position) &&
               (key.id.empty() || object.id == key.id) &&
               (key.uuid.empty() || object.uuid == key.uuid);
    });
    cursor_.reveal(found == objects.end() ? route : route_inside(route, found->whole.bytes));
}

Route BrowserModel::route_to(ChunkPosition chunk, const std::string& dimension) {
    const bool is_lone_region = root_.kind() == RowKind::region && !is_database_folder(input());
    if (dimension.empty() || is_lone_region) {
        const std::optional<Route> route = find_region(cursor_, RegionPosition::of(chunk));
        if (!route) throw_no_chunk(chunk);
        const std::string file = cursor_.at(*route).file();
        if (!is_database_folder(file)) return route_to(file, chunk);
        // A database holds all dimensions. That of the selected chunk is the nearest.
        const std::string selected = cursor_.node().file();
        const bool is_in_chunk = selected.starts_with(join_path(file, "chunks/"));
        return route_to(is_in_chunk ? selected : path_of_chunks(file, 0), chunk);
    }
    InputOptions options = options_;
    options.parts = {WorldPart::region};
    options.dimension = dimension;
    options.chunk = chunk;
    options.on_problem = [](const Problem& /*problem*/) {};
    for (const InputFile& file : list_inputs({input()}, options)) {
        const auto database = is_database(file) ? DatabasePath::parse(file.path) : std::nullopt;
        if (const auto number = bedrock_dimension_named(dimension); database && number)
            return route_to(path_of_chunks(database->folder, *number), chunk);
        if ((holds_chunks(file) && !database) || alpha_chunk_of(file) == chunk)
            return route_to(file.path, chunk);
    }
    throw_no_chunk(chunk);
}

void BrowserModel::go_to_chunk(ChunkPosition chunk, const std::string& dimension) {
    cursor_.reveal(route_to(chunk, dimension));
}

void BrowserModel::go_to_block(const BlockPlace& block) {
    const auto chunks = [](std::int64_t blocks) {
        return static_cast<std::int32_t>(
            std::clamp<std::int64_t>(blocks >> 4, std::numeric_limits<std::int32_t>::min(),
                                     std::numeric_limits<std::int32_t>::max()));
    };
    Route route = route_to(ChunkPosition{chunks(block.x), chunks(block.z)}, block.dimension);
    BrowserNode& chunk = cursor_.at(route);
    chunk.load();
    const ObjectView* const found =
        chunk.document() ? block_entity_at(previews_.objects_in(*chunk.document()), block)
                         : nullptr;
    if (found != nullptr) route = route_inside(std::move(route), found->whole.bytes);
    cursor_.reveal(route);
}

}  // namespace nbtflow::detail
