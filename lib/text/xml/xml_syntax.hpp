// The two ways through the syntax of XML. Both return the offset at which the root ends.
#pragma once

#include "text/xml/xml_elements.hpp"

namespace nbtflow::detail {

/// Has expat check what comes before the root of the document at `start`.
XmlStartTag find_xml_root(std::string_view text, std::size_t start);

/// Has expat read any document.
std::size_t read_any_xml(std::string_view text, std::size_t start, XmlElements& out);

/// Reads a root that is spelled as XNBTEdit and we spell it, many times as fast as expat. At
/// anything else, such as a comment or a fault of syntax, it gives up.
std::optional<std::size_t> read_plain_xml(std::string_view text, std::size_t root,
                                          XmlElements& elements, Builder& out);

}  // namespace nbtflow::detail
