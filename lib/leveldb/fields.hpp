// Reads the numbers and strings of which all of LevelDB's files are made.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <string_view>

namespace nbtflow::detail::leveldb {

template <class Integer>
[[nodiscard]] Integer load_little(const char* at) noexcept {
    std::array<char, sizeof(Integer)> bytes{};
    std::memcpy(bytes.data(), at, bytes.size());
    if constexpr (std::endian::native == std::endian::big) std::ranges::reverse(bytes);
    return std::bit_cast<Integer>(bytes);
}

template <class Integer>
void store_little(char* at, Integer value) noexcept {
    auto bytes = std::bit_cast<std::array<char, sizeof(Integer)>>(value);
    if constexpr (std::endian::native == std::endian::big) std::ranges::reverse(bytes);
    std::memcpy(at, bytes.data(), bytes.size());
}

/// The code for a container of documents that breaks its format, a region or not.
inline constexpr Errc bad_database = Errc::bad_region;

[[noreturn]] inline void throw_malformed(const char* what) { throw Exception{bad_database, what}; }

/// Each function throws if the bytes run out.
class Fields {
public:
    Fields() = default;
    explicit Fields(std::string_view bytes) : rest_(bytes) {}

    [[nodiscard]] bool empty() const noexcept { return rest_.empty(); }
    [[nodiscard]] std::string_view rest() const noexcept { return rest_; }

    std::string_view take(std::uint64_t size) {
        if (size > rest_.size()) throw_malformed("a field is longer than the data that holds it");
        const std::string_view taken{rest_.data(), static_cast<std::size_t>(size)};
        rest_.remove_prefix(taken.size());
        return taken;
    }

    template <class Integer>
    Integer fixed() {
        return load_little<Integer>(take(sizeof(Integer)).data());
    }

    std::uint64_t varint() {
        if (!rest_.empty() && static_cast<unsigned char>(rest_.front()) < 0x80) [[likely]]
            return fixed<std::uint8_t>();
        return long_varint();
    }

    /// Behind its length.
    std::string_view string() { return take(varint()); }

private:
    std::uint64_t long_varint() {
        std::uint64_t value = 0;
        for (unsigned shift = 0; shift < 64; shift += 7) {
            const auto byte = fixed<std::uint8_t>();
            value |= std::uint64_t{byte & 0x7fU} << shift;
            if (byte < 0x80) return value;
        }
        throw_malformed("a number has more than 64 bits");
    }

    std::string_view rest_;
};

}  // namespace nbtflow::detail::leveldb
