// Reads a table's footer and index, and checks, inflates and decodes its blocks.
#include "leveldb/table.hpp"

#include "leveldb/crc32c.hpp"

namespace nbtflow::detail::leveldb {
namespace {

constexpr std::size_t footer_bytes = 48;
constexpr std::size_t block_trailer_bytes = 5;
constexpr std::string_view table_magic = "\x57\xfb\x80\x8b\x24\x75\x47\xdb";

/// As Mojang's fork numbers them.
enum BlockType : std::uint8_t { plain_block = 0, snappy_block = 1, zlib_block = 2, raw_block = 4 };

BlockHandle read_handle(Fields& fields, std::uint64_t file_size) {
    const BlockHandle handle{.offset = fields.varint(), .size = fields.varint()};
    if (handle.offset > file_size || handle.size > file_size - handle.offset)
        throw_malformed("a block lies past the end of the file");
    return handle;
}

std::string_view read_exactly(const File& file, std::uint64_t offset, std::size_t size,
                              Buffer& into) {
    const std::span room{into.reserve(size), size};
    if (file.read_at(offset, room) != size) throw Exception{Errc::truncated, "the file ends early"};
    return to_chars(room);
}

}  // namespace

std::string_view BlockReader::read(const File& file, BlockHandle block, Buffer& into) {
    const auto size = static_cast<std::size_t>(block.size);
    const std::string_view all =
        read_exactly(file, block.offset, size + block_trailer_bytes, stored_);
    if (stored_checksum(all.substr(0, size + 1)) != load_little<std::uint32_t>(&all[size + 1]))
        throw Exception{Errc::bad_checksum, "it fails its checksum"};
    const std::string_view stored = all.substr(0, size);
    switch (const auto type = static_cast<std::uint8_t>(all[size])) {
        case plain_block: std::swap(stored_, into); return stored;
        case zlib_block:
        case raw_block:
            return to_chars(inflater_.inflate(
                to_bytes(stored),
                type == raw_block ? BlockInflater::Framing::raw : BlockInflater::Framing::zlib,
                into));
        case snappy_block:
            throw Exception{Errc::unsupported,
                            "it is compressed with Snappy, which is unsupported"};
        default:
            throw Exception{Errc::bad_compression,
                            "it has the unknown compression " + std::to_string(type)};
    }
}

void BlockEntries::start(std::string_view content) {
    rest_ = {};
    key_.clear();
    if (content.size() < 4) throw_malformed("a block is too short");
    content.remove_suffix(4);
    // The places where a key is whole serve a binary search, which a scan does not need.
    const auto restarts = load_little<std::uint32_t>(content.data() + content.size());
    if (restarts > content.size() / 4) throw_malformed("a block is too short");
    content.remove_suffix(std::size_t{4} * restarts);
    rest_ = Fields{content};
}

bool BlockEntries::next(Entry& entry) {
    if (rest_.empty()) return false;
    const std::uint64_t shared = rest_.varint();
    const std::uint64_t unshared = rest_.varint();
    const std::uint64_t value_size = rest_.varint();
    if (shared > key_.size()) throw_malformed("a key shares more than the one before it has");
    key_.erase(static_cast<std::size_t>(shared));
    key_ += rest_.take(unshared);
    entry = Entry::of_internal_key(key_, rest_.take(value_size));
    return true;
}

Table::Table(std::shared_ptr<const File> file, std::uint64_t size, BlockReader& reader)
    : file_(std::move(file)) {
    if (size < footer_bytes) throw_malformed("it is too short for a table");
    Buffer buffer;
    Fields footer{read_exactly(*file_, size - footer_bytes, footer_bytes, buffer)};
    if (!footer.rest().ends_with(table_magic)) throw_malformed("it does not end as a table does");
    read_handle(footer, size);  // Of filters, which only speed up the search for an absent key.
    BlockEntries index;
    index.start(reader.read(*file_, read_handle(footer, size), buffer));
    std::uint64_t end = 0;
    for (Entry entry; index.next(entry);) {
        Fields value{entry.value};
        const BlockHandle block = read_handle(value, size);
        if (block.offset < end || (!blocks_.empty() && entry.key < bound_of(blocks_.back())))
            throw_malformed("its index is out of order");
        // Keys that share most of their bytes could ask for far more than the file can fill.
        if (bounds_.size() / 1024 > size) throw_malformed("its index is larger than its data");
        end = block.offset + block.size + block_trailer_bytes;
        blocks_.push_back({block, bounds_.size(), entry.key.size()});
        bounds_ += entry.key;
    }
}

std::size_t Table::find(std::string_view key) const {
    const auto found = std::ranges::partition_point(
        blocks_, [&](const Block& block) { return bound_of(block) < key; });
    return static_cast<std::size_t>(found - blocks_.begin());
}

}  // namespace nbtflow::detail::leveldb
