// Writes and reads a spool.
#include "io/archive/spool.hpp"

#include "io/buffer.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

constexpr std::size_t spool_memory_bytes = std::size_t{1} << 20;

}  // namespace

Spool::Piece Spool::append(MemberReader& reader, std::uint64_t size) {
    Piece piece{.offset = size_};
    const auto step = static_cast<std::size_t>(std::min<std::uint64_t>(size, 256U << 10U) + 1);
    Buffer buffer;
    const std::span<std::byte> room{buffer.reserve(step), step};
    for (;;) {
        std::size_t got = 0;
        try {
            got = reader.read(room);
        } catch (const Exception& exception) {
            piece.damage = exception.problem();
            return piece;
        }
        if (got == 0 || got > size - piece.size) {
            if (got == 0 && piece.size == size) return piece;
            piece.damage = {.error = {Errc::bad_compression},
                            .message = "the archive is damaged (the member lacks its stated size)"};
            return piece;
        }
        write(room.first(got));
        piece.size += got;
    }
}

void Spool::write(BytesView bytes) {
    if (size_ < spool_memory_bytes) {
        const std::lock_guard lock{memory_mutex_};
        const BytesView part =
            bytes.first(std::min(bytes.size(), spool_memory_bytes - memory_.size()));
        memory_.insert(memory_.end(), part.begin(), part.end());
        size_ += part.size();
        bytes = bytes.subspan(part.size());
    }
    if (bytes.empty()) return;
    if (file_.descriptor() < 0) file_ = File::create_temporary("");
    try {
        file_.write_at(size_ - spool_memory_bytes, bytes);
    } catch (const Exception& exception) {
        throw_io("", "write a temporary copy in $TMPDIR",
                 static_cast<int>(exception.error().found));
    }
    size_ += bytes.size();
}

std::size_t Spool::read_at(const Piece& piece, std::uint64_t offset,
                           std::span<std::byte> buffer) const {
    if (offset >= piece.size) return 0;
    buffer = buffer.first(
        static_cast<std::size_t>(std::min<std::uint64_t>(buffer.size(), piece.size - offset)));
    offset += piece.offset;
    std::size_t done = 0;
    if (offset < spool_memory_bytes) {
        const std::lock_guard lock{memory_mutex_};
        const BytesView rest = BytesView{memory_}.subspan(static_cast<std::size_t>(offset));
        done = std::min(buffer.size(), rest.size());
        std::copy_n(rest.begin(), done, buffer.begin());
    }
    if (done == buffer.size()) return done;
    return done + file_.read_at(offset + done - spool_memory_bytes, buffer.subspan(done));
}

}  // namespace nbtflow::detail
