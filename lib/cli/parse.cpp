// Checks a command line against a command's table.
#include "parse.hpp"

#include "habits.hpp"
#include "help.hpp"
#include "tokenize.hpp"
#include "values.hpp"
#include "words.hpp"

#include <algorithm>

namespace nbtflow::cli {
namespace {

/// What a value of this kind should have been, or nothing if `value` is one.
std::string_view expectation_missed(ValueKind kind, std::string_view value) {
    switch (kind) {
        case ValueKind::path: return value.empty() ? "the name of a file or folder" : "";
        case ValueKind::integer: return parse_integer(value) ? "" : "a whole number";
        case ValueKind::count:
            return parse_integer(value) && parse_size(value) ? "" : "a whole number, 0 or more";
        case ValueKind::size: return parse_size(value) ? "" : "a size such as 4096, 512M or 2G";
        case ValueKind::chunk: return parse_integers(value, ',', 2) ? "" : "a chunk such as 3,-17";
        default: return "";
    }
}

std::string usage_hint(const Command& command) { return "usage: " + usage(command); }

/// `slot` is an Option or a Positional.
void add_checked(Arguments& arguments, const Command& command, const auto& slot,
                 std::string_view value) {
    const auto refuse = [&](std::string_view part, std::string_view expected) {
        std::string hint = hint_for_habit(command.name, part);
        if (hint.empty()) hint = suggest(part, slot.choices);
        // The arguments may be in another order.
        if (hint.empty() && !looks_like_option(slot.name)) hint = usage_hint(command);
        fail_usage(std::string{slot.name} + " must be " + std::string{expected} + ", not " +
                       in_quotes(part),
                   hint);
    };
    for (const std::string_view part :
         slot.kind == ValueKind::choice_list ? split(value, ',') : Words{value}) {
        const std::string_view expected = expectation_missed(slot.kind, part);
        if (!expected.empty()) refuse(part, expected);
        const bool is_choice =
            slot.kind == ValueKind::choice || slot.kind == ValueKind::choice_list;
        if (is_choice && std::count(slot.choices.begin(), slot.choices.end(), part) == 0) {
            refuse(part, one_of(slot.choices));
        }
        arguments.add(slot.name, std::string{part});
    }
}

[[noreturn]] void fail_unknown_option(const Command& command, std::string_view word) {
    word = word.substr(0, word.find('='));
    Words names;
    for (const Option& option : all_options(command)) names.push_back(option.name);
    const std::string name{command.name};
    std::string hint = hint_for_habit(name, word);
    if (hint.empty()) hint = suggest(word, names);
    fail_usage(name + " has no option " + in_quotes(word),
               hint.empty() ? "see 'nbtflow " + name +
                                  " --help'; a value that starts with a dash can follow --"
                            : hint);
}

Words positional_words(const Command& command, const std::vector<std::string>& rest) {
    Words words;
    bool options_ended = false;
    for (const std::string& word : rest) {
        if (!options_ended && word == "--") {
            options_ended = true;
        } else if (!options_ended && looks_like_option(word)) {
            fail_unknown_option(command, word);
        } else {
            words.emplace_back(word);
        }
    }
    return words;
}

void add_positionals(Arguments& arguments, const Command& command, const Words& words) {
    auto still_required = static_cast<std::size_t>(
        std::count_if(command.positionals.begin(), command.positionals.end(),
                      [](const Positional& positional) { return is_required(positional.occurs); }));
    std::size_t next = 0;
    for (const Positional& positional : command.positionals) {
        const std::size_t left = words.size() - next;
        const std::size_t least = is_required(positional.occurs) ? 1 : 0;
        if (left < least) {
            fail_usage(std::string{command.name} + " needs " + std::string{positional.name},
                       usage_hint(command));
        }
        still_required -= least;
        const std::size_t spare = left - std::min(left, still_required);
        const std::size_t most = may_repeat(positional.occurs) ? words.size() : 1;
        for (std::size_t n = std::max(least, std::min(spare, most)); n > 0; --n) {
            add_checked(arguments, command, positional, words[next++]);
        }
    }
    if (next < words.size()) {
        fail_usage("one argument too many: " + in_quotes(words[next]), usage_hint(command));
    }
}

void add_option_values(Arguments& arguments, const Command& command, const Option& option,
                       const std::vector<std::string>& values) {
    const std::string name{option.name};
    if (values.empty() && is_required(option.occurs)) {
        fail_usage(std::string{command.name} + " needs " + name, usage_hint(command));
    }
    const bool adds_up = may_repeat(option.occurs) || option.kind == ValueKind::choice_list;
    for (const std::string& value : values) {
        if (!adds_up && value != values.front()) {
            fail_usage(name + " is given twice, as " + in_quotes(values.front()) + " and " +
                       in_quotes(value));
        }
        add_checked(arguments, command, option, value);
    }
}

}  // namespace

bool looks_like_option(std::string_view word) {
    if (word.size() < 2 || word[0] != '-') return false;
    const bool is_number = (word[1] >= '0' && word[1] <= '9') || word[1] == '.' ||
                           word.starts_with("-Infinity") || word.starts_with("-NaN");
    return !is_number;
}

Arguments parse_arguments(const Command& command, const std::vector<std::string>& words) {
    const std::vector<Option> options = all_options(command);
    const Tokens tokens = tokenize(options, words);

    Arguments arguments;
    for (std::size_t i = 0; i < options.size(); ++i) {
        if (options[i].name == "--help" && !tokens.values[i].empty()) {
            arguments.add("--help", "");
            return arguments;
        }
    }
    const Words positionals = positional_words(command, tokens.rest);
    for (std::size_t i = 0; i < options.size(); ++i) {
        add_option_values(arguments, command, options[i], tokens.values[i]);
    }
    add_positionals(arguments, command, positionals);
    return arguments;
}

}  // namespace nbtflow::cli
