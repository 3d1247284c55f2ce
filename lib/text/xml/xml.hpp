// The XML of XNBTEdit: what the table of formats calls. docs/other-formats.md describes it.
#pragma once

#include "text/formatter.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

/// What `of` says, in the order of Tag. All but the arrays are also the names of elements.
inline constexpr std::array<std::string_view, 13> xml_types{
    "end",    "byte",   "short", "int",      "long",  "float", "double",
    "byte[]", "string", "list",  "compound", "int[]", "long[]"};

constexpr std::string_view xml_type(Tag tag) noexcept {
    return xml_types[static_cast<std::size_t>(tag)];
}

constexpr std::string_view xml_element(Tag tag) noexcept {
    return is_array(tag) ? "array" : xml_type(tag);
}

std::optional<ParsedText> read_if_marked_xml(const TextSource& source);
ParsedText read_xml(const TextSource& source);
std::unique_ptr<Formatter> make_xml_formatter(ByteSink sink, const PrintOptions& options);

}  // namespace nbtflow::detail
