// An open file descriptor whose failures throw.
#pragma once

#include <nbtflow/core/problem.hpp>
#include <nbtflow/io/atomic_file.hpp>

#include <utility>

namespace nbtflow::detail {

/// Throws Errc::io as "path: cannot <action>: <the system's words>".
[[noreturn]] void throw_io(const std::string& path, std::string_view action, int error_number);

/// Throws the exception's problem again, with `file` filled in if it names none.
[[noreturn]] void throw_in_file(const Exception& exception, const std::string& file);

class File {
public:
    File() = default;
    /// Takes over the descriptor.
    File(int descriptor, std::string name) : descriptor_(descriptor), name_(std::move(name)) {}
    File(File&& other) noexcept { *this = std::move(other); }
    File& operator=(File&& other) noexcept {
        std::swap(descriptor_, other.descriptor_);
        std::swap(name_, other.name_);
        std::swap(peeked_, other.peeked_);
        return *this;
    }
    ~File();

    /// For reading; "-" is standard input. A folder is refused.
    [[nodiscard]] static File open(const std::string& path);

    /// A new file for writing, which must not exist yet.
    [[nodiscard]] static File create(const std::string& path, unsigned mode = 0666);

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

    void write(BytesView bytes) const;
    void write_at(std::uint64_t offset, BytesView bytes) const;
    void sync() const;
    /// Does not wait, and so promises nothing.
    void start_writing_out() const noexcept;

private:
    int descriptor_ = -1;
    std::string name_;
    mutable Bytes peeked_;
};

}  // namespace nbtflow::detail
