// Which groups are equal, and the order in which they are shown.
#include "rows/group_merger.hpp"

#include "rows/sort_key.hpp"

#include <nbtflow/core/detail/unicode.hpp>

namespace nbtflow::detail {

void GroupMerger::add(const GroupTable& part, const Source& source) {
    if (source.scope == GroupScope::chunk) {
        Merged whole{plan_};
        merge(whole, part);
        finish_groups(whole);
    } else {
        if (source.scope == GroupScope::file && source.file != open_file_) {
            finish_groups(open_);
            open_file_ = source.file;
        }
        merge(open_, part);
    }
    check_memory();
}

std::uint64_t GroupMerger::finish() {
    // The total of no rows is shown too.
    if (plan_.by.empty()) static_cast<void>(open_.table.find_or_add({}));
    finish_groups(open_);
    return finished_;
}

void GroupMerger::merge(Merged& into, const GroupTable& part) {
    for (std::size_t group = 0; group < part.size(); ++group) {
        if (part.rows(group) == 0) continue;
        const char* at = part.packed_cells(group);
        bool has_nested = false;
        row_.clear();
        for (std::size_t i = 0; i < cells_.size(); ++i) {
            const CellView cell = CellCodec::take(at);
            cells_[i] = canonical(cell, texts_[i]);
            has_nested = has_nested || is_nested(cell);
            row_.push_back(is_nested(cell) ? cell : cells_[i]);
        }
        const std::uint32_t merged = into.table.find_or_add(cells_);
        into.table.add_rows(merged, part.rows(group));
        into.table.totals().add(merged, part.totals(), group);
        if (has_nested && out_ != nullptr) keep_spelling(into, merged);
    }
}

CellView GroupMerger::canonical(const CellView& cell, std::string& storage) {
    if (is_nested(cell)) {
        storage = canonical_text(cell.nested());
        // Never parsed: the tag only keeps it apart from a string of the same text.
        return RawView{.tag = Tag::compound, .bytes = to_bytes(storage)};
    }
    if (cell.tag() != Tag::string) return widened(cell);
    const TextView text = cell.scalar().string();
    if (is_plain_ascii(text.bytes())) return TextView{text.bytes()};
    storage = text.str();
    return TextView{storage};
}

/// The least spelling stands for the group, so that it is the same on any number of threads.
void GroupMerger::keep_spelling(Merged& into, std::uint32_t group) {
    record_.clear();
    for (const CellView& cell : row_) CellCodec::append(record_, cell);
    const auto [kept, is_new] = into.spellings.try_emplace(group, record_);
    constexpr std::size_t bytes_of_an_entry = 96;
    if (is_new) into.spelling_bytes += bytes_of_an_entry + record_.size();
    if (record_ < kept->second) kept->second = record_;
}

void GroupMerger::finish_groups(Merged& merged) {
    merged.table.close();
    for (std::uint32_t group = 0; group < merged.table.size(); ++group) {
        if (merged.table.rows(group) > 0) ++finished_;
        if (out_ != nullptr) put_out(merged, group);
    }
    merged = Merged{plan_};
}

void GroupMerger::put_out(const Merged& merged, std::uint32_t group) {
    const char* at = merged.table.packed_cells(group);
    for (CellView& cell : cells_) cell = CellCodec::take(at);
    row_ = cells_;
    if (const auto spelling = merged.spellings.find(group); spelling != merged.spellings.end()) {
        at = spelling->second.data();
        for (CellView& cell : row_) cell = CellCodec::take(at);
    }
    const CellView rows{merged.table.rows(group)};
    row_.push_back(rows);
    merged.table.totals().append_cells(row_, group);

    key_.clear();
    for (const RowPlan::SortKey& sort : plan_.sort)
        append_sort_key(key_, row_[sort.cell], sort.descending);
    if (!plan_.totals.empty()) append_sort_key(key_, row_[cells_.size() + 1], true);
    append_sort_key(key_, rows, true);
    append_group_key(key_, cells_);
    if (const auto& cutoff = out_->cutoff(); cutoff && key_ >= *cutoff) return;

    shown_.clear();
    for (const std::size_t cell : plan_.shown_of_groups) shown_.push_back(row_[cell]);
    record_.clear();
    SortedRows::pack(record_, key_, shown_);
    out_->add(record_);
}

void GroupMerger::check_memory() const {
    const GroupTable& table = open_.table;
    std::uint64_t bytes = table.bytes() + open_.spelling_bytes;
    if (out_ != nullptr && table.size() > 0) {
        // Counting now what their sorting will take spares a refusal at the very end.
        constexpr std::uint64_t sorting_overhead = 32;
        const std::uint64_t each =
            sorting_overhead + (2 * table.cell_bytes() + open_.spelling_bytes) / table.size();
        bytes += each * std::min<std::uint64_t>(table.size(), plan_.limit);
    }
    check_held_bytes(bytes + (out_ != nullptr ? out_->bytes() : 0), plan_.max_held_bytes,
                     "the groups");
}

}  // namespace nbtflow::detail
