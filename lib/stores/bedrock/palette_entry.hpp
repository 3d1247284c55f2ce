// Measures a palette's entry that is laid out as the game writes it.
#pragma once

#include "leveldb/fields.hpp"

#include <nbtflow/core/reader.hpp>

namespace nbtflow::detail::bedrock {

/// A world stores millions of entries, and to validate one with a Reader takes longer than to
/// inflate it. This knows only `{name, states, version}` and `{name, val}` under a nameless root.
class UsualEntry {
public:
    /// The root's tag and its empty name.
    static constexpr std::size_t header_bytes = 3;

    /// The size of the root that starts `bytes`. It is 0 for any other layout, sound or not.
    [[nodiscard]] NBTFLOW_INLINE static std::size_t size_of(std::string_view bytes) noexcept {
        using namespace std::string_view_literals;
        UsualEntry entry{bytes};
        if (!entry.take("\x0a\0\0\x08\4\0name"sv)) return 0;
        entry.pass_text();
        if (entry.take("\x0a\6\0states"sv)) {
            while (!entry.take("\0\3\7\0version"sv)) {
                if (!entry.take_state()) return 0;
            }
            entry.at_ += sizeof(std::int32_t);
        } else if (entry.take("\2\3\0val"sv)) {
            entry.at_ += sizeof(std::int16_t);
        } else {
            return 0;
        }
        return entry.take("\0"sv) ? entry.at_ : 0;
    }

private:
    explicit UsualEntry(std::string_view bytes) noexcept : bytes_(bytes) {}

    [[nodiscard]] NBTFLOW_INLINE bool has(std::size_t size) const noexcept {
        return at_ + size <= bytes_.size();
    }

    NBTFLOW_INLINE bool take(std::string_view expected) noexcept {
        if (!has(expected.size()) ||
            std::memcmp(bytes_.data() + at_, expected.data(), expected.size()) != 0)
            return false;
        at_ += expected.size();
        return true;
    }

    NBTFLOW_INLINE void pass_text() noexcept {
        at_ += 2 + (has(2) ? leveldb::load_little<std::uint16_t>(bytes_.data() + at_) : 0U);
    }

    NBTFLOW_INLINE bool take_state() noexcept {
        if (!has(1)) return false;
        const auto tag = static_cast<Tag>(bytes_[at_++]);
        pass_text();
        if (tag == Tag::string) {
            pass_text();
            return true;
        }
        at_ += tag == Tag::int8 ? 1 : sizeof(std::int32_t);
        return tag == Tag::int8 || tag == Tag::int32;
    }

    std::string_view bytes_;
    /// It may lie past the end, and then nothing more can be taken.
    std::size_t at_ = 0;
};

}  // namespace nbtflow::detail::bedrock
