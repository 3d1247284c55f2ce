// Takes each state's name, and its `states` or its `val`.
#include "game/bedrock/palette.hpp"

#include "game/bedrock/shapes.hpp"
#include "game/game_document.hpp"

namespace nbtflow::detail {

void BedrockPalettes::clear() noexcept {
    entries.clear();
    variants_.clear();
}

void BedrockPalettes::read(Reader& reader, const Event& list, BytesView document) {
    constexpr std::size_t most_entries = 1U << 16U;
    require_compounds(reader, list);
    if (list.size() > most_entries) fail_shape(reader, list, "at most 65536 palette entries");
    while (next_child(reader) != nullptr) read_entry(reader, document);
}

void BedrockPalettes::read_entry(Reader& reader, BytesView document) {
    PaletteEntry& entry = entries.emplace_back();
    const auto start = static_cast<std::size_t>(reader.consumed());
    while (const Event* event = next_child(reader)) {
        switch (meaning_of(event->name(), block_state_keys)) {
            case BlockStateKey::id:
                if (event->tag() != Tag::string) fail_shape(reader, *event, "string");
                entry.id = event->string();
                break;
            case BlockStateKey::properties:
                if (event->tag() != Tag::compound) fail_shape(reader, *event, "compound");
                // Java stores none where Bedrock stores an empty compound.
                if (const RawView states = reader.capture(); states.bytes.size() > 1)
                    entry.properties = states;
                break;
            case BlockStateKey::variant:
                if (!is_integer(event->tag())) fail_shape(reader, *event, "a whole number");
                entry.variant = static_cast<std::uint16_t>(event->integer());
                variants_.push_back({2, 3, 0, 'v', 'a', 'l', static_cast<char>(entry.variant),
                                     static_cast<char>(entry.variant >> 8U), 0});
                entry.properties = {.tag = Tag::compound,
                                    .dialect = Dialect::bedrock,
                                    .bytes = std::as_bytes(std::span{variants_.back()})};
                break;
            default:
                if (event->is_begin()) reader.skip();
        }
    }
    if (entry.id.empty()) {
        reader.throw_if_failed();
        throw Exception{unknown_shape("unknown shape: a palette entry has no name", reader.path())};
    }
    entry.whole = {
        .tag = Tag::compound,
        .dialect = Dialect::bedrock,
        .bytes = document.subspan(start, static_cast<std::size_t>(reader.consumed()) - start),
        .offset = start};
}

}  // namespace nbtflow::detail
