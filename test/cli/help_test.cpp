// Help, man pages and completions, for every command that the help lists.
#include "support/process.hpp"

#include <algorithm>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(help)

/// From the list in `nbtflow --help`, with "" for the program itself.
std::vector<std::string> command_names() {
    std::vector<std::string> names{""};
    bool in_list = false;
    for (const std::string& line : run_command({"--help"}).lines()) {
        if (!line.starts_with("  "))
            in_list = line.ends_with(':') && line != "Examples:";
        else if (in_list && line[2] != ' ')
            names.push_back(line.substr(2, line.find("  ", 2) - 2));
    }
    BOOST_TEST_REQUIRE(names.size() > 5U);
    return names;
}

BOOST_AUTO_TEST_CASE(help_ends_with_examples_that_work) {
    const Scratch original;
    const std::string world = make_sample_world(original);
    for (const std::string& name : command_names()) {
        const RunResult help = run_shell("nbtflow " + name + " --help");
        const std::vector<std::string> lines = help.lines();
        const auto examples = std::find(lines.begin(), lines.end(), "Examples:");
        BOOST_TEST_REQUIRE((help.exit_code == 0 && lines.end() - examples >= 3), name << '\n'
                                                                                      << help);

        const Scratch folder;
        BOOST_TEST_REQUIRE(run_program({"cp", "-R", world, folder.path("world")}).exit_code == 0);
        const bool is_browser = name == "browse";
        const RunOptions options{.input = is_browser ? "q" : "",
                                 .environment = {"EDITOR=true", "VISUAL"},
                                 .folder = folder.path(),
                                 .terminal = is_browser};
        for (auto line = examples + 1; line != lines.end(); ++line) {
            if (line->empty() || line->starts_with("  #")) continue;
            const RunResult result = run_shell(*line, options);
            BOOST_TEST(result.exit_code <= 1, *line << '\n' << result);
        }
    }
}

BOOST_AUTO_TEST_CASE(commands_are_grouped_by_what_they_are_for) {
    BOOST_TEST(contains(run_command({"--help"}).out, "\n\nChange a world:\n  delete "));
    BOOST_TEST(contains(run_command({"man"}).out, "\n.SS Change a world\n.TP\n.B delete\n"));
}

BOOST_AUTO_TEST_CASE(help_comes_before_any_complaint_about_the_rest) {
    const std::string help = run_command({"help", "get"}).out;
    BOOST_TEST(contains(help, "Usage: nbtflow get [OPTIONS] PATH INPUT..."));
    BOOST_TEST(run_command({"get", "--nonsense", "-j", "x", "-h"}).out == help);
    BOOST_TEST(contains(run_command({"region", "--help"}).out, "  region ls "));
}

BOOST_AUTO_TEST_CASE(man_pages_are_valid_and_show_the_text_unchanged, *needs_program("mandoc")) {
    for (const std::string& name : command_names()) {
        // A page has no date, so that two builds give the same bytes.
        const RunResult lint = run_shell("nbtflow man " + name +
                                         " | mandoc -T lint -W warning | grep -v 'missing date'");
        BOOST_TEST(lint.out + lint.err == "", name << '\n' << lint);
    }
    const RunResult page = run_shell("nbtflow man | mandoc -T ascii | sed 's/.\\x08//g'");
    BOOST_TEST(contains(page.out, "scan world --each 'block_entities[]' --select id"), page);
}

/// What each shell must offer, among others, at the end of a line.
const std::vector<std::pair<std::string, std::string>> offers{
    {"nbtflow sc", "scan"},
    {"nbtflow region l", "ls"},
    {"nbtflow region ls --form", "--format"},
    {"nbtflow scan world --whe", "--where"},
    {"nbtflow scan -j 2 world --dialect bedrock-n", "bedrock-network"},
    {"nbtflow completions f", "fish"},
};

BOOST_AUTO_TEST_CASE(bash_completes_commands_options_and_choices) {
    for (const auto& [line, word] : offers) {
        const RunResult result =
            run_shell("source <(nbtflow completions bash); COMP_WORDS=(" + line +
                      "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _nbtflow; echo ${COMPREPLY[*]}");
        BOOST_TEST(result.out + result.err == word + '\n');
    }
}

BOOST_AUTO_TEST_CASE(fish_completes_commands_options_and_choices, *needs_program("fish")) {
    const Scratch home;
    for (const auto& [line, word] : offers) {
        const RunResult result =
            run_program({"fish", "--no-config", "-c",
                         "nbtflow completions fish | source; complete -C '" + line + "'"},
                        {.environment = {"HOME=" + home.path()}});
        BOOST_TEST((result.out.starts_with(word) && result.err.empty()), line << '\n' << result);
    }
}

BOOST_AUTO_TEST_CASE(zsh_completes_commands_options_and_choices, *needs_program("zsh")) {
    // Completion runs only in the line editor, so one zsh types into another.
    const Scratch home;
    home.write(".zshrc",
               "autoload compinit; compinit -u -D; source <(nbtflow completions zsh)\n"
               "nbtflow() { print -r \"typed: nbtflow $*;\" }\n");
    std::string script = "zmodload zsh/zpty; zpty shell zsh -d -i\n";
    for (const auto& offer : offers) {
        script += "zpty -w shell $'" + offer.first +
                  "\\t'; zpty -r shell seen '*typed:*;*'; print -r $seen\n";
    }
    const RunResult result = run_program(
        {"zsh", "-f", "-c", script},
        {.environment = {"ZDOTDIR=" + home.path(), "TERM=xterm"}, .timeout_seconds = 120});
    for (const auto& [line, word] : offers) {
        BOOST_TEST(contains(result.out, "typed: " + line.substr(0, line.rfind(' ') + 1) + word),
                   line << '\n'
                        << result);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
