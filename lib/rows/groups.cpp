// A hash table of groups, and their final order.
#include "rows/groups.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nbtflow::detail {
namespace {

void append_word(std::string& key, char kind, std::uint64_t word) {
    const auto bytes = std::bit_cast<std::array<char, 8>>(word);
    (key += kind).append(bytes.data(), bytes.size());
}

void append_sized(std::string& key, char kind, std::string_view bytes) {
    append_word(key, kind, bytes.size());
    key += bytes;
}

/// Integers of any width share a group, and so does text in either encoding.
void append_key(std::string& key, const CellView& cell) {
    const Tag tag = cell.tag();
    if (tag == Tag::string) {
        const TextView text = cell.scalar().string();
        is_plain_ascii(text.bytes()) ? append_sized(key, 's', text.bytes())
                                     : append_sized(key, 's', text.str());
    } else if (is_number(tag)) {
        append_word(key, static_cast<char>(is_integer(tag) ? Tag::int64 : tag),
                    cell.scalar().bits());
    } else {
        key += static_cast<char>('A' + static_cast<int>(cell.nested().dialect));
        append_sized(key, static_cast<char>(tag), to_chars(cell.nested().bytes));
    }
}

/// The same for any order of entries, which the game does not keep.
std::string canonical_text(const RawView& value) {
    std::string text;
    Printer printer{[&](BytesView bytes) {
                        text += to_chars(bytes);
                        return true;
                    },
                    {.compact = true, .sort_keys = true}};
    Reader{value}.read(HandlerView{printer});
    printer.finish();
    return text;
}

/// Null, then numbers, then text, then the rest, with NaN after the other numbers.
std::weak_ordering compare_cells(const CellView& a, const CellView& b) {
    const auto rank = [](const CellView& cell) {
        if (is_number(cell.tag())) return std::isnan(cell.scalar().number()) ? 2 : 1;
        return cell.is_null() ? 0 : cell.tag() == Tag::string ? 3 : 4;
    };
    if (rank(a) != rank(b)) return rank(a) <=> rank(b);
    if (rank(a) == 3) {
        const TextView x = a.scalar().string();
        const TextView y = b.scalar().string();
        return is_plain_ascii(x.bytes()) && is_plain_ascii(y.bytes()) ? x.bytes() <=> y.bytes()
                                                                      : x.str() <=> y.str();
    }
    if (rank(a) != 1) return std::weak_ordering::equivalent;
    const std::partial_ordering order = compare_numbers(a.scalar(), b.scalar());
    return static_cast<int>(std::is_gt(order)) <=> static_cast<int>(std::is_lt(order));
}

bool is_nested(const CellView& cell) {
    return cell.tag() > Tag::float64 && cell.tag() != Tag::string;
}

}  // namespace

void Groups::add(std::span<const CellView> slots, std::uint64_t weight) {
    const CellView term = plan_.sum ? slots[*plan_.sum] : CellView{};
    if (!term.is_null() && !is_number(term.tag())) {
        throw Exception{Errc::wrong_tag, "cannot add up " + plan_.slots[*plan_.sum].column.name +
                                             ": found the tag " +
                                             std::string{to_string(term.tag())}};
    }
    key_.clear();
    row_.clear();
    for (const std::size_t slot : plan_.by) {
        append_key(key_, slots[slot]);
        row_.push_back(slots[slot]);
    }
    pending_.push_back(
        {find_or_add(key_, row_), term.tag(), term.is_null() ? 0 : term.scalar().bits(), weight});
}

void Groups::commit() {
    for (const Pending& row : pending_) {
        groups_[row.group].rows += row.weight;
        if (row.term_tag != Tag::end)
            sums_[row.group].add(Event::from_bits({}, row.term_tag, row.term_bits), row.weight);
    }
    pending_.clear();
}

std::uint32_t Groups::find_or_add(std::string_view key, std::span<const CellView> cells) {
    if (2 * groups_.size() >= index_.size()) grow_index();
    const std::size_t hash = std::hash<std::string_view>{}(key);
    std::size_t at = hash & (index_.size() - 1);
    for (; index_[at] != 0; at = (at + 1) & (index_.size() - 1)) {
        const std::uint32_t group = index_[at] - 1;
        if (groups_[group].hash == hash && key_of(group) == key) return group;
    }
    keys_ += key;
    groups_.push_back({hash, keys_.size()});
    if (plan_.sum) sums_.emplace_back();
    cells_.push_back(cells);
    index_[at] = static_cast<std::uint32_t>(groups_.size());
    return index_[at] - 1;
}

std::string_view Groups::key_of(std::size_t group) const noexcept {
    const std::size_t start = group == 0 ? 0 : groups_[group - 1].key_end;
    return {keys_.data() + start, groups_[group].key_end - start};
}

void Groups::grow_index() {
    index_.assign(std::max<std::size_t>(64, 2 * index_.size()), 0);
    for (std::uint32_t group = 0; group < groups_.size(); ++group) {
        std::size_t at = groups_[group].hash & (index_.size() - 1);
        while (index_[at] != 0) at = (at + 1) & (index_.size() - 1);
        index_[at] = group + 1;
    }
}

RowBuffer Groups::merge(const RowPlan& plan, const std::vector<std::unique_ptr<Groups>>& parts) {
    // In the order of their keys, so that the same cells stand for a group on any number of
    // threads.
    std::vector<std::pair<const Groups*, std::size_t>> counted;
    for (const auto& part : parts) {
        for (std::size_t group = 0; group < part->groups_.size(); ++group) {
            if (part->groups_[group].rows > 0) counted.emplace_back(part.get(), group);
        }
    }
    std::sort(counted.begin(), counted.end(), [](const auto& a, const auto& b) {
        return a.first->key_of(a.second) < b.first->key_of(b.second);
    });
    Groups all{plan};
    if (plan.by.empty()) all.find_or_add({}, {});
    for (const auto& [part, group] : counted) all.absorb(*part, group);
    return all.sorted();
}

void Groups::absorb(const Groups& other, std::size_t group) {
    key_.clear();
    row_.clear();
    for (const CellView& cell : other.cells_[group]) {
        is_nested(cell) ? append_sized(key_, 'n', canonical_text(cell.nested()))
                        : append_key(key_, cell);
        row_.push_back(is_integer(cell.tag()) ? CellView{cell.scalar().integer()} : cell);
    }
    const std::uint32_t merged = find_or_add(key_, row_);
    groups_[merged].rows += other.groups_[group].rows;
    if (plan_.sum) sums_[merged].add(other.sums_[group]);
}

RowBuffer Groups::sorted() const {
    std::vector<CellView> totals;
    for (const ExactSum& sum : sums_) totals.push_back(sum.total());
    const auto comes_first = [&](std::size_t a, std::size_t b) {
        std::weak_ordering order =
            plan_.sum ? compare_cells(totals[b], totals[a]) : std::weak_ordering::equivalent;
        if (std::is_eq(order)) order = groups_[b].rows <=> groups_[a].rows;
        for (std::size_t i = 0; std::is_eq(order) && i < plan_.by.size(); ++i) {
            order = compare_cells(cells_[a][i], cells_[b][i]);
        }
        return std::is_eq(order) ? key_of(a) < key_of(b) : std::is_lt(order);
    };
    std::vector<std::size_t> order(groups_.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), comes_first);
    order.resize(std::min<std::uint64_t>(order.size(), plan_.limit));

    RowBuffer result{plan_.columns().size()};
    std::vector<CellView> row;
    for (const std::size_t group : order) {
        row.assign(cells_[group].begin(), cells_[group].end());
        row.emplace_back(groups_[group].rows);
        if (plan_.sum) row.push_back(totals[group]);
        result.push_back(row);
    }
    return result;
}

}  // namespace nbtflow::detail
