// Writes little-endian NBT around pieces of stored values, which are copied as they are.
#pragma once

#include "io/buffer.hpp"
#include "leveldb/fields.hpp"

#include <nbtflow/core/reader.hpp>

namespace nbtflow::detail::bedrock {

/// Unlike a Writer, it checks nothing, and learns the size of a list after its elements.
class SplicedNbt {
public:
    /// A list of compounds that is being written.
    struct List {
        std::size_t size_at = 0;
        std::uint32_t size = 0;
    };

    /// Drops what it holds, and opens a nameless root.
    void begin_root() {
        size_ = 0;
        entry(Tag::compound, "");
    }

    [[nodiscard]] BytesView bytes() const noexcept { return buffer_.first(size_); }

    /// Inlined where the size has a known bound, it becomes a slow `rep movs`.
    [[gnu::noinline]] void copy(std::string_view bytes) {
        if (!bytes.empty()) std::memcpy(extend(bytes.size()), bytes.data(), bytes.size());
    }

    /// The first `size` bytes. To copy a fixed number saves a branch that cannot be foreseen.
    NBTFLOW_INLINE void copy_short(std::string_view bytes, std::size_t size) {
        constexpr std::size_t most = 96;
        if (size > most || bytes.size() < most) return copy(bytes.substr(0, size));
        std::memcpy(extend(most), bytes.data(), most);
        size_ -= most - size;
    }

    template <class Integer>
    NBTFLOW_INLINE void number(Integer value) {
        leveldb::store_little(extend(sizeof value), value);
    }

    /// Its payload comes next.
    NBTFLOW_INLINE void entry(Tag tag, std::string_view name) {
        char* const at = extend(3 + name.size());
        leveldb::store_little(at, tag);
        leveldb::store_little(at + 1, static_cast<std::uint16_t>(name.size()));
        std::memcpy(at + 3, name.data(), name.size());
    }

    NBTFLOW_INLINE void end_compound() { number(Tag::end); }

    NBTFLOW_INLINE void byte_entry(std::string_view name, int value) {
        entry(Tag::int8, name);
        number(static_cast<std::uint8_t>(value));
    }

    NBTFLOW_INLINE void array(Tag tag, std::string_view name, std::string_view elements,
                              std::size_t width) {
        entry(tag, name);
        number(static_cast<std::uint32_t>(elements.size() / width));
        copy(elements);
    }

    void byte_array(std::string_view name, std::string_view bytes) {
        array(Tag::byte_array, name, bytes, 1);
    }

    [[nodiscard]] NBTFLOW_INLINE List begin_list(std::string_view name) {
        entry(Tag::list, name);
        number(Tag::compound);
        number(std::uint32_t{0});
        return {size_ - 4};
    }

    /// Call it for each element.
    void count(List& list) {
        leveldb::store_little(reinterpret_cast<char*>(buffer_.data()) + list.size_at, ++list.size);
    }

private:
    NBTFLOW_INLINE char* extend(std::size_t more) {
        if (more > room_ - size_) [[unlikely]]
            grow(more);
        size_ += more;
        return reinterpret_cast<char*>(buffer_.data()) + size_ - more;
    }

    [[gnu::noinline]] void grow(std::size_t more) {
        buffer_.reserve(2 * (size_ + more));
        room_ = buffer_.capacity();
    }

    Buffer buffer_;
    std::size_t size_ = 0;
    std::size_t room_ = 0;
};

/// Takes compound roots that lie back to back.
class StoredRoots {
public:
    StoredRoots(std::string_view bytes, const Limits& limits)
        : bytes_(bytes),
          reader_(to_bytes(bytes), {.dialect = Dialect::bedrock, .limits = limits}) {}

    [[nodiscard]] std::string_view rest() const noexcept { return bytes_.substr(at_); }

    /// The next one without its tag and name. Throws unless it is a whole compound.
    [[nodiscard]] std::string_view take_payload() {
        if (at_ == bytes_.size()) throw Exception{Errc::truncated, "it ends early"};
        if (static_cast<Tag>(bytes_[at_]) != Tag::compound)
            throw Exception{Errc::not_nbt, "found no NBT compound where one belongs"};
        if (at_ > 0) static_cast<void>(reader_.next_root());
        if (reader_.validate()) reader_.throw_if_failed();
        const std::size_t start = at_ + 3 + leveldb::load_little<std::uint16_t>(&bytes_[at_ + 1]);
        at_ = static_cast<std::size_t>(reader_.consumed());
        return bytes_.substr(start, at_ - start);
    }

private:
    std::string_view bytes_;
    Reader reader_;
    std::size_t at_ = 0;
};

}  // namespace nbtflow::detail::bedrock
