// Spells cells so that no key is the start of another, and inverting one reverses its order.
#include "rows/sort_key.hpp"

#include "rows/cell_codec.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/reader.hpp>
#include <nbtflow/text/printer.hpp>

#include <cmath>

namespace nbtflow::detail {
namespace {

/// The first byte of a cell's key. Those of integers lie around `zero`, by their sign and length.
namespace rank {
constexpr unsigned null_first = 0x00;
constexpr unsigned below_longs = 0x10;
constexpr unsigned zero = 0x80;
constexpr unsigned above_longs = 0xe0;
constexpr unsigned nan = 0xe1;
constexpr unsigned text = 0xe2;
constexpr unsigned nested = 0xe3;
constexpr unsigned null_last = 0xff;
}  // namespace rank

void append_key_byte(std::string& key, std::uint64_t byte) { key += static_cast<char>(byte); }

void append_high_first(std::string& key, std::uint64_t word, unsigned bytes) {
    while (bytes-- > 0) append_key_byte(key, word >> (8 * bytes));
}

void append_low_first(std::string& key, std::uint64_t word) {
    for (unsigned byte = 0; byte < 8; ++byte) append_key_byte(key, word >> (8 * byte));
}

void append_integer_key(std::string& key, std::int64_t number) {
    const auto bits = static_cast<std::uint64_t>(number);
    const auto bytes = static_cast<unsigned>(std::bit_width(number < 0 ? ~bits : bits) + 7) / 8;
    append_key_byte(key, number < 0 ? rank::zero - 1 - bytes : rank::zero + bytes);
    append_high_first(key, bits, bytes);
}

/// A number is its floor as an integer, and then its whole value if it has a fraction.
void append_real_key(std::string& key, double number) {
    constexpr double long_range = 0x1p63;
    if (std::isnan(number)) return append_key_byte(key, rank::nan);
    if (number < -long_range || number >= long_range) {
        append_key_byte(key, number < 0 ? rank::below_longs : rank::above_longs);
    } else {
        const double whole = std::floor(number);
        append_integer_key(key, static_cast<std::int64_t>(whole));
        append_key_byte(key, whole == number ? 0 : 1);
        if (whole == number) return;
    }
    const auto bits = std::bit_cast<std::uint64_t>(number);
    append_high_first(key, number < 0 ? ~bits : bits, 8);
}

/// Two zeros end the text, so a zero inside it is followed by a one.
void append_text_key(std::string& key, std::string_view text) {
    for (std::size_t zero = 0; (zero = text.find('\0')) != std::string_view::npos;) {
        key.append(text.substr(0, zero + 1)) += '\1';
        text.remove_prefix(zero + 1);
    }
    key.append(text).append(2, '\0');
}

/// Of a list or compound, only the rank.
void append_value_key(std::string& key, const CellView& cell) {
    if (is_integer(cell.tag())) {
        append_integer_key(key, cell.scalar().integer());
        append_key_byte(key, 0);
    } else if (is_number(cell.tag())) {
        append_real_key(key, cell.scalar().number());
    } else if (cell.tag() == Tag::string) {
        const TextView text = cell.scalar().string();
        append_key_byte(key, rank::text);
        is_plain_ascii(text.bytes()) ? append_text_key(key, text.bytes())
                                     : append_text_key(key, text.str());
    } else {
        append_key_byte(key, rank::nested);
    }
}

}  // namespace

void append_sort_key(std::string& key, const CellView& cell, bool descending) {
    if (cell.is_null()) return append_key_byte(key, rank::null_last);
    const std::size_t start = key.size();
    append_value_key(key, cell);
    if (is_nested(cell)) append_text_key(key, canonical_text(cell.nested()));
    for (std::size_t i = start; descending && i < key.size(); ++i)
        key[i] = static_cast<char>(~key[i]);
}

void append_group_key(std::string& key, std::span<const CellView> cells) {
    for (const CellView& cell : cells)
        cell.is_null() ? append_key_byte(key, rank::null_first) : append_value_key(key, cell);
    // What is left to tell apart: 1 from 1.0, 0.0 from -0.0, and lists and compounds.
    for (const CellView& cell : cells) {
        if (is_number(cell.tag())) {
            append_key_byte(key, static_cast<std::uint64_t>(cell.tag()));
            if (!is_integer(cell.tag())) append_low_first(key, cell.scalar().bits());
        } else if (is_nested(cell)) {
            append_low_first(key, cell.nested().bytes.size());
            key += to_chars(cell.nested().bytes);
        }
    }
}

std::string canonical_text(const RawView& value) {
    std::string text;
    Printer printer{[&](BytesView bytes) {
                        text += to_chars(bytes);
                        return true;
                    },
                    {.compact = true, .sort_keys = true}};
    Reader{value}.read(HandlerView{printer});
    printer.finish();
    return text;
}

}  // namespace nbtflow::detail
