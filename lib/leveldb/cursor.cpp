// Merges the logs and the runs of tables by key, and then by sequence number.
#include "leveldb/cursor.hpp"

namespace nbtflow::detail::leveldb {

Cursor::Cursor(const Database& database)
    : reading_{database, BlockReader{database.max_inflated_bytes()}} {
    for (const Run run : database.runs()) runs_.emplace_back(reading_, run);
}

void Cursor::seek(KeyRange range) {
    const std::span<const Entry> all = reading_.database.logged();
    const auto first = std::ranges::lower_bound(all, range.begin, {}, &Entry::key);
    logged_ = {first, std::partition_point(first, all.end(), [&](const Entry& entry) {
                   return !range.is_past(entry.key);
               })};
    reading_.range = std::move(range);
    reading_.gaps.clear();
    has_last_key_ = false;
    unfinished_.clear();
    for (RunCursor& run : runs_) {
        run.seek();
        if (run.entry() != nullptr) unfinished_.push_back(&run);
    }
}

const Entry* Cursor::next() {
    for (;;) {
        if (has_last_key_) pass_last_key();
        const Entry* best = logged_.empty() ? nullptr : logged_.data();
        const RunCursor* source = nullptr;
        for (const RunCursor* const run : unfinished_) {
            const Entry* const entry = run->entry();
            const int order = best == nullptr ? -1 : entry->key.compare(best->key);
            if (order < 0 || (order == 0 && entry->sequence > best->sequence)) {
                best = entry;
                source = run;
            }
        }
        if (best == nullptr) return nullptr;
        last_key_ = best->key;
        has_last_key_ = true;
        if (!best->is_deletion && (source == nullptr || !is_in_doubt(best->key, source->table())))
            return best;
    }
}

void Cursor::pass_last_key() {
    if (!logged_.empty() && logged_.front().key == last_key_) logged_ = logged_.subspan(1);
    std::erase_if(unfinished_, [this](RunCursor* run) {
        run->pass(last_key_);
        return run->entry() == nullptr;
    });
}

bool Cursor::is_in_doubt(std::string_view key, std::size_t table) const {
    return std::ranges::any_of(
        reading_.gaps, [&](const Gap& gap) { return gap.table <= table && gap.keys.holds(key); });
}

}  // namespace nbtflow::detail::leveldb
