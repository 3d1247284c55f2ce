// nbtflow help
#include "../help.hpp"
#include "../words.hpp"

namespace nbtflow::cli {
namespace {

Exit run_help(const Arguments& arguments, Console& console) {
    const std::vector<std::string> words = arguments.all("COMMAND");
    console.write(help_about(join({words.begin(), words.end()}, " ")));
    return Exit::success;
}

}  // namespace

Command help_command() {
    return {
        .name = "help",
        .summary = "Describe a command, with examples",
        .positionals = {{"COMMAND", ValueKind::text, "A command (default: list them all)",
                         Occurs::any_number}},
        .examples = {{"The same as 'nbtflow scan --help'", "nbtflow help scan"}},
        .run = run_help,
    };
}

}  // namespace nbtflow::cli
