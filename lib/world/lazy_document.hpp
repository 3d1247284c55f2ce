// A large uncompressed document whose long arrays are read only when they are needed.
#pragma once

#include "world/store.hpp"

namespace nbtflow::detail {

/// It opens about as fast as a memory map, but a file that is cut short meanwhile gives an error
/// where a map would end the process. One thread at a time may use it.
class LazyDocument {
public:
    /// Null unless the file is large, uncompressed, and exactly one sound root. But from a long
    /// list of small elements on, it is read whole and not checked: the caller must pass over it
    /// once, and see that the root ends with bytes().
    [[nodiscard]] static std::unique_ptr<LazyDocument> open(const InputFile& file,
                                                            const InputOptions& options);

    [[nodiscard]] Dialect dialect() const noexcept { return dialect_; }

    /// A Reader may walk these and skip what it likes, but the numbers in an array or a list have
    /// no meaning before fetch().
    [[nodiscard]] BytesView bytes() const noexcept { return root_; }

    /// Reads a part of bytes(), as far as it is unread. Throws if the file has changed.
    void fetch(BytesView part);

private:
    LazyDocument(File file, const FileStamp& stamp);

    bool read_structure(const InputOptions& options);

    File file_;
    FileStamp stamp_;
    /// As large as the file. The system gives it memory only where it is written to.
    Buffer buffer_;
    std::vector<bool> is_block_read_;
    BytesView root_;
    Dialect dialect_ = Dialect::java;
};

}  // namespace nbtflow::detail
