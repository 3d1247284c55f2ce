// The table behind `scan`: a row for each document, or for each match of a path.
#include "tables/era_spellings.hpp"
#include "tables/table_source.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

#include <array>

namespace nbtflow {
namespace detail {
namespace {

/// The columns with --each. A select takes the place of the last.
enum EachColumn : std::uint8_t { each_key, each_path, each_value };

class ScanVisitor final : public RowVisitor {
public:
    ScanVisitor(const TableRun& run, const std::optional<Path>& each, const RootPaths& root_paths,
                EraSpellings& total, QueryRemarks& remarks)
        : RowVisitor(run),
          columns_(run.plan.table_slots),
          needs_value_(columns_ > each_value && sink().needs(each_value)),
          needs_path_(each && sink().needs(each_path)),
          needs_place_(needs_path_ || (each && sink().needs(each_key))),
          is_quick_(run.options.quick),
          eras_(root_paths),
          total_(total),
          remarks_(remarks) {
        if (each)
            each_.emplace(std::vector{*each},
                          is_quick_ ? Automaton::Names::unique : Automaton::Names::may_repeat);
        if (each_ && needs_place_) each_->track_places();
    }

    [[nodiscard]] DocumentAccess access() const override { return DocumentAccess::stream; }

    std::function<Flow()> take_output() override {
        return [&total = total_, counts = eras_.take_counts(), &all = remarks_,
                remarks = sink().take_remarks(), rows = RowVisitor::take_output()] {
            total.add_counts(counts);
            all.add(remarks);
            return rows();
        };
    }

private:
    void add_rows(const Document& document) override {
        Reader& reader = document.reader();
        if (each_) {
            each_->run(reader, [this](std::size_t /*path*/, const RawView& match) {
                if (needs_value_) cells_[each_value] = match;
                if (needs_place_ && each_) set_place(each_->places());
                sink().add(std::span{cells_}.first(columns_), match);
                return flow();
            });
        } else {
            sink().add({}, reader);
            if (!is_vouched_for(document)) reader.validate();
        }
        reader.throw_if_failed();
        eras_.look_at(document);
    }

    /// Whether what the query leaves unread may stay so. A chunk has passed its checksum, and
    /// Bedrock's store has joined its chunks from values that it has validated.
    [[nodiscard]] bool is_vouched_for(const Document& document) const {
        return document.chunk &&
               (sink().needs_subject() || is_quick_ || document.form.dialect == Dialect::bedrock);
    }

    void set_place(std::span<const Automaton::Place> places) {
        cells_[each_key] = {};
        if (!places.empty()) {
            const Automaton::Place& own = places.back();
            cells_[each_key] = own.name ? CellView{TextView{*own.name}} : CellView{own.index};
        }
        if (!needs_path_) return;
        path_.clear();
        for (const Automaton::Place& place : places)
            place.name ? append_path_name(path_, *place.name)
                       : append_path_index(path_, place.index);
        if (places.empty()) path_ = "{}";
        cells_[each_path] = TextView{path_};
    }

    std::size_t columns_;
    bool needs_value_;
    bool needs_path_;
    bool needs_place_;
    std::array<CellView, 3> cells_;
    std::string path_;
    bool is_quick_;
    std::optional<Automaton> each_;
    EraSpellings eras_;
    EraSpellings& total_;
    QueryRemarks& remarks_;
};

class ScanSource final : public TableSource {
public:
    explicit ScanSource(std::optional<Path> each) : each_(std::move(each)) {}

    [[nodiscard]] TableShape shape(const RowQuery& query) const override {
        TableShape shape{.has_subject = true, .needs_match = !each_};
        if (!each_) return shape;
        shape.columns = {{"match_key", ColumnType::any, true},
                         {"match_path", ColumnType::text, true}};
        if (query.select.empty()) shape.columns.push_back({"value"});
        return shape;
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        const RootPaths root_paths = each_ ? RootPaths{{*each_}} : RootPaths::of(run.plan);
        EraSpellings eras{root_paths};
        QueryRemarks remarks;
        ScanStats stats = visit_in_order(run, run.options, [&] {
            return std::make_unique<ScanVisitor>(run, each_, root_paths, eras, remarks);
        });
        eras.report(run.options.on_problem, stats);
        // Another era's spelling is the better explanation of a key that nothing has.
        if (stats.other_era_chunks == 0) remarks.report(run.plan, run.options.on_problem);
        return stats;
    }

private:
    std::optional<Path> each_;
};

}  // namespace
}  // namespace detail

Table scan_table(std::optional<Path> each) {
    return Table{std::make_shared<detail::ScanSource>(std::move(each))};
}

}  // namespace nbtflow
