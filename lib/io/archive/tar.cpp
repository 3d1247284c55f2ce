// A tar. The members of a plain one are read where they lie. A compressed one can only be inflated
// from its start, so what the listing inflates is kept, up to a bound, and the rest is reached by
// going through it again.
#include "io/archive/archive_volume.hpp"
#include "io/archive/spool.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// What the listings of all mounted tars may keep in $TMPDIR. Files that are looked up out of turn,
/// which are the small ones and oversized chunks, have some room that regions cannot take.
constexpr std::uint64_t most_kept_bytes = std::uint64_t{256} << 20;
constexpr std::uint64_t room_for_look_ups = std::uint64_t{128} << 20;
std::atomic<std::uint64_t> bytes_kept_by_all{0};

/// A job that has had to start again this often does not read in the tar's order. From then on
/// every member that is passed is kept, or its time would be quadratic.
constexpr unsigned most_passes = 4;

class TarWindow final : public FileBackend {
public:
    TarWindow(const File& tar, std::uint64_t offset, const FileStamp& stamp)
        : tar_(tar), offset_(offset), stamp_(stamp) {}

    [[nodiscard]] FileStamp stamp() const override { return stamp_; }

    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        if (offset >= stamp_.size) return 0;
        const std::uint64_t size = std::min<std::uint64_t>(buffer.size(), stamp_.size - offset);
        return tar_.read_at(offset_ + offset, buffer.first(static_cast<std::size_t>(size)));
    }

    [[nodiscard]] std::optional<Problem> damage() const override {
        if (offset_ + stamp_.size <= tar_.stamp().value_or(FileStamp{}).size) return std::nullopt;
        return Problem{.error = {Errc::truncated}, .message = "the archive is cut short"};
    }

private:
    const File& tar_;
    std::uint64_t offset_;
    FileStamp stamp_;
};

/// One tar's share of bytes_kept_by_all.
class KeptBytes {
public:
    KeptBytes() = default;
    KeptBytes(const KeptBytes&) = delete;
    KeptBytes& operator=(const KeptBytes&) = delete;
    ~KeptBytes() { bytes_kept_by_all -= bytes_; }

    [[nodiscard]] bool take(std::uint64_t size, std::uint64_t bound) {
        if (size > bound || bytes_kept_by_all > bound - size) return false;
        bytes_kept_by_all += size;
        bytes_ += size;
        return true;
    }

private:
    std::uint64_t bytes_ = 0;
};

class TarVolume final : public ArchiveVolume {
public:
    TarVolume(File file, Unpack unpack, const std::atomic<bool>* cancel)
        : ArchiveVolume(std::move(file)), unpack_(unpack) {
        try {
            const std::unique_ptr<MemberReader> reader = from_start();
            const bool is_listed =
                list(*reader, cancel, [&](const std::string& path, Member& found) {
                    if (unpack_ != nullptr) keep_if_room(*reader, path, found);
                });
            constexpr std::uint64_t block = 512;
            if (is_listed && reader->position() < end_of_members_ + block)
                throw Exception{Errc::truncated, "the archive is cut short"};
        } catch (const Exception& exception) {
            note_damage(exception);
        }
    }

    [[nodiscard]] bool is_sequential() const noexcept override {
        return unpack_ != nullptr && end_of_members_ > most_kept_bytes;
    }

private:
    [[nodiscard]] std::shared_ptr<const FileBackend> open_member(
        const Member& found) const override {
        if (unpack_ == nullptr && !found.is_sparse)
            return std::make_shared<TarWindow>(file_, found.offset, found.stamp());
        if (const auto kept = kept_.find(found.number); kept != kept_.end())
            return std::make_shared<SpooledMember>(found.stamp(), spool_, kept->second);
        return inflate(found);
    }

    [[nodiscard]] std::unique_ptr<MemberReader> from_start() const {
        constexpr auto tar = MemberReader::Format::tar;
        return unpack_ != nullptr ? std::make_unique<MemberReader>(tar, unpack_(file_))
                                  : std::make_unique<MemberReader>(tar, file_);
    }

    void keep_if_room(MemberReader& reader, const std::string& path, const Member& found) {
        constexpr std::uint64_t small_bytes = std::uint64_t{256} << 10;
        const bool is_looked_up =
            found.size < small_bytes || path.ends_with(".mcc") || path.ends_with(".json");
        if (!can_keep_ ||
            !kept_bytes_.take(found.size, most_kept_bytes + (is_looked_up ? room_for_look_ups : 0)))
            return;
        try {
            kept_[found.number] = spool_->append(reader, found.size);
        } catch (const Exception&) {
            can_keep_ = false;  // $TMPDIR may still have room for one member at a time.
        }
    }

    [[nodiscard]] std::shared_ptr<const FileBackend> inflate(const Member& wanted) const {
        // A reader that has failed is of no more use, so it is put back only at the end.
        std::unique_ptr<MemberReader> reader = std::move(reader_);
        if (!reader || next_number_ > wanted.number) {
            reader = from_start();
            next_number_ = 0;
            ++passes_;
        }
        const bool keeps_all = passes_ > most_passes && unpack_ != nullptr;
        for (;; ++next_number_) {
            const std::optional<MemberHeader> header = reader->next();
            if (!header)
                throw Exception{Errc::changed, "the archive has changed since it was listed"};
            if (next_number_ == wanted.number) break;
            if (keeps_all && !kept_.contains(next_number_))
                kept_[next_number_] = spool_->append(*reader, header->size.value_or(0));
        }
        ++next_number_;
        const std::shared_ptr<Spool> spool = keeps_all ? spool_ : std::make_shared<Spool>();
        Spool::Piece piece = spool->append(*reader, wanted.size);
        if (keeps_all) kept_[wanted.number] = piece;
        if (!piece.damage) reader_ = std::move(reader);
        return std::make_shared<SpooledMember>(wanted.stamp(), spool, std::move(piece));
    }

    Unpack unpack_;
    KeptBytes kept_bytes_;
    bool can_keep_ = true;

    std::shared_ptr<Spool> spool_ = std::make_shared<Spool>();
    /// By Member::number.
    mutable std::map<std::uint64_t, Spool::Piece> kept_;
    mutable std::unique_ptr<MemberReader> reader_;
    mutable std::uint64_t next_number_ = 0;
    mutable unsigned passes_ = 0;
};

}  // namespace

Mount open_tar(File file, Unpack unpack, const std::atomic<bool>* cancel) {
    return std::make_shared<TarVolume>(std::move(file), unpack, cancel);
}

}  // namespace nbtflow::detail
