// Any bytes as a Bedrock subchunk, as its biomes, or as a whole chunk's document. The model is held
// against a plain decoder of the stored value, and the tables' counts against the model.
#include "fuzzer.hpp"
#include "game/grid_rows.hpp"
#include "game/tables.hpp"
#include "rows/discarding_sink.hpp"
#include "stores/bedrock/chunk_builder.hpp"
#include "support/bedrock_values.hpp"

#include <nbtflow/game.hpp>

namespace nbtflow::fuzz {
namespace {

using namespace detail;
using namespace std::string_literals;

/// What the first byte of an input makes of the rest.
enum class Subject : std::uint8_t { subchunk, biomes, flat_biomes, document };
constexpr int subjects = 4;
constexpr ReadOptions as_bedrock{.dialect = Dialect::bedrock};

/// The tables give an id without a namespace the game's.
std::uint64_t hash_of(TextView stored) {
    std::string_view id = stored.bytes();
    if (id.starts_with(vanilla_prefix)) id.remove_prefix(vanilla_prefix.size());
    return std::hash<std::string_view>{}(id);
}

/// Sums over all cells, which are the same in any order.
struct CellSums {
    std::uint64_t of_ids = 0;
    std::uint64_t of_ids_and_heights = 0;

    void add(std::uint64_t ids, std::int64_t y) noexcept {
        of_ids += ids;
        of_ids_and_heights += ids * (2 * static_cast<std::uint64_t>(y) + 1);
    }
};

class SummingSink final : public DiscardingSink {
public:
    explicit SummingSink(bool by_height) noexcept : by_height_(by_height) {}

    [[nodiscard]] bool needs(std::size_t column) const noexcept override {
        return column == GridRows::id || (by_height_ && column == GridRows::y);
    }
    void add(std::span<const CellView> cells, const RawView& /*subject*/,
             std::uint64_t weight) override {
        const CellView& y = cells[GridRows::y];
        sums.add(weight * hash_of(cells[GridRows::id].scalar().string()),
                 y.is_null() ? 0 : y.scalar().integer());
    }
    using DiscardingSink::add;

    CellSums sums;

private:
    bool by_height_;
};

/// None if it throws.
std::optional<std::span<const Section>> sections_of(GameModel& model, bool is_blocks) {
    try {
        return is_blocks ? model.blocks() : model.biomes();
    } catch (const Exception&) {
        return std::nullopt;
    }
}

void add_cells(const Section& section, bool is_blocks, CellSums& sums) {
    std::vector<std::uint64_t> hashes;
    for (const PaletteEntry& entry : section.palette) {
        const bool is_air = is_blocks && is_one_of(entry.id.bytes(), air_ids);
        hashes.push_back(is_air || entry.id.empty() ? 0 : hash_of(TextView{entry.id.str()}));
    }
    require(largest_index(section.indexes) < hashes.size(), "an index is past its palette");
    for (std::size_t first = 0; first < section.indexes.size(); first += layer_blocks) {
        std::uint64_t ids = 0;
        for (const std::uint16_t index : section.indexes.subspan(first, layer_blocks))
            ids += hashes[index];
        sums.add(ids, section.position_of(first).y);
    }
}

void check_counts(BytesView document, std::span<const Section> sections, bool is_blocks) {
    CellSums expected;
    for (const Section& section : sections) add_cells(section, is_blocks, expected);
    const auto counted = [&](bool by_height) {
        SummingSink sink{by_height};
        const GameTable table = is_blocks ? blocks_table() : biomes_table();
        table.make_reader(sink)->read({.bytes = document,
                                       .options = as_bedrock,
                                       .origin = {.file = {}, .chunk = ChunkPosition{}}});
        return sink.sums;
    };
    require(counted(false).of_ids == expected.of_ids, "a table counts other ids than the model");
    require(counted(true).of_ids_and_heights == expected.of_ids_and_heights,
            "a table counts other heights than the model");
}

/// `storage` starts at its header.
void check_indexes(std::string_view storage, const Section& section) {
    const unsigned bits = static_cast<unsigned char>(storage[0]) / 2U;
    for (unsigned i = 0; i < section_blocks; ++i) {
        unsigned expected = 0;
        for (unsigned bit = 0; bit < bits; ++bit) {
            const unsigned at = i / (32 / bits) * 32 + i % (32 / bits) * bits + bit;
            expected |= (static_cast<unsigned char>(storage[1 + at / 8]) >> (at % 8) & 1U) << bit;
        }
        require(section.indexes[i % 16 * 256 + i / 16 % 16 * 16 + i / 256] == expected,
                "an index differs from the stored one");
    }
}

void check_subchunk(std::string_view value, std::span<const Section> sections) {
    const int version = static_cast<unsigned char>(value[0]);
    if (version >= 8 && value[1] == 0) return require(sections.empty(), "blocks from no storage");
    require(sections.size() == 1, "a subchunk is not one section");
    if (version == 1 || version >= 8)
        return check_indexes(value.substr(version == 1 ? 1 : version == 8 ? 2 : 3), sections[0]);
    for (std::size_t i = 0; i < section_blocks; ++i) {
        const PaletteEntry& entry =
            sections[0].palette[sections[0].indexes[i % 16 * 256 + i / 16 % 16 * 16 + i / 256]];
        const unsigned pair = static_cast<unsigned char>(value[1 + section_blocks + i / 2]);
        require(entry.number == static_cast<unsigned char>(value[1 + i]) &&
                    entry.variant == (pair >> (i % 2 * 4) & 15U),
                "a numbered block differs from the stored one");
    }
}

/// None if the store refuses the value.
std::optional<std::string> document_of(Subject subject, std::string_view value) {
    if (subject == Subject::document) return std::string{value};
    const std::string place = test::chunk_place(0, 0);
    const std::string tag = subject == Subject::subchunk ? "/\3"
                            : subject == Subject::biomes ? "+"
                                                         : "-";
    bedrock::ChunkBuilder builder{Limits{}};
    builder.begin({});
    for (const auto& [key, stored] :
         {std::pair{place + ',', std::string_view{"("}}, {place + tag, value}})
        builder.add(bedrock::ChunkKey::parse(key).value_or(bedrock::ChunkKey{}), stored);
    const BytesView document = builder.finish();
    return builder.fault() ? std::nullopt : std::optional{std::string{to_chars(document)}};
}

/// Its indexes count up to the size of the palette, again and again.
std::string sample_storage(unsigned bits, bool is_biomes) {
    const unsigned size = bits == 0 ? 1 : std::min(1U << bits, 5U);
    std::string storage{static_cast<char>(2 * bits + (is_biomes ? 1 : 0))};
    for (unsigned i = 0; bits != 0 && i < section_blocks;) {
        std::uint64_t word = 0;
        for (unsigned shift = 0; shift + bits <= 32; shift += bits)
            word |= std::uint64_t{i++ % size} << shift;
        storage += test::little(word, 4);
    }
    if (bits != 0) storage += test::little(size, 4);
    for (unsigned i = 0; i < size; ++i) {
        storage += is_biomes    ? test::little(i, 4)
                   : i % 2 == 0 ? test::bedrock_nbt("{name:'minecraft:air',states:{a:1b}}")
                                : test::bedrock_nbt("{name:'minecraft:log',val:3s}");
    }
    return storage;
}

}  // namespace

void check(BytesView input) {
    if (input.empty()) return;
    const auto subject = static_cast<Subject>(std::to_integer<int>(input[0]) % subjects);
    const std::string_view value = to_chars(input.subspan(1));
    const std::optional<std::string> document = document_of(subject, value);
    if (!document) return;
    GameModel model;
    try {
        model.open(to_bytes(*document), {.read = as_bedrock, .chunk = ChunkPosition{}});
    } catch (const Exception&) {
        require(!Reader{to_bytes(*document)}.validate(), "refused, and not for being Java's NBT");
        return;
    }
    for (const bool is_blocks : {true, false}) {
        const auto sections = sections_of(model, is_blocks);
        if (!sections) continue;
        check_counts(to_bytes(*document), *sections, is_blocks);
        if (is_blocks && subject == Subject::subchunk) check_subchunk(value, *sections);
        if (subject == Subject::biomes && !sections->empty() && value[512] != '\xff')
            check_indexes(value.substr(512), sections->front());
    }
    try {
        for (const Heightmap& map : model.heightmaps())
            require(map.heights.size() == 256, "a heightmap is not of 256 columns");
        static_cast<void>(model.objects());
    } catch (const Exception&) {
        require(subject == Subject::document || subject == Subject::subchunk,
                "the heights that the store has taken cannot be read");
    }
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    const auto add_input = [&](Subject subject, const std::string& value) {
        const std::string input = static_cast<char>(subject) + value;
        all.emplace_back(to_bytes(input).begin(), to_bytes(input).end());
    };
    const auto add = [&](Subject subject, const std::string& value) {
        add_input(subject, value);
        add_input(Subject::document, document_of(subject, value).value_or(""));
    };
    const std::string heights(512, '\1');
    for (const unsigned bits : {0U, 1U, 2U, 3U, 4U, 5U, 6U, 8U, 16U}) {
        add(Subject::subchunk,
            "\x09\2\3"s.append(sample_storage(bits, false)).append(sample_storage(1, false)));
        add(Subject::biomes,
            (heights + sample_storage(bits, true)).append("\xff").append(sample_storage(0, true)));
    }
    add(Subject::subchunk, "\1" + sample_storage(2, false));
    add(Subject::subchunk, "\x08\1" + sample_storage(3, false));
    add(Subject::subchunk, "\0\7\x23"s + std::string(6142, '\x11'));
    add(Subject::flat_biomes, heights + std::string(256, '\xb5'));
    add_input(
        Subject::document,
        test::bedrock_nbt("{xPos:0,Version:40b,BlockEntities:[{id:Chest,Items:[{Name:a,Count:1b,"
                          "tag:{Items:[{Name:''}]}}]}],Entities:[{identifier:b,Pos:[0f,0f,0f]}]}"));
    return all;
}

}  // namespace nbtflow::fuzz
