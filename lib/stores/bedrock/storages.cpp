// Finds the parts of each paletted storage, and copies them without unpacking any index.
#include "stores/bedrock/storages.hpp"

#include "stores/bedrock/palette_entry.hpp"

namespace nbtflow::detail::bedrock {
namespace {

using leveldb::Fields;

constexpr std::size_t subchunk_cells = 4096;
constexpr std::size_t chunk_columns = 256;

[[noreturn]] void throw_short_value() { throw Exception{Errc::truncated, "it ends early"}; }

NBTFLOW_INLINE std::string_view take_part(Fields& fields, std::uint64_t size) {
    if (size > fields.rest().size()) throw_short_value();
    return fields.take(size);
}

NBTFLOW_INLINE std::uint8_t take_byte(Fields& fields) {
    return static_cast<std::uint8_t>(take_part(fields, 1).front());
}

/// Writes `Bits` and `Indexes`, and returns the size of the palette that follows.
std::uint32_t write_indexes(unsigned bits, Fields& fields, SplicedNbt& out) {
    if (bits > 6 && bits != 8 && bits != 16) {
        throw Exception{Errc::unknown_shape,
                        "no known version stores " + std::to_string(bits) + " bits for an index"};
    }
    const std::size_t in_word = bits == 0 ? 0 : 32 / bits;
    const std::size_t words = bits == 0 ? 0 : (subchunk_cells + in_word - 1) / in_word;
    out.byte_entry("Bits", static_cast<int>(bits));
    out.array(Tag::int_array, "Indexes", take_part(fields, 4 * words), 4);
    return bits == 0 ? 1 : leveldb::load_little<std::uint32_t>(take_part(fields, 4).data());
}

void write_block_storage(Fields& fields, const Limits& limits, SplicedNbt& out) {
    const unsigned header = take_byte(fields);
    if ((header & 1U) != 0)
        throw Exception{Errc::unknown_shape, "its palette has the numbers of a network session"};
    const std::uint32_t size = write_indexes(header >> 1U, fields, out);
    SplicedNbt::List palette = out.begin_list("Palette");
    std::string_view rest = fields.rest();
    while (palette.size < size) {
        if (const std::size_t usual = UsualEntry::size_of(rest); usual > 0) [[likely]] {
            out.copy_short(rest.substr(UsualEntry::header_bytes), usual - UsualEntry::header_bytes);
            rest.remove_prefix(usual);
        } else {
            StoredRoots roots{rest, limits};
            out.copy(roots.take_payload());
            rest = roots.rest();
        }
        out.count(palette);
    }
    fields = Fields{rest};
    out.end_compound();
}

void write_heights(Fields& fields, SplicedNbt& out) {
    out.entry(Tag::list, "Heights");
    out.number(Tag::int16);
    out.number(std::uint32_t{chunk_columns});
    out.copy(take_part(fields, 2 * chunk_columns));
}

}  // namespace

void write_subchunk(std::string_view value, int y, const Limits& limits, SplicedNbt& out) {
    constexpr unsigned newest_version = 9;
    Fields fields{value};
    const std::uint8_t version = take_byte(fields);
    if (version > newest_version) {
        throw Exception{Errc::unknown_shape,
                        "its version " + std::to_string(version) + " is unknown",
                        "a newer release of nbtflow may read it"};
    }
    out.byte_entry("Y", y);
    out.byte_entry("Version", version);
    if (version == 1 || version >= 8) {
        const unsigned count = version == 1 ? 1 : take_byte(fields);
        if (version == 9) take_byte(fields);  // Its height, which the key has too.
        for (SplicedNbt::List layers = out.begin_list("Layers"); layers.size < count;) {
            write_block_storage(fields, limits, out);
            out.count(layers);
        }
    } else {
        out.byte_array("Blocks", take_part(fields, subchunk_cells));
        out.byte_array("Data", take_part(fields, subchunk_cells / 2));
    }
    if (!fields.empty()) out.byte_array("Rest", fields.rest());
    out.end_compound();
}

void write_data_3d(std::string_view value, SplicedNbt& out) {
    constexpr unsigned same_as_below = 0xff;
    Fields fields{value};
    write_heights(fields, out);
    for (SplicedNbt::List biomes = out.begin_list("Biomes"); !fields.empty(); out.count(biomes)) {
        if (const unsigned header = take_byte(fields); header != same_as_below) {
            const std::uint64_t size = write_indexes(header >> 1U, fields, out);
            out.array(Tag::int_array, "Palette", take_part(fields, 4 * size), 4);
        }
        out.end_compound();
    }
}

void write_data_2d(std::string_view value, SplicedNbt& out) {
    Fields fields{value};
    write_heights(fields, out);
    out.byte_array("Biomes2D", fields.rest());
}

}  // namespace nbtflow::detail::bedrock
