// The names of tags and dialects.
#include "enum_names.hpp"

#include <nbtflow/core/tag.hpp>

#include <array>

namespace nbtflow {
namespace {

constexpr std::array<std::string_view, 13> tag_names{
    "end",        "byte",   "short", "int",      "long",      "float",     "double",
    "byte_array", "string", "list",  "compound", "int_array", "long_array"};

constexpr std::array<std::string_view, 4> dialect_names{"java", "java-network", "bedrock",
                                                        "bedrock-network"};

}  // namespace

std::string_view to_string(Tag tag) noexcept {
    const auto id = static_cast<std::size_t>(tag);
    return id < tag_names.size() ? tag_names[id] : "unknown";
}

std::optional<Tag> tag_named(std::string_view name) noexcept {
    return detail::enumerator_named<Tag>(tag_names, name);
}

std::string_view to_string(Dialect dialect) noexcept {
    return dialect_names[static_cast<std::size_t>(dialect)];
}

std::optional<Dialect> dialect_named(std::string_view name) noexcept {
    return detail::enumerator_named<Dialect>(dialect_names, name);
}

}  // namespace nbtflow
