// The kinds of sink, and the ordered delivery of what they gather.
#include "rows/row_result.hpp"

#include "rows/line_format.hpp"
#include "rows/row_filter.hpp"
#include "rows/sort_key.hpp"

#include <algorithm>
#include <exception>
#include <utility>

namespace nbtflow::detail {

namespace {

bool counts_from_zero(const std::vector<std::size_t>& numbers) noexcept {
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (numbers[i] != i) return false;
    }
    return true;
}

/// How many of the shown cells, from the first, all rows of a document share.
std::size_t leading_origin_cells(const RowPlan& plan) noexcept {
    std::size_t cells = 0;
    while (cells < plan.shown.size() && plan.shown[cells] < RowPlan::origin_slots) ++cells;
    return cells;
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
    [[nodiscard]] bool pools_documents() const noexcept final {
        const auto origin = std::span{plan_.slots}.first(RowPlan::origin_slots);
        return only_counts() && plan_.totals.empty() &&
               std::ranges::none_of(origin, &RowPlan::Slot::needed);
    }

    void begin(const RowOrigin& origin) final {
        roll_back();
        filter_.set_origin(origin);
        is_chunk_ = origin.chunk.has_value();
        may_release_ = !is_chunk_;
        unreleased_ = 0;
        note_origin(origin);
    }
    void add(std::span<const CellView> cells, const RawView& subject, std::uint64_t weight) final {
        if (filter_.passes(cells, subject)) {
            keep(filter_.slots(), weight);
            if (may_release_) release_if_due();
        }
    }
    void add(std::span<const CellView> cells, Reader& subject) final {
        if (filter_.passes(cells, subject)) keep(filter_.slots(), 1);
    }
    void release_through(std::function<void()> release) final { release_ = std::move(release); }
    void vouch() override { may_release_ = true; }
    [[nodiscard]] QueryRemarks take_remarks() final { return filter_.take_remarks(); }

protected:
    virtual void keep(std::span<const CellView> slots, std::uint64_t weight) = 0;
    virtual void roll_back() = 0;
    virtual void note_origin(const RowOrigin& /*origin*/) {}
    /// The memory of the rows that wait for take_output(), committed or not.
    [[nodiscard]] virtual std::size_t gathered_bytes() const noexcept { return pending_bytes(); }

    std::span<const CellView> shown(std::span<const CellView> slots) {
        if (shows_first_slots_) return slots.first(plan_.shown.size());
        shown_.resize(plan_.shown.size());
        for (std::size_t i = 0; i < shown_.size(); ++i) shown_[i] = slots[plan_.shown[i]];
        return shown_;
    }

    [[nodiscard]] bool is_chunk() const noexcept { return is_chunk_; }
    [[nodiscard]] RowResult& owner() const noexcept { return result_; }
    [[nodiscard]] const RowPlan& plan() const noexcept { return plan_; }

private:
    void release_if_due() {
        constexpr std::size_t most_rows = 4096;
        constexpr std::size_t most_bytes = std::size_t{1} << 20;
        if (!release_ || (++unreleased_ < most_rows && gathered_bytes() < most_bytes)) return;
        unreleased_ = 0;
        commit();
        release_();
    }

    RowResult& result_;
    const RowPlan& plan_;
    RowFilter filter_;
    std::vector<CellView> shown_;
    bool shows_first_slots_ = counts_from_zero(plan_.shown);
    std::function<void()> release_;
    std::size_t unreleased_ = 0;
    bool is_chunk_ = false;
    bool may_release_ = false;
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

/// Groups stay with the worker until they can be finished, or grow too many to have on each thread.
class RowResult::GroupSink final : public Sink {
public:
    GroupSink(RowResult& result, Groups& groups) : Sink(result), groups_(groups) {}

    /// Groups by chunk are finished with each output, so a chunk must stay in one.
    void vouch() override {}
    void commit() override { groups_.commit(); }
    [[nodiscard]] std::size_t pending_bytes() const noexcept override {
        return is_due() ? static_cast<std::size_t>(groups_.bytes()) : 0;
    }
    std::function<Flow()> take_output() override {
        if (!is_due()) return [] { return Flow::proceed; };
        GroupMerger::Source source{owner().group_scope_, file_};
        if (std::exchange(has_plain_file_, false) && source.scope == GroupScope::chunk)
            source.scope =
                plan().groups_by(RowPlan::file_slot) ? GroupScope::file : GroupScope::all;
        return [&result = owner(), part = std::make_shared<GroupTable>(groups_.take()), source] {
            result.merger_.add(*part, source);
            return Flow::proceed;
        };
    }

private:
    [[nodiscard]] bool is_due() const noexcept {
        constexpr std::uint64_t most_bytes = std::uint64_t{4} << 20;
        return owner().group_scope_ != GroupScope::all ||
               groups_.bytes() > std::min(most_bytes, plan().max_held_bytes);
    }
    void keep(std::span<const CellView> slots, std::uint64_t weight) override {
        has_plain_file_ = has_plain_file_ || !is_chunk();
        groups_.add(slots, weight);
    }
    void roll_back() override { groups_.roll_back(); }
    void note_origin(const RowOrigin& origin) override { file_ = origin.file; }

    Groups& groups_;
    std::string file_;
    bool has_plain_file_ = false;
};

/// Packs rows with their keys, but for those that the limit is known to leave out.
class RowResult::SortSink final : public Sink {
public:
    using Sink::Sink;

    void commit() override { committed_ = records_.size(); }
    [[nodiscard]] std::size_t pending_bytes() const noexcept override { return committed_; }
    std::function<Flow()> take_output() override {
        roll_back();
        committed_ = 0;
        return [&result = owner(), records = std::make_shared<std::string>(std::exchange(
                                       records_, {}))] { return result.add_sorted(*records); };
    }

private:
    void keep(std::span<const CellView> slots, std::uint64_t weight) override {
        key_.clear();
        for (const RowPlan::SortKey& sort : plan().sort)
            append_sort_key(key_, slots[sort.cell], sort.descending);
        if (cutoff_ && key_ >= *cutoff_) return;
        for (; weight > 0; --weight) SortedRows::pack(records_, key_, shown(slots));
    }
    void roll_back() override { records_.resize(committed_); }
    void note_origin(const RowOrigin& /*origin*/) override {
        const std::lock_guard lock{owner().mutex_};
        cutoff_ = owner().cutoff_;
    }
    [[nodiscard]] std::size_t gathered_bytes() const noexcept override { return records_.size(); }

    std::string key_;
    std::optional<std::string> cutoff_;
    std::string records_;
    std::size_t committed_ = 0;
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
        if (owner().transform_ && plan().limit == Limits::unlimited && batch->size() > 0)
            return transformed(batch);
        return [&result = owner(), batch] { return result.deliver(*batch); };
    }

private:
    /// A failure waits for its turn too, so that it is not taken for that of a document.
    std::function<Flow()> transformed(const std::shared_ptr<RowBuffer>& batch) {
        try {
            return [&result = owner(), batch, rest = owner().transform_(*batch)] {
                result.admit(batch->size());
                return rest ? rest() : Flow::proceed;
            };
        } catch (...) {
            return
                [failure = std::current_exception()]() -> Flow { std::rethrow_exception(failure); };
        }
    }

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
    std::size_t origin_cells_ = leading_origin_cells(plan());
    std::size_t repeated_ = 0;
    std::size_t committed_ = 0;
};

/// Formats on the worker's thread. It cannot serve a limit, which would have to cut between rows.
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
        if (origin_.empty()) format_.append(origin_, 0, row.first(origin_cells_));
        open_rows_ += weight;
        for (; weight > 0; --weight) {
            format_.append(text_ += origin_, origin_cells_, row.subspan(origin_cells_));
        }
    }
    void roll_back() override {
        text_.resize(committed_bytes_);
        open_rows_ = 0;
        origin_.clear();
    }
    [[nodiscard]] std::size_t gathered_bytes() const noexcept override { return text_.size(); }

    LineFormat format_;
    std::size_t origin_cells_ = leading_origin_cells(plan());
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
    : plan_(std::move(plan)),
      columns_(plan_.columns()),
      on_batch_([this](const RowBatch& batch) { return write_batch(batch); }),
      style_(style),
      out_(std::move(out)) {
    if (style.format == RowFormat::table) table_.emplace(columns_, style);
}

std::unique_ptr<RowSink> RowResult::make_sink() {
    if (plan_.groups()) {
        const std::lock_guard lock{mutex_};
        return std::make_unique<GroupSink>(*this,
                                           *groups_.emplace_back(std::make_unique<Groups>(plan_)));
    }
    if (!on_batch_) return std::make_unique<CountSink>(*this);
    if (!plan_.sort.empty()) return std::make_unique<SortSink>(*this);
    if (out_ && !table_ && plan_.limit == Limits::unlimited)
        return std::make_unique<LineSink>(*this);
    return std::make_unique<BatchSink>(*this);
}

std::uint64_t RowResult::finish(Ending ending) {
    if (ending == Ending::complete) finish_held_rows();
    std::string text;
    if (table_) table_->finish(text);
    if (out_) write(text);
    return rows_;
}

void RowResult::finish_held_rows() {
    for (const std::unique_ptr<Groups>& groups : groups_) merger_.add(groups->take(), {});
    const std::uint64_t groups = plan_.groups() ? merger_.finish() : 0;
    sorted_.finish([this](RowBuffer& batch) { return deliver(batch); });
    if (!on_batch_) admit(groups);
    // The total of no rows is shown, but nothing has matched.
    if (plan_.groups() && groups == 0) rows_ = 0;
}

Flow RowResult::add_sorted(std::string_view records) {
    sorted_.add(records);
    check_held_bytes(sorted_.bytes(), plan_.max_held_bytes, "the rows to sort");
    const std::lock_guard lock{mutex_};
    cutoff_ = sorted_.cutoff();
    return Flow::proceed;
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
    if (table_) {
        std::string text;
        table_->release_if_late(text);
        write(text);
    }
    return flow();
}

Flow RowResult::write_batch(const RowBatch& batch) {
    constexpr std::size_t piece_bytes = std::size_t{64} << 10;
    LineFormat lines{columns_, style_};
    std::string text;
    for (std::size_t row = 0; row < batch.size(); ++row) {
        table_ ? table_->add(text, batch[row]) : lines.append(text, 0, batch[row]);
        if (text.size() < piece_bytes) continue;
        write(text);
        text.clear();
    }
    write(text);
    return Flow::proceed;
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
