// The options that say how inputs are read, and their meaning as InputOptions.
#include "input_flags.hpp"

#include "times.hpp"
#include "values.hpp"
#include "words.hpp"

#include <nbtflow/core/text_view.hpp>
#include <nbtflow/world/chunk_selection.hpp>

#include <algorithm>
#include <array>
#include <charconv>

namespace nbtflow::cli {
namespace {

Limits limits_from(const Arguments& arguments) {
    Limits limits;
    const std::uint64_t depth = arguments.count("--max-depth").value_or(limits.max_depth);
    limits.max_depth = static_cast<std::uint32_t>(std::min<std::uint64_t>(depth, INT32_MAX));
    limits.max_document_bytes =
        arguments.count("--max-document").value_or(limits.max_document_bytes);
    limits.max_inflated_bytes =
        arguments.count("--max-inflated").value_or(limits.max_inflated_bytes);
    limits.max_held_bytes = arguments.count("--max-held").value_or(limits.max_held_bytes);
    limits.max_tree_bytes = arguments.count("--max-tree").value_or(limits.max_tree_bytes);
    return limits;
}

Shard shard_from(std::string_view text) {
    const auto numbers = parse_integers(text, '/', 2);
    if (!numbers || numbers->front() < 0 || numbers->front() >= numbers->back()) {
        fail_usage("--shard must be I/N with I from 0 to N-1, such as 0/4, not " + in_quotes(text));
    }
    return {static_cast<std::uint32_t>(numbers->front()),
            static_cast<std::uint32_t>(numbers->back())};
}

std::int64_t since_from(std::string_view text) {
    const auto now = std::chrono::system_clock::to_time_t(std::chrono::system_clock::now());
    const std::optional<std::int64_t> time = parse_time(text, now);
    if (!time) {
        fail_usage("--since must be a time, not " + in_quotes(text),
                   "write 2024-05-17, 2024-05-17T20:30+02:00, Unix seconds, or an age such as 12h "
                   "or 7days");
    }
    return *time;
}

unsigned threads_from(const Arguments& arguments) {
    constexpr std::uint64_t most = 1024;
    const std::uint64_t threads = arguments.count("--jobs").value_or(0);
    if (threads > most) fail_usage("-j must be at most " + std::to_string(most));
    return static_cast<unsigned>(threads);
}

/// Such a path matches nothing, and --create would put a `Data` into the player's file.
void check_path_from_player(std::string_view path) {
    constexpr std::string_view copy = "Data.Player";
    if (path != copy && !path.starts_with("Data.Player.")) return;
    fail_usage("with --player, a path starts at the player, also in level.dat",
               "write " + in_quotes(path == copy ? "{}" : path.substr(copy.size() + 1)));
}

std::string with_decimals(double number, int decimals) {
    std::array<char, 64> digits{};
    char* const start = digits.data();
    return {start,
            std::to_chars(start, start + digits.size(), number, std::chars_format::fixed, decimals)
                .ptr};
}

std::string counted(std::uint64_t count, std::string_view noun) {
    return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

}  // namespace

BlockBox box_from(const std::string& option, std::string_view text) {
    const auto corners = parse_integers(text, ',', 4);
    if (!corners) {
        fail_usage(
            option + " must be two corners in blocks, such as -100,-100,250,80, not " +
                in_quotes(text),
            parse_integers(text, ',', 6)
                ? "leave out the two heights: a box reaches from the bottom of the world to its top"
                : "write X1,Z1,X2,Z2, with commas and without spaces");
    }
    return {(*corners)[0], (*corners)[1], (*corners)[2], (*corners)[3]};
}

Positional input_positional(Occurs occurs) {
    return {"INPUT", ValueKind::path,
            "A file, region, world, folder or archive, or - for standard input", occurs};
}

Option chunk_option() {
    return {"--chunk", ValueKind::chunk, "X,Z",
            "Only this chunk, in world chunk coordinates; in one region file, 0 to 31 also work"};
}

Option player_option() {
    return {"--player", ValueKind::text, "NAME",
            "Only this player, by name or UUID. Paths start at the player, also in single player's "
            "copy in level.dat"};
}

OptionGroup input_group() {
    return {"Input",
            {{"--dialect",
              ValueKind::choice,
              "D",
              "The binary dialect (default: from the content)",
              {"java", "java-network", "bedrock", "bedrock-network"}},
             {"--input-format", ValueKind::choice, "F",
              "The text format (default: from content and extension)",
              text_format_names(TextFormatUse::parse)},
             {"--snbt",
              ValueKind::choice,
              "SYNTAX",
              "Which SNBT: modern is the game's from 1.21.5, legacy before that",
              {"auto", "modern", "legacy", "ftb"}},
             {"--multi", ValueKind::flag, "",
              "Read every root of a file that holds several back to back"},
             {"--max-depth", ValueKind::count, "N", "Deepest nesting (default: 512)"},
             {"--max-inflated", ValueKind::size, "SIZE",
              "Most bytes of a chunk or file that is inflated whole (default: 256M)"},
             {"--max-held", ValueKind::size, "SIZE",
              "Most bytes held back from a stream (default: 256M)"},
             {"--max-tree", ValueKind::size, "SIZE",
              "Most memory for parsing JSON or YAML (default: 1G)"},
             {"--max-document", ValueKind::size, "SIZE",
              "Most bytes of one document (default: unlimited)"}}};
}

OptionGroup place_group() {
    return {
        "Parts of a world",
        {{"--in",
          ValueKind::choice_list,
          "PART,...",
          "Only these parts (default: all)",
          {"region", "entities", "poi", "players", "data"}},
         {"--dimension", ValueKind::text, "ID",
          "Only chunks of this dimension, such as the_nether"},
         {"--box", ValueKind::text, "X1,Z1,X2,Z2", "Only chunks that touch this box, in blocks"},
         {"--selection", ValueKind::path, "FILE",
          "Only the chunks in this CSV of MCA Selector; the overworld's without --dimension"}}};
}

OptionGroup scan_group() {
    return {
        "Scanning",
        {{"--since", ValueKind::text, "TIME",
          "Only chunks saved since a date (2024-05-17), a time (2024-05-17T20:30, UTC unless a "
          "zone follows), Unix seconds or an age (12h, 7days)"},
         {"--shard", ValueKind::text, "I/N", "Only share I of N, from 0"},
         {"--archives", ValueKind::flag, "", "Also read the archives that are found in a folder"},
         {"--quick", ValueKind::flag, "",
          "Stop inflating a chunk once the query is answered; its checksum goes unchecked"},
         {"--strict", ValueKind::flag, "",
          "Validate every document to its end, and stop at the first fault or warning"},
         {"--stats", ValueKind::flag, "",
          "Print files, chunks, bytes and time on standard error"}}};
}

InputOptions input_options(const Arguments& arguments, Console& console) {
    InputOptions options;
    options.dialect = dialect_named(arguments.text("--dialect"));
    options.input_format = text_format_named(arguments.text("--input-format"));
    options.snbt = snbt_syntax_named(arguments.text("--snbt")).value_or(SnbtSyntax::automatic);
    options.multi = arguments.has("--multi");
    options.limits = limits_from(arguments);

    for (const std::string& part : arguments.all("--in")) {
        options.parts.push_back(world_part_named(part).value_or(WorldPart::none));
    }
    options.dimension = arguments.text("--dimension");
    options.player = arguments.text("--player");
    // An unset variable in a script must not choose everybody.
    if (arguments.has("--player") && options.player.empty())
        fail_usage("--player needs a name or a UUID");
    if (arguments.has("--player")) check_path_from_player(arguments.text("PATH"));
    if (arguments.has("--box")) options.box = box_from("--box", arguments.text("--box"));
    if (arguments.has("--selection")) {
        const std::string file = arguments.text("--selection");
        options.selection = std::make_shared<ChunkSelection>(ChunkSelection::load(file));
        if (options.selection->empty())
            console.tell(printable(file) + ": the selection is empty, so no chunk is chosen");
    }
    if (arguments.has("--since")) options.since = since_from(arguments.text("--since"));
    options.chunk = arguments.chunk("--chunk");
    if (arguments.has("--shard")) options.shard = shard_from(arguments.text("--shard"));
    options.archives = arguments.has("--archives");
    options.quick = arguments.has("--quick");
    options.strict = arguments.has("--strict");
    options.threads = threads_from(arguments);

    options.on_problem = console.problem_handler();
    options.on_progress = [&console](const ScanStats& stats) {
        console.progress(stats.done_file_bytes, stats.total_file_bytes);
    };
    return options;
}

void report_stats(const Arguments& arguments, Console& console, const ScanStats& stats) {
    if (!arguments.has("--stats")) return;
    const double seconds = console.seconds();
    console.tell(counted(stats.files, "file") + ", " + counted(stats.chunks, "chunk") + " read, " +
                 std::to_string(stats.failed_chunks) + " failed, " + counted(stats.bytes, "byte") +
                 " of NBT in " + with_decimals(seconds, 3) + " s (" +
                 with_decimals(static_cast<double>(stats.bytes) / 1e6 / seconds, 0) + " MB/s)");
}

}  // namespace nbtflow::cli
