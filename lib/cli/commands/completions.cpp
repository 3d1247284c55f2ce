// nbtflow completions: the commands' tables as scripts for bash, zsh and fish.
//
// The three scripts work alike: they find the command among the words typed so far, and count its
// positionals, to know which option or positional the cursor is at.
#include "../help.hpp"
#include "../words.hpp"

#include <algorithm>

namespace nbtflow::cli {
namespace {

/// The words that may come next in a command's name: after "", or after a family such as "region".
struct NameChoices {
    std::string_view family;
    Words words;
    Words summaries;
};

std::vector<NameChoices> name_choices(const std::vector<Command>& commands) {
    std::vector<NameChoices> levels(1);
    for (const Command& command : commands) {
        const Words parts = split(command.name, ' ');
        const std::string_view family = parts.size() > 1 ? parts.front() : "";
        auto level = std::find_if(levels.begin(), levels.end(),
                                  [&](const NameChoices& other) { return other.family == family; });
        if (level == levels.end()) {
            levels.front().words.push_back(family);
            levels.front().summaries.emplace_back("A family of commands");
            level = levels.insert(levels.end(), {family, {}, {}});
        }
        level->words.push_back(parts.back());
        level->summaries.push_back(command.summary);
    }
    return levels;
}

std::string shell_quoted(std::string_view text) {
    return in_quotes(replace_all(text, "'", "'\\''"));
}

/// `slot` is an Option or a Positional. The result is "files", "none" or "=" and the choices.
std::string offer_for(const auto& slot) {
    if (!slot.choices.empty()) return '=' + join(slot.choices, " ");
    return slot.kind == ValueKind::path ? "files" : "none";
}

std::string bash_case(const Command& command) {
    std::string names;
    std::string values;
    for (const Option& option : all_options(command)) {
        for (const std::string_view name : {option.name, option.short_name}) {
            if (name.empty()) continue;
            names.append(names.empty() ? "" : " ").append(name);
            if (option.kind != ValueKind::flag)
                values += " [" + std::string{name} + "]=" + in_quotes(offer_for(option));
        }
    }
    std::string positionals;
    for (const Positional& positional : command.positionals)
        positionals += ' ' + in_quotes(offer_for(positional));
    return "    " + in_quotes(command.name) + ")\n        options=" + in_quotes(names) +
           "\n        values=(" + values + " )\n        positionals=(" + positionals + " ) ;;\n";
}

constexpr std::string_view bash_function = R"script(
_nbtflow() {
    local word offer name='' options='' pending='' count=0 i current=${COMP_WORDS[COMP_CWORD]}
    local -a positionals=()
    local -A values=()
    _nbtflow_table ''
    for ((i = 1; i < COMP_CWORD; i++)); do
        word=${COMP_WORDS[i]}
        if [[ -n $pending ]]; then
            [[ $word == = ]] || pending=''
        elif [[ $word == -[-a-z]* ]]; then
            pending=${values[$word]-}
        elif _nbtflow_table "${name:+$name }$word"; then
            name=${name:+$name }$word
        elif ((count + 1 < ${#positionals[@]})); then
            count=$((count + 1))
        fi
    done
    [[ $current == = ]] && current=''
    offer=${pending:-${positionals[count]-none}}
    [[ -z $pending && $current == -* ]] && offer="=$options"
    COMPREPLY=()
    case $offer in
    files) compopt -o default 2>/dev/null ;;
    =*) mapfile -t COMPREPLY < <(compgen -W "${offer#=}" -- "$current") ;;
    esac
}

complete -F _nbtflow nbtflow
)script";

std::string bash_script(const std::vector<Command>& commands) {
    std::string script = "# shellcheck shell=bash\n_nbtflow_table() {\n    case $1 in\n";
    for (const NameChoices& level : name_choices(commands)) {
        script += "    " + in_quotes(level.family) + ") options='--help --version' positionals=(" +
                  in_quotes('=' + join(level.words, " ")) + ") ;;\n";
    }
    for (const Command& command : commands) script += bash_case(command);
    return script.append("    *) return 1 ;;\n    esac\n}\n").append(bash_function);
}

std::string zsh_action(const auto& slot) {
    if (slot.kind == ValueKind::choice_list)
        return "_sequence compadd - " + join(slot.choices, " ");
    if (!slot.choices.empty()) return '(' + join(slot.choices, " ") + ')';
    return slot.kind == ValueKind::path ? "_files" : " ";
}

std::string zsh_case(const Command& command) {
    std::string script = "    " + in_quotes(command.name) + ") _arguments -S";
    const auto add = [&](const std::string& spec) {
        script += " \\\n        " + shell_quoted(spec);
    };
    for (const Option& option : all_options(command)) {
        std::string rest =
            '[' + replace_all(replace_all(option.help, "[", "\\["), "]", "\\]") + ']';
        const bool has_value = option.kind != ValueKind::flag;
        if (has_value)
            rest += ':' + replace_all(option.value_name, ":", "\\:") + ':' + zsh_action(option);
        const std::string repeat = may_repeat(option.occurs) ? "*" : "";
        add(std::string{repeat}.append(option.name).append(has_value ? "=" : "").append(rest));
        if (option.short_name.empty()) continue;
        add(std::string{repeat}
                .append(option.short_name)
                .append(has_value ? "+" : "")
                .append(rest));
    }
    for (const Positional& positional : command.positionals) {
        add((may_repeat(positional.occurs) ? "*:" : ":") + std::string{positional.name} + ':' +
            zsh_action(positional));
    }
    return script + " ;;\n";
}

std::string zsh_script(const std::vector<Command>& commands) {
    std::string script = R"script(#compdef nbtflow

_nbtflow_under() {
    local -a names
    case $1 in
)script";
    for (const NameChoices& level : name_choices(commands)) {
        script += "    " + in_quotes(level.family) + ")\n        names=(\n";
        for (std::size_t i = 0; i < level.words.size(); ++i) {
            script += "            " +
                      shell_quoted(join({level.words[i], level.summaries[i]}, ":")) + '\n';
        }
        script += "        )\n        _nbtflow_name \"$1\" ;;\n";
    }
    for (const Command& command : commands) script += zsh_case(command);
    return script + R"script(    esac
}

_nbtflow_name() {
    if ((CURRENT == 2)); then
        _describe command names
    else
        shift words
        ((CURRENT--))
        _nbtflow_under "${1:+$1 }${words[1]}"
    fi
}

_nbtflow() { _nbtflow_under ''; }

if [[ ${funcstack[1]} == _nbtflow ]]; then _nbtflow; else compdef _nbtflow nbtflow; fi
)script";
}

std::string fish_quoted(std::string_view text) {
    return in_quotes(replace_all(replace_all(text, "\\", "\\\\"), "'", "\\'"));
}

std::string fish_lines(const Command& command) {
    const std::string start =
        "complete -c nbtflow -n " + in_quotes("__nbtflow_in " + std::string{command.name});
    std::string script;
    for (const Positional& positional : command.positionals) {
        if (positional.kind == ValueKind::path) script += start + " -F\n";
        if (!positional.choices.empty())
            script += start + " -a " + in_quotes(join(positional.choices, " ")) + '\n';
    }
    for (const Option& option : all_options(command)) {
        script.append(start).append(" -l ").append(option.name.substr(2));
        if (!option.short_name.empty()) script.append(" -s ").append(option.short_name.substr(1));
        if (option.kind != ValueKind::flag)
            script += option.kind == ValueKind::path ? " -r -F" : " -x";
        if (!option.choices.empty()) script += " -a " + in_quotes(join(option.choices, " "));
        script += " -d " + fish_quoted(option.help) + '\n';
    }
    return script;
}

std::string fish_script(const std::vector<Command>& commands) {
    std::string script = R"script(function __nbtflow_at
    set -l typed (commandline -opc)
    set -e typed[1]
    test "$typed" = "$argv"
end

function __nbtflow_in
    set -l typed (commandline -opc)
    set -e typed[1]
    string match -q -- "$argv *" "$typed "
end

complete -c nbtflow -f
)script";
    for (const NameChoices& level : name_choices(commands)) {
        for (std::size_t i = 0; i < level.words.size(); ++i) {
            script += "complete -c nbtflow -n " +
                      in_quotes(join({"__nbtflow_at", level.family}, " ")) + " -a " +
                      in_quotes(level.words[i]) + " -d " + fish_quoted(level.summaries[i]) + '\n';
        }
    }
    for (const Command& command : commands) script += fish_lines(command);
    return script;
}

Exit run_completions(const Arguments& arguments, Console& console) {
    const std::string shell = arguments.text("SHELL");
    const auto script = shell == "bash" ? bash_script : shell == "zsh" ? zsh_script : fish_script;
    console.write(script(all_commands()));
    return Exit::success;
}

}  // namespace

Command completions_command() {
    return {
        .name = "completions",
        .summary = "Print a script that makes a shell complete nbtflow's words",
        .description = "An installed nbtflow has these already.",
        .positionals =
            {{"SHELL", ValueKind::choice, "The shell", Occurs::once, {"bash", "zsh", "fish"}}},
        .examples = {{"Complete in this bash session", "source <(nbtflow completions bash)"}},
        .run = run_completions,
    };
}

}  // namespace nbtflow::cli
