// Gathers the options of a command.
#include "command.hpp"

#include <algorithm>

namespace nbtflow::cli {
namespace {

OptionGroup general_options() {
    return {
        "General",
        {{"--jobs", ValueKind::count, "N", "Threads to use (default: every CPU allowed)", {}, "-j"},
         {"--color",
          ValueKind::choice,
          "WHEN",
          "Use color (default: on a terminal, unless NO_COLOR is set)",
          {"auto", "always", "never"}},
         {"--help", ValueKind::flag, "", "Show this help", {}, "-h"}}};
}

}  // namespace

std::vector<OptionGroup> option_groups(const Command& command) {
    std::vector<OptionGroup> groups{{"Options", command.options}};
    groups.insert(groups.end(), command.groups.begin(), command.groups.end());
    groups.push_back(general_options());

    std::vector<std::string_view> seen;
    for (OptionGroup& group : groups) {
        std::erase_if(group.options, [&](const Option& option) {
            return std::find(seen.begin(), seen.end(), option.name) != seen.end();
        });
        for (const Option& option : group.options) seen.push_back(option.name);
    }
    std::erase_if(groups, [](const OptionGroup& group) { return group.options.empty(); });
    return groups;
}

std::vector<Option> all_options(const Command& command) {
    std::vector<Option> options;
    for (const OptionGroup& group : option_groups(command)) {
        options.insert(options.end(), group.options.begin(), group.options.end());
    }
    return options;
}

}  // namespace nbtflow::cli
