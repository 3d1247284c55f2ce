// Matches each id once, and asks the conditions no more often than their answer can change.
#include "amend/cells/cell_chooser.hpp"

#include "game/object_table.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// Until a chunk is past these, its air is no terrain but the lack of any.
constexpr std::array<std::string_view, 5> statuses_without_terrain{
    "empty", "structure_starts", "structure_references", "biomes", "noise_biomes"};

bool needs_column(const RowPlan& plan, GridRows::Column column) {
    return plan.slots[RowPlan::origin_slots + column].needed;
}

bool has_properties(const PaletteEntry& entry, const CellName& name) {
    return std::ranges::all_of(name.properties, [&](const auto& property) {
        return entry.property(TextView{property.first}) == property.second;
    });
}

bool lies_between(std::int64_t at, std::int32_t one, std::int32_t other) {
    return at >= std::min(one, other) && at <= std::max(one, other);
}

bool box_holds(const BlockBox& box, std::int64_t x, std::int64_t z) {
    return lies_between(x, box.x1, box.x2) && lies_between(z, box.z1, box.z2);
}

/// The Y of a chunk's lowest section, and the first above its highest.
std::pair<std::int64_t, std::int64_t> sections_of(const GameDocument& document,
                                                  const Terrain& terrain) {
    Reader reader{document.bytes, document.options};
    (void)reader.next();
    const RawView root = reader.capture();
    const auto size_of = [](const RawView& value) -> std::int64_t {
        const bool has_size = value.tag == Tag::list || is_array(value.tag);
        return has_size ? static_cast<std::int64_t>(value.first_event().size()) : 0;
    };
    if (terrain.facts.data_version < since::biome_palettes) {
        constexpr std::int64_t biomes_of_section = 64;
        const std::int64_t biomes = size_of(entry_named(entry_named(root, "Level"), "Biomes"));
        if (terrain.facts.data_version < since::entity_files || biomes == 0) return {0, 16};
        const std::int64_t lowest =
            bottom_of_old_chunk(terrain, static_cast<std::size_t>(biomes)) / 16;
        return {lowest, lowest + biomes / biomes_of_section};
    }
    const RawView bottom = entry_named(root, "yPos");
    const std::int64_t lowest = std::clamp<std::int64_t>(
        is_integer(bottom.tag) ? bottom.first_event().integer() : terrain.lowest_section, -128,
        127);
    // This list has an element for each section of the world.
    std::int64_t end = lowest + size_of(entry_named(root, "PostProcessing"));
    for (const StoredSection& section : terrain.sections)
        end = std::max(end, section.y.value_or(0) + 1);
    return {lowest, end};
}

}  // namespace

void CellsSeen::add(const CellsSeen& other) {
    ids.add(other.ids);
    has_old = has_old || other.has_old;
    chosen += other.chosen;
    unproven_for = std::max(unproven_for, other.unproven_for);
    loses_properties = std::max(loses_properties, other.loses_properties);
}

CellChooser::CellChooser(const CellRequest& request, Evidence* evidence)
    : request_(request),
      decoder_(request.layer),
      rows_(
          request.plan,
          [this](std::span<const CellView> /*slots*/, const RawView& /*subject*/) {
              has_passed_ = true;
          },
          evidence),
      tests_columns_(needs_column(request.plan, GridRows::x) ||
                     needs_column(request.plan, GridRows::z)),
      tests_heights_(needs_column(request.plan, GridRows::y)) {}

std::optional<ChosenCells> CellChooser::choose(const GameDocument& document,
                                               std::optional<std::int64_t> world_version) {
    if (!decoder_.read(document)) return std::nullopt;
    begin(document, world_version);
    decoder_.decode(*this);
    add_absent_sections(document);
    if (used_grids_ == 0) return std::nullopt;
    if (stored_->obstacle) throw ChunkObstacle{*stored_->obstacle};
    if (!stored_->cell.is_known)
        seen_.unproven_for = std::max(seen_.unproven_for, {era_.game_version.value_or(0)});
    return ChosenCells{decoder_.terrain(), stored_->cell, place_,
                       std::span{grids_}.first(used_grids_), changed_cells_};
}

void CellChooser::begin(const GameDocument& document, std::optional<std::int64_t> world_version) {
    const ChunkFacts& facts = decoder_.terrain().facts;
    const ModernIds names{document, facts.data_version};
    constexpr std::size_t most_kinds = 1U << 15U;
    if (names != era_.names || named_.size() + numbered_.size() > most_kinds) {
        named_.clear();
        numbered_.clear();
        number_may_match_ = {};
    }
    era_ = {.chunk_version = facts.data_version,
            .game_version = std::max(facts.data_version, world_version),
            .forge = document.forge,
            .names = names};
    stored_ = nullptr;
    used_grids_ = 0;
    changed_cells_ = 0;
    has_terrain_ = !facts.status || !is_one_of(facts.status->bytes(), statuses_without_terrain);
    place_ = place_of_chunk(document, facts);
    const std::int64_t west = std::int64_t{16} * place_.x;
    const std::int64_t north = std::int64_t{16} * place_.z;
    is_cut_by_box_ = request_.box && !(box_holds(*request_.box, west, north) &&
                                       box_holds(*request_.box, west + 15, north + 15));
    rows_.begin(document.origin);
    cells_[GridRows::status] = cell_or_null(facts.status);
    cells_[GridRows::data_version] = cell_or_null(facts.data_version);
    cells_[GridRows::block_layer] = std::int64_t{0};
}

void CellChooser::add_absent_sections(const GameDocument& document) {
    const Terrain& terrain = decoder_.terrain();
    if (!request_.is_blocks() || !terrain.has_sections || !is_one_of(request_.from.id, air_ids))
        return;
    NumberedCells numbered;
    numbered.set_block_states({0});
    const PaletteEntry air = terrain.facts.data_version < since::named_blocks
                                 ? numbered.palette.front()
                                 : PaletteEntry{.id = "minecraft:air"};
    if (!set_palette({&air, 1})) return;
    const auto [lowest, end] = sections_of(document, terrain);
    for (std::int64_t y = lowest; y < std::min<std::int64_t>(end, 128); ++y) {
        const auto has_blocks = [y](const StoredSection& section) {
            return section.y == y && (section.entries > 0U || section.ids || section.wide != 0);
        };
        if (std::ranges::any_of(terrain.sections, has_blocks)) continue;
        const std::size_t before = used_grids_;
        add_uniform({.y = 16 * y});
        if (used_grids_ > before) grids_[before].stored = nullptr;
    }
}

CellChooser::Kind CellChooser::make_kind(std::string id, std::string_view modern_id) const {
    Kind kind{.id = std::move(id), .modern_id = std::string{modern_id}};
    kind.is_air = request_.is_blocks() && is_one_of(kind.id, air_ids);
    // `list` has no rows of air, and so no pattern finds it.
    kind.matches = !kind.id.empty() && !(kind.is_air && request_.from.is_pattern()) &&
                   (request_.from.matches(kind.id) ||
                    (!modern_id.empty() && request_.from.matches(modern_id)));
    return kind;
}

const CellChooser::Kind& CellChooser::kind_of(const PaletteEntry& entry) {
    const ModernIds& names = era_.names;
    const bool is_blocks = request_.is_blocks();
    const Kind* kind = nullptr;
    if (entry.number >= 0) {
        const std::uint64_t key = static_cast<std::uint64_t>(entry.number) << 16U | entry.variant;
        if (const auto known = numbered_.find(key); known != numbered_.end()) return known->second;
        kind = &(numbered_[key] = make_kind(entry.id.str(),
                                            is_blocks ? names.block(entry.number, entry.variant)
                                                      : names.biome(std::int64_t{entry.number})));
    } else {
        if (const auto known = named_.find(entry.id.bytes()); known != named_.end())
            return known->second;
        const std::string id = entry.id.empty() ? "" : GridRows::namespaced(entry.id);
        kind = &(named_[std::string{entry.id.bytes()}] = make_kind(
                     id, is_blocks ? names.block(id) : names.biome(std::string_view{id})));
    }
    seen_.ids.add(kind->id);
    if (entry.number >= 0) seen_.ids.add(kind->modern_id);
    return *kind;
}

/// Counting the ids shows that most sections need not be decoded.
bool CellChooser::take_plain_ids(BytesView ids) {
    const ByteCounts counts = best_kernels().count_bytes(ids);
    for (std::size_t number = 0; number < counts.size(); ++number) {
        if (counts[number] == 0) continue;
        std::optional<bool>& may_match = number_may_match_[number];
        if (!may_match) {
            // The first such section is decoded all the same, which notes its ids.
            may_match = false;
            for (std::int64_t variant = 0; variant < 16; ++variant) {
                const std::string_view name =
                    era_.names.block(static_cast<std::int64_t>(number), variant);
                if (make_kind(std::to_string(number), name).matches) may_match = true;
            }
            return false;
        }
        if (may_match == true) return false;
    }
    return true;
}

bool CellChooser::set_palette(std::span<const PaletteEntry> palette) {
    palette_ = palette;
    kinds_.clear();
    bool any = false;
    for (const PaletteEntry& entry : palette) {
        const Kind& kind = kind_of(entry);
        const bool matches =
            kind.matches && (has_terrain_ || !kind.is_air) && has_properties(entry, request_.from);
        kinds_.push_back(matches ? &kind : nullptr);
        any = any || matches;
    }
    return any;
}

const CellChooser::Stored& CellChooser::stored_as(bool is_numbered) {
    if (stored_ != nullptr) {
        if (stored_->era.is_numbered == is_numbered) return *stored_;
        throw Exception{
            unknown_shape("unknown shape: some sections have names, and some numbers", {})};
    }
    era_.is_numbered = is_numbered;
    const auto known = std::ranges::find(eras_, era_, &Stored::era);
    if (known != eras_.end()) return *(stored_ = &*known);
    constexpr std::size_t most_eras = 64;
    if (eras_.size() == most_eras) eras_.clear();
    Stored& stored = eras_.emplace_back(Stored{era_});
    try {
        stored.cell = new_cell_in(era_, request_);
    } catch (const ChunkObstacle& obstacle) {
        stored.obstacle.emplace(obstacle);
    }
    return *(stored_ = &stored);
}

ChangedGrid::Entry CellChooser::fate_of(const PaletteEntry& entry, const Kind& kind) {
    const NewCell& to = stored_as(entry.number >= 0).cell;
    ChangedGrid::Entry result{
        .fate = CellFate::replaced,
        .old = {static_cast<std::uint32_t>(std::max(entry.number, 0)), entry.variant},
        .name = entry.number >= 0 && !kind.modern_id.empty() ? kind.modern_id : kind.id};
    if (to.numbered) {
        result.successor = request_.is_blocks()
                               ? successor_of(result.old, *to.numbered, era_, request_)
                               : *to.numbered;
        if (result.successor.number == result.old.number)
            result.fate = result.successor == result.old ? CellFate::stays : CellFate::restated;
    } else if (kind.id == to.id) {
        result.fate = has_properties(entry, request_.to) ? CellFate::stays : CellFate::restated;
    }
    return result;
}

void CellChooser::add_uniform(const Grid& grid) {
    static constexpr Indexes zeros{};
    (void)add(grid, zeros);
}

bool CellChooser::add(const Grid& grid, const Indexes& indexes) {
    if (largest_index({indexes.data(), grid.cells()}) >= palette_.size()) return false;
    if (used_grids_ == grids_.size()) grids_.emplace_back();
    ChangedGrid& changed = grids_[used_grids_];
    changed.grid = grid;
    std::copy_n(indexes.begin(), grid.cells(), changed.indexes.begin());
    changed.fates.fill(CellFate::stays);
    changed.entries.clear();
    for (std::size_t i = 0; i < palette_.size(); ++i) {
        const PaletteEntry& entry = palette_[i];
        const NumberedBlock old{static_cast<std::uint32_t>(std::max(entry.number, 0)),
                                entry.variant};
        changed.entries.push_back(kinds_[i] != nullptr ? fate_of(entry, *kinds_[i])
                                                       : ChangedGrid::Entry{.old = old});
    }
    if (tests_columns_ || is_cut_by_box_) {
        count_entries(changed, 0, grid.cells());
        for (unsigned layer = 0; layer < grid.layers; ++layer) choose_in_layer(changed, layer);
    } else {
        const std::size_t size = tests_heights_ ? grid.area() : grid.cells();
        for (std::size_t first = 0; first < grid.cells(); first += size)
            choose_by_entry(changed, first, size);
    }

    const std::uint64_t before = changed_cells_;
    for (ChangedGrid::Entry& entry : changed.entries) {
        seen_.chosen += entry.changed;
        if (entry.fate == CellFate::stays) entry.changed = 0;
        changed_cells_ += entry.changed;
    }
    if (changed_cells_ == before) return true;
    const std::vector<StoredSection>& sections = decoder_.terrain().sections;
    const auto stored =
        std::ranges::find(sections, std::optional{changed.section_y()}, &StoredSection::y);
    changed.stored = stored != sections.end() ? &*stored : nullptr;
    note_lost_properties(changed);
    ++used_grids_;
    return true;
}

/// Neighbours are mostly alike, so with one counter for each entry every step would wait for the
/// last.
void CellChooser::count_entries(ChangedGrid& changed, std::size_t first, std::size_t size) {
    counts_.assign(palette_.size(), {});
    const std::uint16_t* const indexes = &changed.indexes[first];
    for (std::size_t cell = 0; cell < size; cell += 4) {
#pragma GCC unroll 4
        for (std::size_t lane = 0; lane < 4; ++lane) ++counts_[indexes[cell + lane]][lane];
    }
    for (std::size_t i = 0; i < counts_.size(); ++i) {
        std::array<std::uint16_t, 4>& lanes = counts_[i];
        lanes[0] = static_cast<std::uint16_t>(lanes[0] + lanes[1] + lanes[2] + lanes[3]);
        changed.entries[i].cells += lanes[0];
    }
}

/// For cells among which nothing but the entry decides.
void CellChooser::choose_by_entry(ChangedGrid& changed, std::size_t first, std::size_t size) {
    const Grid& grid = changed.grid;
    count_entries(changed, first, size);
    fates_.assign(palette_.size(), CellFate::stays);
    const auto layer = static_cast<std::int64_t>(first / grid.area());
    const BlockPosition corner{std::int64_t{16} * place_.x,
                               grid.y.value_or(0) + layer * grid.step(),
                               std::int64_t{16} * place_.z};
    bool changes_any = false;
    for (std::size_t i = 0; i < palette_.size(); ++i) {
        if (kinds_[i] == nullptr || counts_[i][0] == 0) continue;
        seen_.has_old = true;
        if (!passes(i, corner, grid.y.has_value())) continue;
        fates_[i] = changed.entries[i].fate;
        changed.entries[i].changed += counts_[i][0];
        changes_any = true;
    }
    if (!changes_any) return;
    const CellFate* const fates = fates_.data();
    const std::size_t end = first + size;
#pragma GCC unroll 8
    for (std::size_t cell = first; cell < end; ++cell)
        changed.fates[cell] = fates[changed.indexes[cell]];
}

void CellChooser::choose_in_layer(ChangedGrid& changed, unsigned layer) {
    const Grid& grid = changed.grid;
    if (layer == 0 || tests_heights_) {
        choices_.clear();
        for (const Kind* const kind : kinds_)
            choices_.push_back(kind != nullptr ? Choice::undecided : Choice::other_id);
    }
    const std::int64_t y = grid.y.value_or(0) + layer * grid.step();
    const std::size_t first = layer * grid.area();
    const std::size_t end = first + grid.area();
    Choice* const choices = choices_.data();
    ChangedGrid::Entry* const entries = changed.entries.data();
    for (std::size_t cell = first; cell < end; ++cell) {
        const std::uint16_t entry = changed.indexes[cell];
        if (choices[entry] == Choice::other_id) continue;
        if (choices[entry] == Choice::undecided || is_cut_by_box_) {
            seen_.has_old = true;
            const auto along = static_cast<std::int64_t>(cell - first);
            const BlockPosition at{std::int64_t{16} * place_.x + along % grid.side * grid.step(), y,
                                   std::int64_t{16} * place_.z + along / grid.side * grid.step()};
            if (is_cut_by_box_ && !box_holds(request_.box.value_or(BlockBox{}), at.x, at.z))
                continue;
            if (choices[entry] == Choice::undecided) {
                const bool is_chosen = passes(entry, at, grid.y.has_value());
                if (!tests_columns_)
                    choices[entry] = is_chosen ? Choice::chosen : Choice::passed_over;
                if (!is_chosen) continue;
            }
        }
        if (choices[entry] == Choice::passed_over) continue;
        changed.fates[cell] = entries[entry].fate;
        ++entries[entry].changed;
    }
}

bool CellChooser::passes(std::size_t entry, const BlockPosition& at, bool has_height) {
    if (request_.plan.conditions.empty()) return true;
    const Kind& kind = *kinds_[entry];
    const RawView& properties = palette_[entry].properties;
    cells_[GridRows::x] = at.x;
    cells_[GridRows::y] = has_height ? CellView{at.y} : CellView{};
    cells_[GridRows::z] = at.z;
    cells_[GridRows::id] = TextView{kind.id};
    cells_[GridRows::modern_id] = kind.modern_id.empty() ? CellView{} : TextView{kind.modern_id};
    cells_[GridRows::properties] = properties.tag != Tag::end ? CellView{properties} : CellView{};
    has_passed_ = false;
    rows_.add(std::span{cells_}.first(request_.plan.table_slots),
              GridRows::with_properties(palette_[entry], subject_), 1);
    return has_passed_;
}

/// Blocks whose names end alike, such as two kinds of stairs, mostly have the same properties.
void CellChooser::note_lost_properties(const ChangedGrid& changed) {
    if (request_.keeps_properties || !request_.to.properties.empty()) return;
    const std::string_view to = request_.to.id;
    const std::string_view ending = to.substr(std::min(to.rfind('_'), to.size()));
    for (std::size_t i = 0; i < palette_.size() && !ending.empty(); ++i) {
        const ChangedGrid::Entry& entry = changed.entries[i];
        const bool has_state = palette_[i].number < 0 && palette_[i].properties.tag != Tag::end;
        if (entry.changed > 0 && has_state && entry.name.ends_with(ending) &&
            entry.name > seen_.loses_properties)
            seen_.loses_properties = entry.name;
    }
}

}  // namespace nbtflow::detail
