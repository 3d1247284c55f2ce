// Tells an archive by its content.
#include "io/archive/archive.hpp"

#include "io/archive/archive_volume.hpp"
#include "io/codec_streams.hpp"
#include "io/faults.hpp"
#include "io/partial_inflater.hpp"
#include "io/sources.hpp"
#include "io/zstd.hpp"

#include <array>
#include <charconv>

namespace nbtflow::detail {
namespace {

constexpr std::size_t tar_block_bytes = 512;

/// By its checksum, since old tars have no magic word and a document may hold any.
bool is_tar_header(BytesView start) {
    constexpr std::size_t checksum_at = 148;
    constexpr std::size_t checksum_bytes = 8;
    if (start.size() < tar_block_bytes) return false;
    std::string_view digits = to_chars(start.subspan(checksum_at, checksum_bytes));
    while (digits.starts_with(' ')) digits.remove_prefix(1);
    unsigned stated = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), stated, 8);
    unsigned sum = 0;
    for (std::size_t at = 0; at < tar_block_bytes; ++at)
        sum += at - checksum_at < checksum_bytes ? unsigned{' '}
                                                 : std::to_integer<unsigned>(start[at]);
    return sum == stated;
}

ByteSource from_first_byte(const File& file) {
    return [&file, at = std::uint64_t{0}](std::span<std::byte> buffer) mutable {
        const std::size_t size = file.read_at(at, buffer);
        at += size;
        return static_cast<std::ptrdiff_t>(size);
    };
}

/// libarchive's own gzip filter checks no checksum.
ByteSource unpack_gzip(const File& file) {
    return decompressing(from_first_byte(file), Compression::gzip, [](const Problem& oddity) {
        // The game forgives a missing checksum, but here it tells of a cut.
        if (oddity.error.code != Errc::trailing_bytes)
            throw Exception{Errc::truncated, "the archive is cut short"};
    });
}

ByteSource unpack_zstd(const File& file) { return unzstd(from_first_byte(file)); }

#ifdef NBTFLOW_HAVE_LIBARCHIVE
ByteSource unpack_xz_or_bzip2(const File& file) {
    const auto reader = std::make_shared<MemberReader>(MemberReader::Format::xz_or_bzip2, file);
    static_cast<void>(reader->next());
    return [reader](std::span<std::byte> buffer) {
        return static_cast<std::ptrdiff_t>(reader->read(buffer));
    };
}
#endif

bool unpacks_to_tar(const File& file, Unpack unpack) {
    std::array<std::byte, tar_block_bytes> block{};
    try {
        return read_fully(unpack(file), block) == block.size() && is_tar_header(block);
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::unsupported) throw;
        return false;  // Whoever reads it as a file says what is wrong.
    }
}

/// Null unless it is a compressed tar.
Unpack unpack_of(const File& file, BytesView start) {
    const std::string_view magic = to_chars(start);
    // Most gzip files are small documents, for which setting up a stream would cost too much.
    if (magic.starts_with("\x1f\x8b")) {
        PartialInflater inflater;
        inflater.start(start, Compression::gzip);
        return is_tar_header(inflater.first(tar_block_bytes)) ? unpack_gzip : nullptr;
    }
    Unpack unpack = nullptr;
    // pzstd starts with a frame that is to be skipped.
    if (has_zstd() && (magic.starts_with("\x28\xb5\x2f\xfd") || magic.starts_with("P*M\x18")))
        unpack = unpack_zstd;
#ifdef NBTFLOW_HAVE_LIBARCHIVE
    if (magic.starts_with("\xfd\x37zXZ") || (magic.starts_with("BZh") && magic.find("1AY&SY") == 4))
        unpack = unpack_xz_or_bzip2;
#endif
    return unpack != nullptr && unpacks_to_tar(file, unpack) ? unpack : nullptr;
}

}  // namespace

bool is_archive([[maybe_unused]] const Mount& volume) noexcept {
#ifdef NBTFLOW_HAVE_LIBARCHIVE
    return dynamic_cast<const ArchiveVolume*>(volume.get()) != nullptr;
#else
    return false;
#endif
}

Mount open_archive(File file, [[maybe_unused]] const std::atomic<bool>* cancel) {
    const std::string name = file.name();
    try {
        std::array<std::byte, 2048> buffer{};
        const BytesView start = BytesView{buffer}.first(file.read_at(0, buffer));
        const bool is_zip =
            to_chars(start).starts_with("PK\x03\x04") || to_chars(start).starts_with("PK\x05\x06");
        const Unpack unpack = unpack_of(file, start);
        if (!is_zip && unpack == nullptr && !is_tar_header(start)) return nullptr;
#ifdef NBTFLOW_HAVE_LIBARCHIVE
        return is_zip ? open_zip(std::move(file), cancel)
                      : open_tar(std::move(file), unpack, cancel);
#else
        throw missing_feature("the reading of archives", "libarchive");
#endif
    } catch (const Exception& exception) {
        throw_in_file(exception, name);
    }
}

}  // namespace nbtflow::detail
