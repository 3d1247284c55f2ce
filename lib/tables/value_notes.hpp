// Tells why a condition with a mistyped value finds no row.
#pragma once

#include "rows/row_plan.hpp"
#include "tables/seen_ids.hpp"

#include <utility>

namespace nbtflow::detail {

/// Of each value after `==` or `in` that its column, such as `kind`, can never have.
void note_impossible_values(const RowPlan& plan, const ProblemHandler& on_problem);

/// What the rows of a query for some ids have had.
struct MetIds {
    /// Whether one of the sought ids was there. From then on no more are gathered.
    bool has_sought = false;
    SeenIds others{};

    void add(const MetIds& later);

    /// Notes the sought ids, if none of them was there and there is something to suggest.
    void report(const RowPlan& plan, bool is_bedrock, const ProblemHandler& on_problem) const;
};

/// Passes everything on to another sink, and looks at the ids on their way. One for each thread.
class IdWatch final : public RowSink {
public:
    /// Both must outlive it.
    IdWatch(RowSink& sink, const RowPlan& plan)
        : sink_(sink), plan_(plan), sought_(sought_ids(plan)) {}

    /// Itself, or the other sink if there is nothing to watch for.
    [[nodiscard]] RowSink& front() noexcept { return sought_.empty() ? sink_ : *this; }

    /// What is new since the last call.
    [[nodiscard]] MetIds take_met() { return std::exchange(news_, {}); }

    [[nodiscard]] bool accepts_id(const CellView& id, const CellView& modern_id) override;
    void add(std::span<const CellView> cells, const RawView& subject,
             std::uint64_t weight) override;

    [[nodiscard]] bool needs(std::size_t column) const noexcept override {
        return sink_.needs(column);
    }
    [[nodiscard]] bool needs_subject() const noexcept override { return sink_.needs_subject(); }
    [[nodiscard]] bool tests(std::size_t column) const noexcept override {
        return sink_.tests(column);
    }
    [[nodiscard]] bool accepts(std::size_t column, const CellView& cell) override {
        return sink_.accepts(column, cell);
    }
    [[nodiscard]] bool has_modern_id() const noexcept override { return sink_.has_modern_id(); }
    [[nodiscard]] bool only_counts() const noexcept override { return sink_.only_counts(); }
    [[nodiscard]] bool pools_documents() const noexcept override { return sink_.pools_documents(); }
    void begin(const RowOrigin& origin) override { sink_.begin(origin); }
    void add(std::span<const CellView> cells, Reader& subject) override {
        sink_.add(cells, subject);
    }
    void commit() override { sink_.commit(); }
    void release_through(std::function<void()> release) override {
        sink_.release_through(std::move(release));
    }
    void vouch() override { sink_.vouch(); }
    [[nodiscard]] QueryRemarks take_remarks() override { return sink_.take_remarks(); }
    [[nodiscard]] std::size_t pending_bytes() const noexcept override {
        return sink_.pending_bytes();
    }
    [[nodiscard]] std::function<Flow()> take_output() override { return sink_.take_output(); }

private:
    /// Blocks come in runs, so `last`, the column's previous id, spares most of them a search.
    void see(const CellView& id, std::string& last);

    RowSink& sink_;
    const RowPlan& plan_;
    std::vector<const Comparison*> sought_;
    bool is_done_ = false;
    std::string last_id_;
    std::string last_modern_id_;
    SeenIds seen_;
    MetIds news_;
};

}  // namespace nbtflow::detail
