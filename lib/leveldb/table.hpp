// A sorted table: its index, its blocks, and their entries.
#pragma once

#include "io/block_inflater.hpp"
#include "io/file.hpp"
#include "leveldb/keys.hpp"

#include <vector>

namespace nbtflow::detail::leveldb {

/// Where a block lies. Its type and checksum follow it.
struct BlockHandle {
    std::uint64_t offset = 0;
    std::uint64_t size = 0;
};

/// One for each thread.
class BlockReader {
public:
    explicit BlockReader(std::uint64_t max_inflated_bytes) : inflater_(max_inflated_bytes) {}

    /// The block's content, which lies in `into`. Throws on damage.
    [[nodiscard]] std::string_view read(const File& file, BlockHandle block, Buffer& into);

private:
    Buffer stored_;
    BlockInflater inflater_;
};

/// Both functions throw if the content is malformed.
class BlockEntries {
public:
    void start(std::string_view content);

    /// False at the end. The entry lasts until the next call.
    bool next(Entry& entry);

private:
    Fields rest_;
    std::string key_;
};

/// Any number of threads may use it.
class Table {
public:
    /// `size` is what the manifest says. Throws if the footer or the index cannot be read.
    Table(std::shared_ptr<const File> file, std::uint64_t size, BlockReader& reader);

    [[nodiscard]] const File& file() const noexcept { return *file_; }
    [[nodiscard]] std::size_t blocks() const noexcept { return blocks_.size(); }
    [[nodiscard]] BlockHandle handle(std::size_t block) const { return blocks_[block].handle; }

    /// No key of the block is greater, and none of the next block is less.
    [[nodiscard]] std::string_view bound(std::size_t block) const {
        return bound_of(blocks_[block]);
    }

    /// The first block that may hold the key or a greater one, or blocks().
    [[nodiscard]] std::size_t find(std::string_view key) const;

private:
    struct Block {
        BlockHandle handle;
        std::size_t bound_start;
        std::size_t bound_size;
    };

    [[nodiscard]] std::string_view bound_of(const Block& block) const {
        return std::string_view{bounds_}.substr(block.bound_start, block.bound_size);
    }

    std::shared_ptr<const File> file_;
    std::vector<Block> blocks_;
    std::string bounds_;
};

}  // namespace nbtflow::detail::leveldb
