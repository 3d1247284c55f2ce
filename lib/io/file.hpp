// An open file, on the disk or in another volume, whose failures throw.
#pragma once

#include <nbtflow/core/problem.hpp>
#include <nbtflow/io/atomic_file.hpp>

#include <utility>

namespace nbtflow::detail {

/// Throws Errc::io as "path: cannot <action>: <the system's words>".
[[noreturn]] void throw_io(const std::string& path, std::string_view action, int error_number);

/// Throws the exception's problem again, with `file` filled in if it names none.
[[noreturn]] void throw_in_file(const Exception& exception, const std::string& file);

/// The content of a file that has no descriptor. Any number of threads may use it.
class FileBackend {
public:
    FileBackend() = default;
    FileBackend(const FileBackend&) = delete;
    FileBackend& operator=(const FileBackend&) = delete;
    virtual ~FileBackend() = default;

    [[nodiscard]] virtual FileStamp stamp() const = 0;

    /// Fills the buffer unless the content ends first.
    [[nodiscard]] virtual std::size_t read_at(std::uint64_t offset,
                                              std::span<std::byte> buffer) const = 0;

    /// Why the content ends early or cannot be trusted. File throws it where a file is read to its
    /// end; whoever reads by position has to ask.
    [[nodiscard]] virtual std::optional<Problem> damage() const { return std::nullopt; }
};

class File {
public:
    File() = default;
    /// Takes over the descriptor.
    File(int descriptor, std::string name) : descriptor_(descriptor), name_(std::move(name)) {}
    File(std::shared_ptr<const FileBackend> backend, std::string name)
        : backend_(std::move(backend)), name_(std::move(name)) {}
    File(File&& other) noexcept { *this = std::move(other); }
    File& operator=(File&& other) noexcept {
        std::swap(descriptor_, other.descriptor_);
        std::swap(backend_, other.backend_);
        std::swap(position_, other.position_);
        std::swap(name_, other.name_);
        std::swap(peeked_, other.peeked_);
        return *this;
    }
    ~File();

    /// For reading, from whichever volume holds it; "-" is standard input. A folder is refused.
    [[nodiscard]] static File open(const std::string& path);

    /// A new file for writing, which must not exist yet.
    [[nodiscard]] static File create(const std::string& path, unsigned mode = 0666);

    /// A nameless file in $TMPDIR, for writing and reading. `name` is for messages.
    [[nodiscard]] static File create_temporary(const std::string& name);

    /// Null for a file on the disk.
    [[nodiscard]] const std::shared_ptr<const FileBackend>& backend() const noexcept {
        return backend_;
    }
    [[nodiscard]] int descriptor() const noexcept { return descriptor_; }
    [[nodiscard]] const std::string& name() const noexcept { return name_; }

    /// Unset for a pipe or device.
    [[nodiscard]] std::optional<FileStamp> stamp() const;

    /// One read at the current position; 0 at the end.
    [[nodiscard]] std::size_t read(std::span<std::byte> buffer) const;

    /// The next `size` bytes, or all that remain, which read() then gives again. They last until
    /// then.
    [[nodiscard]] BytesView peek(std::size_t size);

    /// Fills the buffer unless the file ends first. Threads may share the file for this.
    [[nodiscard]] std::size_t read_at(std::uint64_t offset, std::span<std::byte> buffer) const;

    /// Reads all of a regular file from its start.
    void for_each_piece(const std::function<void(BytesView)>& take) const;

    /// Throws FileBackend::damage().
    void throw_if_damaged() const;

    void write(BytesView bytes) const;
    void write_at(std::uint64_t offset, BytesView bytes) const;
    void sync() const;
    /// Does not wait, and so promises nothing.
    void start_writing_out() const noexcept;

private:
    [[nodiscard]] std::optional<FileStamp> stamp_of_descriptor() const;
    [[nodiscard]] std::size_t read_descriptor(std::span<std::byte> buffer) const;
    [[nodiscard]] std::size_t read_descriptor_at(std::uint64_t offset,
                                                 std::span<std::byte> buffer) const;

    int descriptor_ = -1;
    std::shared_ptr<const FileBackend> backend_;
    mutable std::uint64_t position_ = 0;  // In the backend.
    std::string name_;
    mutable Bytes peeked_;
};

}  // namespace nbtflow::detail
