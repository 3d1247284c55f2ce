// The files that inputs stand for, and their division into shares of work.
#pragma once

#include <nbtflow/world/input_options.hpp>

#include <memory>

namespace nbtflow {

namespace detail {
struct InputsAccess;
class Volume;

/// Keeps an archive's list of members at hand. It is only a cache, and no part of a file's value.
struct VolumeHandle {
    std::shared_ptr<const Volume> mounted{};

    bool operator==(const VolumeHandle& /*other*/) const noexcept { return true; }
};
}  // namespace detail

/// How an InputFile stores its documents.
enum class FileKind : std::uint8_t {
    document,        ///< Binary NBT or text, and standard input.
    region,          ///< `.mca` or `.mcr`.
    linear,          ///< `.linear`.
    leveldb,         ///< A Bedrock world's `db`, or the chunks of one dimension in it.
    leveldb_record,  ///< One key of that.
};

/// A file to read, or a piece of one. It is a plain value that can be sent to another process.
struct InputFile {
    /// As it was given or found; "-" is standard input.
    std::string path{};
    /// It decides how the file is read.
    FileKind kind = FileKind::document;
    /// Such as "minecraft:overworld"; empty outside `region/`, `entities/` and `poi/`.
    std::string dimension{};
    /// Which of a world's kinds of data it holds.
    WorldPart part = WorldPart::none;
    /// The root folder of the world that holds the file, or empty.
    std::string world{};
    /// Its size when it was listed; 0 for a pipe.
    std::uint64_t size = 0;
    /// Of a region, only the chunks that start in the bytes from `begin` to `end` are read. Of a
    /// database, the same share of its keys.
    std::uint64_t begin = 0;
    /// The first byte after that range.
    std::uint64_t end = Limits::unlimited;
    /// @private A cache, which need not be sent along.
    detail::VolumeHandle volume{};

    bool operator==(const InputFile&) const = default;
};

/// What a scan reads: names of files, folders, worlds and archives, or files from list_inputs() or
/// split_inputs(). To listed files, InputOptions::dimension and InputOptions::shard no longer
/// apply.
class Inputs {
public:
    /// @{
    /// Names, which each scan lists anew; "-" is standard input.
    Inputs(std::initializer_list<std::string> names) : names_(names) {}
    Inputs(std::vector<std::string> names) noexcept : names_(std::move(names)) {}
    /// @}
    /// Files that are listed already.
    Inputs(std::vector<InputFile> files) noexcept : files_(std::move(files)) {}

private:
    friend struct detail::InputsAccess;

    std::vector<std::string> names_;
    std::optional<std::vector<InputFile>> files_;
};

/// The files of each input in turn, a folder's in order of their paths, less those that
/// the options rule out. It reports an input that cannot be listed or that holds nothing to read.
[[nodiscard]] NBTFLOW_API std::vector<InputFile> list_inputs(const std::vector<std::string>& inputs,
                                                             const InputOptions& options = {});

/// Divides files into `count` runs of about equal size, cutting regions where needed. Visited one
/// after another, the runs give every document once and in order. Some may be empty.
[[nodiscard]] NBTFLOW_API std::vector<std::vector<InputFile>> split_inputs(
    const std::vector<InputFile>& files, std::size_t count);

}  // namespace nbtflow
