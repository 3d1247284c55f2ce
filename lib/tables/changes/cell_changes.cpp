// Numbers the states of both sides alike, and then compares numbers.
#include "tables/changes/cell_changes.hpp"

#include "game/schematics/schematic.hpp"
#include "tables/changes/fingerprint.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool has_same_cells(const Section& a, const Section& b) noexcept {
    return a.corner == b.corner && a.size.x == b.size.x && a.size.y == b.size.y &&
           a.size.z == b.size.z && a.cell_width == b.cell_width && a.cell_height == b.cell_height;
}

/// Biomes without a height have the largest cells of all.
std::uint32_t cell_size(std::span<const Section> sections) noexcept {
    return sections.empty() || sections[0].cell_height == 0 ? ~0U : sections[0].cell_height;
}

bool has_entries(const RawView& compound) noexcept { return compound.bytes.size() > 1; }

}  // namespace

CellChanges::CellChanges(Terrain::Layer layer, ChangeSink& sink)
    : sink_(sink),
      is_blocks_(layer == Terrain::Layer::blocks),
      needs_places_(!sink.rows().only_counts() || sink.needs(GridRows::x) ||
                    sink.needs(GridRows::y) || sink.needs(GridRows::z)),
      sides_{Decoded{KeptSections{layer}}, Decoded{KeptSections{layer}}} {}

void CellChanges::read(Side side, const GameDocument* document) {
    Decoded& own = sides_[side];
    own.exists = false;
    if (document == nullptr) return;
    own.kept.read(*document);
    ChunkFacts facts;
    if (document->is_schematic()) {
        facts.data_version = Schematic::open(*document).data_version();
    } else {
        facts = own.kept.terrain().facts;
    }
    document->meet_version(facts.data_version);
    own.names = {*document, facts.data_version};
    own.cells[GridRows::status] = cell_or_null(facts.status);
    own.cells[GridRows::data_version] = cell_or_null(facts.data_version);
    const std::span<const Section> sections = own.kept.sections();
    own.is_numbered = !sections.empty() && sections[0].palette[0].number >= 0;
    own.exists = true;
}

void CellChanges::compare() {
    const bool tests_layer = is_blocks_ && sink_.tests(GridRows::block_layer);
    for (unsigned layer = 0; layer < (tests_layer ? 2U : 1U); ++layer) {
        numbers_.clear();
        for (Decoded& side : sides_) choose_layer(side, layer);
        // The side with the smaller cells gives the rows of all that it covers.
        const bool is_older_finer =
            cell_size(sides_[older].sections) < cell_size(sides_[newer].sections);
        const Side leader = is_older_finer ? older : newer;
        for (const Side side : {leader, leader == older ? newer : older}) {
            for (std::size_t number = 0; number < sides_[side].sections.size(); ++number)
                compare_section(side, number, side == leader);
        }
    }
}

void CellChanges::choose_layer(Decoded& side, unsigned layer) {
    side.sections = side.exists ? side.kept.sections(layer) : std::span<const Section>{};
    side.cells[GridRows::block_layer] = layer;
    side.states.resize(side.sections.size());
    for (std::size_t number = 0; number < side.sections.size(); ++number) {
        side.states[number].clear();
        for (const PaletteEntry& entry : side.sections[number].palette)
            side.states[number].push_back(state_of(entry, side.names));
    }
}

CellChanges::State CellChanges::state_of(const PaletteEntry& entry, const ModernIds& names) {
    if (entry.id.empty() || (is_blocks_ && is_one_of(entry.id.bytes(), air_ids))) return {};
    State state{.entry = &entry, .id = GridRows::namespaced(entry.id)};
    if (entry.number >= 0) {
        state.modern_id =
            is_blocks_ ? names.block(entry.number, entry.variant) : names.biome(entry.number);
    } else {
        state.modern_id =
            is_blocks_ ? names.block(state.id) : names.biome(std::string_view{state.id});
    }
    // An upgrade renames blocks and gives them other properties, and changes none of them.
    const bool is_upgrade = sides_[older].is_numbered != sides_[newer].is_numbered;
    const bool goes_by_name = !state.modern_id.empty() && (entry.number < 0 || is_upgrade);
    const bool has_properties = !is_upgrade && has_entries(entry.properties);
    std::pair meaning{goes_by_name ? state.modern_id : state.id,
                      has_properties ? fingerprint_of(entry.properties) : 0};
    state.number = numbers_.emplace(std::move(meaning), numbers_.size() + 1).first->second;
    return state;
}

/// A side that is not leading gives rows only where the other has no section.
void CellChanges::compare_section(Side side, std::size_t number, bool is_leading) {
    static const State nothing;
    const Section& section = sides_[side].sections[number];
    const std::vector<State>& states = sides_[side].states[number];
    const Decoded& other = sides_[side == older ? newer : older];
    const auto twin = static_cast<std::size_t>(
        std::ranges::find_if(other.sections,
                             [&](const Section& each) { return has_same_cells(section, each); }) -
        other.sections.begin());
    const bool has_twin = twin < other.sections.size();
    if (has_twin && !is_leading) return;
    // In a chunk that has changed, most sections have not.
    if (has_twin &&
        std::ranges::equal(states, other.states[twin], {}, &State::number, &State::number) &&
        std::ranges::equal(section.indexes, other.sections[twin].indexes)) {
        return;
    }

    const auto counterpart = [&](std::size_t cell) -> const State* {
        if (has_twin) return &other.states[twin][other.sections[twin].indexes[cell]];
        for (std::size_t each = 0; each < other.sections.size(); ++each) {
            const Section& box = other.sections[each];
            if (const PaletteEntry* const entry = box.find(section.position_of(cell)))
                return &other.states[each][static_cast<std::size_t>(entry - box.palette.data())];
        }
        return nullptr;
    };
    // Where no position is needed, a run of equal changes is one row with a weight.
    std::array<const State*, 2> run{&nothing, &nothing};
    std::uint64_t length = 0;
    for (std::size_t cell = 0; cell < section.indexes.size(); ++cell) {
        const State* const own = &states[section.indexes[cell]];
        const State* const found = counterpart(cell);
        const State* const theirs = found != nullptr ? found : &nothing;
        if (own->number == theirs->number || (found != nullptr && !is_leading)) continue;
        const auto change = side == older ? std::array{own, theirs} : std::array{theirs, own};
        if (needs_places_) {
            set_position(section, cell);
            add(*change[older], *change[newer], 1);
            continue;
        }
        if (change != run && length > 0) add(*run[older], *run[newer], std::exchange(length, 0));
        run = change;
        ++length;
    }
    if (length > 0) add(*run[older], *run[newer], length);
}

void CellChanges::set_position(const Section& section, std::size_t cell) {
    const BlockPosition at = section.position_of(cell);
    for (Decoded& side : sides_) {
        side.cells[GridRows::x] = at.x;
        side.cells[GridRows::y] = section.cell_height != 0 ? CellView{at.y} : CellView{};
        side.cells[GridRows::z] = at.z;
    }
}

void CellChanges::add(const State& before, const State& after, std::uint64_t weight) {
    std::array<RowVersion, 2> rows;
    const auto row_of = [&](Side side, const State& state) -> const RowVersion* {
        if (state.entry == nullptr) return nullptr;
        auto& cells = sides_[side].cells;
        const RawView& properties = state.entry->properties;
        cells[GridRows::id] = TextView{state.id};
        cells[GridRows::modern_id] =
            state.modern_id.empty() ? CellView{} : TextView{state.modern_id};
        cells[GridRows::properties] =
            properties.tag != Tag::end ? CellView{properties} : CellView{};
        rows[side].cells = cells;
        if (sink_.rows().needs_subject())
            rows[side].subject = GridRows::with_properties(*state.entry, sides_[side].subject);
        return &rows[side];
    };
    sink_.add(row_of(older, before), row_of(newer, after), {}, weight);
}

}  // namespace nbtflow::detail
