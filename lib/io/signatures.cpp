// Magic numbers, and the test for text.
#include "io/signatures.hpp"

#include "io/lz4_block.hpp"

#include <algorithm>
#include <array>

namespace nbtflow::detail {
namespace {

using namespace std::string_view_literals;

bool is_blank_byte(char c) { return c == '\t' || c == '\n' || c == '\r'; }

bool is_control_byte(char c) { return static_cast<unsigned char>(c) < 0x20 && !is_blank_byte(c); }

/// Without a byte order mark, UTF-16 shows in the ASCII that every document starts with.
bool starts_with_wide_ascii(std::string_view chars, std::size_t low_half) {
    const std::size_t size = std::min<std::size_t>(chars.size(), 32) / 2 * 2;
    std::size_t ascii = 0;
    for (std::size_t at = 0; at < size; at += 2) {
        if (chars[at + 1 - low_half] != '\0') continue;
        if (is_control_byte(chars[at + low_half])) return false;
        ++ascii;
    }
    return size >= 4 && chars[1 - low_half] == '\0' && 4 * ascii > size;
}

bool has_zlib_header(BytesView start) {
    if (start.size() < 2) return false;
    const auto method = std::to_integer<unsigned>(start[0]);
    const auto flags = std::to_integer<unsigned>(start[1]);
    const bool needs_dictionary = (flags & 0x20U) != 0;
    // 08 would be a window of 256 bytes, which zlib never writes. It is the id of a string.
    if ((method & 0x8fU) != 8 || method == 8 || needs_dictionary) return false;
    if ((method * 256 + flags) % 31 != 0) return false;
    // A few pairs of letters, such as "HK", pass that test too.
    return method == 0x78 || flags >= 0x80 || !looks_like_text(start);
}

}  // namespace

Compression compression_of(BytesView start) {
    if (to_chars(start).starts_with("\x1f\x8b")) return Compression::gzip;
    if (to_chars(start).starts_with(Lz4Block::magic)) return Compression::lz4;
    return has_zlib_header(start) ? Compression::zlib : Compression::none;
}

bool looks_like_text(BytesView start) {
    const std::string_view chars = to_chars(start).substr(0, 4096);
    if (chars.empty()) return false;
    // Byte order marks, and the starts of XML and nbted's text, whose strings may hold any byte.
    for (const std::string_view mark : {"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff", "<?xml ", "None\n",
                                        "None\r", "Gzip\n", "Gzip\r", "Zlib\n", "Zlib\r"}) {
        if (chars.starts_with(mark)) return true;
    }
    if (chars.find('\0') != std::string_view::npos) {
        return starts_with_wide_ascii(chars, 0) || starts_with_wide_ascii(chars, 1);
    }
    // A string in a text file may hold a stray control character.
    const auto controls = std::count_if(chars.begin(), chars.end(), is_control_byte);
    return !is_control_byte(chars[0]) &&
           static_cast<std::size_t>(controls) <= 1 + chars.size() / 32;
}

std::string_view foreign_format(BytesView start) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 8> formats{{
        {"PK\x03\x04", "a ZIP archive"},
        {"\x28\xb5\x2f\xfd", "compressed with zstd"},
        {"\xfd\x37zXZ\0"sv, "compressed with xz"},
        {"BZh91AY&SY", "compressed with bzip2"},
        {"\x04\x22\x4d\x18", "in the LZ4 frame format"},
        {"\x89PNG", "a PNG image"},
        {"\xc3\xff\x13\x18\x3c\xca\x9d\x9a", "a .linear region"},
        {"version https://git-lfs", "a Git LFS pointer"},
    }};
    const std::string_view chars = to_chars(start);
    for (const auto& [magic, name] : formats) {
        if (chars.starts_with(magic)) return name;
    }
    constexpr std::size_t tar_magic_at = 257;
    const bool is_tar =
        chars.size() > tar_magic_at && chars.substr(tar_magic_at).starts_with("ustar");
    return is_tar && chars.find('\0') < 100 ? "a tar archive" : "";
}

}  // namespace nbtflow::detail
