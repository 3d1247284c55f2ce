// Inflated members, kept so that they can be read by position.
#pragma once

#include "io/archive/member_reader.hpp"

#include <mutex>

namespace nbtflow::detail {

/// Its first MiB is in memory, and the rest in a nameless file in $TMPDIR. One thread may append
/// while others read what is there.
class Spool {
public:
    /// Where a member has gone.
    struct Piece {
        std::uint64_t offset = 0;
        std::uint64_t size = 0;
        std::optional<Problem> damage{};
    };

    /// Appends the reader's current member, which should have `size` bytes, as far as it can be
    /// read. Throws only if the spool cannot be written.
    [[nodiscard]] Piece append(MemberReader& reader, std::uint64_t size);

    [[nodiscard]] std::size_t read_at(const Piece& piece, std::uint64_t offset,
                                      std::span<std::byte> buffer) const;

private:
    void write(BytesView bytes);

    mutable std::mutex memory_mutex_;
    Bytes memory_;
    File file_;
    std::uint64_t size_ = 0;
};

/// A member that lies in a spool.
class SpooledMember final : public FileBackend {
public:
    SpooledMember(const FileStamp& stamp, std::shared_ptr<const Spool> spool, Spool::Piece piece)
        : stamp_(stamp), spool_(std::move(spool)), piece_(std::move(piece)) {}

    [[nodiscard]] FileStamp stamp() const override { return stamp_; }
    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        return spool_->read_at(piece_, offset, buffer);
    }
    [[nodiscard]] std::optional<Problem> damage() const override { return piece_.damage; }

private:
    FileStamp stamp_;
    std::shared_ptr<const Spool> spool_;
    Spool::Piece piece_;
};

}  // namespace nbtflow::detail
