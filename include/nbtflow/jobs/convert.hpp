// Converts files between binary NBT and the text formats.
#pragma once

#include <nbtflow/io/backup.hpp>
#include <nbtflow/io/compression.hpp>
#include <nbtflow/text/printer.hpp>
#include <nbtflow/world/input_options.hpp>

namespace nbtflow {

/// What convert() writes.
struct ConvertOptions {
    /// Whether the output is binary or text.
    enum class Target : std::uint8_t {
        by_name,  ///< The extension of the output decides, and sets the format of `style`.
        binary,   ///< Binary NBT, whatever the output is called.
        text,     ///< Text in the format of `style`, whatever the output is called.
    };

    /// By default, the output's name decides.
    Target target = Target::by_name;
    /// For text. Its layout, limits and handler come from the input and its options.
    PrintOptions style{};
    /// The output's dialect. Left out, binary input keeps its own, and text becomes Java NBT,
    /// unless it names a dialect or the output is an `.mcstructure`.
    std::optional<Dialect> dialect{};
    /// The output's compression. Left out, binary input keeps its own, and text gets gzip if it
    /// becomes Java NBT. A file that the game reads in one compression only, such as `servers.dat`,
    /// gets that one.
    std::optional<Compression> compression{};
    /// Lets an output replace a file that is there.
    bool overwrite = false;
    /// Keeps what undo() needs to take the conversion back.
    Backup* backup = nullptr;
};

/// Converts a file, or the files of a folder into the same places under `output`, and returns how
/// many it wrote. "-" is standard input or output. Each output appears whole or not at all. In a
/// folder, a file that fails goes to `reading.on_problem`, and the rest are still converted.
///
/// A structure in the data generator's packed text is unpacked on its way to binary.
NBTFLOW_API std::size_t convert(const std::string& input, const std::string& output,
                                const InputOptions& reading = {},
                                const ConvertOptions& options = {});

}  // namespace nbtflow
