// Sorts the words of a command line with CLI11, which no other file includes.
//
// Positionals are left over on purpose: CLI11 would split one in brackets, such as the list [1,2],
// at its commas.
#include "tokenize.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace nbtflow::cli {
namespace {

CLI::Option* declare_option(CLI::App& app, const Option& option) {
    std::string names{option.name};
    if (!option.short_name.empty()) names.append(",").append(option.short_name);
    CLI::Option* const declared = option.kind == ValueKind::flag
                                      ? app.add_flag(names)->disable_flag_override()
                                      : app.add_option(names);
    return declared->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

/// CLI11 words its errors in its own terms, but names the option.
[[noreturn]] void fail_mismatch(const std::vector<Option>& options,
                                const std::vector<std::string>& words, const CLI::Error& error) {
    for (const Option& option : options) {
        const std::string name{option.name};
        for (const std::string& word : words) {
            if (option.kind == ValueKind::flag && word.starts_with(name + '=')) {
                fail_usage(name + " takes no value");
            }
        }
        if (std::string_view{error.what()}.starts_with(name + ':')) {
            fail_usage(name + " needs a value: " + std::string{option.value_name});
        }
    }
    fail_usage(error.what());
}

}  // namespace

Tokens tokenize(const std::vector<Option>& options, const std::vector<std::string>& words) {
    CLI::App app;
    app.set_help_flag();
    app.allow_extras();
    std::vector<const CLI::Option*> declared;
    declared.reserve(options.size());
    for (const Option& option : options) declared.push_back(declare_option(app, option));

    try {
        std::vector<std::string> reversed{words.rbegin(), words.rend()};
        app.parse(reversed);
    } catch (const CLI::Error& error) {
        fail_mismatch(options, words, error);
    }

    Tokens tokens{.rest = app.remaining()};
    for (const CLI::Option* option : declared) tokens.values.push_back(option->results());
    return tokens;
}

}  // namespace nbtflow::cli
