// One pass through an archive with libarchive.
#pragma once

#include "io/file.hpp"

#include <exception>

struct archive;

namespace nbtflow::detail {

struct MemberHeader {
    enum class Kind : std::uint8_t { file, folder, hard_link, symbolic_link, other };

    /// As the archive spells it.
    std::string name{};
    Kind kind = Kind::other;
    std::string link_target{};
    /// Unset in a zip that is read without its directory, if the size follows the data.
    std::optional<std::uint64_t> size{};
    std::int64_t modified_at = 0;
    /// Where its data starts in the archive.
    std::uint64_t offset = 0;
    bool is_encrypted = false;
    bool is_sparse = false;
};

/// Its functions throw Errc::truncated or Errc::bad_compression for damage.
class MemberReader {
public:
    enum class Format : std::uint8_t {
        zip_by_directory,
        zip_in_order,
        tar,
        xz_or_bzip2,  ///< No archive: its one member is what it decompresses to.
    };

    /// From `start` on. The file must outlive the reader.
    MemberReader(Format format, const File& file, std::uint64_t start = 0);
    MemberReader(Format format, ByteSource source);
    MemberReader(const MemberReader&) = delete;
    MemberReader& operator=(const MemberReader&) = delete;

    /// Unset after the last.
    [[nodiscard]] std::optional<MemberHeader> next();

    /// More of the current member; 0 at its end. It gives all that precedes damage before it
    /// throws.
    [[nodiscard]] std::size_t read(std::span<std::byte> buffer);

    /// How much of the archive has been passed.
    [[nodiscard]] std::uint64_t position() const;

    /// Whether next() has had to search for a header.
    [[nodiscard]] bool has_skipped_damage() const noexcept { return has_skipped_damage_; }

private:
    struct Callbacks;
    struct Free {
        void operator()(archive* reader) const noexcept;
    };

    /// libarchive's latest piece of the current member.
    struct Block {
        BytesView bytes{};
        /// The zeros before it, in a sparse file.
        std::uint64_t hole = 0;
        std::uint64_t end = 0;
        int result = 0;
    };

    void open(Format format);
    void read_block();
    [[noreturn]] void fail() const;

    const File* file_ = nullptr;
    std::uint64_t file_size_ = 0;
    std::uint64_t file_position_ = 0;
    ByteSource source_;
    Bytes piece_;
    Block block_;
    std::exception_ptr source_failure_;  // It must not pass through C.
    bool has_skipped_damage_ = false;
    std::unique_ptr<archive, Free> reader_;
};

}  // namespace nbtflow::detail
