// Decides what a document is, finds its objects, and works out whose they are.
#include "object_table.hpp"

#include "bedrock/shapes.hpp"
#include "needle.hpp"
#include "plain_text.hpp"
#include "world/database_path.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

constexpr Roles always_wanted =
    roles(Role::chunk, Role::level_file, Role::level_data, Role::server_data, Role::data_version,
          Role::id, Role::old_id, Role::x, Role::y, Role::z, Role::position, Role::uuid,
          Role::uuid_high, Role::uuid_low, Role::dimension, Role::player_name);

/// The file's name without its folders and extension.
std::string_view stem_of(std::string_view file) {
    file.remove_prefix(file.rfind('/') + 1);
    return file.substr(0, file.rfind('.'));
}

/// Most chunks have neither entities nor block entities. A scan for the names of those lists, and
/// a look at their sizes, shows that faster than skipping the rest of the chunk.
bool has_only_empty_lists(const GameDocument& chunk) {
    static const BytePattern name_end{std::string{holder_lists_suffix},
                                      std::string(holder_lists_suffix.size(), '\xff')};
    constexpr std::string_view no_elements{"\0\0\0\0", 4};
    const std::string_view bytes = to_chars(chunk.bytes);
    // Older chunks are mostly arrays, which are quicker to skip than to scan.
    if (bytes.substr(0, 32).find("Level") != std::string_view::npos) return false;
    // Java stores these lists even when they are empty, and Bedrock does not.
    bool is_empty = chunk.is_bedrock();
    for (std::size_t at = 0; (at = name_end.find(bytes, at)) != std::string_view::npos;) {
        at += holder_lists_suffix.size();
        is_empty = at < bytes.size() && bytes.substr(at + 1).starts_with(no_elements);
        if (!is_empty) break;
    }
    return is_empty;
}

Role root_role(RootKind kind) {
    switch (kind) {
        case RootKind::chunk: return Role::chunk;
        case RootKind::level: return Role::level_file;
        case RootKind::player: return Role::player;
        default: return Role::unknown;
    }
}

/// A file may be one entity or block entity, as `/data get` prints them.
Role role_of_loose_root(const GameDocument& document) {
    Reader reader{document.bytes, document.options};
    (void)reader.next();
    const RawView root = reader.capture();
    const auto has = [&](std::string_view name) { return entry_named(root, name).tag != Tag::end; };
    if (!has("id") && !(document.is_bedrock() && has(bedrock_entity_id_key))) return Role::unknown;
    if (has("Pos")) return Role::entity;
    return has("x") && has("y") && has("z") ? Role::block_entity : Role::unknown;
}

std::string dimension_named(const CellView& stored, bool is_bedrock) {
    if (stored.is_null()) return {};
    if (stored.tag() == Tag::string) return stored.scalar().string().str();
    const std::int64_t number = stored.scalar().integer();
    if (is_bedrock) return bedrock_dimension_id(static_cast<std::int32_t>(number));
    if (number < -1 || number > 1) return "DIM" + std::to_string(number);
    return std::string{numbered_dimensions[number + 1]};
}

/// That of a player's file, or of a player's key in Bedrock.
std::optional<Uuid> uuid_in_name(const GameDocument& document) {
    const std::string_view stem = stem_of(document.origin.file);
    for (const std::string_view prefix : bedrock_player_prefixes) {
        if (document.is_bedrock() && stem.starts_with(prefix))
            return parse_uuid(stem.substr(prefix.size()));
    }
    return parse_uuid(stem);
}

}  // namespace

RawView unfiltered(const RawView& text) {
    const RawView raw = entry_named(text, "raw");
    return raw.tag != Tag::end ? raw : text;
}

TableShape ObjectTableReader::shape(std::vector<TableColumn> columns) {
    columns.push_back(status_column(true));
    columns.push_back({"data_version", ColumnType::integer, true});
    if (std::ranges::count(columns, "id", &TableColumn::name) > 0)
        columns.push_back(modern_id_column());
    return {.columns = std::move(columns), .has_subject = true};
}

ObjectTableReader::ObjectTableReader(RowSink& sink, std::size_t columns, Roles wanted)
    : sink_(sink),
      finder_((wanted | always_wanted) & ~roles(Role::ignored)),
      cells_(columns + (sink.has_modern_id() ? 3 : 2)),
      texts_(columns),
      needs_modern_id_(sink.has_modern_id() && sink.needs(cells_.size() - 1)) {}

void ObjectTableReader::read(const GameDocument& document) {
    // Command storage and Bedrock's saved structures hold templates, which nobody owns.
    const std::string_view templates =
        document.is_bedrock() ? bedrock_template_prefix : "command_storage";
    const std::string_view stem = stem_of(document.origin.file);
    if (document.folder == Folder::poi ||
        (document.folder == Folder::data && stem.starts_with(templates))) {
        return;
    }
    RootKind kind = document.root_kind();
    if (document.folder == Folder::players && parse_uuid(stem)) kind = RootKind::player;
    Role root = root_role(kind);
    if (kind == RootKind::other && document.folder == Folder::none) {
        root = role_of_loose_root(document);
        if (root != Role::unknown) kind = RootKind::chunk;  // It holds what a chunk may hold.
    }
    if (!reads(kind)) return;
    if (document.origin.chunk && !takes_prefix() && has_only_empty_lists(document)) return;
    pass_ = Pass::whole;
    fault_.reset();
    // What only resembles a schematic is searched for stacks and text like any other file.
    const std::optional<Schematic> schematic =
        kind == RootKind::schematic ? Schematic::recognize(document) : std::nullopt;
    if (schematic) {
        root = Role::schematic;
        finder_.placed = schematic->objects();
    } else if (kind == RootKind::schematic && needs_holders()) {
        fail_unknown_schematic(document);
    }
    finder_.find(document, root, until_);
    facts_ = finder_.facts;
    if (schematic) facts_.data_version = schematic->data_version();
    document.meet_version(facts_.data_version);
    forge_ = document.forge;
    modern_ids_ = {document, facts_.data_version};

    const std::vector<GameObject>& objects = finder_.objects;
    const bool has_player = !objects.empty() && objects.front().role == Role::player;
    if (has_player && !meet_player(document, objects.front())) return;
    note_fault();
    if (fault_) document.report(*fault_);

    // The game moves entities to a file of their own only once their chunk is finished.
    cells_[texts_.size()] =
        facts_.holds_only_entities ? TextView{finished_status} : cell_or_null(facts_.status);
    cells_[texts_.size() + 1] = cell_or_null(facts_.data_version);
    if (pass_ == Pass::checking) {
        check_objects();
        sink_.vouch();
        pass_ = Pass::taking;
        finder_.find(document, root, until_);
    }
    take_objects();
}

void ObjectTableReader::allow_parts() {
    finder_.on_part = [this] { end_part(); };
}

void ObjectTableReader::end_part() {
    if (pass_ == Pass::taking) return take_objects();
    pass_ = Pass::checking;
    note_fault();
    check_objects();
}

void ObjectTableReader::check_objects() {
    for (const GameObject& object : finder_.objects) check(object);
}

void ObjectTableReader::take_objects() {
    holders_.clear();
    for (const GameObject& object : finder_.objects) {
        const std::size_t around =
            object.parent == GameObject::none ? GameObject::none : holders_[object.parent];
        holders_.push_back(object.is_holder() ? holders_.size() : around);
        if (!needs_modern_id_ || object.role != Role::stack || may_pass(object)) take(object);
    }
}

CellView ObjectTableReader::modern_id_of(const GameObject& object) const {
    const TextView stored =
        object.id.tag() == Tag::string ? object.id.scalar().string() : TextView{};
    std::string_view name;
    if (object.role == Role::stack) {
        name = modern_ids_.item(object.id, object.whole);
    } else if (object.role == Role::block_entity) {
        name = modern_ids_.block_entity(stored.bytes());
    } else {
        name = modern_ids_.entity(stored.bytes(), object.whole);
    }
    if (name.empty()) return {};
    return name.data() == stored.bytes().data() ? stored : TextView{name};
}

/// Most stacks fail a condition on their id, and their other cells are costly.
bool ObjectTableReader::may_pass(const GameObject& stack) {
    cells_.back() = modern_id_of(stack);
    if (!is_integer(stack.id.tag())) return sink_.accepts_id(stack.id, cells_.back());
    const std::string number = id_text(stack.id);
    return sink_.accepts_id(TextView{number}, cells_.back());
}

void ObjectTableReader::add_row(const GameObject& subject) {
    if (needs_modern_id_ && subject.role != Role::stack) cells_.back() = modern_id_of(subject);
    row_object_ = &subject;
    sink_.add(cells_, subject.whole);
}

/// Returns false for a copy of a player whose own file is read too.
bool ObjectTableReader::meet_player(const GameDocument& document, const GameObject& player) {
    const std::string_view stem = stem_of(document.origin.file);
    // The file's name decides whose it is, also after an admin has copied it to another player.
    std::optional<Uuid> uuid = uuid_in_name(document);
    const bool is_named_by_uuid = uuid.has_value();
    if (!uuid) uuid = player.uuid;
    player_uuid_ = uuid ? spell_uuid(*uuid) : "";
    player_name_.clear();
    if (document.roster != nullptr) {
        if (document.folder == Folder::data &&
            document.roster->reads_file_of(player_uuid_, player.whole)) {
            return false;
        }
        player_name_ = document.roster->name_of(player_uuid_);
    }
    if (player_name_.empty()) player_name_ = id_text(finder_.player_name);
    if (player_name_.empty() && document.folder == Folder::players && !is_named_by_uuid) {
        player_name_ = stem;
    }

    dimension_ = dimension_named(finder_.player_dimension, document.is_bedrock());
    RowOrigin origin = document.origin;
    if (!dimension_.empty()) origin.dimension = dimension_;
    sink_.begin(origin);
    return true;
}

/// One message a document is enough to find the place, and keeps a bad one from flooding.
void ObjectTableReader::note_fault() {
    for (const GameObjectFinder::Fault& fault : finder_.faults) {
        const std::string owner =
            fault.owner == GameObject::none ? "" : id_text(finder_.objects[fault.owner].id);
        const bool is_modded =
            owner.find(':') != std::string::npos && !owner.starts_with(vanilla_prefix);
        if (is_modded) continue;
        const bool is_worse =
            !fault_ || (fault.severity == Severity::error && fault_->severity != Severity::error);
        if (is_worse) fault_ = finder_.problem_of(fault);
        return;
    }
}

bool ObjectTableReader::needs_facts() const noexcept {
    return sink_.needs(texts_.size()) || sink_.needs(texts_.size() + 1);
}

const GameObject* ObjectTableReader::holder_of(const GameObject& object) const noexcept {
    const std::size_t holder = holders_[&object - finder_.objects.data()];
    return holder == GameObject::none ? nullptr : &finder_.objects[holder];
}

const GameObject* ObjectTableReader::parent_of(const GameObject& object) const noexcept {
    return object.parent == GameObject::none ? nullptr : &finder_.objects[object.parent];
}

void ObjectTableReader::set_text(std::size_t column, std::string text) {
    texts_[column] = std::move(text);
    cells_[column] = texts_[column].empty() ? CellView{} : TextView{texts_[column]};
}

void ObjectTableReader::set_id(std::size_t column, const CellView& id) {
    cells_[column] = id;
    if (is_integer(id.tag())) set_text(column, id_text(id));
}

void ObjectTableReader::set_name(std::size_t column, const GameObject& object) {
    cells_[column] = {};
    if (!sink_.needs(column)) return;
    if (object.name.tag != Tag::end) {
        set_text(column, plain_text(object.name, form_of_names(data_version())));
    } else if (object.title.tag != Tag::end) {
        set_text(column, plain_text(unfiltered(object.title), TextForm::literal));
    }
}

void ObjectTableReader::set_path(std::size_t column, const GameObject& object) {
    if (sink_.needs(column)) cells_[column] = TextView{finder_.path_of(object)};
}

void ObjectTableReader::set_position(std::size_t first_column, const GameObject* holder) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const CellView stored = holder != nullptr ? holder->position[axis] : CellView{};
        cells_[first_column + axis] = stored.is_null() ? stored : stored.scalar().number();
    }
}

std::string ObjectTableReader::id_text(const CellView& id) {
    if (id.is_null()) return {};
    const Event value = id.scalar();
    return id.tag() == Tag::string ? value.string().str() : std::to_string(value.integer());
}

}  // namespace nbtflow::detail
