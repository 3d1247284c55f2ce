// Finds the live files, replays the logs, and opens tables as they are needed.
#include "leveldb/database.hpp"

#include "io/paths.hpp"
#include "leveldb/joined_copy.hpp"
#include "leveldb/log.hpp"

#include <cerrno>
#include <charconv>
#include <map>

namespace nbtflow::detail::leveldb {
namespace {

constexpr std::string_view manifest_prefix = "MANIFEST-";
constexpr std::string_view changed_hint = "read a copy, or close the program that writes it";

/// Of `000012.log` or `MANIFEST-000012`.
std::optional<std::uint64_t> number_in(std::string_view name) {
    if (name.starts_with(manifest_prefix)) name.remove_prefix(manifest_prefix.size());
    const std::string_view digits = name.substr(0, name.find('.'));
    std::uint64_t number = 0;
    const auto [end, failure] =
        std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (failure != std::errc{} || end != digits.data() + digits.size()) return std::nullopt;
    return number;
}

}  // namespace

std::string numbered_name(std::uint64_t number, std::string_view extension) {
    std::string name = std::to_string(number);
    if (name.size() < 6) name.insert(0, 6 - name.size(), '0');
    return name += extension;
}

Database::Database(std::string folder, std::uint64_t max_inflated_bytes)
    : folder_(std::move(folder)),
      volume_(mount(folder_).volume),
      max_inflated_bytes_(max_inflated_bytes) {
    // A log that a writer has just turned into a table would be missed with the old manifest.
    for (int tries = 0; tries < 3; ++tries) {
        try {
            load();
            if (!has_changed()) return;
        } catch (const Exception&) {
            if (manifest_name_.empty() || !has_changed()) throw;
        }
    }
    throw Exception{Problem{.error = {Errc::changed},
                            .message = "the database kept changing while it was opened",
                            .hint = std::string{changed_hint},
                            .file = folder_}};
}

void Database::load() {
    manifest_name_ = read_current();
    const std::string path = join_path(folder_, manifest_name_);
    manifest_stamp_ = stamp_of(path);
    const File file = File::open(path);
    manifest_ = read_manifest(file);
    file.throw_if_damaged();
    names_ = names_in_folder(folder_);
    find_runs();
    hold_tables();
    load_logs();
}

std::string Database::read_current() const {
    const File file = File::open(join_path(folder_, "CURRENT"));
    Bytes start(64);
    start.resize(file.read_at(0, start));
    const std::string_view text = to_chars(start);
    const std::string_view name = text.substr(0, text.find_first_of("\r\n"));
    if (name.starts_with(manifest_prefix) && number_in(name) &&
        name.find('.') == std::string_view::npos)
        return std::string{name};
    throw Exception{Problem{.error = {bad_database},
                            .message = "it should name the database's manifest, and does not",
                            .file = file.name()}};
}

bool Database::has_changed() const {
    if (volume_) return false;
    try {
        return read_current() != manifest_name_ ||
               stamp_of(join_path(folder_, manifest_name_)) != manifest_stamp_;
    } catch (const Exception&) {
        return true;
    }
}

void Database::load_logs() {
    batches_.clear();
    logged_.clear();
    problems_.clear();
    next_file_number_ = manifest_.next_file_number;
    std::map<std::uint64_t, std::string> live;
    for (const std::string& name : names_) {
        const std::optional<std::uint64_t> number = number_in(name);
        if (!number) continue;
        next_file_number_ = std::max(next_file_number_, *number + 1);
        const bool is_previous = *number != 0 && *number == manifest_.previous_log_number;
        if (name.ends_with(".log") && (*number >= manifest_.log_number || is_previous))
            live[*number] = join_path(folder_, name);
    }
    for (const auto& [number, path] : live) load_log(path);
    if (live.empty() && manifest_.log_number != 0) {
        problems_.push_back(
            {.severity = Severity::warning,
             .error = {bad_database},
             .message = "the log of the latest writes is missing, so values may be older ones",
             .hint = "a copy of the database needs its .log files too",
             .file = join_path(folder_, numbered_name(manifest_.log_number, ".log"))});
    }

    last_sequence_ = manifest_.last_sequence;
    for (const Entry& entry : logged_) last_sequence_ = std::max(last_sequence_, entry.sequence);
    std::ranges::sort(logged_, [](const Entry& one, const Entry& other) {
        const int order = one.key.compare(other.key);
        return order != 0 ? order < 0 : one.sequence > other.sequence;
    });
    const auto is_same = [](const Entry& one, const Entry& other) { return one.key == other.key; };
    logged_.erase(std::unique(logged_.begin(), logged_.end(), is_same), logged_.end());
}

void Database::load_log(const std::string& path) {
    const File file = File::open(path);
    LogState state = read_log(file, [this](std::string batch) {
        batch.shrink_to_fit();
        read_batch(batches_.emplace_back(std::move(batch)), logged_);
    });
    if (!state.damage && file.backend()) state.damage = file.backend()->damage();
    if (state.damage) {
        state.damage->file = path;
        state.damage->message +=
            ": some of the latest writes are lost, so any value may be an older one";
        problems_.push_back(std::move(*state.damage));
    } else if (state.is_torn) {
        problems_.push_back({.severity = Severity::note,
                             .error = {Errc::truncated},
                             .message = "its last write is unfinished, and so does not count",
                             .file = path});
    }
}

void Database::find_runs() {
    const std::vector<LiveTable>& tables = manifest_.tables;
    runs_.clear();
    for (std::size_t i = 0; i < tables.size(); ++i) {
        // One key may end a table and begin the next, with the newer write in either.
        const bool continues = i > 0 && tables[i].level != 0 &&
                               tables[i].level == tables[i - 1].level &&
                               tables[i - 1].largest < tables[i].smallest;
        if (!continues) runs_.push_back({.first = i});
        runs_.back().end = i + 1;
    }
}

void Database::hold_tables() {
    constexpr std::size_t most_open_files = 64;
    slots_ = std::vector<TableSlot>(manifest_.tables.size());
    if (volume_ && volume_->is_sequential()) {
        // In the order of their keys, each table would cost a pass over the archive.
        std::vector<std::string> paths(slots_.size());
        for (std::size_t i = 0; i < paths.size(); ++i) paths[i] = path_of_table(i);
        const std::vector<std::shared_ptr<const File>> copies = copy_in_stored_order(paths);
        for (std::size_t i = 0; i < copies.size(); ++i) slots_[i].file = copies[i];
    }
    // An archive does not change, and its open members take memory.
    for (std::size_t i = 0; !volume_ && i < std::min(slots_.size(), most_open_files); ++i) {
        try {
            slots_[i].file = open_table_file(i);
        } catch (const Exception&) {
            continue;  // Whoever needs the table meets the same failure, and reports it.
        }
    }
}

std::string Database::path_of_table(std::size_t table) const {
    const std::uint64_t number = manifest_.tables[table].number;
    const std::string old_name = numbered_name(number, ".sst");
    return join_path(folder_, std::ranges::binary_search(names_, old_name)
                                  ? old_name
                                  : numbered_name(number, ".ldb"));
}

std::shared_ptr<const File> Database::open_table_file(std::size_t table) const {
    const std::string path = path_of_table(table);
    if (status_of(path).failure != ENOENT) return std::make_shared<File>(File::open(path));
    if (has_changed()) {
        throw Exception{Errc::changed, "it was replaced while the database was read",
                        std::string{changed_hint}};
    }
    throw Exception{bad_database, "it is missing", "restore it from a backup"};
}

std::shared_ptr<const Table> Database::open_table(std::size_t table, BlockReader& reader) const {
    constexpr std::size_t most_recent = 12;
    TableSlot& slot = slots_[table];
    const std::lock_guard opening{slot.mutex};
    std::shared_ptr<const Table> opened = slot.table.lock();
    if (opened) return opened;
    opened = std::make_shared<Table>(slot.file ? slot.file : open_table_file(table),
                                     manifest_.tables[table].size, reader);
    slot.table = opened;
    const std::lock_guard keeping{recent_mutex_};
    if (recent_.size() == most_recent) recent_.pop_front();
    recent_.push_back(opened);
    return opened;
}

}  // namespace nbtflow::detail::leveldb
