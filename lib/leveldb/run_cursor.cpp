// Moves from entry to block to table, and opens none that lies outside the range.
#include "leveldb/run_cursor.hpp"

namespace nbtflow::detail::leveldb {

void RunCursor::seek() {
    const std::vector<LiveTable>& all = reading_.database.manifest().tables;
    const auto tables = std::span{all}.subspan(run_.first, run_.end - run_.first);
    const auto found =
        std::ranges::lower_bound(tables, reading_.range.begin, {}, &LiveTable::largest);
    table_ = run_.first + static_cast<std::size_t>(found - tables.begin());
    has_entry_ = enter_table() && enter_block();
    if (has_entry_) next();
    while (has_entry_ && entry_.key < reading_.range.begin) next();
}

void RunCursor::pass(std::string_view key) {
    while (has_entry_) {
        const int order = entry_.key.compare(key);
        if (order > 0) return;
        if (order < 0) {
            add_block_gap(Exception{bad_database, "its keys are out of order"});
            entries_ = {};
        }
        next();
    }
}

void RunCursor::next() {
    do {
        try {
            if (entries_.next(entry_)) {
                has_entry_ = !reading_.range.is_past(entry_.key);
                return;
            }
        } catch (const Exception& exception) {
            add_block_gap(exception);
        }
        ++block_;
        has_entry_ = enter_block();
    } while (has_entry_);
}

bool RunCursor::enter_table() {
    for (; table_ < run_.end; ++table_) {
        const LiveTable& live = reading_.database.manifest().tables[table_];
        if (reading_.range.is_past(live.smallest)) return false;
        try {
            if (!open_ || open_table_ != table_) {
                held_block_.reset();
                open_ = reading_.database.open_table(table_, reading_.reader);
                open_table_ = table_;
            }
            block_ = open_->find(reading_.range.begin);
            return true;
        } catch (const Exception& exception) {
            add_gap(live.keys(), "this table", exception);
        }
    }
    return false;
}

bool RunCursor::enter_block() {
    for (;; ++block_) {
        while (block_ >= open_->blocks()) {
            ++table_;
            if (!enter_table()) return false;
        }
        if (block_ > 0 && reading_.range.is_past(open_->bound(block_ - 1))) return false;
        try {
            if (held_block_ != block_) {
                held_block_.reset();
                content_ = reading_.reader.read(open_->file(), open_->handle(block_), buffer_);
                held_block_ = block_;
            }
            entries_.start(content_);
            return true;
        } catch (const Exception& exception) {
            add_block_gap(exception);
        }
    }
}

KeyRange RunCursor::keys_of_block() const {
    KeyRange keys = reading_.database.manifest().tables[table_].keys();
    // If the bound before it is a key of this block too, that block has the newer write.
    if (block_ > 0) keys.begin = successor(open_->bound(block_ - 1));
    if (block_ + 1 < open_->blocks()) keys.end = successor(open_->bound(block_));
    return keys;
}

void RunCursor::add_block_gap(const Exception& cause) {
    add_gap(keys_of_block(), "the block at byte " + std::to_string(open_->handle(block_).offset),
            cause);
}

void RunCursor::add_gap(KeyRange keys, const std::string& subject, const Exception& cause) {
    Problem problem = cause.problem();
    const std::string_view last = std::string_view{keys.end}.substr(0, keys.end.size() - 1);
    problem.message = "cannot read " + subject + " (" +
                      (problem.message.empty() ? problem.error.message() : problem.message) +
                      "), so the keys from " + spelled_key(keys.begin) + " to " +
                      spelled_key(last) + " are in doubt";
    problem.file = reading_.database.path_of_table(table_);
    reading_.gaps.push_back({std::move(keys), table_, std::move(problem)});
}

}  // namespace nbtflow::detail::leveldb
