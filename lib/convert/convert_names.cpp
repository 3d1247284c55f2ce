// Extensions, and the walk through a folder that is to be converted.
#include "convert/convert_names.hpp"

#include "io/file.hpp"
#include "io/paths.hpp"
#include "text/characters.hpp"
#include "text/format_table.hpp"
#include "world/database_path.hpp"
#include "world/folder_tree.hpp"
#include "world/store.hpp"

#include <map>

namespace nbtflow::detail {
namespace {

using Target = ConvertOptions::Target;

bool has_extension(std::string_view path, std::initializer_list<std::string_view> extensions) {
    return std::find(extensions.begin(), extensions.end(), lower_extension(path)) !=
           extensions.end();
}

/// Such a name gives way wherever release 0.1, to which it meant nothing, did something else.
bool is_other_tools_name(std::string_view path) { return has_extension(path, {".xml", ".nbted"}); }

std::string_view extension_for(TextFormat format) {
    const FormatRow& row = format_row(format);
    if (!row.extensions[0].empty()) return row.extensions[0];
    throw Exception{Errc::usage, "the " + std::string{row.name} + " listing has no file extension"};
}

/// "nbt, snbt or json".
std::string listed_targets() {
    const auto names = text_format_names(TextFormatUse::parse);
    std::string list = "nbt";
    for (const std::string_view name : names)
        list.append(name == names.back() ? " or " : ", ").append(name);
    return list;
}

bool starts_with_marker(const std::string& path) {
    std::array<std::byte, 1024> start{};
    std::string text{to_chars(BytesView{start}.first(File::open(path).read_at(0, start)))};
    std::erase(text, '\0');  // As in UTF-16.
    return std::ranges::any_of(format_table(), [&](const FormatRow& row) {
        return !row.marker.empty() && text.find(row.marker) != std::string::npos;
    });
}

/// Data packs and servers are full of JSON and YAML that is no NBT.
bool is_convertible(const std::string& path, const InputOptions& reading) {
    const auto format = text_format_of_name(path);
    if (!format) return is_binary_name(path);
    if (!format_row(*format).shares_extensions) return true;
    return (reading.input_format && is_name_for(*reading.input_format, path)) ||
           starts_with_marker(path);
}

/// Paths from the folder.
std::vector<std::string> find_convertible(const std::string& folder, const InputOptions& reading,
                                          const ProblemHandler& report) {
    std::vector<std::string> found;
    std::size_t regions = 0;
    const auto search = [&](const std::string& inner, const std::vector<FolderEntry>& entries) {
        std::vector<std::string> below;
        if (is_database_folder(inner)) {
            report({.severity = Severity::warning,
                    .message = "a Bedrock world's database is not converted",
                    .hint = "name one of its keys, such as db/~local_player, or use `print`",
                    .file = inner});
        }
        for (const FolderEntry& entry : entries) {
            if (entry.name.starts_with('.')) continue;
            if (entry.status.kind == EntryKind::folder) below.push_back(entry.path);
            if (entry.status.kind != EntryKind::file) continue;
            regions += is_region_name(entry.name) ? 1 : 0;
            try {
                if (is_convertible(entry.path, reading))
                    found.push_back(entry.path.substr(join_path(folder, "").size()));
            } catch (const Exception& exception) {
                report(exception.problem());
            }
        }
        return below;
    };
    walk_folders(folder, search, report);
    if (regions > 0) {
        report({.severity = Severity::warning,
                .message = "region files are not converted, and " + std::to_string(regions) +
                           (regions == 1 ? " is" : " are") + " left out",
                .file = folder});
    }
    std::sort(found.begin(), found.end());
    return found;
}

/// Among files with one result, another tool's text counts only if its format was named.
void choose_among(std::vector<std::string>& names, const std::string& result,
                  const std::string& folder, const InputOptions& reading,
                  const ProblemHandler& report) {
    const auto gives_way = [&](const std::string& name) {
        return is_other_tools_name(name) &&
               !(reading.input_format && is_name_for(*reading.input_format, name));
    };
    const auto kept = std::ranges::find_if_not(names, gives_way);
    if (kept != names.end()) {
        for (const std::string& name : names) {
            if (!gives_way(name) || name == result) continue;
            report({.severity = Severity::warning,
                    .message = "it is left out, since " + *kept + " has the same result",
                    .hint = "convert this file by itself",
                    .file = join_path(folder, name)});
        }
        std::erase_if(names, gives_way);
    }
    // Beside its source, a file with the result's name is what an earlier run wrote.
    if (names.size() > 1) std::erase(names, result);
}

}  // namespace

bool is_region_name(std::string_view path) {
    const StoreType* const type = store_type_by_name(path);
    return type != nullptr && type->holds_chunks;
}

bool is_folder(const std::string& path) {
    return path != "-" && status_of(path).kind == EntryKind::folder;
}

ConvertOptions settle_target(ConvertOptions options, const std::string& output, bool is_folder) {
    if (options.target == Target::by_name) {
        const bool asks_for_binary =
            is_other_tools_name(output) && (options.dialect || options.compression);
        const auto format =
            is_folder || asks_for_binary ? std::nullopt : text_format_of_name(output);
        const bool named_binary = !is_folder && output != "-" &&
                                  (is_binary_name(output) ||
                                   has_extension(output, {"", ".bin", ".gz", ".zlib", ".dat_old"}));
        if (!format && !named_binary && !options.dialect && !options.compression) {
            throw Exception{Errc::usage,
                            "the name " + output + " does not say which format to write",
                            "give --to " + listed_targets()};
        }
        options.target = format ? Target::text : Target::binary;
        options.style.format = format.value_or(options.style.format);
    }
    if (options.target == Target::text &&
        options.compression.value_or(Compression::none) != Compression::none) {
        throw Exception{Errc::usage, "only binary NBT is written compressed"};
    }
    return options;
}

std::string converted_name(std::string_view name, const ConvertOptions& options) {
    const auto format = text_format_of_name(name);
    if (format) {
        name.remove_suffix(text_extension_of(name).size());
    } else if (lower_extension(name) == ".nbt") {
        if (options.target == Target::binary) return std::string{name};
        name.remove_suffix(lower_extension(name).size());
    }
    if (options.target == Target::text)
        return std::string{name}.append(extension_for(options.style.format));
    return std::string{name}.append(format && !is_binary_name(name) ? ".nbt" : "");
}

bool names_other_layout(const Conversion& names) {
    const auto is_layout = [](std::string_view name) {
        return has_extension(name, {".mcstructure", ".schem", ".schematic", ".litematic"});
    };
    // `a.schem.snbt` holds an `a.schem`, while `a.snbt` may hold anything.
    std::string_view input = names.input;
    input.remove_suffix(text_extension_of(input).size());
    if (lower_extension(input) == lower_extension(names.output)) return false;
    return is_layout(names.output) ? is_binary_name(input)
                                   : is_layout(input) && has_extension(names.output, {".nbt"});
}

std::vector<Conversion> plan_folder(const std::string& input, const std::string& output,
                                    const InputOptions& reading, const ConvertOptions& options,
                                    const ProblemHandler& report) {
    std::map<std::string, std::vector<std::string>> sources;
    for (const std::string& name : find_convertible(input, reading, report)) {
        sources[converted_name(name, options)].push_back(name);
    }
    if (sources.empty()) {
        throw Exception{Problem{
            .error = {Errc::usage},
            .message = "no input: the folder holds no file to convert",
            .hint = "JSON and YAML without nbtflow's marker are read only with --input-format",
            .file = input}};
    }
    std::vector<Conversion> plan;
    for (auto& [result, names] : sources) {
        choose_among(names, result, input, reading, report);
        const std::string target = join_path(output, result);
        if (names.size() == 1) {
            plan.push_back({join_path(input, names[0]), target});
        } else {
            report({.error = {Errc::usage},
                    .message = "both " + names[0] + " and " + names[1] + " would become this file",
                    .file = target});
        }
    }
    return plan;
}

}  // namespace nbtflow::detail
