// Opens a file of any compression, dialect and size as a Reader.
#pragma once

#include <nbtflow/core/reader.hpp>
#include <nbtflow/io/load_options.hpp>

namespace nbtflow {

/// Reads in bounded memory. Content of up to 4 MiB is held whole, and its reader is over a span.
/// Anything larger is streamed, and its form is told from those first 4 MiB.
///
///     FileReader file{"level.dat"};
///     do {
///         file.reader().read(handler);
///     } while (file.next_root());
class NBTFLOW_API FileReader {
public:
    /// A file or pipe, or standard input for "-".
    explicit FileReader(const std::string& path, const LoadOptions& options = {});
    /// The stored bytes come from `source`. `name` is for messages.
    FileReader(ByteSource source, const std::string& name, const LoadOptions& options = {});
    FileReader(FileReader&& other) noexcept;
    FileReader& operator=(FileReader&& other) noexcept;
    ~FileReader();

    /// For damaged NBT the dialect is the most plausible one, and the reader meets the fault.
    [[nodiscard]] const FileForm& form() const noexcept;

    /// See LoadOptions::allow_text. Then use text(), and neither reader() nor next_root().
    [[nodiscard]] bool is_text() const noexcept;

    /// All of the text, as stored, up to Limits::max_inflated_bytes. It lasts as long as this
    /// object.
    [[nodiscard]] BytesView text() &;

    /// What the reader reads, if that is held whole; empty while streaming.
    [[nodiscard]] BytesView bytes() const& noexcept;
    /// Deleted, because the bytes would outlive the temporary.
    void bytes() const&& = delete;

    /// It lasts as long as this object. While streaming, its calls throw if the compression is
    /// damaged.
    [[nodiscard]] Reader& reader() & noexcept;

    /// Passes over the rest of the root, and throws if it is damaged. Returns true if the reader is
    /// at another root (LoadOptions::multi). Otherwise it reads the input to its end, which checks
    /// the checksum, and warns of bytes left over.
    bool next_root();

    /// As next_root(), before a copy of the file is committed: it also throws if the file holds
    /// another root, which the copy would lack.
    void finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow
