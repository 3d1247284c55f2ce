// Fills the slots that paths name: with the first match, with a list of all, or from a column.
#pragma once

#include "query/automaton.hpp"
#include "rows/row_plan.hpp"

namespace nbtflow::detail {

/// Calls `take` with each match in the cell of an all().
void for_each_match(const CellView& list, const std::function<void(const CellView&)>& take);

/// One for each thread. The plan must outlive it, and the cells last until the next row.
class Selections {
public:
    explicit Selections(const RowPlan& plan);

    /// Fills the slots of RowPlan::column_selects, once the table's own are set.
    void fill_from_columns(std::span<CellView> slots, QueryRemarks& remarks) {
        if (!of_columns_.empty()) fill_each_from_its_column(slots, remarks);
    }

    /// One run over the subject, whose first paths are RowPlan::selects. `is_stream` says that a
    /// match does not outlast its call.
    void begin(bool is_stream);
    Flow on_match(std::size_t select, const RawView& match, Automaton& running);
    void finish(std::span<CellView> slots);

    /// For a row that is kept: adds the paths whose first match stands for several.
    void remark(QueryRemarks& remarks) const {
        if (has_several_) name_several(remarks);
    }

private:
    /// What one path has matched in one row.
    class Matches {
    public:
        Matches(const Path& path, const RowPlan::Slot& slot);

        void clear() noexcept;
        Flow add(const RawView& match, bool must_copy);
        [[nodiscard]] bool empty() const noexcept { return count_ == 0; }
        [[nodiscard]] bool drops_some() const noexcept { return count_ > 1 && !keeps_all_; }
        [[nodiscard]] CellView cell();

    private:
        [[nodiscard]] RawView list();

        bool keeps_all_;
        bool looks_for_second_;
        std::size_t count_ = 0;
        RawView first_;
        Bytes copied_;
        std::vector<std::pair<Tag, std::size_t>> elements_;  // With their sizes in copied_.
        Bytes list_;
    };

    struct InsideColumn {
        Automaton automaton;
        Matches matches;
    };

    void fill_each_from_its_column(std::span<CellView> slots, QueryRemarks& remarks);
    void name_several(QueryRemarks& remarks) const;

    const RowPlan& plan_;
    std::vector<Matches> of_subject_;
    std::vector<std::unique_ptr<InsideColumn>> of_columns_;  // Null for a plain copy.
    bool is_stream_ = false;
    bool has_several_ = false;
};

}  // namespace nbtflow::detail
