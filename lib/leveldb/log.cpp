// Joins fragments into records, and tells an unfinished write from damage.
#include "leveldb/log.hpp"

#include "leveldb/crc32c.hpp"

namespace nbtflow::detail::leveldb {
namespace {

bool is_all_zeros(std::string_view bytes) {
    return bytes.find_first_not_of('\0') == std::string_view::npos;
}

class LogReader {
public:
    LogReader(const File& file, const std::function<void(std::string)>& take)
        : file_(file), take_(take) {}

    LogState run() {
        Bytes buffer(log_block_bytes);
        for (std::size_t size = buffer.size(); size == buffer.size(); block_start_ += size) {
            size = file_.read_at(block_start_, buffer);
            read_block(to_chars(buffer).substr(0, size));
        }
        if (half_written_ && half_written_->end == block_start_)
            note_checksum(half_written_->start);
        state_.is_torn = state_.is_torn || record_ || half_written_;
        return state_;
    }

private:
    struct Extent {
        std::uint64_t start;
        std::uint64_t end;
    };

    void read_block(std::string_view block) {
        if (half_written_ && !is_all_zeros(block)) note_checksum(half_written_->start);
        for (std::string_view rest = block; !rest.empty();) {
            const std::size_t used = block.size() - rest.size();
            at_ = block_start_ + used;
            if (log_block_bytes - used < log_header_bytes) return;
            if (is_all_zeros(rest)) {
                is_after_padding_ = true;
                return;
            }
            const std::size_t size =
                log_header_bytes +
                (rest.size() < log_header_bytes ? 0 : load_little<std::uint16_t>(&rest[4]));
            if (size > log_block_bytes - used)
                return note(bad_database, "a record is longer than its block");
            if (size > rest.size()) return end_within(rest);
            const std::string_view checked = rest.substr(6, size - 6);
            if (stored_checksum(checked) != load_little<std::uint32_t>(rest.data())) {
                // In a file that was filled with zeros beforehand, a torn record ends in them.
                if (!is_all_zeros(rest.substr(size - 1))) return note_checksum(at_);
                half_written_ = {at_, at_ + size};
                return;
            }
            add(static_cast<Fragment>(checked[0]), checked.substr(1));
            rest.remove_prefix(size);
        }
    }

    /// A record that the file is too short for is unfinished, unless it is all there after all.
    void end_within(std::string_view rest) {
        if (rest.size() >= log_header_bytes &&
            stored_checksum(rest.substr(6)) == load_little<std::uint32_t>(rest.data()))
            return note(bad_database, "a record has the wrong length");
        state_.is_torn = true;
    }

    void add(Fragment fragment, std::string_view data) {
        const bool is_start = fragment == Fragment::whole || fragment == Fragment::first;
        const bool follows_padding = std::exchange(is_after_padding_, false);
        if (fragment == Fragment::padding || fragment > Fragment::last)
            return note(bad_database, "a record is of no known type");
        if (record_ && !record_->empty() && (is_start || follows_padding))
            note(bad_database, "a record lacks its end");
        if (is_start) record_.emplace();
        if (!record_) return note(bad_database, "a record lacks its start");
        *record_ += data;
        if (fragment == Fragment::first || fragment == Fragment::middle) return;
        try {
            take_(std::move(*record_));
        } catch (const Exception& exception) {
            note(exception.error().code, exception.problem().message);
        }
        record_.reset();
    }

    void note_checksum(std::uint64_t at) {
        at_ = at;
        half_written_.reset();
        note(Errc::bad_checksum, "a record fails its checksum");
    }

    void note(Errc code, const std::string& what) {
        record_.reset();
        if (state_.damage) return;
        state_.damage = {.error = {code},
                         .message = what + ", at byte " + std::to_string(at_),
                         .file = file_.name()};
    }

    const File& file_;
    const std::function<void(std::string)>& take_;
    LogState state_;
    std::uint64_t block_start_ = 0;
    std::uint64_t at_ = 0;
    std::optional<std::string> record_;   // So far.
    std::optional<Extent> half_written_;  // Damage unless zeros follow, and nothing else.
    bool is_after_padding_ = false;
};

}  // namespace

LogState read_log(const File& file, const std::function<void(std::string)>& take) {
    return LogReader{file, take}.run();
}

void read_batch(std::string_view batch, std::vector<Entry>& entries) {
    const std::size_t before = entries.size();
    try {
        Fields fields{batch};
        const auto sequence = fields.fixed<std::uint64_t>();
        const auto count = fields.fixed<std::uint32_t>();
        for (std::uint32_t i = 0; i < count; ++i) {
            const auto kind = fields.fixed<std::uint8_t>();
            if (kind > 1) throw_malformed("a write is of no known kind");
            Entry entry{.key = fields.string(), .sequence = sequence + i, .is_deletion = kind == 0};
            if (!entry.is_deletion) entry.value = fields.string();
            entries.push_back(entry);
        }
        if (!fields.empty()) throw_malformed("a batch holds more writes than it says");
    } catch (const Exception&) {
        entries.resize(before);
        throw;
    }
}

}  // namespace nbtflow::detail::leveldb
