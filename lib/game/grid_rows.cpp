// Decides once for each id whether it is wanted, and counts cells where no row is needed.
#include "grid_rows.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace nbtflow::detail {

std::string GridRows::namespaced(TextView stored) {
    std::string id = stored.str();
    const bool is_bare = id.find(':') == std::string::npos &&
                         id.find_first_not_of("0123456789") != std::string::npos;
    return is_bare ? std::string{vanilla_prefix} + id : id;
}

TableShape GridRows::shape(Terrain::Layer layer) {
    TableShape shape{.columns = {{"x", ColumnType::integer},
                                 {"y", ColumnType::integer},
                                 {"z", ColumnType::integer},
                                 {"id", ColumnType::text},
                                 {"properties", ColumnType::any, layer == Terrain::Layer::biomes},
                                 status_column(true),
                                 {"data_version", ColumnType::integer, true},
                                 modern_id_column()},
                     .has_subject = true};
    if (layer == Terrain::Layer::blocks)
        shape.columns.push_back({"layer", ColumnType::integer, true});
    return shape;
}

GridRows::GridRows(RowSink& sink, Terrain::Layer layer)
    : sink_(sink),
      is_blocks_(layer == Terrain::Layer::blocks),
      needs_subject_(sink.needs_subject()),
      tests_layer_(is_blocks_ && sink.tests(block_layer)),
      needs_entry_(sink.needs(properties) || needs_subject_ ||
                   (is_blocks_ && sink.needs(block_layer))),
      only_counts_(sink.only_counts() && !sink.needs(x) && !sink.needs(z)),
      needs_y_(sink.needs(y)),
      tests_y_(sink.tests(y)),
      tests_id_(sink.tests(id) || sink.tests(modern_id)),
      needs_modern_id_(sink.needs(modern_id)),
      pools_chunks_(is_blocks_ && only_counts_ && !needs_entry_ && !sink.needs(status) &&
                    !sink.needs(data_version) && sink.pools_documents()) {}

void GridRows::forget_kinds() {
    flush();
    kinds_.clear();
    numbered_kinds_.clear();
    recent_ = {};
    turns_on_variant_ = {};
}

bool GridRows::begin(const GameDocument& document, const ChunkFacts& facts) {
    // A chunk that failed may have left counts behind.
    pools_chunks_ ? held_.roll_back() : held_.clear();
    constexpr std::size_t most_kinds = 1U << 15U;
    if (kinds_.size() + numbered_kinds_.size() > most_kinds) forget_kinds();
    if (const ModernIds names{document, facts.data_version};
        needs_modern_id_ && names != modern_ids_) {
        modern_ids_ = names;
        forget_kinds();
    }

    const ChunkPosition place = place_of_chunk(document, facts);
    west_ = std::int64_t{16} * place.x;
    north_ = std::int64_t{16} * place.z;
    cells_[status] = cell_or_null(facts.status);
    cells_[data_version] = cell_or_null(facts.data_version);
    return !sink_.tests(status) || sink_.accepts(status, cells_[status]);
}

bool GridRows::begin_block_layer(unsigned layer) {
    cells_[block_layer] = std::int64_t{layer};
    return tests_layer_ ? sink_.accepts(block_layer, cells_[block_layer]) : layer == 0;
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
        kind.modern_id =
            is_blocks_ ? modern_ids_.block(kind.id) : modern_ids_.biome(std::string_view{kind.id});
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
    bool any = false;
    for (std::size_t i = 0; i < palette.size(); ++i) {
        const PaletteEntry& entry = palette[i];
        wanted_[i] =
            entry.number >= 0 && needs_modern_id_ ? kind_of_number(entry) : kind_of(entry.id);
        any = any || wanted_[i] != nullptr;
    }
    return any;
}

/// Counting the ids answers a count, and shows a search that a section has nothing for it.
bool GridRows::take_plain_ids(BytesView ids) {
    const ByteCounts counts = kernels_.count_bytes(ids);
    plain_ids_.set_block_ids(counts);
    if (turns_on_variants(plain_ids_.palette)) return false;
    if (!set_palette(plain_ids_.palette)) return true;
    if (!only_counts_ || needs_y_ || needs_entry_) return false;
    std::size_t entry = 0;
    for (const std::uint16_t count : counts) {
        if (count == 0) continue;
        if (wanted_[entry] != nullptr) add_count(entry, count);
        ++entry;
    }
    return true;
}

void GridRows::add_uniform(const Grid& grid) {
    if (only_counts_ && !needs_y_) return add_count(0, grid.cells());
    if (only_counts_ && grid.cells() == section_blocks) {
        LayerCounts counts;
        counts.fill(layer_blocks);
        return add_count_at(0, grid, counts);
    }
    static constexpr Indexes zeros{};
    (void)add(grid, zeros);
}

void GridRows::add_bytes(const Grid& grid, const ByteIndexes& indexes) {
    wanted_bytes_.clear();
    for (std::size_t entry = 0; entry < wanted_.size(); ++entry) {
        if (wanted_[entry] != nullptr) wanted_bytes_.push_back(static_cast<std::uint8_t>(entry));
    }
    const std::size_t size = wanted_bytes_.size();
    if (!only_counts_) {
        add_found(grid, indexes);
    } else if (needs_y_) {
        if (layer_counts_.size() < size) layer_counts_.resize(size);
        kernels_.count_layers(indexes, wanted_bytes_, layer_counts_.data());
        for (std::size_t i = 0; i < size; ++i)
            add_count_at(wanted_bytes_[i], grid, layer_counts_[i]);
    } else {
        ByteCounts counts;
        kernels_.count(indexes, wanted_bytes_, counts.data());
        for (std::size_t i = 0; i < size; ++i) add_count(wanted_bytes_[i], counts[i]);
    }
}

void GridRows::add_found(const Grid& grid, const ByteIndexes& indexes) {
    const BlockBits found = kernels_.find(indexes, wanted_bytes_);
    constexpr std::size_t layer_words = layer_blocks / 64;
    for (unsigned layer = 0; layer < section_layers; ++layer) {
        if (!set_layer(grid, layer)) continue;
        for (std::size_t word = layer * layer_words; word < (layer + 1) * layer_words; ++word) {
            for (std::uint64_t bits = found[word]; bits != 0; bits &= bits - 1) {
                const std::size_t cell =
                    64 * word + static_cast<std::size_t>(std::countr_zero(bits));
                cells_[x] = west_ + static_cast<std::int64_t>(cell % 16);
                cells_[z] = north_ + static_cast<std::int64_t>(cell / 16 % 16);
                add_entry(indexes[cell], 1);
            }
        }
    }
}

/// For the small grids of biomes, and for a palette of more than 256.
bool GridRows::add(const Grid& grid, const Indexes& indexes) {
    const std::span<const std::uint16_t> all{indexes.data(), grid.cells()};
    if (largest_index(all) >= palette_.size()) return false;
    if (only_counts_ && !needs_y_) {
        add_counts(all);
    } else if (only_counts_ && grid.cells() == section_blocks) {
        layer_counts_.assign(palette_.size(), {});
        for (std::size_t i = 0; i < all.size(); ++i) ++layer_counts_[all[i]][i / layer_blocks];
        for (std::size_t entry = 0; entry < palette_.size(); ++entry) {
            if (wanted_[entry] != nullptr) add_count_at(entry, grid, layer_counts_[entry]);
        }
    } else {
        for (unsigned layer = 0; layer < grid.layers; ++layer) {
            if (!set_layer(grid, layer)) continue;
            const auto of_layer = all.subspan(layer * grid.area(), grid.area());
            only_counts_ ? add_counts(of_layer) : add_layer(grid, of_layer);
        }
    }
    return true;
}

void GridRows::add_run(const Section& box, std::uint64_t first,
                       std::span<const std::uint16_t> indexes) {
    const std::uint64_t area = std::uint64_t{box.size.x} * box.size.z;
    while (!indexes.empty()) {
        const std::uint64_t rest_of_layer = needs_y_ || tests_y_ ? area - first % area : ~0U;
        const auto part = indexes.first(
            static_cast<std::size_t>(std::min<std::uint64_t>(indexes.size(), rest_of_layer)));
        const std::int64_t height = box.corner.y + static_cast<std::int64_t>(first / area);
        cells_[y] = box.cell_height != 0 ? CellView{height} : CellView{};
        const bool may_pass = !tests_y_ || sink_.accepts(y, cells_[y]);
        if (may_pass && only_counts_ && part.size() >= palette_.size()) {
            add_counts(part);
        } else if (may_pass) {
            for (std::size_t i = 0; i < part.size(); ++i) {
                if (wanted_[part[i]] == nullptr) continue;
                const BlockPosition at = box.position_of(static_cast<std::size_t>(first + i));
                cells_[x] = at.x;
                cells_[z] = at.z;
                add_entry(part[i], 1);
            }
        }
        first += part.size();
        indexes = indexes.subspan(part.size());
    }
}

void GridRows::name_numbers(const ForgeIds& names) {
    if (!needs_modern_id_ || names.empty()) return;
    modern_ids_.set_forge(names);
    forget_kinds();
}

bool GridRows::set_layer(const Grid& grid, unsigned layer) {
    cells_[y] = grid.y ? CellView{*grid.y + layer * grid.step()} : CellView{};
    return !tests_y_ || sink_.accepts(y, cells_[y]);
}

RawView GridRows::with_properties(const PaletteEntry& entry, std::string& bytes) {
    if (entry.properties.tag == Tag::end) return entry.whole;
    const Dialect dialect = entry.properties.dialect;
    // Tag 10, and a name of 10 bytes.
    bytes.assign(dialect == Dialect::bedrock ? "\n\n\0properties" : "\n\0\nproperties", 13);
    bytes += to_chars(entry.properties.bytes);
    bytes +=
        entry.whole.tag == Tag::compound ? to_chars(entry.whole.bytes) : std::string_view{"\0", 1};
    return {.tag = Tag::compound, .dialect = dialect, .bytes = to_bytes(bytes)};
}

void GridRows::add_entry(std::size_t entry, std::uint64_t weight) {
    set_ids(*wanted_[entry]);
    const RawView& stored = palette_[entry].properties;
    cells_[properties] = needs_entry_ && stored.tag != Tag::end ? CellView{stored} : CellView{};
    sink_.add(row_,
              needs_subject_ ? with_properties(palette_[entry], subject_) : palette_[entry].whole,
              weight);
}

void GridRows::add_counts(std::span<const std::uint16_t> indexes) {
    counts_.assign(palette_.size(), 0);
    for (const std::uint16_t index : indexes) ++counts_[index];
    for (std::size_t entry = 0; entry < counts_.size(); ++entry) {
        if (wanted_[entry] != nullptr) add_count(entry, counts_[entry]);
    }
}

void GridRows::add_count(std::size_t entry, std::uint64_t count) {
    if (count == 0) return;
    needs_entry_ || needs_y_ ? add_entry(entry, count) : held_.add(*wanted_[entry], count);
}

void GridRows::add_count_at(std::size_t entry, const Grid& grid, const LayerCounts& counts) {
    if (!needs_entry_) return held_.add(*wanted_[entry], grid.y.value_or(0), counts);
    for (unsigned layer = 0; layer < section_layers; ++layer) {
        if (counts[layer] != 0 && set_layer(grid, layer)) add_entry(entry, counts[layer]);
    }
}

void GridRows::add_layer(const Grid& grid, std::span<const std::uint16_t> indexes) {
    for (std::size_t i = 0; i < indexes.size(); ++i) {
        if (wanted_[indexes[i]] == nullptr) continue;
        cells_[x] = west_ + static_cast<std::int64_t>(i % grid.side) * grid.step();
        cells_[z] = north_ + static_cast<std::int64_t>(i / grid.side) * grid.step();
        add_entry(indexes[i], 1);
    }
}

void GridRows::add_held_counts() {
    held_.drain([&](const Kind& kind, std::optional<std::int64_t> height, std::uint64_t cells) {
        set_ids(kind);
        cells_[y] = cell_or_null(height);
        sink_.add(row_, RawView{}, cells);
    });
}

void GridRows::finish() {
    held_.commit();
    if (!pools_chunks_) add_held_counts();
}

void GridRows::flush() {
    if (!pools_chunks_) return;
    // Nothing looks at the origin. As those of a chunk, the rows wait for commit().
    sink_.begin({.file = {}, .chunk = ChunkPosition{}});
    add_held_counts();
    sink_.commit();
}

}  // namespace nbtflow::detail
