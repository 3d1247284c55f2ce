// Changes the documents of files, regions and worlds without ever losing data.
#pragma once

#include <nbtflow/io/backup.hpp>
#include <nbtflow/world/document.hpp>

namespace nbtflow {

/// Whether a job writes, and where.
enum class WriteMode : std::uint8_t {
    dry_run,   ///< Reports the changes and writes nothing.
    in_place,  ///< Replaces the files that change.
    copy,      ///< Writes a complete copy of the one input, with the changes.
};

/// What a Verdict does with its document.
enum class ChangeKind : std::uint8_t {
    none,     ///< Leaves it as it is.
    replace,  ///< Puts Verdict::bytes in its place.
    remove,   ///< Deletes a region's chunk, a database's record, or one of several roots.
};

/// A change that is about to be written, or would be. It lasts for the call.
struct Change {
    /// The file that changes.
    std::string_view file;
    /// The chunk that changes, if the document is one.
    std::optional<ChunkPosition> chunk;
    /// In words, such as "deleted". It may have several lines.
    std::string_view description;
};

/// Where changes go.
struct Destination {
    /// By default nothing is written.
    WriteMode mode = WriteMode::dry_run;
    /// The name of the copy; "-" is standard output.
    std::string path{};
    /// Lets the copy replace what is there.
    bool overwrite = false;
    /// Hears of each change, also in a dry run. It is called one at a time, in input order.
    std::function<void(const Change&)> on_change{};
    /// Goes ahead with a request that looks like a mistake. The doubt is then only a warning.
    bool unchecked = false;
    /// Keeps what undo() needs to take back a change in place.
    Backup* backup = nullptr;
};

/// What was written, or would be. A file that could not be written counts for nothing.
struct RewriteStats {
    /// The changed files.
    std::uint64_t files = 0;
    /// The changed documents in them.
    std::uint64_t documents = 0;
    /// The chunks among those documents.
    std::uint64_t chunks = 0;
    /// The sum of Verdict::values.
    std::uint64_t values = 0;
    /// The old size of the changed files, without `.mcc` files. It is 0 in a dry run.
    std::uint64_t bytes_before = 0;
    /// Their new size, counted in the same way.
    std::uint64_t bytes_after = 0;
    /// What was read. If it has errors, a part of the work was not done.
    ScanStats scan{};
};

/// What is to become of a document.
struct Verdict {
    /// By default the document stays.
    ChangeKind kind = ChangeKind::none;
    /// The new document, uncompressed and in the same dialect. It is validated, and if it equals
    /// the old one, nothing changes.
    Bytes bytes{};
    /// For Change::description.
    std::string description{};
    /// How many values changed, for RewriteStats.
    std::uint64_t values = 0;
};

/// The work of one thread. If it throws an Exception, that is reported and the document stays.
using Rewriter = std::function<Verdict(const Document&)>;

/// Asks about every document that `options` select, in parallel, and writes the result in flat
/// memory. `make_rewriter` is called once for each thread.
///
/// A file keeps its form, and is wholly old or wholly new at every moment. One without a change is
/// not written. Other chunks, unreadable ones too, keep their stored bytes and timestamps. A file
/// that has changed since the call began is reported and left alone. It throws Errc::locked for a
/// world that a running game holds, and Errc::unsupported for `.linear` regions, before it writes
/// anything. A Bedrock world's database takes all of its changes at once, or none if one of them
/// is to terrain.
///
///     rewrite({"world"}, {}, {.mode = WriteMode::in_place}, [] {
///         return [](const Document& document) {
///             return Verdict{is_doomed(document) ? ChangeKind::remove : ChangeKind::none};
///         };
///     });
NBTFLOW_API RewriteStats rewrite(const std::vector<std::string>& inputs,
                                 const InputOptions& options, const Destination& destination,
                                 const std::function<Rewriter()>& make_rewriter);

}  // namespace nbtflow
