// Pulls a chunk's facts, sections and palettes out of its events.
#include "terrain.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

#include <algorithm>
#include <bitset>
#include <cstring>

namespace nbtflow::detail {
namespace {

/// As starts_with(), which g++ stops inlining once the file around it is large.
NBTFLOW_INLINE bool lies_at(std::string_view bytes, const char* place) noexcept {
    return std::memcmp(place, bytes.data(), bytes.size()) == 0;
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

void fail_size(std::string_view name, const std::optional<BytesView>& array, std::size_t size,
               std::string path) {
    Problem problem =
        unknown_shape("unknown shape: " + std::string{name} + " needs " + std::to_string(size) +
                          " bytes, found " + (array ? std::to_string(array->size()) : "none"),
                      std::move(path));
    // A mod may keep what is missing under a name of its own, and sizes its own arrays.
    if (array && (name == "Blocks" || name == "Data" || name == "Add"))
        throw Contradiction{std::move(problem)};
    throw Exception{std::move(problem)};
}

bool Terrain::read(const GameDocument& document, Layer layer, std::uint32_t wanted) {
    const bool is_loose = document.folder == Folder::none;
    if (!is_loose && document.folder != Folder::region) return false;
    if (document.root_kind() != RootKind::chunk) return false;

    is_bedrock = document.is_bedrock();
    if (is_bedrock) {
        facts = {};
        bedrock.read(document, layer, facts);
        return bedrock.has_version;
    }

    bytes_ = document.bytes;
    options_ = document.options;
    layer_ = layer;
    std::uint32_t found = 0;
    try {
        found = read_root(wanted, Pace::hopping);
    } catch (const Exception&) {
        // Only a reader that started at the root knows the path of the fault.
        found = read_root(wanted, Pace::steady);
    }

    document.meet_version(facts.data_version);
    document.meet_offset(consumed_);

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
    if (layer == Layer::biomes) settle_biome_cells();
    return true;
}

StoredSection Terrain::biomes_of(const StoredSection& section) {
    StoredSection biomes{.index = section.index, .y = section.y};
    std::optional<Reader> reader;
    open_at(reader, static_cast<std::uint64_t>(section.biomes.data() - bytes_.data()), 1);
    const std::size_t entries = palettes.size();
    read_paletted(*reader, Event::begin_compound({}), biomes);
    palettes.resize(entries);
    return biomes;
}

void Terrain::fail(const StoredSection& section, std::string message) const {
    throw Exception{unknown_shape(std::move(message), path_of(section))};
}

void Terrain::contradict(const StoredSection& section, std::string message) const {
    throw Contradiction{unknown_shape(std::move(message), path_of(section))};
}

BytesView Terrain::sized(const StoredSection& section, std::string_view name,
                         const std::optional<BytesView>& array, std::size_t size) const {
    if (!array || array->size() != size) fail_size(name, array, size, path_of(section));
    return *array;
}

std::string Terrain::path_of(const StoredSection& section) const {
    std::string path = path_of(sections_name_);
    append_path_index(path, section.index);
    return path;
}

std::string Terrain::path_of(std::string_view name) const {
    return (has_level_ ? "Level." : "") + std::string{name};
}

std::optional<BytesView> Terrain::wide_array(const StoredSection& section, WideKey key) const {
    if (section.wide == 0) return std::nullopt;
    return wide_arrays_[section.wide - 1][static_cast<std::size_t>(key)];
}

void Terrain::clear() {
    facts = {};
    sections.clear();
    palettes.clear();
    wide_arrays_.clear();
    wide_biomes.clear();
    has_sections = has_level_ = has_noise_biomes_ = has_other_biomes = false;
    repeats.runs.clear();
    lowest_section = 0;
    column_ids = column_variants = std::nullopt;
    biome_numbers.reset();
}

std::uint32_t Terrain::read_root(std::uint32_t wanted, Pace pace) {
    clear();
    std::optional<Reader> reader{std::in_place, bytes_, options_};
    const Event* const root = reader->next();
    if (root != nullptr && root->tag() != Tag::compound) fail_shape(*reader, *root, "compound");
    std::uint32_t found = 0;
    for (std::uint32_t depth = 1; depth > 0 && (found & wanted) != wanted && !reader->error();) {
        const Event* const event = reader->next();
        if (event == nullptr) {
            if (!reader->error()) open_at(reader, reader->consumed(), depth);
            continue;
        }
        if (event->is_end()) {
            --depth;
            continue;
        }
        const ChunkKey key = meaning_of(event->name(), chunk_keys);
        found |= key_bits(key);
        if (!facts.take(key, *event)) {
            fail_shape(*reader, *event, key == ChunkKey::status ? "string" : "a whole number");
        }
        if (facts.status) {
            found |= key_bits(ChunkKey::status);
            // Only a chunk that seems unfinished has to be searched for the mark of an upgrade.
            if (has_level_ || *facts.status == finished_status)
                found |= key_bits(ChunkKey::upgrade);
        }
        if (key == ChunkKey::upgrade) {
            facts.take_upgrade(reader->capture());
        } else if (key == ChunkKey::level) {
            if (event->tag() != Tag::compound) fail_shape(*reader, *event, "compound");
            has_level_ = true;
            ++depth;
        } else if (layer_ == Layer::none) {
            reader->skip();
        } else if (key == ChunkKey::sections && event->tag() == Tag::list) {
            begin_sections(*reader, *event);
            if (pace == Pace::steady || depth + 2 > options_.limits.max_depth) {
                read_sections(*reader);
            } else {
                open_at(reader, hop_sections(reader->consumed(), event->size(), depth + 2), depth);
            }
        } else {
            read_layer_entry(*reader, key, *event);
        }
    }
    reader->throw_if_failed();
    consumed_ = reader->consumed();
    return found;
}

/// Whatever is left of a compound is a compound too, so a new reader can start at any entry.
void Terrain::open_at(std::optional<Reader>& reader, std::uint64_t offset,
                      std::uint32_t depth) const {
    reader.emplace(RawView{.tag = Tag::compound,
                           .max_depth = options_.limits.max_depth - depth + 1,
                           .bytes = bytes_.subspan(offset),
                           .offset = offset});
    (void)reader->next();
}

void Terrain::read_layer_entry(Reader& reader, ChunkKey key, const Event& event) {
    if (key == ChunkKey::column_blocks) {
        column_ids = array_bytes(reader, event, Tag::byte_array);
    } else if (key == ChunkKey::column_data && event.tag() == Tag::byte_array) {
        column_variants = array_bytes(reader, event, Tag::byte_array);
    } else if (key == ChunkKey::biome_numbers && layer_ == Layer::biomes) {
        if (!is_array(event.tag())) fail_shape(reader, event, "byte_array or int_array");
        biome_numbers = array_elements(reader);
    } else if ((key == ChunkKey::paired_biomes || key == ChunkKey::split_biomes) &&
               layer_ == Layer::biomes) {
        read_wide_biomes(reader, key, event);
    } else {
        has_other_biomes = has_other_biomes || key == ChunkKey::biome_numbers ||
                           key == ChunkKey::paired_biomes || key == ChunkKey::split_biomes;
        reader.skip();
    }
}

void Terrain::read_wide_biomes(Reader& reader, ChunkKey key, const Event& event) {
    constexpr std::size_t columns = 256;
    const std::string_view name = event.name().bytes();
    const BytesView bytes = array_bytes(reader, event, Tag::byte_array);
    reader.throw_if_failed();
    if (bytes.size() != 2 * columns) fail_size(name, bytes, 2 * columns, path_of(name));
    const bool is_paired = key == ChunkKey::paired_biomes;
    if (!is_paired && !wide_biomes.empty()) return;
    wide_biomes.resize(columns);
    for (std::size_t i = 0; i < columns; ++i) {
        const int id = std::to_integer<int>(bytes[is_paired ? 2 * i : i]) +
                       256 * std::to_integer<int>(bytes[is_paired ? 2 * i + 1 : columns + i]);
        wide_biomes[i] = id == 0xffff ? -1 : id;
    }
}

void Terrain::begin_sections(const Reader& reader, const Event& list) {
    require_compounds(reader, list);
    has_sections = true;
    sections_name_ = list.name().bytes();
    sections.clear();
    repeats.runs.clear();
}

void Terrain::read_sections(Reader& reader) {
    for (std::size_t index = 0; next_child(reader) != nullptr; ++index) {
        StoredSection section{.index = index};
        read_section(reader, section);
        keep(section);
    }
}

/// Most sections are air, and differ from the one before in the byte of their Y alone. Comparing
/// bytes finds those several times faster than reading them. Returns where the list ends.
std::uint64_t Terrain::hop_sections(std::uint64_t at, std::size_t count, std::uint32_t depth) {
    StoredSection section;
    std::string_view before_y;
    std::string_view after_y;
    std::optional<Reader> reader;
    repeats.list_start = static_cast<std::size_t>(at);
    repeats.others = count;
    for (std::size_t index = 0; index < count; ++index) {
        const std::string_view rest = to_chars(bytes_.subspan(at));
        const std::size_t size = before_y.size() + 1 + after_y.size();
        if (!before_y.empty() && size <= rest.size() && lies_at(before_y, rest.data()) &&
            lies_at(after_y, rest.data() + before_y.size() + 1)) {
            section.index = index;
            section.y = static_cast<std::int8_t>(rest[before_y.size()]);
            note_repeat(to_bytes(rest.substr(0, size)));
            at += size;
        } else {
            section = {.index = index};
            open_at(reader, at, depth);
            read_section(*reader, section);
            reader->throw_if_failed();
            const std::string_view whole = rest.substr(0, reader->consumed() - at);
            before_y = whole.substr(0, section.y_byte == 0 ? 0 : section.y_byte - at);
            after_y = whole.substr(before_y.size() + 1);
            at += whole.size();
        }
        keep(section);
    }
    return at;
}

void Terrain::note_repeat(BytesView section) {
    std::vector<BytesView>& runs = repeats.runs;
    if (!runs.empty() && runs.back().data() + runs.back().size() == section.data()) {
        runs.back() = {runs.back().data(), runs.back().size() + section.size()};
    } else {
        runs.push_back(section);
    }
    --repeats.others;
}

void Terrain::keep(const StoredSection& section) {
    if (section.has_blocks) lowest_section = std::min(lowest_section, section.y.value_or(0));
    if (!section.is_empty()) {
        sections.push_back(section);
    } else if (!section.biomes.empty()) {
        has_other_biomes = true;
    }
}

void Terrain::read_section(Reader& reader, StoredSection& section) {
    std::optional<TextView> stranger;
    while (const Event* event = next_child(reader)) {
        const SectionKey key = meaning_of(event->name(), section_keys);
        if (key == SectionKey::y) {
            if (!is_integer(event->tag())) fail_shape(reader, *event, "a whole number");
            section.y = event->integer();
            section.y_byte = event->tag() == Tag::int8 ? reader.consumed() - 1 : 0;
        } else if (key == SectionKey::biomes || key == SectionKey::noise_biomes) {
            read_biomes(reader, key, *event, section);
        } else if (key == SectionKey::other && event->is_begin()) {
            if (const WideKey wide = meaning_of(event->name(), wide_keys); wide != WideKey::other) {
                read_wide_array(reader, wide, *event, section);
            } else {
                stranger = event->name();
                reader.skip();
            }
        } else if (key == SectionKey::block_states || key >= SectionKey::palette) {
            section.has_blocks = true;
            read_block_entry(reader, key, *event, section);
        } else {
            reader.skip();
        }
    }
    if (stranger && layer_ == Layer::blocks && section.is_empty() && !reader.error()) {
        fail(section, "unknown shape: a section has '" + stranger->str() + "' and no known blocks");
    }
}

void Terrain::read_block_entry(Reader& reader, SectionKey key, const Event& event,
                               StoredSection& section) {
    switch (layer_ == Layer::blocks ? key : SectionKey::other) {
        case SectionKey::block_states: read_paletted(reader, event, section); break;
        case SectionKey::palette:
            if (event.tag() == Tag::int_array) {
                read_wide_array(reader, WideKey::palette, event, section);
            } else {
                read_palette(reader, event, section);
            }
            break;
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
        default: reader.skip();
    }
}

void Terrain::read_wide_array(Reader& reader, WideKey key, const Event& event,
                              StoredSection& section) {
    section.has_blocks = true;
    if (layer_ != Layer::blocks) return reader.skip();
    if (section.wide == 0) {
        wide_arrays_.emplace_back();
        section.wide = static_cast<std::uint32_t>(wide_arrays_.size());
    }
    wide_arrays_[section.wide - 1][static_cast<std::size_t>(key)] =
        array_bytes(reader, event, key == WideKey::palette ? Tag::int_array : Tag::byte_array);
}

/// `biomes` is what a player meets, so it wins over `noise_biomes` in either order.
void Terrain::read_biomes(Reader& reader, SectionKey key, const Event& event,
                          StoredSection& section) {
    const bool is_noise = key == SectionKey::noise_biomes;
    if (layer_ != Layer::biomes) {
        const bool is_usual = !is_noise && event.tag() == Tag::compound && section.biomes.empty();
        has_other_biomes = has_other_biomes || !is_usual;
        if (is_usual) section.biomes = reader.capture().bytes;
        return reader.skip();
    }
    has_noise_biomes_ = has_noise_biomes_ || is_noise;
    if (is_noise && section.is_nested) return reader.skip();
    section.is_noise = is_noise;
    section.entries.reset();
    section.indexes.reset();
    read_paletted(reader, event, section);
}

/// The snapshot that gave `biomes` a cell for each block is not known, so after the newest known
/// version the length of the indexes decides, where a chunk has any.
void Terrain::settle_biome_cells() {
    if (!has_noise_biomes_ && facts.data_version <= newest_known_version) return;
    constexpr std::size_t fewest_bytes = 4096 / 8;
    bool per_block = has_noise_biomes_ || facts.data_version >= since::biome_per_block;
    for (const StoredSection& section : sections) {
        if (has_noise_biomes_ || !section.indexes || section.entries <= 1U) continue;
        per_block = section.indexes->size() >= fewest_bytes;
        break;
    }
    for (StoredSection& section : sections)
        section.has_biome_per_block = per_block && !section.is_noise;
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
