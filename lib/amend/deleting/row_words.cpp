// Words the lines of a dry run, and the closing notes.
#include "amend/deleting/row_words.hpp"

#include "query/stored_form.hpp"

#include <algorithm>
#include <cmath>

namespace nbtflow::detail {
namespace {

constexpr auto blocks_that_show_stacks = std::to_array<std::string_view>(
    {"minecraft:lectern", "minecraft:jukebox", "RecordPlayer", "minecraft:chiseled_bookshelf"});

std::string text_of_cell(const CellView& cell) {
    if (is_integer(cell.tag())) return std::to_string(cell.scalar().integer());
    return cell.tag() == Tag::string ? cell.scalar().string().str() : "";
}

/// None for null, and for the numbers that a broken entity may have.
std::optional<std::int64_t> block_at(const CellView& coordinate) {
    if (!is_number(coordinate.tag())) return std::nullopt;
    const double block = std::floor(coordinate.scalar().number());
    return std::abs(block) < 1e18 ? std::optional{static_cast<std::int64_t>(block)} : std::nullopt;
}

bool lies_outside(const CellView& coordinate, std::int32_t one, std::int32_t other) {
    const std::optional<std::int64_t> block = block_at(coordinate);
    return block && (*block < std::min(one, other) || *block > std::max(one, other));
}

}  // namespace

Bytes as_document(const RawView& compound) {
    Bytes document;
    append_entry(document, {}, compound);
    return document;
}

void SideEffects::add(const SideEffects& other) {
    outside_box += other.outside_box;
    shown_by_block += other.shown_by_block;
    villagers += other.villagers;
    block_entities += other.block_entities;
}

std::uint64_t SideEffects::report(const ProblemHandler& on_problem) const {
    const auto tell = [&](std::uint64_t rows, Severity severity, std::string message,
                          std::string hint) {
        if (rows > 0 && on_problem)
            on_problem(
                {.severity = severity, .message = std::move(message), .hint = std::move(hint)});
    };
    tell(outside_box, Severity::warning,
         "--box takes whole chunks, and " + std::to_string(outside_box) + " of the rows " +
             (outside_box == 1 ? "lies" : "lie") + " outside the box itself",
         "conditions on x and z choose single blocks");
    tell(shown_by_block, Severity::note,
         "an emptied lectern, jukebox or chiseled bookshelf still looks filled, as its block stays "
         "as it is",
         "break it and place it again");
    tell(villagers, Severity::note,
         "the beds and job sites of deleted villagers stay taken, as poi/ stays as it is",
         "break them and place them again");
    tell(block_entities, Severity::note,
         "the blocks stay, and the game gives each a new, empty block entity when it is next used",
         "`replace blocks` takes the blocks away too");
    return outside_box > 0 ? 1 : 0;
}

RowWords::RowWords(const RowPlan& plan, CutKind kind, std::optional<BlockBox> box)
    : plan_(plan), kind_(kind), box_(box) {}

std::string RowWords::columns(CutKind kind, bool describes) {
    std::string names = "x,y,z,id";
    if (kind == CutKind::stack) names += describes ? ",holder,inside,count,path" : ",holder,inside";
    if (kind != CutKind::block_entity && describes) names += ",name";
    return names;
}

CellView RowWords::cell(std::span<const CellView> slots, std::string_view column) const {
    const std::optional<std::size_t> slot = plan_.find_slot(column);
    return slot ? slots[*slot] : CellView{};
}

std::string RowWords::describe(std::span<const CellView> slots, const RawView& subject) {
    std::string words;
    const auto add = [&](std::string_view before, std::string_view column, std::string_view after) {
        const std::string text = text_of_cell(cell(slots, column));
        if (!text.empty()) words.append(before).append(text).append(after);
    };
    add("", "path", ": ");
    words += "deleted";
    add(" ", "count", "");
    add(" ", "id", "");
    add(" \"", "name", "\"");
    add(" from ", "holder", "");
    const auto x = block_at(cell(slots, "x"));
    const auto y = block_at(cell(slots, "y"));
    const auto z = block_at(cell(slots, "z"));
    if (x && y && z)
        words +=
            " at " + std::to_string(*x) + ", " + std::to_string(*y) + ", " + std::to_string(*z);
    if (const std::size_t stacks = stacks_within(subject); stacks > 0)
        words += ", with " + std::to_string(stacks) + (stacks == 1 ? " stack" : " stacks");
    // Each change is one line, whatever a name holds.
    std::ranges::replace(words, '\n', ' ');
    return words;
}

std::size_t RowWords::stacks_within(const RawView& subject) {
    if (subject.tag != Tag::compound) return 0;
    const Bytes document = as_document(subject);
    const Role root = kind_ == CutKind::stack    ? Role::stack
                      : kind_ == CutKind::entity ? Role::entity
                                                 : Role::block_entity;
    // The document that it lies in has kept to the limits.
    finder_.find({.bytes = document,
                  .options = {.dialect = subject.dialect, .limits = Limits{.max_depth = ~0U}}},
                 root);
    return static_cast<std::size_t>(
        std::ranges::count_if(finder_.objects, [](const GameObject& object) {
            return object.role == Role::stack && object.parent != GameObject::none &&
                   object.count != 0 && !is_one_of(text_of_cell(object.id), air_ids);
        }));
}

SideEffects RowWords::side_effects(std::span<const CellView> slots) const {
    const bool is_outside = box_ && (lies_outside(cell(slots, "x"), box_->x1, box_->x2) ||
                                     lies_outside(cell(slots, "z"), box_->z1, box_->z2));
    const bool is_shown = kind_ == CutKind::stack && cell(slots, "inside").is_null() &&
                          is_one_of(text_of_cell(cell(slots, "holder")), blocks_that_show_stacks);
    const bool is_villager =
        kind_ == CutKind::entity && text_of_cell(cell(slots, "id")) == "minecraft:villager";
    return {.outside_box = is_outside ? 1U : 0U,
            .shown_by_block = is_shown ? 1U : 0U,
            .villagers = is_villager ? 1U : 0U,
            .block_entities = kind_ == CutKind::block_entity ? 1U : 0U};
}

}  // namespace nbtflow::detail
