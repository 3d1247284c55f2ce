// The four kinds of sink, and the ordered delivery of what they gather.
#include "rows/row_result.hpp"

#include "rows/line_format.hpp"
#include "rows/row_filter.hpp"

#include <algorithm>
#include <utility>

namespace nbtflow::detail {

namespace {

bool counts_from_zero(const std::vector<std::size_t>& numbers) noexcept {
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (numbers[i] != i) return false;
    }
    return true;
}

}  // namespace

/// Filters rows; a subclass keeps those that pass.
class RowResult::Sink : public RowSink {
public:
    explicit Sink(RowResult& result) : result_(result), plan_(result.plan_), filter_(plan_) {}

    [[nodiscard]] bool needs(std::size_t column) const noexcept final {
        return plan_.slots[RowPlan::origin_slots + column].needed;
    }
    [[nodiscard]] bool needs_subject() const noexcept final { return filter_.needs_subject(); }
    [[nodiscard]] bool tests(std::size_t column) const noexcept final {
        return std::any_of(plan_.conditions.begin(), plan_.conditions.end(),
                           [&](const Condition& condition) {
                               return condition.slot == RowPlan::origin_slots + column;
                           });
    }
    [[nodiscard]] bool accepts(std::size_t column, const CellView& cell) final {
        return filter_.accepts(RowPlan::origin_slots + column, cell);
    }
    [[nodiscard]] bool has_modern_id() const noexcept final {
        return plan_.modern_id_slot.has_value();
    }
    [[nodiscard]] bool accepts_id(const CellView& id, const CellView& modern_id) final {
        return filter_.accepts_id(id, modern_id);
    }
    [[nodiscard]] bool only_counts() const noexcept final { return plan_.shown.empty(); }

    void begin(const RowOrigin& origin) final {
        roll_back();
        filter_.set_origin(origin);
        is_chunk_ = origin.chunk.has_value();
        unreleased_ = 0;
    }
    void add(std::span<const CellView> cells, const RawView& subject, std::uint64_t weight) final {
        if (filter_.passes(cells, subject)) {
            keep(filter_.slots(), weight);
            if (!is_chunk_) release_if_due();
        }
    }
    void add(std::span<const CellView> cells, Reader& subject) final {
        if (filter_.passes(cells, subject)) keep(filter_.slots(), 1);
    }
    void release_through(std::function<void()> release) final { release_ = std::move(release); }
    [[nodiscard]] QueryRemarks take_remarks() final { return filter_.take_remarks(); }

protected:
    virtual void keep(std::span<const CellView> slots, std::uint64_t weight) = 0;
    virtual void roll_back() = 0;

    std::span<const CellView> shown(std::span<const CellView> slots) {
        if (shows_first_slots_) return slots.first(plan_.shown.size());
        shown_.resize(plan_.shown.size());
        for (std::size_t i = 0; i < shown_.size(); ++i) shown_[i] = slots[plan_.shown[i]];
        return shown_;
    }

    [[nodiscard]] RowResult& owner() const noexcept { return result_; }
    [[nodiscard]] const RowPlan& plan() const noexcept { return plan_; }

private:
    RowResult& result_;
    const RowPlan& plan_;
    void release_if_due() {
        constexpr std::size_t most_unreleased = 4096;
        if (!release_ || ++unreleased_ < most_unreleased) return;
        unreleased_ = 0;
        commit();
        release_();
    }

    RowFilter filter_;
    std::vector<CellView> shown_;
    bool shows_first_slots_ = counts_from_zero(plan_.shown);
    std::function<void()> release_;
    std::size_t unreleased_ = 0;
    bool is_chunk_ = false;
};

class RowResult::CountSink final : public Sink {
public:
    using Sink::Sink;

    void commit() override { committed_ += std::exchange(open_, 0); }
    [[nodiscard]] std::size_t pending_bytes() const noexcept override { return 0; }
    std::function<Flow()> take_output() override {
        return [&result = owner(), rows = std::exchange(committed_, 0)] {
            result.admit(rows);
            return result.flow();
        };
    }

private:
    void keep(std::span<const CellView> /*slots*/, std::uint64_t weight) override {
        open_ += weight;
    }
    void roll_back() override { open_ = 0; }

    std::uint64_t open_ = 0;
    std::uint64_t committed_ = 0;
};

class RowResult::GroupSink final : public Sink {
public:
    GroupSink(RowResult& result, Groups& groups) : Sink(result), groups_(groups) {}

    void commit() override { groups_.commit(); }
    [[nodiscard]] std::size_t pending_bytes() const noexcept override { return 0; }
    std::function<Flow()> take_output() override {
        return [] { return Flow::proceed; };
    }

private:
    void keep(std::span<const CellView> slots, std::uint64_t weight) override {
        groups_.add(slots, weight);
    }
    void roll_back() override { groups_.roll_back(); }

    Groups& groups_;
};

class RowResult::BatchSink final : public Sink {
public:
    using Sink::Sink;

    void commit() override { committed_ = batch_.size(); }
    [[nodiscard]] std::size_t pending_bytes() const noexcept override { return batch_.bytes(); }
    std::function<Flow()> take_output() override {
        roll_back();
        committed_ = 0;
        auto batch = std::make_shared<RowBuffer>(
            std::exchange(batch_, RowBuffer{plan().shown.size(), batch_.size()}));
        return [&result = owner(), batch] { return result.deliver(*batch); };
    }

private:
    void keep(std::span<const CellView> slots, std::uint64_t weight) override {
        for (; weight > 0 && batch_.size() <= plan().limit; --weight) {
            batch_.push_back(shown(slots), std::exchange(repeated_, origin_cells_));
        }
    }
    void roll_back() override {
        batch_.truncate(committed_);
        repeated_ = 0;
    }

    RowBuffer batch_{plan().shown.size()};
    /// The leading cells that all rows of a document share.
    std::size_t origin_cells_ = static_cast<std::size_t>(
        std::ranges::find_if(plan().shown,
                             [](std::size_t slot) { return slot >= RowPlan::origin_slots; }) -
        plan().shown.begin());
    std::size_t repeated_ = 0;
    std::size_t committed_ = 0;
};

/// Formats on the worker's thread. It needs rows that start with their origin, and no limit, which
/// would have to cut between rows.
class RowResult::LineSink final : public Sink {
public:
    explicit LineSink(RowResult& result) : Sink(result), format_(result.columns_, result.style_) {}

    void commit() override {
        committed_bytes_ = text_.size();
        committed_rows_ += std::exchange(open_rows_, 0);
    }
    [[nodiscard]] std::size_t pending_bytes() const noexcept override { return committed_bytes_; }
    std::function<Flow()> take_output() override {
        roll_back();
        auto text = std::make_shared<std::string>(std::exchange(text_, {}));
        text_.reserve(std::exchange(committed_bytes_, 0));
        return [&result = owner(), text, rows = std::exchange(committed_rows_, 0)] {
            result.admit(rows);
            result.write(*text);
            return Flow::proceed;
        };
    }

private:
    void keep(std::span<const CellView> slots, std::uint64_t weight) override {
        const std::span<const CellView> row = shown(slots);
        if (origin_.empty()) format_.append(origin_, 0, row.first(RowPlan::origin_slots));
        open_rows_ += weight;
        for (; weight > 0; --weight) {
            format_.append(text_ += origin_, RowPlan::origin_slots,
                           row.subspan(RowPlan::origin_slots));
        }
    }
    void roll_back() override {
        text_.resize(committed_bytes_);
        open_rows_ = 0;
        origin_.clear();
    }

    LineFormat format_;
    std::string origin_;  // The start of each of this document's lines.
    std::string text_;
    std::size_t committed_bytes_ = 0;
    std::uint64_t open_rows_ = 0;
    std::uint64_t committed_rows_ = 0;
};

RowResult::RowResult(RowPlan plan) : plan_(std::move(plan)) { plan_.show_nothing(); }

RowResult::RowResult(RowPlan plan, OnBatch on_batch)
    : plan_(std::move(plan)), on_batch_(std::move(on_batch)) {}

RowResult::RowResult(RowPlan plan, const RowStyle& style, ByteSink out)
    : plan_(std::move(plan)), columns_(plan_.columns()), style_(style), out_(std::move(out)) {
    if (style.format == RowFormat::table) table_.emplace(columns_, style);
    on_batch_ = [this](const RowBatch& batch) {
        LineFormat lines{columns_, style_};
        std::string text;
        for (std::size_t row = 0; row < batch.size(); ++row) {
            table_ ? table_->add(text, batch[row]) : lines.append(text, 0, batch[row]);
        }
        write(text);
        return Flow::proceed;
    };
}

std::unique_ptr<RowSink> RowResult::make_sink() {
    if (plan_.groups()) {
        const std::lock_guard lock{groups_mutex_};
        return std::make_unique<GroupSink>(*this,
                                           *groups_.emplace_back(std::make_unique<Groups>(plan_)));
    }
    if (!on_batch_) return std::make_unique<CountSink>(*this);
    if (out_ && !table_ && plan_.limit == Limits::unlimited && !plan_.slots[0].hidden)
        return std::make_unique<LineSink>(*this);
    return std::make_unique<BatchSink>(*this);
}

std::uint64_t RowResult::finish(Ending ending) {
    if (plan_.groups() && ending == Ending::complete) {
        RowBuffer batch = Groups::merge(plan_, groups_);
        deliver(batch);
        // The total of no rows is shown, but nothing has matched.
        if (plan_.by.empty() && batch.size() == 1 && batch[0][0].scalar().integer() == 0) rows_ = 0;
    }
    std::string text;
    if (table_) table_->finish(text);
    if (out_) write(text);
    return rows_;
}

std::uint64_t RowResult::admit(std::uint64_t rows) noexcept {
    has_dropped_rows_ = has_dropped_rows_ || rows > plan_.limit - rows_;
    rows = std::min(rows, plan_.limit - rows_);
    rows_ += rows;
    return rows;
}

Flow RowResult::flow() const noexcept {
    const bool wants_more = plan_.looks_past_limit ? !has_dropped_rows_ : rows_ < plan_.limit;
    return wants_more ? Flow::proceed : Flow::stop;
}

Flow RowResult::deliver(RowBuffer& batch) {
    batch.truncate(admit(batch.size()));
    if (batch.size() > 0 && on_batch_ && on_batch_(batch) == Flow::stop) return Flow::stop;
    return flow();
}

void RowResult::write(std::string_view text) {
    const auto send = [this](std::string_view part) {
        if (!part.empty() && !out_(to_bytes(part)))
            throw Exception{Errc::io, "cannot write the rows"};
    };
    if (!std::exchange(has_header_, true)) send(LineFormat{columns_, style_}.header());
    send(text);
}

}  // namespace nbtflow::detail
