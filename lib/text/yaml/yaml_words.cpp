// The spellings that every format in YAML shares.
#include "text/yaml/yaml.hpp"

#include <cmath>

namespace nbtflow::detail {

std::vector<SyntaxTree::Index> filled_documents(const SyntaxTree& tree, const TextSource& source) {
    std::vector<SyntaxTree::Index> documents;
    for (auto rest = tree.roots(); !rest.empty();) {
        const auto node = tree.take(rest);
        if (!is_yaml_null(tree, node) || !tree.text(node).empty() || !tree.label(node).empty())
            documents.push_back(node);
    }
    if (documents.empty()) throw TextFault{source.text.size(), "the text holds no value"};
    return documents;
}

bool is_yaml_null(const SyntaxTree& tree, SyntaxTree::Index node) {
    return tree.kind(node) == SyntaxNode::Kind::plain &&
           is_any_of(tree.text(node), {"", "~", "null", "Null", "NULL"});
}

std::optional<double> yaml_non_finite(std::string_view text) {
    if (is_any_of(text, {".nan", ".NaN", ".NAN"})) return std::nan("");
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) text.remove_prefix(1);
    if (is_any_of(text, {".inf", ".Inf", ".INF"})) return negative ? -HUGE_VAL : HUGE_VAL;
    return std::nullopt;
}

bool is_plain_yaml_key(std::string_view name) {
    constexpr std::array<std::string_view, 7> reserved{"true", "false", "null", "yes",
                                                       "no",   "on",    "off"};
    return is_word(name) && !starts_number(name[0]) &&
           std::none_of(reserved.begin(), reserved.end(),
                        [&](std::string_view word) { return equals_in_any_case(name, word); });
}

char* write_yaml_number(char* out, const Event& value) {
    if (std::isnan(value.number())) return write_text(out, ".nan");
    if (!is_finite(value)) return write_text(out, value.number() < 0 ? "-.inf" : ".inf");
    char* const end = write_number(out, value);
    char* const exponent = std::find(out, end, 'E');
    if (exponent == end || exponent[1] == '-') return end;
    // YAML 1.1 reads 1.0E7 as a string, and 1.0E+7 as a number.
    std::copy_backward(exponent + 1, end, end + 1);
    exponent[1] = '+';
    return end + 1;
}

}  // namespace nbtflow::detail
