// Feeds libarchive, and turns its failures into exceptions.
#include "io/archive/member_reader.hpp"

#include "io/os/libarchive.hpp"

#include <algorithm>
#include <cstdio>

namespace nbtflow::detail {
namespace {

MemberHeader::Kind kind_of_entry(archive_entry* entry) {
    using Kind = MemberHeader::Kind;
    if (libarchive().archive_entry_hardlink(entry) != nullptr) return Kind::hard_link;
    switch (libarchive().archive_entry_filetype(entry)) {
        case AE_IFREG: return Kind::file;
        case AE_IFDIR: return Kind::folder;
        case AE_IFLNK: return Kind::symbolic_link;
        default: return Kind::other;
    }
}

std::string text_or_empty(const char* text) { return text != nullptr ? text : ""; }

}  // namespace

struct MemberReader::Callbacks {
    static la_ssize_t read(archive* /*reader*/, void* data, const void** piece) noexcept {
        MemberReader& self = *static_cast<MemberReader*>(data);
        *piece = self.piece_.data();
        try {
            if (self.source_) return self.source_(self.piece_);
            const std::size_t size = self.file_->read_at(self.file_position_, self.piece_);
            self.file_position_ += size;
            return static_cast<la_ssize_t>(size);
        } catch (...) {
            self.source_failure_ = std::current_exception();
            return ARCHIVE_FATAL;
        }
    }

    static la_int64_t skip(archive* /*reader*/, void* data, la_int64_t wanted) noexcept {
        MemberReader& self = *static_cast<MemberReader*>(data);
        const std::uint64_t left = self.file_size_ - std::min(self.file_position_, self.file_size_);
        const std::uint64_t step = std::min(static_cast<std::uint64_t>(wanted), left);
        self.file_position_ += step;
        return static_cast<la_int64_t>(step);
    }

    static la_int64_t seek(archive* /*reader*/, void* data, la_int64_t offset, int from) noexcept {
        MemberReader& self = *static_cast<MemberReader*>(data);
        const std::uint64_t base = from == SEEK_SET   ? 0
                                   : from == SEEK_CUR ? self.file_position_
                                                      : self.file_size_;
        const auto position = static_cast<la_int64_t>(base + static_cast<std::uint64_t>(offset));
        if (position < 0) return ARCHIVE_FATAL;
        self.file_position_ = static_cast<std::uint64_t>(position);
        return position;
    }
};

void MemberReader::Free::operator()(archive* reader) const noexcept {
    libarchive().archive_read_free(reader);
}

MemberReader::MemberReader(Format format, const File& file, std::uint64_t start)
    : file_(&file), file_size_(file.stamp().value_or(FileStamp{}).size), file_position_(start) {
    open(format);
}

MemberReader::MemberReader(Format format, ByteSource source) : source_(std::move(source)) {
    open(format);
}

void MemberReader::open(Format format) {
    const LibArchive& library = libarchive();
    reader_.reset(library.archive_read_new());
    if (!reader_) throw std::bad_alloc{};
    archive* const reader = reader_.get();
    switch (format) {
        case Format::zip_by_directory:
            library.archive_read_support_format_zip_seekable(reader);
            library.archive_read_set_seek_callback(reader, Callbacks::seek);
            break;
        case Format::zip_in_order:
            library.archive_read_support_format_zip_streamable(reader);
            break;
        case Format::tar:
            library.archive_read_support_format_tar(reader);
            // Or else a block of zeros would hide the rest, and no checksum at the end be reached.
            library.archive_read_set_options(reader, "read_concatenated_archives");
            break;
        case Format::xz_or_bzip2:
            library.archive_read_support_filter_xz(reader);
            library.archive_read_support_filter_bzip2(reader);
            library.archive_read_support_format_raw(reader);
            break;
    }
    // A listing reads only headers.
    const bool hops =
        file_ != nullptr && (format == Format::zip_by_directory || format == Format::tar);
    piece_.resize(std::size_t{hops ? 4U : 64U} << 10);
    if (library.archive_read_open2(reader, this, nullptr, Callbacks::read,
                                   file_ != nullptr ? Callbacks::skip : nullptr,
                                   nullptr) < ARCHIVE_WARN) {
        fail();
    }
}

void MemberReader::fail() const {
    if (source_failure_) std::rethrow_exception(source_failure_);
    std::string reason = text_or_empty(libarchive().archive_error_string(reader_.get()));
    reason.erase(reason.find_last_not_of(" \n") + 1);
    if (reason.find("runcated") != std::string::npos)
        throw Exception{Errc::truncated, "the archive is cut short"};
    throw Exception{Errc::bad_compression,
                    "the archive is damaged" + (reason.empty() ? "" : " (" + reason + ")")};
}

std::optional<MemberHeader> MemberReader::next() {
    const LibArchive& library = libarchive();
    archive_entry* entry = nullptr;
    block_ = {};
    int result = 0;
    while ((result = library.next_header(reader_.get(), &entry)) == ARCHIVE_RETRY)
        has_skipped_damage_ = true;
    if (result < ARCHIVE_WARN || (result == ARCHIVE_EOF && source_failure_)) fail();
    if (result == ARCHIVE_EOF) return std::nullopt;
    MemberHeader header{.name = text_or_empty(library.archive_entry_pathname(entry)),
                        .kind = kind_of_entry(entry),
                        .link_target = text_or_empty(library.archive_entry_hardlink(entry)),
                        .modified_at = library.archive_entry_mtime(entry),
                        .offset = position(),
                        .is_encrypted = library.archive_entry_is_encrypted(entry) != 0,
                        .is_sparse = library.archive_entry_sparse_count(entry) != 0};
    if (library.archive_entry_size_is_set(entry) != 0)
        header.size = static_cast<std::uint64_t>(library.archive_entry_size(entry));
    return header;
}

/// archive_read_data() would drop the last block of a member whose checksum is wrong.
void MemberReader::read_block() {
    const void* data = nullptr;
    std::size_t size = 0;
    la_int64_t offset = 0;
    block_.result = libarchive().archive_read_data_block(reader_.get(), &data, &size, &offset);
    if (block_.result < ARCHIVE_WARN) return;
    block_.bytes = {static_cast<const std::byte*>(data), size};
    block_.hole = std::max(static_cast<std::uint64_t>(offset), block_.end) - block_.end;
    block_.end += block_.hole + size;
}

std::size_t MemberReader::read(std::span<std::byte> buffer) {
    while (block_.hole == 0 && block_.bytes.empty()) {
        if (block_.result == ARCHIVE_EOF) return 0;
        if (block_.result != ARCHIVE_OK) fail();
        read_block();
    }
    if (block_.hole != 0) {
        const auto size =
            static_cast<std::size_t>(std::min<std::uint64_t>(buffer.size(), block_.hole));
        std::fill_n(buffer.begin(), size, std::byte{0});
        block_.hole -= size;
        return size;
    }
    const std::size_t size = std::min(buffer.size(), block_.bytes.size());
    std::copy_n(block_.bytes.begin(), size, buffer.begin());
    block_.bytes = block_.bytes.subspan(size);
    return size;
}

std::uint64_t MemberReader::position() const {
    return static_cast<std::uint64_t>(libarchive().archive_filter_bytes(reader_.get(), 0));
}

}  // namespace nbtflow::detail
