// The table behind `grep`.
#include "game/grep_reader.hpp"
#include "tables/table_source.hpp"

#include <nbtflow/jobs/game_tables.hpp>

namespace nbtflow {
namespace detail {
namespace {

class GrepVisitor final : public RowVisitor {
public:
    GrepVisitor(const TableRun& run, const Needle& needle)
        : RowVisitor(run), reader_(sink(), needle, [this] { return flow(); }) {}

    [[nodiscard]] DocumentAccess access() const override { return DocumentAccess::stream; }

private:
    void add_rows(const Document& document) override {
        reader_.read(document.reader(), document.bytes);
    }

    GrepReader reader_;
};

class GrepSource final : public TableSource {
public:
    explicit GrepSource(Needle needle) noexcept : needle_(std::move(needle)) {}

    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return GrepReader::shape();
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        // The text may be anywhere in a chunk, so its first bytes never answer.
        InputOptions options = run.options;
        options.quick = false;
        return visit_in_order(run, options,
                              [&] { return std::make_unique<GrepVisitor>(run, needle_); });
    }

private:
    Needle needle_;
};

}  // namespace
}  // namespace detail

Table grep_table(std::string_view text, const GrepOptions& options) {
    using Case = detail::Needle::Case;
    return Table{std::make_shared<detail::GrepSource>(
        detail::Needle{text, options.ignore_case ? Case::ignored : Case::exact})};
}

}  // namespace nbtflow
