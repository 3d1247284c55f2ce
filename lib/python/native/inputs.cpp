// Converts listed files and the options of a scan.
#include "inputs.hpp"

#include "interrupts.hpp"

#include <nbtflow/world/chunk_selection.hpp>

#include <algorithm>
#include <array>
#include <cerrno>

namespace nbtflow::python {

std::vector<InputFile> files_from(const std::vector<FileTuple>& tuples) {
    std::vector<InputFile> files;
    files.reserve(tuples.size());
    for (const auto& [path, kind, dimension, part, world, size, begin, end] : tuples) {
        files.push_back({path, static_cast<FileKind>(kind), dimension, static_cast<WorldPart>(part),
                         world, size, begin, end});
    }
    return files;
}

std::vector<FileTuple> tuples_from(const std::vector<InputFile>& files) {
    std::vector<FileTuple> tuples;
    tuples.reserve(files.size());
    for (const InputFile& file : files) {
        tuples.emplace_back(file.path, static_cast<int>(file.kind), file.dimension,
                            static_cast<int>(file.part), file.world, file.size, file.begin,
                            file.end);
    }
    return tuples;
}

InputOptions input_options_from(const py::dict& given) {
    InputOptions options{.multi = option<bool>(given, "multi").value_or(false),
                         .limits = limits_from(given),
                         .dimension = option<std::string>(given, "dimension").value_or(""),
                         .since = option<std::int64_t>(given, "since"),
                         .quick = option<bool>(given, "quick").value_or(false),
                         .strict = option<bool>(given, "strict").value_or(false),
                         .threads = option<std::uint16_t>(given, "threads").value_or(0)};
    options.archives = option<bool>(given, "archives").value_or(false);
    if (const auto word = option<std::string>(given, "dialect")) {
        options.dialect = chosen(dialect_named(*word), "dialect", *word);
    }
    if (const auto word = option<std::string>(given, "input_format")) {
        options.input_format = chosen(text_format_named(*word), "input_format", *word);
    }
    if (const auto word = option<std::string>(given, "snbt")) {
        options.snbt = chosen(snbt_syntax_named(*word), "syntax", *word);
    }
    for (const std::string& word : words_of(given, "parts")) {
        options.parts.push_back(chosen(world_part_named(word), "part", word));
    }
    if (const auto box = option<std::array<std::int32_t, 4>>(given, "box")) {
        options.box = BlockBox{(*box)[0], (*box)[1], (*box)[2], (*box)[3]};
    }
    if (const auto file = option<std::string>(given, "selection")) {
        options.selection = std::make_shared<ChunkSelection>(ChunkSelection::load(*file));
    }
    if (const auto player = option<std::string>(given, "player")) {
        // An empty one would choose everybody.
        if (player->empty()) throw Exception{Errc::usage, "player needs a name or a UUID"};
        options.player = *player;
    }
    if (const auto shard = option<std::array<std::uint32_t, 2>>(given, "shard")) {
        options.shard = {(*shard)[0], (*shard)[1]};
    }
    options.on_progress = [watch = std::make_shared<InterruptWatch>()](const ScanStats& /*stats*/) {
        watch->check();
    };
    return options;
}

std::function<bool(const Problem&)> fatal_problems(const py::dict& given,
                                                   std::vector<std::string> inputs) {
    const bool collects = option<std::string>(given, "errors") == "collect" &&
                          !option<bool>(given, "strict").value_or(false);
    return [collects, names = std::move(inputs)](const Problem& problem) {
        if (problem.severity != Severity::error) return false;
        // Finding no input is a mistake in the call, not damage.
        const bool is_missing = problem.error.code == Errc::io && problem.error.found == ENOENT &&
                                !problem.chunk &&
                                std::count(names.begin(), names.end(), problem.file) > 0;
        return !collects || is_missing || problem.error.kind() == ErrorKind::usage;
    };
}

}  // namespace nbtflow::python
