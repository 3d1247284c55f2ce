// Cells packed into few bytes, for the groups and the sorted rows that must be held.
#pragma once

#include <nbtflow/rows/row.hpp>

#include <cstring>
#include <string>

namespace nbtflow::detail {

/// A packed cell is a byte for its kind, then a varint for its number or size, then its bytes.
struct CellCodec {
    static void append_varint(std::string& out, std::uint64_t number) {
        for (; number >= 0x80; number >>= 7U) out += static_cast<char>(number | 0x80U);
        out += static_cast<char>(number);
    }

    [[nodiscard]] NBTFLOW_INLINE static std::uint64_t take_varint(const char*& at) noexcept {
        std::uint64_t number = 0;
        for (unsigned shift = 0;; shift += 7) {
            const auto byte = static_cast<unsigned char>(*at++);
            number |= std::uint64_t{byte & 0x7fU} << shift;
            if (byte < 0x80) return number;
        }
    }

    static void append(std::string& out, const CellView& cell) {
        out += kind_of(cell);
        append_varint(out, number_of(cell));
        if (has_bytes(cell)) out += bytes_of(cell);
    }

    /// The cell borrows the packed bytes.
    [[nodiscard]] static CellView take(const char*& at) noexcept {
        const unsigned kind = static_cast<unsigned char>(*at++);
        CellView cell;
        cell.tag_ = static_cast<Tag>(kind & 15U);
        cell.size_ = take_varint(at);
        if (!has_bytes(cell)) {
            cell.size_ = (cell.size_ >> 1U) ^ (0 - (cell.size_ & 1U));
            return cell;
        }
        if (cell.tag_ == Tag::string) {
            cell.encoding_ = static_cast<TextEncoding>(kind >> 4U);
        } else {
            cell.dialect_ = static_cast<Dialect>(kind >> 4U);
        }
        cell.data_ = at;
        at += cell.size_;
        return cell;
    }

    /// Whether the packed cell is this one, byte for byte. If so, `at` moves past it.
    [[nodiscard]] NBTFLOW_INLINE static bool take_same(const char*& at,
                                                       const CellView& cell) noexcept {
        if (*at++ != kind_of(cell) || take_varint(at) != number_of(cell)) return false;
        if (!has_bytes(cell)) return true;
        const std::string_view packed{at, static_cast<std::size_t>(cell.size_)};
        at += packed.size();
        return packed == bytes_of(cell);
    }

    /// Continues a hash. Cells that pack to the same bytes have the same effect.
    [[nodiscard]] NBTFLOW_INLINE static std::uint64_t hash(std::uint64_t state,
                                                           const CellView& cell) noexcept {
        state = mix(state, cell.size_);
        if (!has_bytes(cell)) return state;
        const std::string_view bytes = bytes_of(cell);
        std::uint64_t word = 0;
        if (bytes.size() < sizeof word) {
            for (const char c : bytes) word = word << 8U | static_cast<unsigned char>(c);
            return mix(state, word);
        }
        const std::size_t last = bytes.size() - sizeof word;
        for (std::size_t at = 0; at < last; at += sizeof word) {
            std::memcpy(&word, &bytes[at], sizeof word);
            state = mix(state, word);
        }
        std::memcpy(&word, &bytes[last], sizeof word);
        return mix(state, word);
    }

private:
    NBTFLOW_INLINE static std::uint64_t mix(std::uint64_t state, std::uint64_t word) noexcept {
        state = (state ^ word) * 0x9e3779b97f4a7c15U;
        return state ^ (state >> 32U);
    }
    NBTFLOW_INLINE static bool has_bytes(const CellView& cell) noexcept {
        return cell.tag_ > Tag::float64;
    }
    NBTFLOW_INLINE static std::string_view bytes_of(const CellView& cell) noexcept {
        return {cell.data_, static_cast<std::size_t>(cell.size_)};
    }
    /// The tag, and above it the encoding of a string or the dialect of a container.
    NBTFLOW_INLINE static char kind_of(const CellView& cell) noexcept {
        const unsigned form = cell.tag_ == Tag::string ? static_cast<unsigned>(cell.encoding_)
                              : has_bytes(cell)        ? static_cast<unsigned>(cell.dialect_)
                                                       : 0U;
        return static_cast<char>(static_cast<unsigned>(cell.tag_) | form << 4U);
    }
    /// Numbers have their sign in the lowest bit, so that small negative ones are short too.
    NBTFLOW_INLINE static std::uint64_t number_of(const CellView& cell) noexcept {
        return has_bytes(cell) ? cell.size_ : (cell.size_ << 1U) ^ (0 - (cell.size_ >> 63U));
    }
};

/// A list, an array or a compound.
[[nodiscard]] inline bool is_nested(const CellView& cell) noexcept {
    return cell.tag() > Tag::float64 && cell.tag() != Tag::string;
}

/// Integers of any width become longs, so that equal ones pack alike.
[[nodiscard]] NBTFLOW_INLINE CellView widened(const CellView& cell) noexcept {
    return is_integer(cell.tag()) ? CellView{cell.scalar().integer()} : cell;
}

}  // namespace nbtflow::detail
