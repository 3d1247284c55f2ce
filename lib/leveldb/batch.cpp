// Spells a batch, and cuts it into the fragments of a log.
#include "leveldb/batch.hpp"

#include "leveldb/crc32c.hpp"
#include "leveldb/log.hpp"

namespace nbtflow::detail::leveldb {
namespace {

/// Frames the one record of a log. That starts at offset 0, so each fragment has its own block.
class RecordFramer {
public:
    explicit RecordFramer(const std::function<void(std::string_view)>& out) : out_(out) {}

    void bytes(std::string_view rest) {
        while (!rest.empty()) {
            if (block_.size() == log_block_bytes)
                end_block(is_first_ ? Fragment::first : Fragment::middle);
            const std::string_view part = rest.substr(0, log_block_bytes - block_.size());
            block_ += part;
            rest.remove_prefix(part.size());
        }
    }

    template <class Integer>
    void fixed(Integer number) {
        std::array<char, sizeof number> spelled{};
        store_little(spelled.data(), number);
        bytes({spelled.data(), spelled.size()});
    }

    /// Behind its length.
    void string(std::string_view text) {
        std::size_t size = text.size();
        for (; size >= 0x80; size >>= 7U) fixed(static_cast<std::uint8_t>(size | 0x80U));
        fixed(static_cast<std::uint8_t>(size));
        bytes(text);
    }

    void finish() { end_block(is_first_ ? Fragment::whole : Fragment::last); }

private:
    void end_block(Fragment fragment) {
        store_little(&block_[4], static_cast<std::uint16_t>(block_.size() - log_header_bytes));
        store_little(&block_[6], fragment);
        store_little(block_.data(), stored_checksum(std::string_view{block_}.substr(6)));
        out_(block_);
        block_.resize(log_header_bytes);
        is_first_ = false;
    }

    const std::function<void(std::string_view)>& out_;
    std::string block_ = std::string(log_header_bytes, '\0');
    bool is_first_ = true;
};

}  // namespace

bool Batch::add(KeyWrite write) {
    if (const auto found = writes_.find(write.key); found != writes_.end()) {
        if (found->second == write.value) return false;
        throw Exception{Errc::usage,
                        "the key " + spelled_key(write.key) + " would change in two ways"};
    }
    const std::uint64_t size = write.key.size() + (write.value ? write.value->size() : 0);
    if (size > max_bytes_ - bytes_) {
        // Not Errc::too_large, which stands for a limit that the user can raise.
        throw Exception{Errc::unsupported,
                        "the changed records come to more than " +
                            std::to_string(max_bytes_ >> 20U) +
                            " MiB, all of which the game would hold in memory",
                        "edit a part at a time, with --dimension, --box or --in, and open the "
                        "world in the game after each"};
    }
    bytes_ += size;
    writes_.emplace(std::move(write.key), std::move(write.value));
    return true;
}

void Batch::write_log(std::uint64_t sequence,
                      const std::function<void(std::string_view)>& out) const {
    RecordFramer record{out};
    record.fixed(sequence);
    record.fixed(static_cast<std::uint32_t>(writes_.size()));
    for (const auto& [key, value] : writes_) {
        record.fixed(static_cast<std::uint8_t>(value ? 1 : 0));
        record.string(key);
        if (value) record.string(*value);
    }
    record.finish();
}

}  // namespace nbtflow::detail::leveldb
