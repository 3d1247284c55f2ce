// Reads a file in blocks, and leaves out those that hold nothing but an array's numbers.
#include "world/lazy_document.hpp"

#include "io/archive/archive.hpp"
#include "io/detection.hpp"
#include "io/os/huge_pages.hpp"
#include "io/signatures.hpp"

#include <nbtflow/core/reader.hpp>

#include <algorithm>
#include <limits>

namespace nbtflow::detail {
namespace {

constexpr std::size_t lazy_block_bytes = std::size_t{16} << 10;

}  // namespace

std::unique_ptr<LazyDocument> LazyDocument::open(const InputFile& file,
                                                 const InputOptions& options) {
    constexpr std::uint64_t large_bytes = std::uint64_t{1} << 20;
    if (options.multi || file.size < large_bytes || &store_type_of(file) != &plain_file_type())
        return nullptr;
    File opened = File::open(file.path);
    const FileStamp stamp = opened.stamp().value_or(FileStamp{});
    // The checksum of an archive's member shows only when all of it is read.
    if ((opened.backend() && is_archive(mount(file.path).volume)) || stamp.size < large_bytes ||
        stamp.size > std::numeric_limits<std::size_t>::max() / 2 ||
        compression_of(opened.peek(lazy_block_bytes)) != Compression::none)
        return nullptr;
    std::unique_ptr<LazyDocument> document{new LazyDocument{std::move(opened), stamp}};
    try {
        if (document->read_structure(options)) return document;
    } catch (const Exception& exception) {
        // The first bytes alone cannot prove that; reading the whole file will tell.
        if (exception.error().code != Errc::not_nbt) throw;
    }
    return nullptr;
}

LazyDocument::LazyDocument(File file, const FileStamp& stamp)
    : file_(std::move(file)), stamp_(stamp) {
    const auto size = static_cast<std::size_t>(stamp.size);
    root_ = {buffer_.reserve(size), size};
    is_block_read_.resize(size / lazy_block_bytes + 1);
}

bool LazyDocument::read_structure(const InputOptions& options) {
    const BytesView start = root_.first(lazy_block_bytes);
    fetch(start);
    const Detection found =
        detect(start, Extent::prefix,
               {.dialect = options.dialect, .allow_text = true, .limits = options.limits});
    dialect_ = found.form.dialect;
    // Varints cannot be passed over unread.
    if (found.is_text || is_varint(numbers_of(dialect_), sizeof(std::int32_t))) return false;
    root_ = root_.subspan(found.header_bytes());

    // One event takes at most a name and a string, each with its length, and a tag id.
    constexpr std::size_t longest_event = 2 * (2 + 65535) + 1;
    Reader reader{root_, {.dialect = dialect_, .limits = options.limits}};
    for (std::size_t fetched_to = 0;;) {
        const auto at = static_cast<std::size_t>(reader.consumed());
        if (fetched_to < std::min(at + longest_event, root_.size())) {
            fetched_to = std::min(at + longest_event + lazy_block_bytes, root_.size());
            fetch(root_.subspan(at, fetched_to - at));
        }
        const Event* const event = reader.next();
        if (event == nullptr) return !reader.error() && reader.consumed() == root_.size();
        if (!event->is_begin() || event->tag() == Tag::compound) continue;
        // Among many small elements there is little to leave unread, and events are slow to tell.
        constexpr std::size_t many = 10'000;
        constexpr std::size_t small_bytes = 256;
        if (is_number(event->element_tag())) {
            reader.skip();
        } else if (event->size() >= many && (root_.size() - at) / event->size() < small_bytes) {
            if (stamp_.size > options.limits.max_inflated_bytes) return false;
            prefer_huge_pages(root_.subspan(fetched_to));
            fetch(root_.subspan(at));
            return true;
        }
    }
}

void LazyDocument::fetch(BytesView part) {
    const auto first = static_cast<std::size_t>(part.data() - buffer_.data());
    const std::size_t end = (first + part.size() + lazy_block_bytes - 1) / lazy_block_bytes;
    for (std::size_t block = first / lazy_block_bytes; block < end; ++block) {
        if (is_block_read_[block]) continue;
        const std::size_t start = block;
        while (block + 1 < end && !is_block_read_[block + 1]) ++block;
        const std::size_t at = start * lazy_block_bytes;
        const std::size_t size = std::min((block + 1) * lazy_block_bytes, buffer_.capacity()) - at;
        if (file_.read_at(at, {buffer_.data() + at, size}) != size || file_.stamp() != stamp_) {
            throw Exception{Problem{.error = {Errc::changed},
                                    .message = "the file has changed since it was opened",
                                    .hint = "open it again",
                                    .file = file_.name()}};
        }
        for (std::size_t read = start; read <= block; ++read) is_block_read_[read] = true;
    }
}

}  // namespace nbtflow::detail
