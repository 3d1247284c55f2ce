// Tells documents apart, and words the error for a shape that no version has.
#include "game_document.hpp"

#include "bedrock/shapes.hpp"
#include "schematics/schematic.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool take_integer(std::optional<std::int64_t>& into, const Event& event) {
    if (is_integer(event.tag())) into = event.integer();
    return is_integer(event.tag());
}

RootKind kind_of_root_key(TextView key, Folder folder, bool is_bedrock) {
    const RootKind in_java = meaning_of(key, root_keys);
    const RootKind in_bedrock = meaning_of(key, bedrock_root_keys);
    // One that has been converted to the other edition's dialect must not pass for empty.
    if (in_java == RootKind::schematic || in_bedrock == RootKind::schematic)
        return RootKind::schematic;
    if (!is_bedrock) return in_java;
    const bool is_player = folder == Folder::players && key.bytes() == bedrock_position_key;
    return is_player ? RootKind::player : in_bedrock;
}

}  // namespace

TextView plain_status(TextView stored) {
    std::string_view status = stored.bytes();
    if (status.starts_with(vanilla_prefix)) status.remove_prefix(vanilla_prefix.size());
    return {is_one_of(status, old_finished_statuses) ? finished_status : status, stored.encoding()};
}

TableColumn status_column(bool hidden) {
    return {"status", ColumnType::text, hidden, plain_status};
}

TableColumn modern_id_column() { return {std::string{modern_id_name}, ColumnType::text, true}; }

RootKind GameDocument::root_kind() const {
    if (origin.chunk) return RootKind::chunk;
    if (options.dialect == Dialect::bedrock_network) {
        Problem problem = unknown_shape("the tables read saves, and this is a Bedrock packet", {});
        problem.hint = "use scan or get";
        throw Exception{std::move(problem)};
    }
    RootKind kind = RootKind::other;
    bool has_id = false;
    bool may_be_schematic = false;
    Reader reader{bytes, options};
    if (const Event* root = reader.next(); root != nullptr && root->tag() == Tag::compound) {
        for (const Event& event : reader) {
            kind = std::max(kind, kind_of_root_key(event.name(), folder, is_bedrock()));
            may_be_schematic = may_be_schematic || is_one_of(event.name().bytes(), schematic_signs);
            has_id = has_id || event.name() == "id";
            reader.skip();
        }
    }
    reader.throw_if_failed();
    // With InputOptions::player, a level.dat arrives as its player.
    if (folder == Folder::data && kind == RootKind::player && origin.file.ends_with("level.dat"))
        return kind;
    if (folder == Folder::data) return kind == RootKind::level ? kind : RootKind::other;
    if (folder == Folder::players) return kind == RootKind::player ? kind : RootKind::other;
    if (may_be_schematic && Schematic::recognize(*this)) return RootKind::schematic;
    // A villager has an Inventory too.
    return has_id ? RootKind::other : kind;
}

bool ChunkFacts::take(ChunkKey key, const Event& event) {
    switch (key) {
        case ChunkKey::data_version: return take_integer(data_version, event);
        case ChunkKey::inhabited_time: return take_integer(inhabited_time, event);
        case ChunkKey::x: return take_integer(x, event);
        case ChunkKey::z: return take_integer(z, event);
        case ChunkKey::status:
            if (event.tag() == Tag::string && !is_upgraded) status = plain_status(event.string());
            return event.tag() == Tag::string;
        case ChunkKey::new_status:
            // In an older chunk, so plain a name may be a mod's.
            if (event.tag() == Tag::string && !status) status = plain_status(event.string());
            return true;
        case ChunkKey::block_entities:
            has_block_entities = event.tag() == Tag::list && event.size() > 0;
            return true;
        case ChunkKey::populated:
            if (!is_integer(event.tag())) return false;
            if (!status) status = event.integer() != 0 ? TextView{finished_status} : "unpopulated";
            return true;
        case ChunkKey::entity_position: holds_only_entities = true; return true;
        default: return true;
    }
}

void ChunkFacts::take_upgrade(const RawView& upgrade) {
    if (upgrade.tag != Tag::compound) return;
    Reader reader{upgrade};
    (void)reader.next();
    for (const Event& entry : reader) {
        if (entry.name() == upgrade_target_key && entry.tag() == Tag::string &&
            is_one_of(plain_status(entry.string()).bytes(), finished_upgrade_targets)) {
            is_upgraded = true;
            status = TextView{finished_status};
        }
        reader.skip();
    }
}

Problem unknown_shape(std::string message, std::string path) {
    return {.error = {.code = Errc::unknown_shape},
            .message = std::move(message),
            .path = std::move(path)};
}

std::string found_instead(const Event& found, std::string_view expected) {
    std::string message = "unknown shape: found " + std::string{to_string(found.tag())};
    if (found.kind() == EventKind::begin_list)
        (message += " of ") += to_string(found.element_tag());
    return (message += ", expected ") += expected;
}

void fail_shape(const Reader& reader, const Event& found, std::string_view expected) {
    reader.throw_if_failed();
    throw Exception{unknown_shape(found_instead(found, expected), reader.path())};
}

BytesView array_bytes(Reader& reader, const Event& event, Tag tag) {
    if (event.tag() != tag) fail_shape(reader, event, to_string(tag));
    const BytesView bytes = reader.capture().bytes;
    return bytes.empty() ? bytes : bytes.subspan(4);
}

void require_compounds(const Reader& reader, const Event& list) {
    if (list.tag() != Tag::list || (list.size() > 0 && list.element_tag() != Tag::compound))
        fail_shape(reader, list, "list of compound");
}

}  // namespace nbtflow::detail
