// Help for the terminal, and the wording that man pages share with it.
#pragma once

#include "command.hpp"

namespace nbtflow::cli {

/// The commands for one thing that people want to do.
struct CommandGroup {
    std::string_view title;
    std::vector<Command> commands;
};

/// Each command is in one. They are listed in meson.build.
[[nodiscard]] std::vector<CommandGroup> command_groups();

/// The program as a whole, in the form of a command without a name.
[[nodiscard]] Command program_table();

/// "nbtflow get [OPTIONS] PATH INPUT..."
[[nodiscard]] std::string usage(const Command& command);

/// One entry of a list of arguments, options or commands.
struct HelpEntry {
    std::string term;
    std::string meaning;
};

struct HelpSection {
    std::string title;
    std::vector<HelpEntry> entries;
};

/// The lists between a command's description and its examples. The program's are its commands.
[[nodiscard]] std::vector<HelpSection> help_sections(const Command& command);

[[nodiscard]] std::string help_text(const Command& command);

/// The commands whose names start with `family` and a space, such as "region ls".
[[nodiscard]] std::vector<Command> commands_under(std::string_view family);

/// The help of a command, a family or, for an empty name, the program. Throws a usage error.
[[nodiscard]] std::string help_about(std::string_view name);

[[noreturn]] void fail_unknown_command(std::string_view name);

}  // namespace nbtflow::cli
