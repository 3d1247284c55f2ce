// A zip, each of whose members is inflated by itself, on whichever thread reads it first.
#include "io/archive/archive_volume.hpp"
#include "io/archive/spool.hpp"
#include "io/little_endian.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// libarchive tells only where a member's data starts, and can begin only at its header. That has
/// 30 bytes, and ends with the lengths of the name and the extra field that lie between the two.
std::uint64_t zip_header_before(const File& zip, std::uint64_t data) {
    constexpr std::size_t fixed = 30;
    for (const std::size_t reach : {std::size_t{512}, fixed + std::size_t{2} * 0xffff}) {
        Bytes bytes(static_cast<std::size_t>(std::min<std::uint64_t>(reach, data)));
        if (zip.read_at(data - bytes.size(), bytes) != bytes.size()) break;
        for (std::size_t size = fixed; size <= bytes.size(); ++size) {
            const BytesView header = BytesView{bytes}.last(size);
            if (!to_chars(header).starts_with("PK\x03\x04")) continue;
            const std::uint32_t lengths = load_little_32(&header[fixed - 4]);
            if (fixed + (lengths & 0xffffU) + (lengths >> 16U) == size) return data - size;
        }
    }
    throw Exception{Errc::bad_compression, "the archive is damaged (the member has no header)"};
}

class ZipMember final : public FileBackend {
public:
    ZipMember(const File& zip, std::uint64_t offset, const FileStamp& stamp)
        : zip_(zip), offset_(offset), stamp_(stamp) {}

    [[nodiscard]] FileStamp stamp() const override { return stamp_; }
    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        return spool_.read_at(inflated(), offset, buffer);
    }
    [[nodiscard]] std::optional<Problem> damage() const override { return inflated().damage; }

private:
    const Spool::Piece& inflated() const {
        const std::lock_guard lock{mutex_};
        if (piece_) return *piece_;
        MemberReader reader{MemberReader::Format::zip_in_order, zip_,
                            zip_header_before(zip_, offset_)};
        static_cast<void>(reader.next());
        return piece_.emplace(spool_.append(reader, stamp_.size));
    }

    const File& zip_;
    std::uint64_t offset_;
    FileStamp stamp_;
    mutable std::mutex mutex_;
    mutable Spool spool_;
    mutable std::optional<Spool::Piece> piece_;
};

class ZipVolume final : public ArchiveVolume {
public:
    ZipVolume(File file, const std::atomic<bool>* cancel) : ArchiveVolume(std::move(file)) {
        if (list_by_directory(cancel)) return;
        problems.clear();
        // The members before a cut are still there, each behind its own header.
        note_damage(
            Exception{Errc::truncated, "the archive is cut short, or its directory is damaged"});
        try {
            MemberReader reader{MemberReader::Format::zip_in_order, file_};
            list(reader, cancel, [&](const std::string& /*path*/, Member& found) {
                if (found.size != 0 || found.is_encrypted) return;
                // Its size may stand behind its data.
                Bytes piece(std::size_t{16} << 10);
                while (const std::size_t size = reader.read(piece)) found.size += size;
            });
        } catch (const Exception& exception) {
            note_damage(exception);
        }
        // The cut has been told.
        if (problems.size() > 1 && problems.back().error.code == Errc::truncated)
            problems.pop_back();
    }

private:
    [[nodiscard]] std::shared_ptr<const FileBackend> open_member(
        const Member& found) const override {
        if (found.is_encrypted) {
            throw Exception{Errc::unsupported, "the archive is encrypted",
                            "unpack it with its password first"};
        }
        return std::make_shared<ZipMember>(file_, found.offset, found.stamp());
    }

    /// False if there is no directory to go by.
    bool list_by_directory(const std::atomic<bool>* cancel) {
        try {
            MemberReader reader{MemberReader::Format::zip_by_directory, file_};
            return list(reader, cancel, [](const std::string& /*path*/, Member& /*found*/) {}) ||
                   !names("").empty();
        } catch (const Exception& exception) {
            note_damage(exception);
            return false;
        }
    }
};

}  // namespace

Mount open_zip(File file, const std::atomic<bool>* cancel) {
    return std::make_shared<ZipVolume>(std::move(file), cancel);
}

}  // namespace nbtflow::detail
