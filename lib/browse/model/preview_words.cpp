// Words the previews.
#include "browse/model/preview_words.hpp"

#include "game/bedrock/shapes.hpp"
#include "game/modern_ids.hpp"

#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

namespace nbtflow::detail {
namespace {

/// Before 1.8 an item's id was a number, which says little by itself.
std::string shown_id_of(const ObjectView& object, const ModernIds& modern) {
    const std::string& id = object.id;
    std::int64_t number = 0;
    const auto [end, failure] = std::from_chars(id.data(), id.data() + id.size(), number);
    if (failure != std::errc{} || end != id.data() + id.size()) return without_vanilla_prefix(id);
    const std::string_view name =
        object.kind == ObjectKind::stack ? modern.item(CellView{number}, object.whole) : "";
    return name.empty() ? "id " + id : without_vanilla_prefix(std::string{name});
}

/// Of the block that it is in.
std::string block_text_of(const std::array<double, 3>& position) {
    std::string text;
    for (const double coordinate : position) {
        if (!(std::abs(coordinate) < 0x1p62)) return {};
        if (!text.empty()) text += ',';
        text += std::to_string(static_cast<std::int64_t>(std::floor(coordinate)));
    }
    return text;
}

void append_word(std::string& text, std::string_view separator, std::string_view word) {
    if (!text.empty() && !word.empty()) text += separator;
    text += word;
}

std::string counted(std::ptrdiff_t count, std::string_view one, std::string_view many) {
    return count == 0 ? "" : std::to_string(count).append(" ").append(count == 1 ? one : many);
}

/// A string as it is, and a number without its suffix and with at most two decimals.
std::string short_text_of(const Event& value) {
    if (value.tag() == Tag::string) return value.string().str();
    if (is_integer(value.tag())) return std::to_string(value.integer());
    std::string text;
    if (!(std::abs(value.number()) < 1e15)) {
        append_snbt(text, value);
        return text;
    }
    const std::int64_t hundredths = std::llround(std::abs(value.number()) * 100);
    if (value.number() < 0 && hundredths != 0) text += '-';
    text += std::to_string(hundredths / 100);
    if (hundredths % 100 != 0) text += {'.', static_cast<char>('0' + hundredths / 10 % 10)};
    if (hundredths % 10 != 0) text += static_cast<char>('0' + hundredths % 10);
    return text;
}

std::string properties_text_of(const RawView& properties) {
    std::string text;
    ValueChildren entries{properties};
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const ValueChildren::Child entry = entries[index];
        if (!is_integer(entry.value.tag) && entry.value.tag != Tag::string) return {};
        append_word(text, ",", entry.name.str());
        text.append("=").append(short_text_of(entry.value.first_event()));
    }
    return text.empty() ? "" : '[' + text + ']';
}

}  // namespace

std::string without_vanilla_prefix(std::string id) {
    if (id.starts_with(vanilla_prefix)) id.erase(0, vanilla_prefix.size());
    return id;
}

std::string preview_of_object(const ObjectView& object, const ModernIds& modern) {
    const bool is_player = object.kind == ObjectKind::player;
    std::string text = !is_player            ? shown_id_of(object, modern)
                       : object.name.empty() ? "player"
                                             : object.name;
    if (object.kind == ObjectKind::stack) {
        text.append(" ×").append(std::to_string(object.count));
    } else if (object.position) {
        append_word(text, " ", block_text_of(*object.position));
    }
    if (!is_player && !object.name.empty()) append_word(text, " ", '"' + object.name + '"');
    return text;
}

std::string preview_of_chunk(std::span<const ObjectView> objects) {
    const auto count = [&](ObjectKind kind) {
        return std::ranges::count(objects, kind, &ObjectView::kind);
    };
    std::string text = counted(count(ObjectKind::block_entity), "block entity", "block entities");
    append_word(text, ", ", counted(count(ObjectKind::entity), "entity", "entities"));
    return text;
}

std::string preview_of_blocks(const Section& section, const ModernIds& modern) {
    std::vector<std::size_t> uses(section.palette.size());
    for (const std::uint16_t index : section.indexes) ++uses[index];
    std::map<std::string, std::size_t> uses_by_id;
    for (std::size_t index = 0; index < uses.size(); ++index) {
        if (uses[index] == 0) continue;
        const PaletteEntry& entry = section.palette[index];
        std::string id = entry.number < 0 ? entry.id.str()
                                          : std::string{modern.block(entry.number, entry.variant)};
        if (id.empty()) id.append("id ").append(entry.id.str());
        uses_by_id[without_vanilla_prefix(std::move(id))] += uses[index];
    }
    std::vector<std::pair<std::string, std::size_t>> kinds{uses_by_id.begin(), uses_by_id.end()};
    std::ranges::stable_sort(kinds, std::greater{}, [](const auto& kind) { return kind.second; });
    constexpr std::size_t most_named = 3;
    std::string text;
    for (std::size_t index = 0; index < std::min(kinds.size(), most_named); ++index)
        append_word(text, ", ", kinds[index].first);
    if (kinds.size() > most_named) text += " +" + std::to_string(kinds.size() - most_named);
    return text;
}

std::string preview_of_named(ValueChildren& compound) {
    // Those of a world, a tick, a point of interest and an object in a Sponge schematic.
    constexpr std::array<std::string_view, 4> other_names{"LevelName", "i", "type", "Id"};
    std::string id;
    std::string other;
    RawView properties;
    for (std::size_t index = 0; index < compound.size(); ++index) {
        const auto [name, value, stored] = compound[index];
        const PaletteKey java = meaning_of(name, palette_keys);
        const BlockStateKey bedrock = meaning_of(name, block_state_keys);
        if (value.tag == Tag::compound &&
            (java == PaletteKey::properties || bedrock == BlockStateKey::properties))
            properties = value;
        if (value.tag != Tag::string) continue;
        if (id.empty() && (java == PaletteKey::id || bedrock == BlockStateKey::id))
            id = value.first_event().string().str();
        if (is_one_of(name.bytes(), other_names)) other = value.first_event().string().str();
    }
    if (id.empty()) return without_vanilla_prefix(other);
    return without_vanilla_prefix(id) +
           (properties.tag == Tag::compound ? properties_text_of(properties) : "");
}

std::string preview_of_numbers(ValueChildren& numbers) {
    constexpr std::size_t most_shown = 4;
    std::string text;
    for (std::size_t index = 0; numbers.size() <= most_shown && index < numbers.size(); ++index) {
        const RawView value = numbers[index].value;
        if (!is_number(value.tag)) return {};
        append_word(text, ", ", short_text_of(value.first_event()));
    }
    return text;
}

}  // namespace nbtflow::detail
