// The checked values of one command line.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace nbtflow::cli {

/// Values go by the names in the command's table: "INPUT", or "--output" also when -o was typed.
/// A name that the command lacks counts as not given, so shared code may ask for any.
class Arguments {
public:
    [[nodiscard]] bool has(std::string_view name) const;
    [[nodiscard]] std::string text(std::string_view name, std::string_view fallback = {}) const;
    /// Every value, in the order given.
    [[nodiscard]] std::vector<std::string> all(std::string_view name) const;

    [[nodiscard]] std::optional<std::int64_t> integer(std::string_view name) const;
    /// A count or a size.
    [[nodiscard]] std::optional<std::uint64_t> count(std::string_view name) const;
    [[nodiscard]] std::optional<ChunkPosition> chunk(std::string_view name) const;

    /// Throws a usage error if both were given.
    void exclude(std::string_view one, std::string_view other) const;

    void add(std::string_view name, std::string value);

private:
    std::vector<std::pair<std::string, std::string>> values_;
};

[[noreturn]] void fail_usage(std::string message, std::string hint = {});

}  // namespace nbtflow::cli
