// Packs and unpacks structures.
#include "text/structure.hpp"

#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/writer.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace nbtflow::detail {
namespace {

/// From 26.3 a block state's keys are `id` and `properties`.
constexpr std::int64_t renamed_state_keys = 5006;

struct Member {
    TextView name;
    RawView value;
};
using Members = std::vector<Member>;
using States = std::vector<std::string>;

[[noreturn]] void refuse_structure(const std::string& cause) {
    throw Exception{Errc::unknown_shape, "in this structure, " + cause};
}

Members members_from(Reader reader) {
    Members members;
    const Event* event = reader.next();
    if (event != nullptr && (event->tag() == Tag::compound || event->tag() == Tag::list)) {
        while ((event = reader.next()) != nullptr && !event->is_end()) {
            const TextView name = event->name();
            members.push_back({name, reader.capture()});
        }
    }
    reader.throw_if_failed();
    return members;
}

/// The entries of a compound or the elements of a list. Other values have none.
Members members_of(const RawView& value) {
    return value.tag == Tag::end ? Members{} : members_from(Reader{value});
}

/// Tag::end if it is missing.
RawView member(const Members& members, TextView name) {
    const auto found = std::find_if(members.rbegin(), members.rend(),
                                    [&](const Member& each) { return each.name == name; });
    return found == members.rend() ? RawView{} : found->value;
}

std::string text_of(const RawView& value, const std::string& what) {
    if (value.tag != Tag::string) refuse_structure(what + " is not a string");
    return value.first_event().string().str();
}

using Names = std::initializer_list<std::string_view>;

void copy_named(Writer& out, const Members& members, Names names) {
    for (const std::string_view name : names) {
        if (const RawView value = member(members, name); value.tag != Tag::end) {
            out.write(name, value);
        }
    }
}

void copy_others(Writer& out, const Members& members, Names names) {
    for (const Member& each : members) {
        const auto is_it = [&](std::string_view name) { return each.name == name; };
        if (std::none_of(names.begin(), names.end(), is_it)) out.write(each.name, each.value);
    }
}

TextView root_name(BytesView document, const ReadOptions& form) {
    Reader reader{document, form};
    return reader.next()->name();
}

Bytes finished(Writer& out) {
    out.end_compound().finish().throw_if_set();
    return {out.bytes().begin(), out.bytes().end()};
}

// Packing.

void check_state_part(const std::string& part) {
    if (part.find_first_of("{},") != std::string::npos) {
        refuse_structure("'" + part + "' cannot be part of a packed block state");
    }
}

std::string state_text(const RawView& state) {
    if (state.tag == Tag::string) return text_of(state, "a block");
    const Members entries = members_of(state);
    const bool renamed = member(entries, "id").tag != Tag::end;
    std::string text = text_of(member(entries, renamed ? "id" : "Name"), "a block's name");
    check_state_part(text);
    const RawView properties = member(entries, renamed ? "properties" : "Properties");
    if (entries.size() != (properties.tag == Tag::compound ? 2U : 1U)) {
        refuse_structure(text + " has palette entries that the packed form would lose");
    }
    if (properties.tag == Tag::end) return text;
    text += '{';
    for (const Member& property : members_of(properties)) {
        const std::string key = property.name.str();
        const std::string pair = key + ':' + text_of(property.value, "the property " + key);
        check_state_part(pair);
        if (pair.find(':') != key.size()) refuse_structure("the property " + key + " has a colon");
        text += text.back() == '{' ? pair : ',' + pair;
    }
    return text + '}';
}

States state_texts(const RawView& palette) {
    States states;
    for (const Member& each : members_of(palette)) {
        states.push_back(state_text(each.value.unwrapped()));
    }
    return states;
}

std::map<std::string, std::int32_t> index_states(const States& states) {
    std::map<std::string, std::int32_t> indices;
    for (const std::string& state : states) {
        if (!indices.emplace(state, static_cast<std::int32_t>(indices.size())).second) {
            refuse_structure("the palette lists " + state + " twice");
        }
    }
    return indices;
}

/// The compounds of a list by y, then x, then z.
std::vector<Members> by_position(const RawView& list) {
    std::multimap<std::array<double, 3>, Members> sorted;
    for (const Member& each : members_of(list)) {
        if (each.value.tag != Tag::compound) refuse_structure("a block or entity is no compound");
        Members entries = members_of(each.value);
        const Members pos = members_of(member(entries, "pos"));
        const auto axis = [&](std::size_t i) {
            if (i >= pos.size() || !is_number(pos[i].value.tag)) return 0.0;
            const double value = pos[i].value.first_event().number();
            return std::isnan(value) ? HUGE_VAL : value;
        };
        sorted.emplace(std::array{axis(1), axis(0), axis(2)}, std::move(entries));
    }
    std::vector<Members> result;
    result.reserve(sorted.size());
    for (auto& each : sorted) result.push_back(std::move(each.second));
    return result;
}

void pack_blocks(Writer& out, const RawView& blocks, const States& states) {
    out.begin_list("data");
    for (const Members& block : by_position(blocks)) {
        const RawView state = member(block, "state");
        const std::int64_t index = is_integer(state.tag) ? state.first_event().integer() : -1;
        if (index < 0 || index >= std::ssize(states)) {
            refuse_structure("a block's state is not an index of the palette");
        }
        copy_named(out.begin_compound(), block, {"pos"});
        copy_named(out.write("state", states[static_cast<std::size_t>(index)]), block, {"nbt"});
        copy_others(out, block, {"pos", "state", "nbt"});
        out.end_compound();
    }
    out.end_list();
}

void pack_entities(Writer& out, const RawView& entities) {
    out.begin_list("entities");
    for (const Members& entity : by_position(entities)) {
        copy_named(out.begin_compound(), entity, {"blockPos", "pos"});
        copy_others(out, entity, {"blockPos", "pos"});
        out.end_compound();
    }
    out.end_list();
}

void pack_palettes(Writer& out, const Members& palettes, const States& first) {
    const auto sorted = index_states(first);
    out.begin_list("palettes");
    for (const Member& palette : palettes) {
        const States states = state_texts(palette.value);
        if (states.size() != first.size()) refuse_structure("the palettes differ in length");
        out.begin_compound();
        for (const auto& [key, index] : sorted) out.write(key, states[index]);
        out.end_compound();
    }
    out.end_list();
}

// Unpacking.

void unpack_state(Writer& out, const std::string& state, bool renamed) {
    const std::size_t brace = state.find('{');
    out.begin_compound().write(renamed ? "id" : "Name", state.substr(0, brace));
    if (brace != std::string::npos) {
        if (state.back() != '}') refuse_structure(state + " lacks its closing brace");
        out.begin_compound(renamed ? "properties" : "Properties");
        for (std::size_t at = brace + 1; at + 1 < state.size();) {
            const std::size_t end = std::min(state.find(',', at), state.size() - 1);
            const std::size_t colon = state.find(':', at);
            if (colon >= end) refuse_structure("a property of " + state + " has no value");
            out.write(state.substr(at, colon - at), state.substr(colon + 1, end - colon - 1));
            at = end + 1;
        }
        out.end_compound();
    }
    out.end_compound();
}

void unpack_palettes(Writer& out, const Members& palettes, const States& first, bool renamed) {
    out.begin_list("palettes");
    for (const Member& palette : palettes) {
        std::map<std::string, RawView> states;
        for (const Member& each : members_of(palette.value)) states[each.name.str()] = each.value;
        out.begin_list();
        for (const std::string& key : first) {
            unpack_state(out, text_of(states[key], "a palette's entry for " + key), renamed);
        }
        out.end_list();
    }
    out.end_list();
}

void unpack_blocks(Writer& out, const RawView& data, const States& states) {
    const auto indices = index_states(states);
    out.begin_list("blocks");
    for (const Member& each : members_of(data)) {
        const Members block = members_of(each.value);
        const std::string state = text_of(member(block, "state"), "a block's state");
        const auto found = indices.find(state);
        if (found == indices.end()) refuse_structure("the palette lacks " + state);
        copy_others(out.begin_compound(), block, {"state"});
        out.write("state", found->second).end_compound();
    }
    out.end_list();
}

bool is_packed(const Members& root) {
    const RawView palette = member(root, "palette");
    if (palette.tag != Tag::list || member(root, "data").tag != Tag::list ||
        member(root, "blocks").tag != Tag::end) {
        return false;
    }
    // The generator adds an empty palette and data to every file, structure or not.
    const Event list = palette.first_event();
    return list.size() == 0 ? member(root, "size").tag == Tag::list
                            : list.element_tag() == Tag::string;
}

}  // namespace

std::optional<Bytes> pack_structure(BytesView document, const ReadOptions& form) {
    const Members root = members_from(Reader{document, form});
    const Members palettes = members_of(member(root, "palettes"));
    const RawView palette = palettes.empty() ? member(root, "palette") : palettes[0].value;
    const RawView entities = member(root, "entities");
    if (palette.tag != Tag::list || member(root, "blocks").tag != Tag::list ||
        member(root, "data").tag != Tag::end) {
        return std::nullopt;
    }
    const States states = state_texts(palette);
    index_states(states);
    Writer out{{.dialect = form.dialect, .limits = form.limits}};
    out.begin_compound(root_name(document, form));
    copy_named(out, root, {"DataVersion", "author", "size"});
    pack_blocks(out, member(root, "blocks"), states);
    entities.tag == Tag::list ? pack_entities(out, entities) : copy_named(out, root, {"entities"});
    out.begin_list("palette");
    for (const std::string& state : states) out.write(state);
    out.end_list();
    if (!palettes.empty()) pack_palettes(out, palettes, states);
    copy_others(out, root,
                {"DataVersion", "author", "size", "blocks", "entities", "palette", "palettes"});
    return finished(out);
}

std::optional<Bytes> unpack_structure(BytesView document, const ReadOptions& form) {
    const Members root = members_from(Reader{document, form});
    if (!is_packed(root)) return std::nullopt;
    const RawView version = member(root, "DataVersion");
    const bool renamed =
        is_integer(version.tag) && version.first_event().integer() >= renamed_state_keys;
    const States states = state_texts(member(root, "palette"));
    Writer out{{.dialect = form.dialect, .limits = form.limits}};
    out.begin_compound(root_name(document, form));
    copy_others(out, root, {"data", "palette", "palettes"});
    unpack_blocks(out, member(root, "data"), states);
    if (const Members palettes = members_of(member(root, "palettes")); !palettes.empty()) {
        unpack_palettes(out, palettes, states, renamed);
    } else {
        out.begin_list("palette");
        for (const std::string& state : states) unpack_state(out, state, renamed);
        out.end_list();
    }
    return finished(out);
}

}  // namespace nbtflow::detail
