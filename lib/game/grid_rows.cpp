// Decides once for each id whether it is wanted, and counts cells where no row is needed.
#include "grid_rows.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace nbtflow::detail {
namespace {

/// The game takes an id without a namespace as its own.
std::string namespaced(TextView stored) {
    std::string id = stored.str();
    const bool is_bare = id.find(':') == std::string::npos &&
                         id.find_first_not_of("0123456789") != std::string::npos;
    return is_bare ? std::string{vanilla_prefix} + id : id;
}

/// How a section's indexes are stored. The width is not in the file; it follows from the palette.
PackedView packing_of(const Terrain& terrain, const StoredSection& section, std::size_t count) {
    const bool is_blocks = count == section_blocks && !section.has_biome_per_block;
    const std::size_t entries = section.entries.value_or(0);
    const auto needed = static_cast<unsigned>(std::bit_width(entries - 1));
    PackedView packed{.longs = section.indexes.value_or(BytesView{}),
                      .count = count,
                      .bits = is_blocks ? std::max(needed, 4U) : needed};
    const std::size_t longs = packed.longs.size() / 8;
    const std::optional<std::int64_t> version = terrain.facts.data_version;
    const bool spans = version ? *version < since::padded_indexes : longs % 64 == 0;
    if (spans && !section.is_nested) {
        packed.packing = Packing::spanning;
        // These versions also load indexes that are wider than the palette needs.
        if (longs % 64 == 0 && longs / 64 <= 16) {
            packed.bits = std::max(packed.bits, static_cast<unsigned>(longs / 64));
        }
    }
    const std::size_t expected = packed_longs(count, packed.bits, packed.packing);
    if (longs != expected) {
        terrain.contradict(section, "a palette of " + std::to_string(entries) + " needs " +
                                        std::to_string(expected) + " longs of indexes, found " +
                                        std::to_string(longs));
    }
    return packed;
}

}  // namespace

TableShape GridRows::shape(Terrain::Layer layer) {
    return {.columns = {{"x", ColumnType::integer},
                        {"y", ColumnType::integer},
                        {"z", ColumnType::integer},
                        {"id", ColumnType::text},
                        {"properties", ColumnType::any, layer == Terrain::Layer::biomes},
                        status_column(true),
                        {"data_version", ColumnType::integer, true},
                        modern_id_column()},
            .has_subject = true};
}

GridRows::GridRows(RowSink& sink, Terrain::Layer layer)
    : sink_(sink),
      is_blocks_(layer == Terrain::Layer::blocks),
      needs_subject_(sink.needs_subject()),
      needs_entry_(sink.needs(properties) || needs_subject_),
      only_counts_(sink.only_counts() && !sink.needs(x) && !sink.needs(z)),
      needs_y_(sink.needs(y)),
      tests_id_(sink.tests(id) || sink.tests(modern_id)),
      needs_modern_id_(sink.needs(modern_id)) {}

void GridRows::forget_kinds() {
    kinds_.clear();
    numbered_kinds_.clear();
    recent_ = {};
    turns_on_variant_ = {};
}

bool GridRows::begin(const GameDocument& document, const ChunkFacts& facts) {
    // A chunk that failed may have left counts behind.
    for (Kind* kind : waiting_) kind->waiting = 0;
    waiting_.clear();
    constexpr std::size_t most_kinds = 1U << 15U;
    if (kinds_.size() + numbered_kinds_.size() > most_kinds) forget_kinds();
    if (const ModernIds names{document.forge, facts.data_version};
        needs_modern_id_ && names != modern_ids_) {
        modern_ids_ = names;
        forget_kinds();
    }

    // The game loads a chunk at its slot, whatever xPos says.
    const ChunkPosition slot = document.origin.chunk.value_or(ChunkPosition{});
    const auto corner = [&](std::int32_t of_slot, std::optional<std::int64_t> stored) {
        const bool use_slot = document.is_placed || !stored;
        return std::int64_t{16} * (use_slot ? of_slot : static_cast<std::int32_t>(*stored));
    };
    west_ = corner(slot.x, facts.x);
    north_ = corner(slot.z, facts.z);
    cells_[status] = cell_or_null(facts.status);
    cells_[data_version] = cell_or_null(facts.data_version);
    return !sink_.tests(status) || sink_.accepts(status, cells_[status]);
}

GridRows::Kind* GridRows::kind_of(TextView stored) {
    if (stored.empty() || (is_blocks_ && is_one_of(stored.bytes(), air_ids))) return nullptr;
    const std::string_view bytes = stored.bytes();
    std::uint64_t tail =
        static_cast<unsigned char>(bytes.front()) * 256U + static_cast<unsigned char>(bytes.back());
    if (bytes.size() >= sizeof tail)
        std::memcpy(&tail, &bytes[bytes.size() - sizeof tail], sizeof tail);
    Kinds::value_type*& recent = recent_[(tail * 31 + bytes.size()) * 0x9e3779b97f4a7c15U >> 54U];
    if (recent == nullptr || recent->first != bytes) recent = &find_or_add(stored);
    return recent->second.is_wanted ? &recent->second : nullptr;
}

GridRows::Kinds::value_type& GridRows::find_or_add(TextView stored) {
    if (const auto known = kinds_.find(stored.bytes()); known != kinds_.end()) return *known;
    Kind kind{.id = namespaced(stored)};
    if (needs_modern_id_) {
        kind.modern_id = is_blocks_ ? modern_ids_.block(kind.id) : ModernIds::biome(kind.id);
    }
    judge(kind);
    return *kinds_.emplace(stored.bytes(), std::move(kind)).first;
}

GridRows::Kind* GridRows::kind_of_number(const PaletteEntry& entry) {
    if (is_blocks_ && entry.number == 0) return nullptr;
    const auto [place, is_new] = numbered_kinds_.try_emplace(
        static_cast<std::uint64_t>(entry.number) << 16U | entry.variant);
    Kind& kind = place->second;
    if (is_new) {
        kind.id = entry.id.bytes();
        kind.modern_id = is_blocks_ ? modern_ids_.block(entry.number, entry.variant)
                                    : modern_ids_.biome(entry.number);
        judge(kind);
    }
    return kind.is_wanted ? &kind : nullptr;
}

void GridRows::judge(Kind& kind) {
    set_ids(kind);
    kind.is_wanted = !tests_id_ || sink_.accepts_id(cells_[id], cells_[modern_id]);
}

void GridRows::set_ids(const Kind& kind) {
    cells_[id] = TextView{kind.id};
    cells_[modern_id] = kind.modern_id.empty() ? CellView{} : TextView{kind.modern_id};
}

bool GridRows::turns_on_variants(std::span<const PaletteEntry> numbers) {
    if (!needs_modern_id_) return false;
    for (const PaletteEntry& number : numbers) {
        std::optional<bool>& turns = turns_on_variant_[static_cast<std::size_t>(number.number)];
        if (!turns) {
            bool is_wanted = false;
            bool has_names = false;
            for (PaletteEntry entry = number; entry.variant < 16; ++entry.variant) {
                is_wanted = is_wanted || kind_of_number(entry) != nullptr;
                has_names = has_names || modern_ids_.block(entry.number, entry.variant) !=
                                             modern_ids_.block(entry.number, 0);
            }
            turns = is_wanted && has_names;
        }
        if (turns == true) return true;
    }
    return false;
}

bool GridRows::set_palette(std::span<const PaletteEntry> palette) {
    palette_ = palette;
    wanted_.resize(palette.size());
    counts_.resize(palette.size());
    bool any = false;
    for (std::size_t i = 0; i < palette.size(); ++i) {
        const PaletteEntry& entry = palette[i];
        wanted_[i] =
            entry.number >= 0 && needs_modern_id_ ? kind_of_number(entry) : kind_of(entry.id);
        any = any || wanted_[i] != nullptr;
    }
    return any;
}

void GridRows::add_section(const Terrain& terrain, const StoredSection& section, const Grid& grid) {
    const std::size_t entries = section.entries.value_or(0);
    if (entries == 0) {
        if (!section.is_nested && !section.indexes) return;
        terrain.contradict(section, "unknown shape: a section's palette is missing or empty");
    }
    const bool any = set_palette(std::span{terrain.palettes}.subspan(section.first_entry, entries));
    if (entries == 1 && (section.is_nested || !section.indexes)) {
        if (any) add_uniform(grid);
        return;
    }
    const PackedView packed = packing_of(terrain, section, grid.cells());
    // Without a search even air is unpacked, so that a bad index is never taken for air.
    if (!any && tests_id_) return;
    kernels_.unpack(packed, indexes_);
    if (!add(grid, indexes_)) {
        const auto most = *std::max_element(indexes_.begin(), indexes_.begin() + grid.cells());
        terrain.contradict(section, "index " + std::to_string(most) + " is past a palette of " +
                                        std::to_string(entries));
    }
}

void GridRows::add_uniform(const Grid& grid) {
    if (only_counts_ && !needs_y_) return add_count(0, grid.cells());
    std::fill_n(indexes_.begin(), grid.cells(), 0);
    (void)add(grid, indexes_);
}

bool GridRows::add(const Grid& grid, const Indexes& indexes) {
    const std::span<const std::uint16_t> all{indexes.data(), grid.cells()};
    if (only_counts_ && !needs_y_) return add_counts(grid, all);
    std::uint16_t most = 0;
    for (const std::uint16_t index : all) most = std::max(most, index);
    if (most >= palette_.size()) return false;
    for (unsigned layer = 0; layer < grid.layers; ++layer) {
        if (!set_layer(grid, layer)) continue;
        const auto of_layer = all.subspan(layer * grid.area(), grid.area());
        if (only_counts_) {
            add_counts(grid, of_layer);
        } else {
            add_layer(grid, of_layer);
        }
    }
    return true;
}

bool GridRows::set_layer(const Grid& grid, unsigned layer) {
    cells_[y] = grid.y ? CellView{*grid.y + layer * grid.step()} : CellView{};
    return !sink_.tests(y) || sink_.accepts(y, cells_[y]);
}

/// The stored entry, with its properties also under the column's name, so that a path such as
/// `properties.axis` works in every version.
RawView GridRows::subject_of(const PaletteEntry& entry) {
    if (!needs_subject_ || entry.properties.tag == Tag::end) return entry.whole;
    subject_.assign("\n\0\nproperties", 13);  // Tag 10, and a name of 10 bytes.
    subject_ += to_chars(entry.properties.bytes);
    subject_ +=
        entry.whole.tag == Tag::compound ? to_chars(entry.whole.bytes) : std::string_view{"\0", 1};
    return {.tag = Tag::compound, .bytes = to_bytes(subject_)};
}

void GridRows::add_entry(std::size_t entry, std::uint64_t weight) {
    set_ids(*wanted_[entry]);
    const RawView& stored = palette_[entry].properties;
    cells_[properties] = needs_entry_ && stored.tag != Tag::end ? CellView{stored} : CellView{};
    sink_.add(cells_, subject_of(palette_[entry]), weight);
}

bool GridRows::add_counts(const Grid& grid, std::span<const std::uint16_t> indexes) {
    const IndexKernels& kernels = grid.side == 16 ? kernels_ : portable_kernels();
    if (!kernels.count(indexes, counts_)) return false;
    for (std::size_t entry = 0; entry < counts_.size(); ++entry) {
        if (counts_[entry] != 0 && wanted_[entry] != nullptr) add_count(entry, counts_[entry]);
    }
    return true;
}

void GridRows::add_count(std::size_t entry, std::uint64_t count) {
    if (needs_entry_ || needs_y_) return add_entry(entry, count);
    Kind& kind = *wanted_[entry];
    if (kind.waiting == 0) waiting_.push_back(&kind);
    kind.waiting += count;
}

void GridRows::add_layer(const Grid& grid, std::span<const std::uint16_t> indexes) {
    for (std::size_t i = 0; i < indexes.size(); ++i) {
        if (wanted_[indexes[i]] == nullptr) continue;
        cells_[x] = west_ + static_cast<std::int64_t>(i % grid.side) * grid.step();
        cells_[z] = north_ + static_cast<std::int64_t>(i / grid.side) * grid.step();
        add_entry(indexes[i], 1);
    }
}

void GridRows::finish() {
    for (const Kind* kind : waiting_) {
        set_ids(*kind);
        sink_.add(cells_, RawView{}, kind->waiting);
    }
}

}  // namespace nbtflow::detail
