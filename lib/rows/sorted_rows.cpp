// A record is the size of its key, the key, the size of its packed cells, and those.
#include "rows/sorted_rows.hpp"

#include "rows/cell_codec.hpp"

#include <nbtflow/core/problem.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

std::string_view take_sized(const char*& at) noexcept {
    const auto size = static_cast<std::size_t>(CellCodec::take_varint(at));
    at += size;
    return {at - size, size};
}

std::string_view key_of_record(const char* record) noexcept { return take_sized(record); }

std::string_view whole_record(const char* record) noexcept {
    const char* end = record;
    take_sized(end);
    take_sized(end);
    return {record, static_cast<std::size_t>(end - record)};
}

std::uint64_t prefix_of_key(std::string_view key) noexcept {
    std::uint64_t prefix = 0;
    for (std::size_t i = 0; i < sizeof prefix; ++i)
        prefix = prefix << 8U | (i < key.size() ? static_cast<unsigned char>(key[i]) : 0U);
    return prefix;
}

}  // namespace

void SortedRows::pack(std::string& records, std::string_view key, std::span<const CellView> row) {
    CellCodec::append_varint(records, key.size());
    records += key;
    const std::size_t start = records.size();
    for (const CellView& cell : row) CellCodec::append(records, cell);
    std::string size;
    CellCodec::append_varint(size, records.size() - start);
    records.insert(start, size);
}

void SortedRows::add(std::string_view records) {
    while (!records.empty()) {
        const std::string_view record = whole_record(records.data());
        const std::string_view key = key_of_record(record.data());
        records.remove_prefix(record.size());
        if (cutoff_ && key >= *cutoff_) continue;
        entries_.push_back({prefix_of_key(key), records_.copy(record)});
        if (entries_.size() / 2 >= limit_) trim();
    }
}

void SortedRows::sort() {
    std::stable_sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
        return a.prefix != b.prefix ? a.prefix < b.prefix
                                    : key_of_record(a.record) < key_of_record(b.record);
    });
    if (entries_.size() > limit_) entries_.resize(static_cast<std::size_t>(limit_));
}

void SortedRows::trim() {
    sort();
    ByteArena kept;
    for (Entry& entry : entries_) entry.record = kept.copy(whole_record(entry.record));
    records_ = std::move(kept);
    cutoff_ = entries_.empty() ? "" : key_of_record(entries_.back().record);
}

void SortedRows::finish(const FlowFunction<RowBuffer&>& deliver) {
    constexpr std::size_t batch_bytes = std::size_t{1} << 20;
    sort();
    RowBuffer batch{columns_};
    std::vector<CellView> row(columns_);
    for (const Entry& entry : entries_) {
        const char* at = entry.record;
        take_sized(at);
        at = take_sized(at).data();
        for (CellView& cell : row) cell = CellCodec::take(at);
        batch.push_back(row);
        if (batch.bytes() < batch_bytes && &entry != &entries_.back()) continue;
        if (deliver(batch) == Flow::stop) return;
        batch.truncate(0);
    }
}

void check_held_bytes(std::uint64_t bytes, std::uint64_t most, std::string_view what) {
    if (bytes <= most) return;
    constexpr std::uint64_t mebibyte = std::uint64_t{1} << 20;
    const std::string size = most < mebibyte ? std::to_string(most) + " bytes"
                                             : std::to_string(most / mebibyte) + " MiB";
    throw Exception{Errc::too_large, std::string{what} + " need more than " + size + " of memory",
                    "raise --max-groups, ask for less, or pipe the plain rows as --format csv into "
                    "DuckDB, which groups and sorts on disk"};
}

}  // namespace nbtflow::detail
