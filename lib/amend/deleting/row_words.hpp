// What `delete` says of the rows that it takes.
#pragma once

#include "amend/deleting/cut.hpp"
#include "game/game_objects.hpp"
#include "rows/row_plan.hpp"

#include <nbtflow/world/input_options.hpp>

namespace nbtflow::detail {

/// How many deleted rows have an effect that the closing notes tell of.
struct SideEffects {
    std::uint64_t outside_box = 0;
    std::uint64_t shown_by_block = 0;
    std::uint64_t villagers = 0;
    std::uint64_t block_entities = 0;

    void add(const SideEffects& other);
    /// Returns the number of warnings.
    std::uint64_t report(const ProblemHandler& on_problem) const;
};

/// One for each thread. The plan must outlive it.
class RowWords {
public:
    RowWords(const RowPlan& plan, CutKind kind, std::optional<BlockBox> box);

    /// The columns that the plan must show for side_effects(), and with `describes` for describe().
    [[nodiscard]] static std::string columns(CutKind kind, bool describes);

    /// As in `minecraft:chest at 8, 64, -3, with 5 stacks`.
    [[nodiscard]] std::string describe(std::span<const CellView> slots, const RawView& subject);

    [[nodiscard]] SideEffects side_effects(std::span<const CellView> slots) const;

private:
    [[nodiscard]] CellView cell(std::span<const CellView> slots, std::string_view column) const;
    [[nodiscard]] std::size_t stacks_within(const RawView& subject);

    const RowPlan& plan_;
    CutKind kind_;
    std::optional<BlockBox> box_;
    GameObjectFinder finder_{~only_text_roles &
                             ~roles(Role::ignored, Role::passenger, Role::mount)};
};

/// A document whose root is the compound.
[[nodiscard]] Bytes as_document(const RawView& compound);

}  // namespace nbtflow::detail
