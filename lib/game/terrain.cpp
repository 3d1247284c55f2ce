// Pulls a chunk's facts, sections and palettes out of its events.
#include "terrain.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

#include <algorithm>
#include <bitset>

namespace nbtflow::detail {
namespace {

/// The next entry or element, or null at the end of its container and on failure.
NBTFLOW_INLINE const Event* next_child(Reader& reader) {
    const Event* const event = reader.next();
    return event != nullptr && !event->is_end() ? event : nullptr;
}

/// The elements of the array that just began.
BytesView array_bytes(Reader& reader, const Event& event, Tag tag) {
    if (event.tag() != tag) fail_shape(reader, event, to_string(tag));
    const BytesView bytes = reader.capture().bytes;
    return bytes.empty() ? bytes : bytes.subspan(4);
}

ArrayView array_elements(Reader& reader) {
    const Event* const piece = next_child(reader);
    if (piece == nullptr) return {};
    const ArrayView elements = piece->elements();
    (void)reader.next();
    return elements;
}

/// A loose region file may be one of `poi/`.
bool is_points_of_interest(const GameDocument& document) {
    Reader reader{document.bytes, document.options};
    (void)reader.next();
    while (const Event* event = next_child(reader)) {
        if (event->name() == "Sections") return event->tag() == Tag::compound;
        reader.skip();
    }
    return false;
}

}  // namespace

bool Terrain::read(const GameDocument& document, Layer layer, std::uint32_t wanted) {
    const bool is_loose = document.folder == Folder::none;
    if (!is_loose && document.folder != Folder::region) return false;
    const RootKind kind = document.root_kind();
    if (kind == RootKind::building && layer != Layer::none) fail_building();
    if (kind != RootKind::chunk) return false;

    clear();
    bytes_ = document.bytes;
    layer_ = layer;
    Reader reader{document.bytes, document.options};
    const std::uint32_t found = read_root(reader, wanted);
    reader.throw_if_failed();

    constexpr std::uint32_t signs_of_terrain =
        key_bits(ChunkKey::status, ChunkKey::inhabited_time, ChunkKey::x, ChunkKey::level);
    if ((found & signs_of_terrain) == 0) {
        if (is_loose && (facts.holds_only_entities || is_points_of_interest(document)))
            return false;
        if ((found & key_bits(ChunkKey::sections)) == 0) {
            throw Exception{unknown_shape("unknown shape: this is no terrain chunk", {})};
        }
    }
    check_heights();
    return true;
}

void Terrain::fail(const StoredSection& section, std::string message) const {
    std::string path = path_of(sections_name_);
    append_path_index(path, section.index);
    throw Exception{unknown_shape(std::move(message), std::move(path))};
}

std::string Terrain::path_of(std::string_view name) const {
    return (has_level_ ? "Level." : "") + std::string{name};
}

void Terrain::clear() {
    facts = {};
    sections.clear();
    palettes.clear();
    has_sections = has_level_ = false;
    lowest_section = 0;
    column_ids = column_variants = std::nullopt;
    biome_numbers.reset();
}

std::uint32_t Terrain::read_root(Reader& reader, std::uint32_t wanted) {
    const Event* const root = reader.next();
    if (root != nullptr && root->tag() != Tag::compound) fail_shape(reader, *root, "compound");
    std::uint32_t found = 0;
    while (const Event* event = reader.next()) {
        if (event->is_end()) continue;
        const ChunkKey key = meaning_of(event->name(), chunk_keys);
        found |= key_bits(key == ChunkKey::populated ? ChunkKey::status : key);
        if (!facts.take(key, *event)) {
            fail_shape(reader, *event, key == ChunkKey::status ? "string" : "a whole number");
        }
        if (key == ChunkKey::level) {
            if (event->tag() != Tag::compound) fail_shape(reader, *event, "compound");
            has_level_ = true;
        } else if (layer_ != Layer::none) {
            read_layer_entry(reader, key, *event);
        } else if ((found & wanted) == wanted) {
            break;
        } else {
            reader.skip();
        }
    }
    return found;
}

void Terrain::read_layer_entry(Reader& reader, ChunkKey key, const Event& event) {
    if (key == ChunkKey::sections && event.tag() == Tag::list) {
        read_sections(reader, event);
    } else if (key == ChunkKey::column_blocks) {
        column_ids = array_bytes(reader, event, Tag::byte_array);
    } else if (key == ChunkKey::column_data && event.tag() == Tag::byte_array) {
        column_variants = array_bytes(reader, event, Tag::byte_array);
    } else if (key == ChunkKey::biome_numbers && layer_ == Layer::biomes) {
        if (!is_array(event.tag())) fail_shape(reader, event, "byte_array or int_array");
        biome_numbers = array_elements(reader);
    } else {
        reader.skip();
    }
}

void Terrain::read_sections(Reader& reader, const Event& list) {
    if (list.size() > 0 && list.element_tag() != Tag::compound) {
        fail_shape(reader, list, "list of compound");
    }
    has_sections = true;
    sections_name_ = list.name().bytes();
    sections.clear();
    for (std::size_t index = 0; next_child(reader) != nullptr; ++index) {
        StoredSection& section = sections.emplace_back();
        section.index = index;
        read_section(reader, section);
        if (section.is_empty()) sections.pop_back();
    }
}

void Terrain::read_section(Reader& reader, StoredSection& section) {
    std::optional<TextView> stranger;
    bool has_blocks = false;
    while (const Event* event = next_child(reader)) {
        const SectionKey key = meaning_of(event->name(), section_keys);
        if (key == SectionKey::y) {
            if (!is_integer(event->tag())) fail_shape(reader, *event, "a whole number");
            section.y = event->integer();
        } else if (key == SectionKey::biomes && layer_ == Layer::biomes) {
            read_paletted(reader, *event, section);
        } else if (key == SectionKey::other && event->is_begin()) {
            stranger = event->name();
            reader.skip();
        } else if (key == SectionKey::block_states || key >= SectionKey::palette) {
            has_blocks = true;
            read_block_entry(reader, key, *event, section);
        } else {
            reader.skip();
        }
    }
    if (has_blocks) lowest_section = std::min(lowest_section, section.y.value_or(0));
    if (stranger && layer_ == Layer::blocks && section.is_empty() && !reader.error()) {
        fail(section, "unknown shape: a section has '" + stranger->str() + "' and no known blocks");
    }
}

void Terrain::read_block_entry(Reader& reader, SectionKey key, const Event& event,
                               StoredSection& section) {
    switch (layer_ == Layer::blocks ? key : SectionKey::other) {
        case SectionKey::block_states: read_paletted(reader, event, section); break;
        case SectionKey::palette: read_palette(reader, event, section); break;
        case SectionKey::indexes:
            section.indexes = array_bytes(reader, event, Tag::long_array);
            break;
        case SectionKey::ids: section.ids = array_bytes(reader, event, Tag::byte_array); break;
        case SectionKey::high_ids:
            section.high_ids = array_bytes(reader, event, Tag::byte_array);
            break;
        case SectionKey::variants:
            section.variants = array_bytes(reader, event, Tag::byte_array);
            break;
        case SectionKey::modded_ids:
            fail(section, "unknown shape: a mod keeps block ids in '" + event.name().str() + "'");
        default: reader.skip();
    }
}

void Terrain::read_paletted(Reader& reader, const Event& compound, StoredSection& section) {
    if (compound.tag() != Tag::compound) fail_shape(reader, compound, "compound");
    section.is_nested = true;
    while (const Event* event = next_child(reader)) {
        switch (meaning_of(event->name(), paletted_keys)) {
            case SectionKey::palette: read_palette(reader, *event, section); break;
            case SectionKey::indexes:
                section.indexes = array_bytes(reader, *event, Tag::long_array);
                break;
            default: reader.skip();
        }
    }
}

void Terrain::read_palette(Reader& reader, const Event& list, StoredSection& section) {
    constexpr std::size_t most_entries = 1U << 16U;
    if (list.tag() != Tag::list) fail_shape(reader, list, "list");
    if (list.size() > most_entries) fail_shape(reader, list, "at most 65536 palette entries");
    section.first_entry = palettes.size();
    while (const Event* event = next_child(reader)) {
        PaletteEntry& entry = palettes.emplace_back();
        if (event->tag() == Tag::compound) {
            read_palette_entry(reader, entry);
        } else if (event->tag() == Tag::string) {
            entry.id = event->string();
            entry.whole = reader.capture();
        } else {
            fail_shape(reader, *event, "string or compound");
        }
        if (entry.id.empty() && !reader.error()) {
            fail(section, "unknown shape: palette entry " +
                              std::to_string(palettes.size() - 1 - section.first_entry) +
                              " has no Name or id");
        }
    }
    section.entries = palettes.size() - section.first_entry;
}

void Terrain::read_palette_entry(Reader& reader, PaletteEntry& entry) const {
    const std::uint64_t start = reader.consumed();
    while (const Event* event = next_child(reader)) {
        const PaletteKey key = meaning_of(event->name(), palette_keys);
        if (key == PaletteKey::id) {
            if (event->tag() != Tag::string) fail_shape(reader, *event, "string");
            entry.id = event->string();
        } else if (key == PaletteKey::properties) {
            if (event->tag() != Tag::compound) fail_shape(reader, *event, "compound");
            entry.properties = reader.capture();
        } else {
            reader.skip();
        }
    }
    entry.whole = {.tag = Tag::compound,
                   .bytes = bytes_.subspan(start, reader.consumed() - start),
                   .offset = start};
}

void Terrain::check_heights() const {
    std::bitset<256> seen;
    for (const StoredSection& section : sections) {
        if (!section.y) fail(section, "unknown shape: a section has no Y");
        const std::int64_t y = *section.y;
        if (y < -128 || y > 127) fail(section, "Y is " + std::to_string(y) + ", past any world");
        if (seen[y + 128]) fail(section, "two sections have the Y " + std::to_string(y));
        seen.set(y + 128);
    }
}

}  // namespace nbtflow::detail
