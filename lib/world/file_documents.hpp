// The documents of one file, to be read in any order.
#pragma once

#include "world/store.hpp"

namespace nbtflow::detail {

/// A store with an index, or a database, is read as it is needed, by any number of threads. Any
/// other is held whole.
class FileDocuments {
public:
    /// Problems of the file go to InputOptions::on_problem, and without it the first error is
    /// thrown. InputOptions::chunk does not apply to a file that holds none.
    FileDocuments(InputFile file, InputOptions options, Positions positions = Positions::needed);
    FileDocuments(const FileDocuments&) = delete;
    FileDocuments& operator=(const FileDocuments&) = delete;

    /// One for each chunk or root, in the order in which they are stored.
    [[nodiscard]] std::span<const Record> records() const noexcept {
        return store_ ? store_->index() : records_;
    }

    /// Throws its fault.
    [[nodiscard]] StoredRecord fetch(std::size_t index, ReadBuffers& buffers) const;

    /// The bytes of what fetch() gave, uncompressed and in its dialect. They last until the buffers
    /// or the decompressor are used again. Throws on damage, with file and chunk.
    [[nodiscard]] BytesView inflate(std::size_t index, const StoredRecord& stored,
                                    Decompressor& decompressor,
                                    const ProblemHandler& on_warning = {}) const;

    struct Owned {
        Dialect dialect = Dialect::java;
        Bytes bytes;
    };

    /// Both steps, for a document or two.
    [[nodiscard]] Owned read(std::size_t index, const ProblemHandler& on_warning = {}) const;

    /// As Document::file, and its part below a database's path, which is empty for other files.
    [[nodiscard]] std::string_view path_of(std::size_t index) const;
    [[nodiscard]] std::string_view name_within(std::size_t index) const;

    /// With this file and that record's chunk.
    [[nodiscard]] Problem placed(Problem problem, std::size_t index) const;

private:
    class Holder;

    struct Held {
        Dialect dialect;
        BytesView bytes;
        std::shared_ptr<const void> owner;
    };

    InputFile file_;
    InputOptions options_;
    std::unique_ptr<Store> store_;
    std::vector<Record> records_;
    std::vector<Held> held_;
};

}  // namespace nbtflow::detail
