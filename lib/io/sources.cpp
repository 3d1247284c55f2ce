// Small tools over ByteSource.
#include "io/sources.hpp"

#include "io/faults.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

std::ptrdiff_t take_front(BytesView& bytes, std::span<std::byte> buffer) {
    const std::size_t size = std::min(bytes.size(), buffer.size());
    std::copy_n(bytes.data(), size, buffer.data());
    bytes = bytes.subspan(size);
    return static_cast<std::ptrdiff_t>(size);
}

}  // namespace

ByteSource source_of_file(File file) {
    return [shared = std::make_shared<File>(std::move(file))](std::span<std::byte> buffer) {
        return static_cast<std::ptrdiff_t>(shared->read(buffer));
    };
}

ByteSource source_of_bytes(BytesView bytes) {
    return [bytes](std::span<std::byte> buffer) mutable { return take_front(bytes, buffer); };
}

ByteSource with_prefix(Bytes prefix, ByteSource rest) {
    auto held = std::make_shared<const Bytes>(std::move(prefix));
    return [held, left = BytesView{*held},
            rest = std::move(rest)](std::span<std::byte> buffer) mutable {
        if (!left.empty()) return take_front(left, buffer);
        held.reset();
        return rest(buffer);
    };
}

std::size_t read_fully(const ByteSource& source, std::span<std::byte> buffer) {
    std::size_t done = 0;
    while (done < buffer.size()) {
        const std::ptrdiff_t got = source(buffer.subspan(done));
        if (got < 0) throw Exception{Errc::io, "reading failed"};
        if (got == 0) break;
        done += static_cast<std::size_t>(got);
    }
    return done;
}

void read_up_to(const ByteSource& source, Bytes& bytes, std::uint64_t size) {
    constexpr std::size_t first_step = std::size_t{16} << 10;
    while (bytes.size() < size) {
        const std::size_t had = bytes.size();
        const std::size_t room =
            bytes.capacity() > had ? bytes.capacity() : std::max(first_step, 2 * had);
        const std::size_t wanted = std::min<std::uint64_t>(size, room);
        bytes.reserve(wanted);
        bytes.resize(wanted);
        bytes.resize(had + read_fully(source, std::span{bytes}.subspan(had)));
        if (bytes.size() < wanted) return;
    }
}

void read_rest(const ByteSource& source, Bytes& bytes, std::uint64_t limit) {
    read_up_to(source, bytes, limit);
    std::byte more{};
    if (bytes.size() > limit || (bytes.size() == limit && read_fully(source, {&more, 1}) != 0)) {
        throw too_inflated(limit);
    }
}

File copy_to_temporary(const ByteSource& source, const std::string& name) {
    File file = File::create_temporary(name);
    Bytes piece(std::size_t{256} << 10);
    while (const std::size_t size = read_fully(source, piece))
        file.write(BytesView{piece}.first(size));
    return file;
}

}  // namespace nbtflow::detail
