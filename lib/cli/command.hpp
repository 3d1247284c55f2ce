// The table that defines a command. Parsing, help, man pages and completions all come from it.
#pragma once

#include "arguments.hpp"
#include "console.hpp"

#include <string_view>
#include <vector>

namespace nbtflow::cli {

/// What a value looks like. It is checked before the command runs, and guides completion.
enum class ValueKind : std::uint8_t {
    flag,         ///< No value.
    text,         ///< Anything.
    path,         ///< A file or folder.
    integer,      ///< Signed; see Arguments::integer().
    count,        ///< 0 or more; see Arguments::count().
    size,         ///< Bytes, with an optional K, M or G; see Arguments::count().
    chunk,        ///< X,Z; see Arguments::chunk().
    choice,       ///< One of `choices`.
    choice_list,  ///< Some of `choices`, with commas between; Arguments::all() has one each.
};

enum class Occurs : std::uint8_t { at_most_once, once, any_number, at_least_once };

/// Help is a phrase that starts with a capital and has no full stop.
struct Positional {
    std::string_view name;  ///< "INPUT"
    ValueKind kind = ValueKind::text;
    std::string_view help;
    /// Only one positional of a command may vary in number.
    Occurs occurs = Occurs::once;
    std::vector<std::string_view> choices{};
};

struct Option {
    std::string_view name;  ///< "--output"
    ValueKind kind = ValueKind::flag;
    std::string_view value_name;  ///< "OUT", or empty for a flag
    std::string_view help;
    std::vector<std::string_view> choices{};
    std::string_view short_name{};  ///< "-o"
    Occurs occurs = Occurs::at_most_once;
};

/// Options that several commands share. Of two options with one name, the earlier one counts, so a
/// command can replace an option of a group.
struct OptionGroup {
    std::string_view title;  ///< "Rows"
    std::vector<Option> options;
};

/// A test runs each example in a new folder that holds the sample world as `world`, and wants exit
/// code 0 or 1. The examples of a command share the folder and run in order.
struct Example {
    std::string_view help;
    std::string_view line;  ///< "nbtflow get Data.LevelName world/level.dat"
};

struct Command {
    std::string_view name;  ///< "scan", or "region ls"
    std::string_view summary;
    /// Sentences. A blank line parts paragraphs; a line that starts with a space is kept as it is.
    std::string_view description{};
    std::vector<Positional> positionals{};
    std::vector<Option> options{};
    /// Beside these, every command takes -j, --color and --help.
    std::vector<OptionGroup> groups{};
    std::vector<Example> examples{};
    /// May throw Exception. The exit code is 2 after any error was reported, whatever it returns.
    Exit (*run)(const Arguments& arguments, Console& console) = nullptr;
};

/// Every command. Each NAME listed in meson.build has a file commands/NAME.cpp that defines
/// `Command NAME_command()`.
[[nodiscard]] std::vector<Command> all_commands();

/// The command's own options, its groups and the general options, each option once.
[[nodiscard]] std::vector<OptionGroup> option_groups(const Command& command);

/// The same without the grouping.
[[nodiscard]] std::vector<Option> all_options(const Command& command);

[[nodiscard]] constexpr bool is_required(Occurs occurs) noexcept {
    return occurs == Occurs::once || occurs == Occurs::at_least_once;
}

[[nodiscard]] constexpr bool may_repeat(Occurs occurs) noexcept {
    return occurs == Occurs::any_number || occurs == Occurs::at_least_once;
}

}  // namespace nbtflow::cli
