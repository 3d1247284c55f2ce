// The checked values of one command line.
#include "arguments.hpp"

#include "values.hpp"

namespace nbtflow::cli {

bool Arguments::has(std::string_view name) const { return !all(name).empty(); }

std::string Arguments::text(std::string_view name, std::string_view fallback) const {
    const std::vector<std::string> values = all(name);
    return values.empty() ? std::string{fallback} : values.back();
}

std::vector<std::string> Arguments::all(std::string_view name) const {
    std::vector<std::string> found;
    for (const auto& [key, value] : values_) {
        if (key == name) found.push_back(value);
    }
    return found;
}

std::optional<std::int64_t> Arguments::integer(std::string_view name) const {
    return parse_integer(text(name));
}

std::optional<std::uint64_t> Arguments::count(std::string_view name) const {
    return parse_size(text(name));
}

std::optional<ChunkPosition> Arguments::chunk(std::string_view name) const {
    const auto numbers = parse_integers(text(name), ',', 2);
    if (!numbers) return std::nullopt;
    return ChunkPosition{numbers->front(), numbers->back()};
}

void Arguments::exclude(std::string_view one, std::string_view other) const {
    if (has(one) && has(other)) {
        fail_usage(std::string{one} + " and " + std::string{other} + " cannot be used together");
    }
}

void Arguments::add(std::string_view name, std::string value) {
    values_.emplace_back(name, std::move(value));
}

void fail_usage(std::string message, std::string hint) {
    throw Exception{Errc::usage, std::move(message), std::move(hint)};
}

}  // namespace nbtflow::cli
