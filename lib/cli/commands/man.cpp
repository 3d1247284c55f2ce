// nbtflow man: a command's table as a man page.
#include "../help.hpp"
#include "../words.hpp"

namespace nbtflow::cli {
namespace {

/// One line of text that roff shows as it is, quotes and dashes fit for pasting into a shell.
std::string roff_line(std::string_view text) {
    std::string line = text.starts_with('.') ? "\\&" : "";
    for (const char c : text) {
        switch (c) {
            case '\\': line += "\\e"; break;
            case '-': line += "\\-"; break;
            case '\'': line += "\\(aq"; break;
            case '"': line += "\\(dq"; break;
            case '`': line += "\\(ga"; break;
            case '^': line += "\\(ha"; break;
            case '~': line += "\\(ti"; break;
            default: line += c;
        }
    }
    return line + '\n';
}

std::string page_name(const Command& command) {
    return command.name.empty() ? "nbtflow" : "nbtflow-" + replace_all(command.name, " ", "-");
}

std::string in_capitals(std::string text) {
    for (char& c : text) {
        if (c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
    }
    return text;
}

std::string roff_description(std::string_view description) {
    std::string page;
    for (const std::string_view line : split(description, '\n')) {
        if (line.empty()) {
            page += ".PP\n";
        } else {
            page += line.starts_with(' ') ? ".nf\n" + roff_line(line) + ".fi\n" : roff_line(line);
        }
    }
    return replace_all(page, ".fi\n.nf\n", "");
}

std::string roff_see_also(const Command& command) {
    if (!command.name.empty()) return ".BR nbtflow (1)\n";
    std::string page;
    for (const Command& other : all_commands()) {
        page += (page.empty() ? ".BR " : ",\n.BR ") + replace_all(page_name(other), "-", "\\-") +
                " (1)";
    }
    return page + '\n';
}

std::string man_page(const Command& command) {
    std::string page =
        ".TH " + in_capitals(page_name(command)) + " 1 \"\" \"nbtflow " NBTFLOW_VERSION "\"\n";
    page += ".SH NAME\n" + roff_line(page_name(command) + " - " + std::string{command.summary});
    page += ".SH SYNOPSIS\n" + roff_line(usage(command));
    if (!command.description.empty())
        page += ".SH DESCRIPTION\n" + roff_description(command.description);
    if (command.name.empty()) page += ".SH COMMANDS\n";
    for (const HelpSection& section : help_sections(command)) {
        page += command.name.empty() ? ".SS " + roff_line(section.title)
                                     : ".SH " + roff_line(in_capitals(section.title));
        for (const HelpEntry& entry : section.entries) {
            page += ".TP\n.B " + roff_line(entry.term) + roff_line(entry.meaning);
        }
    }
    page += ".SH EXAMPLES\n";
    for (const Example& example : command.examples) {
        page += ".TP\n" + roff_line(example.help) + ".nf\n.B " + roff_line(example.line) + ".fi\n";
    }
    return page + ".SH SEE ALSO\n" + roff_see_also(command);
}

Exit run_man(const Arguments& arguments, Console& console) {
    const std::vector<std::string> words = arguments.all("COMMAND");
    const std::string name = join({words.begin(), words.end()}, " ");
    std::vector<Command> pages = all_commands();
    pages.push_back(program_table());
    for (const Command& command : pages) {
        if (command.name != name) continue;
        console.write(man_page(command));
        return Exit::success;
    }
    fail_unknown_command(name);
}

}  // namespace

Command man_command() {
    return {
        .name = "man",
        .summary = "Print the source of a man page",
        .positionals = {{"COMMAND", ValueKind::text,
                         "A command (default: the page for nbtflow itself)", Occurs::any_number}},
        .examples = {{"Save a page, to be read with 'man -l'",
                      "nbtflow man scan > nbtflow-scan.1"}},
        .run = run_man,
    };
}

}  // namespace nbtflow::cli
