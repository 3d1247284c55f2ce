// Reads a selection, also after an editor or a spreadsheet has saved it.
#include "io/file.hpp"
#include "text/encoding.hpp"

#include <nbtflow/core/text_view.hpp>
#include <nbtflow/world/chunk_selection.hpp>

#include <algorithm>
#include <array>
#include <charconv>

namespace nbtflow {
namespace {

std::string_view without_blanks(std::string_view text, std::string_view blanks) {
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

/// One line that is not blank.
class SelectionLine {
public:
    SelectionLine(std::string_view text, std::uint64_t number, const std::string& file)
        : text_(text), number_(number), file_(file) {}

    /// Its letters alone, in lower case; none if it has a digit.
    [[nodiscard]] std::string word() const {
        std::string letters;
        for (const char c : text_) {
            if (c >= '0' && c <= '9') return {};
            const char lower = static_cast<char>(c | 0x20);
            if (lower >= 'a' && lower <= 'z') letters += lower;
        }
        return letters;
    }

    /// A region, and one of its chunks unless it is meant whole.
    [[nodiscard]] std::pair<RegionPosition, std::optional<ChunkPosition>> place() const {
        // One separator a line, so that the comma of `1,024` does not make two numbers.
        const char separator = has(';') ? ';' : has('\t') ? '\t' : ',';
        std::array<std::int32_t, 4> numbers{};
        std::size_t count = 0;
        for (std::size_t at = 0; at <= text_.size(); ++count) {
            const std::size_t end = std::min(text_.find(separator, at), text_.size());
            const std::int32_t number = number_in(text_.substr(at, end - at));
            if (count < numbers.size()) numbers[count] = number;
            at = end + 1;
        }
        if (count != 2 && count != 4)
            fail("expected 2 or 4 numbers, found " + std::to_string(count), std::string{form});

        constexpr std::int32_t edge = 1 << 26;
        const RegionPosition region{numbers[0], numbers[1]};
        if (std::min(region.x, region.z) < -edge || std::max(region.x, region.z) >= edge)
            fail("the region lies outside of any world", std::string{form});
        if (count == 2) return {region, std::nullopt};
        const ChunkPosition chunk{numbers[2], numbers[3]};
        if (RegionPosition::of(chunk) != region) {
            fail("chunk " + spelled(chunk) + " lies in region " +
                     spelled(RegionPosition::of(chunk)) + ", not in " + spelled(region),
                 "the last two numbers count chunks from the world's origin: a block's x and z "
                 "divided by 16, rounded down");
        }
        return {region, chunk};
    }

    [[noreturn]] void fail(const std::string& cause, std::string hint) const {
        throw Exception{Problem{.error = {Errc::usage},
                                .message = "line " + std::to_string(number_) + ": " + cause,
                                .hint = std::move(hint),
                                .file = file_}};
    }

private:
    static constexpr std::string_view form =
        "a line of a selection is regionX;regionZ;chunkX;chunkZ, or regionX;regionZ for a whole "
        "region; `--format selection` writes one";

    template <class Place>
    static std::string spelled(Place place) {
        return "(" + std::to_string(place.x) + ", " + std::to_string(place.z) + ")";
    }

    [[nodiscard]] bool has(char c) const { return text_.find(c) != std::string_view::npos; }

    [[nodiscard]] std::int32_t number_in(std::string_view cell) const {
        cell = without_blanks(cell, " \t\"");
        if (cell.empty()) fail("a number is missing", std::string{form});
        std::int32_t number = 0;
        const char* const end = cell.data() + cell.size();
        const auto [stop, error] = std::from_chars(cell.data(), end, number);
        // A column with empty cells is often saved as decimals.
        if ((stop == end || std::string_view{stop, end} == ".0") && error == std::errc{})
            return number;
        const std::string shown = printable(cell.substr(0, 40));
        fail(stop == end ? "the number " + shown + " is too large"
                         : "expected a whole number, found '" + shown + "'",
             std::string{form});
    }

    std::string_view text_;
    std::uint64_t number_;
    const std::string& file_;
};

/// The next line, without the quotes and empty cells that a spreadsheet leaves around it.
std::string_view take_selection_line(std::string_view& rest) {
    constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";
    const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
    std::string_view line = rest.substr(0, end);
    rest.remove_prefix(std::min(end + (rest.substr(end, 2) == "\r\n" ? 2 : 1), rest.size()));
    // Files that were joined have one each.
    if (line.starts_with(byte_order_mark)) line.remove_prefix(byte_order_mark.size());
    return without_blanks(line.substr(0, line.find_last_not_of(" \t\";,") + 1), " \"");
}

}  // namespace

ChunkSelection ChunkSelection::parse(std::string_view text, const std::string& file) {
    std::string storage;
    std::string_view rest = detail::to_utf8(text, storage, file);
    ChunkSelection selection;
    selection.file_ = file;
    bool is_inverted = false;
    for (std::uint64_t number = 1; !rest.empty(); ++number) {
        const std::string_view content = take_selection_line(rest);
        if (content.empty()) continue;
        const SelectionLine line{content, number, file};
        const std::string word = line.word();
        if (word == "inverted") {
            if (is_inverted || !selection.empty()) {
                line.fail("'inverted' can only be the first line",
                          "an inverted selection cannot be joined to another");
            }
            is_inverted = true;
        } else if (word != "sep" && word != "regionxregionzchunkxchunkz") {  // Excel's, a heading.
            const auto [region, chunk] = line.place();
            chunk ? selection.add(*chunk) : selection.add(region, Slots{}.set());
        }
    }
    selection.is_inverted_ = is_inverted;
    return selection;
}

ChunkSelection ChunkSelection::load(const std::string& file) {
    constexpr std::size_t most_bytes = std::size_t{1} << 30;
    const detail::File opened = detail::File::open(file);
    std::string text;
    Bytes piece(std::size_t{64} << 10);
    while (const std::size_t size = opened.read(piece)) {
        text += to_chars(BytesView{piece}.first(size));
        if (text.size() <= most_bytes) continue;
        throw Exception{Problem{.error = {Errc::too_large},
                                .message = "over 1 GiB, which is too large for a selection",
                                .file = file}};
    }
    return parse(text, file);
}

}  // namespace nbtflow
