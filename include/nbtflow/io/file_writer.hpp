// Writes a document as a file of a given form.
#pragma once

#include <nbtflow/core/writer.hpp>
#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/io/file_form.hpp>

namespace nbtflow {

/// Compresses as it goes, in bounded memory. Only behind a Bedrock header, which states the length,
/// is the document held, up to Limits::max_held_bytes.
///
///     FileWriter file{"copy.dat", input.form()};
///     input.reader().read(file.writer());
///     input.finish();
///     file.commit();
class NBTFLOW_API FileWriter {
public:
    /// Through an AtomicFile: nothing changes before commit().
    FileWriter(const std::string& path, const FileForm& form, const ReplaceOptions& options = {},
               const Limits& limits = {});
    /// The stored bytes go to `sink`.
    FileWriter(ByteSink sink, const FileForm& form, const Limits& limits = {});
    FileWriter(FileWriter&& other) noexcept;
    FileWriter& operator=(FileWriter&& other) noexcept;
    ~FileWriter();

    /// A writer of the form's dialect. It lasts as long as this object.
    [[nodiscard]] Writer& writer() &;

    /// Appends bytes that are in the form's dialect already, unchecked. If writer() was used, its
    /// root must be complete.
    void write(BytesView bytes);

    /// Ends the compression and commits the file. Throws if the writer failed, or if the document
    /// is incomplete or was never begun.
    void commit();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow
