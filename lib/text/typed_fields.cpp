// Reads the fields that typed JSON and YAML have in common.
#include "text/characters.hpp"
#include "text/numbers.hpp"
#include "text/syntax_tree.hpp"

#include <cmath>

namespace nbtflow::detail {

BinaryLayout read_layout(const SyntaxTree& tree, SyntaxTree::Index header, const Marker& marker) {
    const auto version_node = tree.require(header, marker.key);
    const auto version =
        static_cast<std::int64_t>(read_decimal(tree, version_node, Tag::int64).bits);
    if (version < 1) tree.refuse(version_node, "format versions count from 1");
    if (version > marker.version) {
        throw TextFault{tree.offset(version_node),
                        "this " + std::string{marker.format} + " has format version " +
                            std::to_string(version) + ", and this nbtflow reads up to version " +
                            std::to_string(marker.version),
                        "use a newer nbtflow",
                        {Errc::unsupported}};
    }
    BinaryLayout layout;
    if (const auto node = tree.find(header, "dialect")) {
        const auto dialect = dialect_named(tree.text(*node));
        if (!dialect) tree.refuse(*node, "expected java, java-network, bedrock or bedrock-network");
        layout.dialect = *dialect;
    }
    if (const auto node = tree.find(header, "bedrock_version")) {
        const std::uint64_t number = read_decimal(tree, *node, Tag::int32).bits;
        if (layout.dialect != Dialect::bedrock)
            tree.refuse(*node, "this needs the dialect bedrock");
        layout.header_version = static_cast<std::int32_t>(number);
    }
    if (const auto node = tree.find(header, "multi")) {
        layout.multi = tree.text(*node) == "true";
        if (!layout.multi && tree.text(*node) != "false")
            tree.refuse(*node, "expected true or false");
    }
    return layout;
}

std::string read_hex(const SyntaxTree& tree, SyntaxTree::Index node) {
    const std::string_view digits = tree.text(node);
    if (!tree.is_scalar(node) || digits.size() % 2 != 0 ||
        std::any_of(digits.begin(), digits.end(), [](char c) { return digit_value(c) >= 16; })) {
        tree.refuse(node, "expected pairs of hex digits");
    }
    std::string bytes;
    for (std::size_t i = 0; i < digits.size(); i += 2) {
        bytes += static_cast<char>(digit_value(digits[i]) * 16 + digit_value(digits[i + 1]));
    }
    return bytes;
}

Number read_decimal(const SyntaxTree& tree, SyntaxTree::Index node, Tag tag) {
    const std::string_view text = tree.text(node);
    const auto decimal = Decimal::parse(text);
    if (decimal && !is_integer(tag)) {
        const Number number = decimal->nearest(tag);
        if (!std::isinf(value_of(number))) return number;
    } else {
        const auto whole = decimal ? decimal->exact_integer() : std::nullopt;
        if (!whole) {
            tree.refuse(node, "expected " + with_article(tag) +
                                  (text.empty() ? "" : ", found " + shortened(text)));
        }
        if (whole->fits(tag)) return whole->as(tag);
    }
    throw out_of_range(tree.offset(node), text, tag);
}

}  // namespace nbtflow::detail
