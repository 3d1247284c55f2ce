// YAML: what the table of formats calls, and what its files share.
#pragma once

#include "text/formatter.hpp"
#include "text/syntax_tree.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

inline constexpr Marker yaml_marker{"nbtflow_yaml", 1, "YAML"};

ParsedText read_yaml(const TextSource& source);
std::optional<ParsedText> read_if_marked_yaml(const TextSource& source);
std::optional<ParsedText> read_if_likely_yaml(const TextSource& source);
std::unique_ptr<Formatter> make_yaml_formatter(ByteSink sink, const PrintOptions& options);

/// Throws Errc::unsupported without libyaml.
SyntaxTree parse_yaml_syntax(std::string_view text, const Limits& limits);

/// What `!!` stands for.
inline constexpr std::string_view standard_yaml_label = "tag:yaml.org,2002:";

/// The roots, but for blank ones as after a last `---`. Throws if none is left.
std::vector<SyntaxTree::Index> filled_documents(const SyntaxTree& tree, const TextSource& source);

inline bool is_any_of(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), text) != words.end();
}

bool is_yaml_null(const SyntaxTree& tree, SyntaxTree::Index node);
std::optional<double> yaml_non_finite(std::string_view text);

/// Whether every YAML version takes this for a string when it has no quotes.
bool is_plain_yaml_key(std::string_view name);

/// Without a question mark, a key may take 1,024 characters.
constexpr bool is_long_yaml_key(TextView name) noexcept { return quoted_room(name) > 1000; }

/// Spelled so that YAML 1.1 reads it as 1.2 does. Needs number_room.
char* write_yaml_number(char* out, const Event& value);

}  // namespace nbtflow::detail
