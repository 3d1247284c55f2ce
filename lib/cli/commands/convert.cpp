// nbtflow convert
#include "input_flags.hpp"
#include "text_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/convert.hpp>
#include <nbtflow/jobs/map_items.hpp>
#include <nbtflow/jobs/print.hpp>

namespace nbtflow::cli {
namespace {

std::vector<std::string_view> target_names() {
    std::vector<std::string_view> names = text_format_names(TextFormatUse::parse);
    names.insert(names.begin(), "nbt");
    names.emplace_back("png");
    return names;
}

bool wants_picture(const Arguments& arguments) {
    const std::string output = arguments.text("OUT");
    return arguments.has("--to") ? arguments.text("--to") == "png"
                                 : output.ends_with(".png") || output.ends_with(".PNG");
}

Exit convert_to_picture(const Arguments& arguments, Console& console, Backup* backup) {
    for (const std::string flag : {"--to-dialect", "--compression"}) {
        if (arguments.has(flag))
            fail_usage(flag + " is not for a picture", "add --to nbt to write NBT");
    }
    const std::string output = arguments.text("OUT");
    if (output == "-" && console.is_terminal())
        fail_usage("a picture is not written to a terminal", "name a file: map.png");
    InputOptions reading = input_options(arguments, console);
    if (output != "-") reading.cancel = &console.begin_writing();
    convert_map_items(arguments.text("IN"), output, reading,
                      {.overwrite = arguments.has("--force"), .backup = backup});
    return Exit::success;
}

Exit run_convert(const Arguments& arguments, Console& console) {
    const std::unique_ptr<Backup> backup = backup_given(arguments);
    if (wants_picture(arguments)) return convert_to_picture(arguments, console, backup.get());
    ConvertOptions options{.style = print_options(arguments),
                           .dialect = dialect_named(arguments.text("--to-dialect")),
                           .compression = compression_named(arguments.text("--compression")),
                           .overwrite = arguments.has("--force"),
                           .backup = backup.get()};
    if (const auto format = text_format_named(arguments.text("--to"))) {
        options.target = ConvertOptions::Target::text;
        options.style.format = *format;
    } else if (arguments.has("--to")) {
        options.target = ConvertOptions::Target::binary;
    }
    const std::string output = arguments.text("OUT");
    InputOptions reading = input_options(arguments, console);
    if (output != "-") {
        reading.cancel = &console.begin_writing();
    } else if (console.is_terminal()) {
        if (options.target != ConvertOptions::Target::text) {
            fail_usage("binary NBT is not written to a terminal", "redirect it, or use `print`");
        }
        // Only what passes through the console is made safe to show.
        options.style.terminal = true;
        print_documents({arguments.text("IN")}, reading, options.style, console.sink());
        return Exit::success;
    }
    convert(arguments.text("IN"), output, reading, options);
    return Exit::success;
}

}  // namespace

Command convert_command() {
    return {
        .name = "convert",
        .summary = "Convert between binary NBT, SNBT, JSON and other formats",
        .description =
            "Binary input keeps its compression and dialect. Text becomes gzip Java NBT, unless it "
            "names another dialect or OUT is an .mcstructure. Whatever a format cannot hold is "
            "named once; typed JSON holds everything.\n\n"
            "A folder is converted into the same tree under OUT: a.nbt and a.snbt become each "
            "other, as do level.dat and level.dat.snbt. Structures in the data generator's packed "
            "text are unpacked.\n\n"
            "A map item becomes its picture if OUT ends in .png. With --to png, so does every map "
            "item in a folder or a world.",
        .positionals = {{"IN", ValueKind::path, "A file or folder, or - for standard input"},
                        {"OUT", ValueKind::path, "A file or folder, or - for standard output"}},
        .options = {{"--to", ValueKind::choice, "FORMAT",
                     "Default: by OUT's extension, where .typed.json is typed JSON",
                     target_names()},
                    {"--to-dialect",
                     ValueKind::choice,
                     "D",
                     "The binary dialect to write",
                     {"java", "java-network", "bedrock", "bedrock-network"}},
                    {"--compression",
                     ValueKind::choice,
                     "C",
                     "The compression to write",
                     {"gzip", "zlib", "none"}},
                    {"--force", ValueKind::flag, "", "Overwrite files that exist"},
                    backup_option()},
        .groups = {text_group(), input_group()},
        .examples =
            {{"Make a file editable", "nbtflow convert world/level.dat level.yaml"},
             {"And turn it back", "nbtflow convert level.yaml level.dat"},
             {"Store it as Bedrock does",
              "nbtflow convert level.dat bedrock.nbt --to-dialect bedrock --compression none"},
             {"Convert a folder", "nbtflow convert world/playerdata players --to snbt"}},
        .run = run_convert};
}

}  // namespace nbtflow::cli
