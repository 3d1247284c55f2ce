// The largest values of a scan, and sizes summed by path.
#include "game/path_sizes.hpp"
#include "rows/row_filter.hpp"
#include "tables/table_source.hpp"

#include <nbtflow/jobs/game_tables.hpp>

#include <algorithm>
#include <deque>
#include <utility>

namespace nbtflow {
namespace detail {
namespace {

enum DuColumn : std::uint8_t { du_path, du_tag, du_bytes, du_game_bytes, du_stored_bytes };

/// Most documents are only checked, so a fault must show the same whether one is measured or not.
/// A stream can be read only once, and is always measured.
Reader& checked_reader(const Document& document) {
    Reader& reader = document.reader();
    if (!reader.is_stream() && reader.validate()) reader.throw_if_failed();
    return document.reader();
}

/// Every byte of a chunk counts, so its first bytes never answer.
InputOptions without_quick(InputOptions options) {
    options.quick = false;
    return options;
}

struct SizedValue {
    std::string file;
    std::string dimension;
    std::optional<ChunkPosition> chunk;
    std::string path;
    Tag tag = Tag::end;
    ValueSize size;
    std::uint64_t stored_bytes = 0;

    [[nodiscard]] RowOrigin origin() const {
        RowOrigin origin{.file = file, .chunk = chunk};
        if (!dimension.empty()) origin.dimension = dimension;
        return origin;
    }
    [[nodiscard]] std::array<CellView, 5> cells() const {
        return {TextView{path}, TextView{to_string(tag)}, size.bytes, size.game_bytes,
                stored_bytes != 0 ? CellView{stored_bytes} : CellView{}};
    }
};

/// The largest of the values that it is given. Of equal ones, the earlier wins.
class Largest {
public:
    explicit Largest(std::uint64_t limit) noexcept : limit_(limit) {}

    /// No value smaller than this can be among them.
    [[nodiscard]] std::uint64_t floor() const noexcept { return floor_; }

    void add(SizedValue value) {
        values_.push_back(std::move(value));
        if (values_.size() / 2 >= limit_) trim();
    }

    [[nodiscard]] std::vector<SizedValue> take() {
        trim();
        floor_ = 0;
        return std::exchange(values_, {});
    }

private:
    void trim() {
        std::stable_sort(
            values_.begin(), values_.end(),
            [](const SizedValue& a, const SizedValue& b) { return a.size.bytes > b.size.bytes; });
        if (values_.size() < limit_) return;
        values_.resize(limit_);
        floor_ = values_.empty() ? Limits::unlimited : values_.back().size.bytes + 1;
    }

    std::uint64_t limit_;
    std::uint64_t floor_ = 0;
    std::vector<SizedValue> values_;
};

/// Makes the row of each value that reaches a size and passes the query's conditions.
class ValueMeasurer {
public:
    explicit ValueMeasurer(const RowPlan& plan) : plan_(plan), filter_(plan) {}

    /// `floor` may rise meanwhile.
    void measure(const Document& document, const std::function<std::uint64_t()>& floor,
                 const std::function<void(const SizedValue&)>& take) {
        Reader& reader = checked_reader(document);
        std::uint64_t least = floor();
        if (!reader.is_stream() && document.bytes.size() < least) return;
        filter_.set_origin(origin_of(document));
        SizedValue value{std::string{document.file}, std::string{document.dimension},
                         document.chunk};
        const StreamWalk& walk = sizes_.walk();
        sizes_.run(
            reader, [](const Event& /*event*/) {},
            [&](const ValueSize& size) {
                if (size.bytes < least || (plan_.groups() && walk.depth() > 0)) return;
                if (!accepts(du_bytes, size.bytes) || !accepts(du_game_bytes, size.game_bytes))
                    return;
                walk.spell(value.path);
                value.tag = walk.tag();
                value.size = size;
                value.stored_bytes = walk.depth() == 0 ? document.stored_bytes : 0;
                if (!filter_.passes(value.cells(), RawView{})) return;
                take(value);
                least = floor();
            });
    }

private:
    bool accepts(DuColumn column, std::uint64_t number) {
        return filter_.accepts(RowPlan::origin_slots + column, number);
    }

    const RowPlan& plan_;
    RowFilter filter_;
    SizeWalk sizes_;
};

/// For a query that counts, groups or sorts, and so needs no order.
class AllSizesVisitor final : public RowVisitor {
public:
    explicit AllSizesVisitor(const TableRun& run) : RowVisitor(run), measurer_(run.plan) {}

    [[nodiscard]] DocumentAccess access() const override { return DocumentAccess::stream; }

private:
    void add_rows(const Document& document) override {
        measurer_.measure(
            document, [] { return std::uint64_t{0}; },
            [&](const SizedValue& value) { sink().add(value.cells()); });
    }

    ValueMeasurer measurer_;
};

class LargestVisitor final : public DocumentVisitor {
public:
    LargestVisitor(const RowPlan& plan, Largest& all, std::atomic<std::uint64_t>& floor)
        : measurer_(plan), limit_(plan.limit), batch_(limit_), all_(all), floor_(floor) {}

    [[nodiscard]] DocumentAccess access() const override { return DocumentAccess::stream; }

    void visit(const Document& document) override {
        // They count only once the document has proved sound.
        Largest own{limit_};
        measurer_.measure(
            document,
            [&] {
                return std::max({own.floor(), batch_.floor(), floor_.load()});
            },
            [&](const SizedValue& value) { own.add(value); });
        for (SizedValue& value : own.take()) batch_.add(std::move(value));
    }

    std::function<Flow()> take_output() override {
        return [&all = all_, &floor = floor_, values = batch_.take()] {
            for (const SizedValue& value : values) all.add(value);
            floor = all.floor();
            return Flow::proceed;
        };
    }

private:
    ValueMeasurer measurer_;
    std::uint64_t limit_;
    Largest batch_;
    Largest& all_;
    /// Of the output so far, which is all of earlier documents.
    std::atomic<std::uint64_t>& floor_;
};

class LargestSource final : public TableSource {
public:
    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return {.columns = {{"path", ColumnType::text},
                            {"tag", ColumnType::text},
                            {"bytes", ColumnType::integer},
                            {"game_bytes", ColumnType::integer},
                            {"stored_bytes", ColumnType::integer}}};
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        if (run.plan.shown.empty() || !run.plan.sort.empty()) {
            return visit_in_order(run, without_quick(run.options),
                                  [&] { return std::make_unique<AllSizesVisitor>(run); });
        }
        Largest all{run.plan.limit};
        std::atomic<std::uint64_t> floor{0};
        const ScanStats stats = visit_inputs(run.inputs, without_quick(run.options), [&] {
            return std::make_unique<LargestVisitor>(run.plan, all, floor);
        });
        const std::unique_ptr<RowSink> sink = run.make_sink();
        for (const SizedValue& value : all.take()) {
            sink->begin(value.origin());
            sink->add(value.cells());
            sink->commit();
        }
        sink->take_output()();
        return stats;
    }
};

class PathSizesVisitor final : public DocumentVisitor {
public:
    explicit PathSizesVisitor(PathSizes& sizes) noexcept : sizes_(sizes) {}

    [[nodiscard]] DocumentAccess access() const override { return DocumentAccess::stream; }

    void visit(const Document& document) override {
        Reader& reader = checked_reader(document);
        if (!reader.is_stream()) return sizes_.add(reader);
        // A stream counts only once it has proved sound.
        PathSizes own;
        own.add(reader);
        sizes_.add(own);
    }

private:
    PathSizes& sizes_;
};

class PathSizesSource final : public TableSource {
public:
    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return {.columns = {{"path", ColumnType::text},
                            {"tag", ColumnType::text},
                            {"count", ColumnType::integer},
                            {"bytes", ColumnType::integer},
                            {"game_bytes", ColumnType::integer}},
                .has_origin = false};
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        std::deque<PathSizes> parts;
        const ScanStats stats = visit_inputs(run.inputs, without_quick(run.options), [&] {
            return std::make_unique<PathSizesVisitor>(parts.emplace_back());
        });
        // What the threads had summed when the scan was cut short depends on their timing.
        if (run.options.strict && stats.errors > 0) return stats;
        PathSizes all;
        for (const PathSizes& part : parts) all.add(part);

        const std::unique_ptr<RowSink> sink = run.make_sink();
        sink->begin({});
        for (const PathSizes::Total& total : all.totals()) {
            const std::array<CellView, 5> cells{TextView{total.path},
                                                TextView{to_string(total.tag)}, total.values,
                                                total.size.bytes, total.size.game_bytes};
            sink->add(cells);
        }
        sink->commit();
        sink->take_output()();
        return stats;
    }
};

}  // namespace
}  // namespace detail

Table du_table(const DuOptions& options) {
    if (options.by_path) return Table{std::make_shared<detail::PathSizesSource>()};
    return Table{std::make_shared<detail::LargestSource>()};
}

}  // namespace nbtflow
