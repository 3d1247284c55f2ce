// Finds the command on the command line and runs it.
#include "help.hpp"
#include "parse.hpp"
#include "words.hpp"

#include <algorithm>
#include <new>

namespace nbtflow::cli {
namespace {

bool takes_next_word(const std::vector<Command>& commands, std::string_view word) {
    for (const Command& command : commands) {
        for (const Option& option : all_options(command)) {
            if (option.name == word || option.short_name == word)
                return option.kind != ValueKind::flag;
        }
    }
    return false;
}

/// Removes and returns the first word that is neither an option nor its value.
std::string take_name(const std::vector<Command>& commands, std::vector<std::string>& words) {
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (!looks_like_option(words[i])) {
            std::string name = std::move(words[i]);
            words.erase(words.begin() + static_cast<std::ptrdiff_t>(i));
            return name;
        }
        if (takes_next_word(commands, words[i])) ++i;
    }
    return {};
}

const Command* command_named(const std::vector<Command>& commands, std::string_view name) {
    const auto found = std::find_if(commands.begin(), commands.end(),
                                    [&](const Command& command) { return command.name == name; });
    return found == commands.end() ? nullptr : &*found;
}

/// For a command line that names the program alone, or a family such as "region".
Exit run_without_command(const std::string& family, const std::vector<std::string>& words,
                         Console& console) {
    const auto given = [&](std::string_view word) {
        return std::count(words.begin(), words.end(), word) > 0;
    };
    if (given("--help") || given("-h")) {
        console.write(help_about(family));
    } else if (given("--version") || given("-V")) {
        console.write_line("nbtflow " NBTFLOW_VERSION);
    } else {
        Words names;
        for (const Command& command : family.empty() ? all_commands() : commands_under(family)) {
            names.push_back(command.name);
        }
        const std::string hint =
            words.empty() ? "" : suggest(words.front(), {"--help", "--version"});
        fail_usage("a command is needed: " + one_of(names),
                   hint.empty() ? "'nbtflow --help' shows the usage and examples" : hint);
    }
    return Exit::success;
}

Exit run_command_line(std::vector<std::string> words, Console& console) {
    const std::vector<Command> commands = all_commands();
    std::string name = take_name(commands, words);
    if (name.empty()) return run_without_command(name, words, console);
    if (command_named(commands, name) == nullptr && !commands_under(name).empty()) {
        const std::string member = take_name(commands, words);
        if (member.empty()) return run_without_command(name, words, console);
        name += ' ' + member;
    }
    const Command* const command = command_named(commands, name);
    if (command == nullptr) fail_unknown_command(name);

    const Arguments arguments = parse_arguments(*command, words);
    if (arguments.has("--help")) {
        console.write(help_text(*command));
        return Exit::success;
    }
    if (arguments.text("--color") == "always") console.set_color(ColorChoice::always);
    if (arguments.text("--color") == "never") console.set_color(ColorChoice::never);
    return command->run(arguments, console);
}

}  // namespace
}  // namespace nbtflow::cli

int main(int argc, char** argv) {
    nbtflow::cli::Console console;
    try {
        console.raise_exit(
            nbtflow::cli::run_command_line({argv + std::min(argc, 1), argv + argc}, console));
    } catch (const nbtflow::Exception& exception) {
        // Under --strict a warning is thrown too, and it still ends the work early.
        nbtflow::Problem problem = exception.problem();
        problem.severity = nbtflow::Severity::error;
        console.report(problem);
    } catch (const std::bad_alloc&) {
        console.report({.message = "out of memory", .hint = "fewer threads (-j) need less"});
    } catch (const std::exception& exception) {
        console.report({.message = exception.what()});
    }
    return console.finish();
}
