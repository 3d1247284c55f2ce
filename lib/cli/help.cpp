// Help for the terminal, and the wording that man pages share with it.
#include "help.hpp"

#include "habits.hpp"
#include "words.hpp"

#include <algorithm>

namespace nbtflow::cli {
namespace {

constexpr std::size_t help_width = 80;

/// Appends words to a line that already holds `indent` characters, and ends it.
void append_wrapped(std::string& out, std::string_view text, std::size_t indent) {
    std::size_t column = indent;
    for (const std::string_view word : split(text, ' ')) {
        if (column > indent && column + 1 + word.size() > help_width) {
            out.append("\n").append(indent, ' ');
            column = indent;
        } else if (column > indent) {
            out += ' ';
            ++column;
        }
        out += word;
        column += word.size();
    }
    out += '\n';
}

void append_description(std::string& out, std::string_view description) {
    if (description.empty()) return;
    out += '\n';
    for (const std::string_view line : split(description, '\n')) {
        if (line.starts_with(' ')) {
            out.append(line) += '\n';
        } else {
            append_wrapped(out, line, 0);
        }
    }
}

void append_sections(std::string& out, const std::vector<HelpSection>& sections) {
    constexpr std::size_t widest_term = 24;
    std::size_t width = 0;
    for (const HelpSection& section : sections) {
        for (const HelpEntry& entry : section.entries) {
            if (entry.term.size() <= widest_term) width = std::max(width, entry.term.size());
        }
    }
    for (const HelpSection& section : sections) {
        out += '\n' + section.title + ":\n";
        for (const HelpEntry& entry : section.entries) {
            out += "  " + entry.term;
            if (entry.term.size() > width) {
                out.append("\n").append(width + 4, ' ');
            } else {
                out.append(width + 2 - entry.term.size(), ' ');
            }
            append_wrapped(out, entry.meaning, width + 4);
        }
    }
}

void append_examples(std::string& out, const std::vector<Example>& examples) {
    std::string_view gap = "\nExamples:\n";
    for (const Example& example : examples) {
        out.append(gap).append("  # ").append(example.help).append("\n  ").append(example.line) +=
            '\n';
        gap = "\n";
    }
}

std::string option_term(const Option& option) {
    std::string term{option.name};
    if (!option.short_name.empty()) term = std::string{option.short_name} + ", " + term;
    if (option.kind != ValueKind::flag) term.append(" ").append(option.value_name);
    return term;
}

/// `slot` is an Option or a Positional.
std::string meaning_of(const auto& slot) {
    std::string meaning{slot.help};
    if (!slot.choices.empty()) meaning += " [" + join(slot.choices, ", ") + ']';
    return meaning;
}

HelpSection command_section(std::string_view title, const std::vector<Command>& commands) {
    HelpSection section{std::string{title}, {}};
    for (const Command& command : commands) {
        section.entries.push_back({std::string{command.name}, std::string{command.summary}});
    }
    return section;
}

std::string family_help(std::string_view family, const std::vector<Command>& members) {
    std::string out = "Usage: nbtflow " + std::string{family} + " COMMAND [OPTIONS] ...\n";
    append_sections(out, {command_section("Commands", members)});
    std::vector<Example> examples;
    for (const Command& member : members) {
        if (!member.examples.empty()) examples.push_back(member.examples.front());
    }
    append_examples(out, examples);
    return out;
}

}  // namespace

Command program_table() {
    return {
        .name = "",
        .summary = "Read, search and change Minecraft's NBT files and whole worlds",
        .description =
            "An INPUT is a world of Java or Bedrock Edition, any other folder, an archive, a "
            "region, a schematic, an NBT file in binary or as text, or - for standard input.\n\n"
            "A command that changes data only says what it would do, until you add --in-place or "
            "-o OUT. Only edit, browse and convert write without that.\n\n"
            "The exit code is 0 for success; 1 for no match, a difference or a failed check; and 2 "
            "for a usage error or anything that could not be read or written.\n\n"
            "'nbtflow COMMAND --help' describes a command, and 'nbtflow --version' prints the "
            "version.",
        .examples = {{"See what a world is", "nbtflow info world"},
                     {"Find who has the elytras",
                      "nbtflow list items world --where 'id == elytra' --by holder"},
                     {"Show a file as text", "nbtflow print world/level.dat"},
                     {"Read one value", "nbtflow get Data.LevelName world/level.dat"},
                     {"Count the block entities of a world by kind",
                      "nbtflow scan world --each 'block_entities[]' --select id --by id"}},
    };
}

std::string usage(const Command& command) {
    if (command.name.empty()) return "nbtflow COMMAND [OPTIONS] ...";
    std::string line = "nbtflow " + std::string{command.name} + " [OPTIONS]";
    for (const Positional& positional : command.positionals) {
        const std::string word =
            std::string{positional.name} + (may_repeat(positional.occurs) ? "..." : "");
        line += is_required(positional.occurs) ? ' ' + word : " [" + word + ']';
    }
    for (const Option& option : all_options(command)) {
        if (!is_required(option.occurs)) continue;
        line.append(" ").append(option.short_name.empty() ? option.name : option.short_name);
        line.append(" ").append(option.value_name);
    }
    return line;
}

std::vector<HelpSection> help_sections(const Command& command) {
    std::vector<HelpSection> sections;
    if (command.name.empty()) {
        for (const CommandGroup& group : command_groups())
            sections.push_back(command_section(group.title, group.commands));
        return sections;
    }
    if (!command.positionals.empty()) sections.push_back({"Arguments", {}});
    for (const Positional& positional : command.positionals) {
        sections.back().entries.push_back({std::string{positional.name}, meaning_of(positional)});
    }
    for (const OptionGroup& group : option_groups(command)) {
        sections.push_back({std::string{group.title}, {}});
        for (const Option& option : group.options) {
            sections.back().entries.push_back({option_term(option), meaning_of(option)});
        }
    }
    return sections;
}

std::string help_text(const Command& command) {
    std::string out;
    append_wrapped(out, command.summary, 0);
    out += "\nUsage: " + usage(command) + '\n';
    append_description(out, command.description);
    append_sections(out, help_sections(command));
    append_examples(out, command.examples);
    return out;
}

std::vector<Command> commands_under(std::string_view family) {
    std::vector<Command> members = all_commands();
    const std::string prefix = std::string{family} + ' ';
    std::erase_if(members,
                  [&](const Command& command) { return !command.name.starts_with(prefix); });
    return members;
}

std::string help_about(std::string_view name) {
    if (name.empty()) return help_text(program_table());
    for (const Command& command : all_commands()) {
        if (command.name == name) return help_text(command);
    }
    const std::vector<Command> members = commands_under(name);
    if (members.empty()) fail_unknown_command(name);
    return family_help(name, members);
}

void fail_unknown_command(std::string_view name) {
    Words names;
    for (const Command& command : all_commands()) {
        names.push_back(command.name.substr(0, command.name.find(' ')));
        names.push_back(command.name);
    }
    std::string hint = hint_for_habit("", name);
    if (hint.empty()) hint = suggest(name, names);
    Words members;
    for (const Command& command : commands_under(name.substr(0, name.find(' '))))
        members.push_back(command.name);
    if (hint.empty() && !members.empty()) hint = "there are " + join(members, ", ");
    fail_usage("there is no command " + in_quotes(name),
               hint.empty() ? "'nbtflow --help' lists the commands" : hint);
}

}  // namespace nbtflow::cli
