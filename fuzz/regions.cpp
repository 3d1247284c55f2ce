// A region gives the bytes that its header points at, and each codec decodes whole as it does
// streaming. LZ4 blocks are also held against a plain decoder.
#include "fuzzer.hpp"
#include "io/codec_streams.hpp"
#include "io/file.hpp"
#include "support/random_document.hpp"

#include <nbtflow/region/region_reader.hpp>

#include <sys/mman.h>

namespace nbtflow::fuzz {
namespace {

constexpr Limits codec_limits{.max_inflated_bytes = 1 << 18};
constexpr std::size_t sector = RegionReader::sector_bytes;

// The first byte of an input is a Compression for data of that codec, where `none` stands for a
// region. A region is mostly zeros, so an input holds a few locations and the start of each sector.
constexpr std::size_t given_slots = 4;
constexpr std::size_t given_sector_bytes = 192;

std::uint32_t number_at(BytesView bytes, std::size_t at, std::endian order) {
    std::uint32_t number = 0;
    for (std::size_t i = 0; i < 4; ++i) {
        const std::size_t next = at + (order == std::endian::big ? i : 3 - i);
        number = number << 8U | (next < bytes.size() ? std::to_integer<unsigned>(bytes[next]) : 0);
    }
    return number;
}

/// Literals and copies, a byte at a time. `block` is known to be sound.
void decode_sequences(BytesView block, Bytes& out) {
    std::size_t at = 0;
    const auto take = [&] {
        require(at < block.size(), "an LZ4 block that ends early is accepted");
        return std::to_integer<std::size_t>(block[at++]);
    };
    const auto length = [&](std::size_t start) {
        for (std::size_t more = start == 15 ? 255 : 0; more == 255; start += more) more = take();
        return start;
    };
    for (;;) {
        const std::size_t token = take();
        for (std::size_t n = length(token >> 4U); n > 0; --n) out.push_back(std::byte(take()));
        if (at == block.size()) return;
        const std::size_t low = take();
        const std::size_t distance = low | take() << 8U;
        require(distance <= out.size(), "an LZ4 copy from before the start is accepted");
        // liblz4 lets the invalid distance 0 pass and gives zeros; the checksum vouches for them.
        for (std::size_t n = 4 + length(token & 15U); n > 0; --n) {
            out.push_back(distance == 0 ? std::byte{0} : out[out.size() - distance]);
        }
    }
}

Bytes decode_lz4_plainly(BytesView stored) {
    constexpr std::size_t header = 21;
    Bytes out;
    while (number_at(stored, 13, std::endian::little) != 0) {
        const std::size_t size = number_at(stored, 9, std::endian::little);
        require(header + size <= stored.size(), "a truncated LZ4 block is accepted");
        const BytesView block = stored.subspan(header, size);
        if ((stored[8] & std::byte{0xf0}) == std::byte{0x10}) {
            out.insert(out.end(), block.begin(), block.end());
        } else {
            decode_sequences(block, out);
        }
        stored = stored.subspan(header + size);
    }
    return out;
}

/// Nothing for data that is refused, or too large to compare.
std::optional<Bytes> decoded_whole(BytesView stored, Compression compression, bool& too_large) {
    static Decompressor decompressor{codec_limits};
    try {
        const BytesView bytes = decompressor.decompress(stored, compression);
        return Bytes{bytes.begin(), bytes.end()};
    } catch (const Exception& exception) {
        too_large = exception.error().kind() == ErrorKind::limit;
        return std::nullopt;
    }
}

std::optional<Bytes> decoded_streaming(BytesView stored, Compression compression) {
    try {
        const ByteSource source = detail::decompressing(test::cut_source(stored, {3, 50}),
                                                        compression, [](const Problem&) {});
        Bytes out;
        std::array<std::byte, 1000> piece{};
        for (std::ptrdiff_t got = source(piece); got > 0; got = source(piece)) {
            out.insert(out.end(), piece.begin(), piece.begin() + got);
        }
        return out;
    } catch (const Exception&) {
        return std::nullopt;
    }
}

void check_codec(BytesView stored, Compression compression) {
    bool too_large = false;
    const std::optional<Bytes> whole = decoded_whole(stored, compression, too_large);
    if (too_large) return;
    require(whole == decoded_streaming(stored, compression), "whole and streamed data differ");
    if (compression != Compression::lz4) return;
    require(!whole || whole == decode_lz4_plainly(stored), "a plain LZ4 decoder differs");
    const Bytes packed = compress(stored, compression);
    require(to_chars(decode_lz4_plainly(packed)) == to_chars(stored), "LZ4 is written wrongly");
}

Bytes expand_region(BytesView input) {
    Bytes file;
    for (std::size_t size = 4 * given_slots, start = 0; !input.empty(); size = given_sector_bytes) {
        const BytesView part = input.first(std::min(size, input.size()));
        file.resize(start);
        file.insert(file.end(), part.begin(), part.end());
        input = input.subspan(part.size());
        start += start == 0 ? 2 * sector : sector;
    }
    return file;
}

/// The data of a slot, as the format describes it. Nothing if it is damaged or external.
std::optional<BytesView> plain_chunk_data(BytesView file, std::uint32_t location) {
    const std::size_t start = std::size_t{location >> 8U} * sector;
    const std::size_t sectors = location & 0xffU;
    const std::size_t length = number_at(file, start, std::endian::big);
    if (start < 2 * sector || length == 0 || start + 4 + length > file.size()) return std::nullopt;
    if (4 + length > sectors * sector && sectors != 255) return std::nullopt;
    if (file[start + 4] < std::byte{1} || file[start + 4] > std::byte{4}) return std::nullopt;
    return file.subspan(start + 5, length - 1);
}

void check_chunk(const RegionReader& region, const RegionEntry& entry,
                 const std::optional<BytesView>& expected) {
    Bytes buffer;
    const StoredChunk chunk = region.read_stored(entry, buffer);
    require(expected.has_value() == (chunk.fault == ChunkFault::none), "a chunk's fault is wrong");
    require(!expected || to_chars(*expected) == to_chars(chunk.data), "a chunk has other bytes");
    bool too_large = false;
    const std::optional<Bytes> document =
        expected ? decoded_whole(*expected, chunk.compression().value(), too_large) : std::nullopt;
    try {
        require(region.read(entry) == document, "a chunk inflates to other bytes");
    } catch (const Exception& exception) {
        require(!document || document->empty() || document->front() != std::byte{10},
                "a sound chunk is refused");
        require(exception.problem().chunk == entry.position, "an error names no chunk");
    }
}

void check_region(BytesView input) {
    const Bytes bytes = expand_region(input);
    if (bytes.size() < 2 * sector) return;
    detail::File file{memfd_create("region", 0), "r.0.0.mca"};
    file.write(bytes);
    const RegionReader region{std::move(file), codec_limits};
    for (std::int32_t slot = 0; slot < std::int32_t{given_slots}; ++slot) {
        const std::uint32_t location = number_at(bytes, 4 * std::size_t(slot), std::endian::big);
        const RegionEntry* const entry = region.find({slot, 0});
        require((entry != nullptr) == (location != 0), "a slot is lost or invented");
        if (entry != nullptr) check_chunk(region, *entry, plain_chunk_data(bytes, location));
    }
}

}  // namespace

void check(BytesView input) {
    if (input.empty()) return;
    const auto compression = static_cast<Compression>(input[0] & std::byte{3});
    if (compression == Compression::none) return check_region(input.subspan(1));
    check_codec(input.subspan(1), compression);
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> inputs;
    for (std::uint32_t seed = 0; seed < 48; ++seed) {
        const auto compression = static_cast<Compression>(seed % 4);
        const Bytes data = compress(test::random_document(seed), compression);
        Bytes& alone = inputs.emplace_back(data);
        alone.insert(alone.begin(), static_cast<std::byte>(compression));
        if (data.size() + 5 > given_sector_bytes) continue;

        constexpr std::uint8_t ids[] = {3, 1, 2, 4};
        Bytes& region = inputs.emplace_back(1 + 4 * given_slots + 5);
        region[3] = std::byte{2};
        region[4] = std::byte{1};
        region[region.size() - 2] = static_cast<std::byte>(data.size() + 1);
        region.back() = std::byte{ids[seed % 4]};
        region.insert(region.end(), data.begin(), data.end());
    }
    return inputs;
}

}  // namespace nbtflow::fuzz
