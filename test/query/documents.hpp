// Documents from SNBT and back, for the tests of edits, filters and differences.
#pragma once

#include "support/support.hpp"

#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>

namespace nbtflow::test {

inline constexpr std::array every_dialect{Dialect::java, Dialect::java_network, Dialect::bedrock,
                                          Dialect::bedrock_network};

inline Bytes from_snbt(std::string_view snbt, Dialect dialect = Dialect::java) {
    return parse_text(snbt, {.format = TextFormat::snbt, .dialect = dialect}).bytes;
}

inline RawView root_value(const Bytes& document, Dialect dialect = Dialect::java,
                          std::uint32_t max_depth = 512) {
    Reader reader{document, {.dialect = dialect, .limits = {.max_depth = max_depth}}};
    BOOST_REQUIRE(reader.next() != nullptr);
    const RawView root = reader.capture();
    reader.throw_if_failed();
    return root;
}

inline std::string to_snbt(const RawView& value) {
    std::string text;
    if (value.tag != Tag::end) append_snbt(text, value);
    return text;
}

/// `{a:{a:...{b:1b}}}` with that many compounds.
inline Bytes nested_compounds(std::size_t depth, std::string_view innermost = "01 0001 62 01") {
    std::string digits = "0a0000";
    for (std::size_t i = 1; i < depth; ++i) digits += "0a000161";
    return hex(digits + std::string{innermost} + std::string(2 * depth, '0'));
}

}  // namespace nbtflow::test
