// Adds terms to totals, and totals to each other.
#include "rows/group_totals.hpp"

#include "rows/cell_codec.hpp"
#include "rows/sort_key.hpp"

namespace nbtflow::detail {
namespace {

using TotalKind = RowPlan::Total::Kind;

CellView kept_extreme(const std::string& packed) noexcept {
    const char* at = packed.data();
    return packed.empty() ? CellView{} : CellCodec::take(at);
}

}  // namespace

void GroupTotals::add_group() {
    for (const RowPlan::Total& total : plan_->totals) {
        const auto add_to = [this]<class T>(std::deque<T>& totals) {
            totals.emplace_back();
            bytes_ += sizeof(T);
        };
        switch (total.kind) {
            case TotalKind::sum: add_to(sums_); break;
            case TotalKind::min: add_to(least_); break;
            case TotalKind::max: add_to(greatest_); break;
            case TotalKind::avg: add_to(means_); break;
        }
    }
}

void GroupTotals::add(std::size_t group, TotalKind kind, const CellView& term,
                      std::uint64_t weight) {
    switch (kind) {
        case TotalKind::sum: return sums_[group].add(term.scalar(), weight);
        case TotalKind::min: return keep_extreme(least_[group], widened(term), false);
        case TotalKind::max: return keep_extreme(greatest_[group], widened(term), true);
        case TotalKind::avg:
            means_[group].sum.add(term.scalar(), weight);
            means_[group].terms += weight;
    }
}

void GroupTotals::add(std::size_t group, const GroupTotals& other, std::size_t other_group) {
    for (const RowPlan::Total& total : plan_->totals) {
        switch (total.kind) {
            case TotalKind::sum: sums_[group].add(other.sums_[other_group]); break;
            case TotalKind::min:
                keep_extreme(least_[group], kept_extreme(other.least_[other_group]), false);
                break;
            case TotalKind::max:
                keep_extreme(greatest_[group], kept_extreme(other.greatest_[other_group]), true);
                break;
            case TotalKind::avg:
                means_[group].sum.add(other.means_[other_group].sum);
                means_[group].terms += other.means_[other_group].terms;
        }
    }
}

void GroupTotals::keep_extreme(std::string& kept, const CellView& term, bool keeps_greater) {
    if (term.is_null()) return;
    const CellView old = kept_extreme(kept);
    if (old.tag() == Tag::int64 && term.tag() == Tag::int64) {
        const std::strong_ordering order = term.scalar().integer() <=> old.scalar().integer();
        if (keeps_greater ? std::is_lteq(order) : std::is_gteq(order)) return;
    } else if (!old.is_null()) {
        // Between equal values such as 1 and 1.0 the packed form decides, not which came first.
        const auto spell = [&](std::string& key, const CellView& cell) {
            key.clear();
            append_sort_key(key, cell, keeps_greater);
            CellCodec::append(key, cell);
        };
        spell(term_key_, term);
        spell(kept_key_, old);
        if (term_key_ >= kept_key_) return;
    }
    bytes_ -= kept.size();
    kept.clear();
    CellCodec::append(kept, term);
    bytes_ += kept.size();
}

void GroupTotals::append_cells(std::vector<CellView>& row, std::size_t group) const {
    for (const RowPlan::Total& total : plan_->totals) {
        switch (total.kind) {
            case TotalKind::sum: row.push_back(sums_[group].total()); break;
            case TotalKind::min: row.push_back(kept_extreme(least_[group])); break;
            case TotalKind::max: row.push_back(kept_extreme(greatest_[group])); break;
            case TotalKind::avg: {
                const Mean& mean = means_[group];
                row.push_back(mean.terms == 0 ? CellView{}
                                              : CellView{mean.sum.real_total() /
                                                         static_cast<double>(mean.terms)});
            }
        }
    }
}

}  // namespace nbtflow::detail
