// Hashes a tag with a stack of its open containers.
#include "tables/changes/fingerprint.hpp"

#include "game/versions.hpp"
#include "rows/cell_codec.hpp"

#include <nbtflow/core/reader.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <vector>

namespace nbtflow::detail {
namespace {

/// The game saves these from sets and maps, in any order.
constexpr std::array<std::string_view, 19> unordered_lists{
    "ActiveEffects",  "Attributes",     "Enchantments",
    "Entities",       "Gossips",        "Modifiers",
    "Tags",           "TileEntities",   "StoredEnchantments",
    "BlockEntities",  "active_effects", "attributes",
    "block_entities", "ench",           "entities",
    "modifiers",      "recipes",        "toBeDisplayed",
    "Records"};

/// The finalizer of SplitMix64.
constexpr std::uint64_t scrambled(std::uint64_t state, std::uint64_t word) noexcept {
    state = (state ^ word) + 0x9e3779b97f4a7c15U;
    state = (state ^ (state >> 30U)) * 0xbf58476d1ce4e5b9U;
    state = (state ^ (state >> 27U)) * 0x94d049bb133111ebU;
    return state ^ (state >> 31U);
}

std::uint64_t scrambled(std::uint64_t state, std::string_view bytes) noexcept {
    state = scrambled(state, bytes.size());
    for (std::size_t at = 0; at < bytes.size(); at += sizeof(std::uint64_t)) {
        std::uint64_t word = 0;
        std::memcpy(&word, &bytes[at], std::min(sizeof word, bytes.size() - at));
        state = scrambled(state, word);
    }
    return state;
}

struct OpenHash {
    Tag tag;
    std::uint64_t name;
    bool is_unordered;
    std::uint64_t in_order = 0;
    std::uint64_t in_any_order = 0;
    bool has_slot = false;
    bool has_only_slots = true;

    void add(std::uint64_t child) noexcept {
        in_order = scrambled(in_order, child);
        in_any_order += child;
    }

    [[nodiscard]] std::uint64_t result() const noexcept {
        const bool is_set = is_unordered || (tag == Tag::list && has_only_slots);
        return scrambled(scrambled(name, static_cast<std::uint64_t>(tag)),
                         is_set ? in_any_order : in_order);
    }
};

using Fingerprints = std::map<std::string_view, std::uint64_t>;

Fingerprints unpacked_fingerprints(std::string_view packed) {
    Fingerprints all;
    for (const char* at = packed.data(); at != packed.data() + packed.size();) {
        const std::string_view name = CellCodec::take(at).scalar().string().bytes();
        all[name] = CellCodec::take_varint(at);
    }
    return all;
}

}  // namespace

std::uint64_t fingerprint_of(const RawView& value, std::string_view name) {
    if (value.tag == Tag::end) return 0;
    std::vector<OpenHash> open{{Tag::compound, 0, true}};
    Reader reader{value};
    for (const Event& event : reader) {
        const std::string_view own_name = open.size() == 1 ? name : event.name().bytes();
        const Tag tag = event.tag();
        if (event.is_end()) {
            const OpenHash ended = open.back();
            open.pop_back();
            open.back().add(ended.result());
            open.back().has_only_slots = open.back().has_only_slots && ended.has_slot;
        } else if (event.kind() == EventKind::array_piece) {
            open.back().add(scrambled(0, to_chars(event.elements().bytes())));
        } else if (event.is_begin()) {
            open.push_back({tag, scrambled(0, own_name),
                            tag == Tag::compound || is_one_of(own_name, unordered_lists)});
        } else {
            const std::uint64_t start =
                scrambled(scrambled(0, own_name), static_cast<std::uint64_t>(tag));
            OpenHash& around = open.back();
            around.add(tag == Tag::string ? scrambled(start, event.string().bytes())
                                          : scrambled(start, event.bits()));
            around.has_slot = around.has_slot || own_name == "Slot" || own_name == "slot";
            around.has_only_slots = false;
        }
    }
    reader.throw_if_failed();
    return open.front().in_any_order;
}

std::string entry_fingerprints(const RawView& compound) {
    if (compound.tag != Tag::compound) return {};
    std::map<std::string, std::uint64_t> all;
    Reader reader{compound};
    (void)reader.next();
    bool is_in_level = false;
    for (const Event& event : reader) {
        if (event.is_end()) continue;
        if (!is_in_level && event.tag() == Tag::compound && event.name() == "Level") {
            is_in_level = true;
            continue;
        }
        const TextView name = event.name();
        const RawView value = reader.capture();
        if (name != "Passengers" && name != "Riding")
            all[name.str()] += fingerprint_of(value, name.bytes());
    }
    reader.throw_if_failed();
    std::string packed;
    for (const auto& [name, fingerprint] : all) {
        CellCodec::append(packed, TextView{name});
        CellCodec::append_varint(packed, fingerprint);
    }
    return packed;
}

std::string differing_keys(std::string_view before, std::string_view after) {
    Fingerprints differing = unpacked_fingerprints(before);
    for (const auto& [name, fingerprint] : unpacked_fingerprints(after)) {
        const auto [place, is_new] = differing.emplace(name, fingerprint);
        if (!is_new && place->second == fingerprint) differing.erase(place);
    }
    std::string names;
    for (const auto& entry : differing) (names += names.empty() ? "" : ", ") += entry.first;
    return names;
}

}  // namespace nbtflow::detail
