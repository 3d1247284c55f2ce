// Appends each file to a temporary one, and shows each part of that as a file again.
#include "leveldb/joined_copy.hpp"

#include "io/volume.hpp"

#include <algorithm>
#include <map>

namespace nbtflow::detail::leveldb {
namespace {

class PartOfCopy final : public FileBackend {
public:
    PartOfCopy(std::shared_ptr<const File> copy, std::uint64_t start, std::uint64_t size)
        : copy_(std::move(copy)), start_(start), size_(size) {}

    [[nodiscard]] FileStamp stamp() const override { return {.size = size_}; }

    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        if (offset >= size_) return 0;
        const std::uint64_t size = std::min<std::uint64_t>(buffer.size(), size_ - offset);
        return copy_->read_at(start_ + offset, buffer.first(static_cast<std::size_t>(size)));
    }

private:
    std::shared_ptr<const File> copy_;
    std::uint64_t start_;
    std::uint64_t size_;
};

}  // namespace

std::vector<std::shared_ptr<const File>> copy_in_stored_order(
    const std::vector<std::string>& paths) {
    std::multimap<std::uint64_t, std::size_t> order;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        const EntryStatus status = status_of(paths[i]);
        if (status.kind == EntryKind::file) order.emplace(status.stamp.inode, i);
    }
    std::vector<std::shared_ptr<const File>> parts(paths.size());
    const auto copy = std::make_shared<File>(File::create_temporary("a copy in $TMPDIR"));
    Bytes buffer(std::size_t{256} << 10);
    std::uint64_t end = 0;
    for (const auto& [place, i] : order) {
        const File file = File::open(paths[i]);
        const std::uint64_t start = end;
        while (const std::size_t size = file.read_at(end - start, buffer)) {
            copy->write_at(end, BytesView{buffer}.first(size));
            end += size;
        }
        parts[i] = std::make_shared<File>(std::make_shared<PartOfCopy>(copy, start, end - start),
                                          paths[i]);
    }
    return parts;
}

}  // namespace nbtflow::detail::leveldb
