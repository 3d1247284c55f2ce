// A sink for running a table's reader without a query.
#pragma once

#include "rows/row_sink.hpp"

namespace nbtflow::detail {

/// It asks for a bare count, for which a reader decodes everything and makes the fewest rows.
class DiscardingSink : public RowSink {
public:
    [[nodiscard]] bool needs(std::size_t /*column*/) const noexcept override { return false; }
    [[nodiscard]] bool needs_subject() const noexcept override { return false; }
    [[nodiscard]] bool tests(std::size_t /*column*/) const noexcept override { return false; }
    [[nodiscard]] bool accepts(std::size_t /*column*/, const CellView& /*cell*/) override {
        return true;
    }
    [[nodiscard]] bool only_counts() const noexcept override { return true; }
    void begin(const RowOrigin& /*origin*/) override {}
    void add(std::span<const CellView> /*cells*/, const RawView& /*subject*/,
             std::uint64_t /*weight*/) override {}
    void add(std::span<const CellView> /*cells*/, Reader& /*subject*/) override {}
    void commit() override {}
    void release_through(std::function<void()> /*release*/) override {}
    [[nodiscard]] QueryRemarks take_remarks() override { return {}; }
    [[nodiscard]] std::size_t pending_bytes() const noexcept override { return 0; }
    [[nodiscard]] std::function<Flow()> take_output() override { return {}; }
};

}  // namespace nbtflow::detail
