// From the characters of XML to the bytes of names and strings, and back.
//
// XNBTEdit makes a character of each stored byte, while what people type is ordinary text. What
// XML cannot hold at all is ours to spell: \u0001, \xff for a byte and \\, in an element whose
// attribute `escaped` says "name", "text" or "name text".
#pragma once

#include "text/fault.hpp"

#include <nbtflow/core/text_view.hpp>

namespace nbtflow::detail {

/// Whether the text is printable ASCII without markup or quotes, which is the same in XML and NBT.
bool is_ordinary_in_xml(std::string_view text) noexcept;

/// Appends a piece of `source` with its references replaced. XNBTEdit leaves an ampersand bare when
/// a semicolon follows somewhere, so one that starts no known reference stays, with a warning.
void append_without_references(std::string& out, std::string_view piece, std::string_view source,
                               std::string_view line_end, TextWarnings& warnings);

/// What `encoding` stores for these characters. Faults are `nowhere`.
std::string stored_from_xml(std::string_view characters, bool is_escaped, TextEncoding encoding);

struct XmlSpelling {
    std::string characters;  ///< Markup is yet to be replaced by references.
    bool is_escaped = false;
};

/// The reverse of stored_from_xml(). A name gets a character for each byte, since XNBTEdit reads it
/// so, and a string stays readable.
XmlSpelling xml_spelling_of(TextView stored, bool is_name);

}  // namespace nbtflow::detail
