// Real schematics and Alpha chunks against what an independent reader found in them.
#include "game/object_table.hpp"
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <nbtflow/bind.hpp>
#include <nbtflow/game.hpp>
#include <nbtflow/jobs/check.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/world.hpp>

#include <bit>
#include <cmath>
#include <map>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(schematics_corpus)

using Counts = std::map<std::string, std::int64_t>;

/// A value of expected.json.
struct Figure {
    RawView raw;
    std::string name{};

    explicit operator bool() const { return raw.tag != Tag::end; }
    Figure operator[](std::string_view key) const { return {detail::entry_named(raw, key)}; }
    [[nodiscard]] std::int64_t integer() const { return raw.first_event().integer(); }
    [[nodiscard]] double number() const { return raw.first_event().number(); }
    [[nodiscard]] std::string text() const {
        return raw.tag == Tag::string ? raw.first_event().string().str()
                                      : std::to_string(integer());
    }

    [[nodiscard]] std::vector<Figure> children() const {
        std::vector<Figure> all;
        Reader reader{raw};
        (void)reader.next();
        for (const Event& event : reader) {
            std::string key = event.name().str();
            if (!event.is_end())
                all.push_back(
                    {raw.tag == Tag::list ? reader.capture().unwrapped() : reader.capture(),
                     std::move(key)});
        }
        return all;
    }

    [[nodiscard]] Counts counts() const {
        Counts all;
        for (const Figure& count : children()) all[count.name] = count.integer();
        return all;
    }

    [[nodiscard]] BlockPosition place() const {
        if (raw.tag == Tag::compound)
            return {(*this)["x"].integer(), (*this)["y"].integer(), (*this)["z"].integer()};
        const std::vector<Figure> axes = children();
        return {axes.at(0).integer(), axes.at(1).integer(), axes.at(2).integer()};
    }
};

void for_each_schematic(const std::function<void(const std::string&, const Figure&)>& test) {
    const ParsedText json =
        parse_text(read_file(corpus("schematics/expected.json")), {.format = TextFormat::json});
    Reader reader{json.bytes};
    (void)reader.next();
    const std::vector<Figure> files = Figure{reader.capture()}.children();
    BOOST_TEST(files.size() >= 16U);
    for (const Figure& file : files) {
        BOOST_TEST_CONTEXT(file.name) { test(corpus(file.name), file); }
    }
}

Counts grouped(const char* table, const std::string& file, std::vector<std::string> where = {}) {
    Counts counts;
    Rows{list_table(table), {.where = std::move(where), .by = {"id"}}}.read(
        {file}, {}, [&](const RowBatch& batch) {
            for (std::size_t row = 0; row < batch.size(); ++row)
                counts[batch[row][0].scalar().string().str()] = batch[row][1].scalar().integer();
            return Flow::proceed;
        });
    return counts;
}

/// The rows `x y z id` of a table, as the figures' samples have them.
std::string sample_rows(const char* table, const std::string& file, const Figure& sample) {
    std::vector<std::string> where;
    for (const std::string axis : {"x", "y", "z"}) {
        where.push_back(axis + " > " + std::to_string(sample[axis].number() - 1e-5));
        where.push_back(axis + " < " + std::to_string(sample[axis].number() + 1e-5));
    }
    return rows_as_text(list_table(table), {.where = where, .columns = {"id"}}, {file}, 0);
}

BOOST_AUTO_TEST_CASE(the_tables_agree, *needs_corpus() * needs_json()) {
    for_each_schematic([](const std::string& file, const Figure& expected) {
        BOOST_TEST((grouped("blocks", file) == expected["blocks"].counts()));
        BOOST_TEST(
            (grouped("blocks", file, {"layer == 1"}) == expected["blocks_layer_1"].counts()));
        BOOST_TEST((grouped("biomes", file) == expected["biomes"].counts()));
        BOOST_TEST((grouped("block-entities", file) == expected["block_entities"].counts()));
        BOOST_TEST((grouped("entities", file, {"!vehicle"}) == expected["entities"].counts()));
        BOOST_TEST(
            Rows{list_table("chunks")}.count({file}, {}).rows ==
            static_cast<std::uint64_t>(expected["chunks"] ? expected["chunks"].integer() : 0));
        for (const auto& [table, key] : {std::pair{"block-entities", "sample_block_entities"},
                                         std::pair{"entities", "sample_entities"}}) {
            for (const Figure& sample : expected[key].children()) {
                const std::string id = sample["id"].text();
                BOOST_TEST(contains(sample_rows(table, file, sample),
                                    "\n" + (id.empty() ? "-" : id) + "\n"));
            }
        }
        for (const char* table : {"items", "text"})
            BOOST_TEST(Rows{list_table(table)}.count({file}, {}).scan.errors == 0U);
        BOOST_TEST(!contains(rows_as_text(check_table(), {}, {file}), "error|bad_"));
    });
}

/// The lines of `blocks_sha256`, by their x. Boxes come in the order of their y, then of their z.
using BlockLines =
    std::map<std::int64_t, std::map<std::int64_t, std::map<std::int64_t, std::string>>>;

void add_block_lines(const Section& section, BlockLines& lines) {
    std::vector<std::string> endings;
    for (const PaletteEntry& entry : section.palette) {
        const bool is_listed = !entry.id.empty() && entry.id != "minecraft:air" && entry.id != "0";
        endings.push_back(is_listed ? entry.id.str() + '\n' : "");
    }
    const auto [west, bottom, north] = section.corner;
    std::vector<std::string> depths;
    for (std::int64_t z = 0; z < section.size.z; ++z)
        depths.push_back(std::to_string(north + z) + ' ');
    const std::uint16_t* const indexes = section.indexes.data();
    for (std::int64_t x = 0; x < section.size.x; ++x) {
        for (std::int64_t y = 0; y < section.size.y; ++y) {
            const std::string start =
                std::to_string(west + x) + ' ' + std::to_string(bottom + y) + ' ';
            std::string& row = lines[west + x][bottom + y][north];
            for (std::uint32_t z = 0; z < section.size.z; ++z) {
                const std::string& ending =
                    endings[indexes[(y * section.size.z + z) * section.size.x + x]];
                if (!ending.empty()) row.append(start).append(depths[z]).append(ending);
            }
        }
    }
}

std::string hash_of(const BlockLines& lines) {
    std::string text;
    for (const auto& [x, by_y] : lines) {
        for (const auto& [y, by_z] : by_y) {
            for (const auto& [z, row] : by_z) text += row;
        }
    }
    const Scratch scratch;
    return run_program({"sha256sum", scratch.write("blocks", text)}).out.substr(0, 64);
}

void compare_header(GameModel& model, const Figure& expected) {
    const SchematicHeader header = model.schematic().value_or(SchematicHeader{.format = "alpha"});
    BOOST_TEST(expected["format"].text().starts_with(header.format));
    const Figure version = expected["data_version"];
    BOOST_TEST(header.data_version.value_or(-1) == (version ? version.integer() : -1));
    const Section& box = model.blocks().front();
    const BlockPosition size{box.size.x, box.size.y, box.size.z};
    if (expected["size"]) BOOST_TEST((size == expected["size"].place()));
    if (expected["void"]) {
        BOOST_TEST(std::ranges::count_if(box.indexes, [&](std::uint16_t index) {
                       return box.palette[index].id.empty();
                   }) == expected["void"].integer());
    }
    if (!expected["regions"]) return;
    const Figure region = expected["regions"].children().at(0);
    const auto [x, y, z] = region["size"].place();
    BOOST_TEST((size == BlockPosition{std::abs(x), std::abs(y), std::abs(z)}));
    BOOST_TEST(box.find(region["position"].place()) != nullptr);
    BOOST_TEST(std::ranges::count_if(box.indexes, [&](std::uint16_t index) {
                   return !box.palette[index].id.bytes().ends_with("air");
               }) == expected["total_blocks"].integer());
}

/// The figures that the model has no use for, as they are stored.
void compare_stored(const Document& document, const Figure& expected) {
    Reader reader{document.bytes, {.dialect = document.form.dialect}};
    (void)reader.next();
    const Figure outer{reader.capture()};
    const Figure root = outer["Schematic"] ? outer["Schematic"] : outer;
    const std::string format = expected["format"].text();
    if (format.starts_with("sponge")) BOOST_TEST(format == "sponge-v" + root["Version"].text());
    for (const auto& [figure, key] :
         {std::pair{"version", "Version"}, {"materials", "Materials"}}) {
        if (expected[figure]) BOOST_TEST(root[key].text() == expected[figure].text());
    }
    for (const auto& [figure, key] :
         {std::pair{"offset", "Offset"}, {"origin", "structure_world_origin"}}) {
        if (!expected[figure]) continue;
        const auto [x, y, z] = expected[figure].place();
        const std::vector<std::int64_t> axes{x, y, z};
        Reader stored{root[key].raw};
        BOOST_TEST(read_struct<std::vector<std::int64_t>>(stored).value == axes);
    }
    if (expected["palettes"]) {
        BOOST_TEST(std::ssize(root["palettes"] ? root["palettes"].children() : std::vector{root}) ==
                   expected["palettes"].integer());
    }
    if (!expected["regions"]) return;
    for (const Figure& region : expected["regions"].children()) {
        const std::size_t states =
            root["Regions"][region.name]["BlockStatePalette"].children().size();
        BOOST_TEST(static_cast<int>(std::bit_width(states - 1)) == region["bits"].integer());
    }
}

/// Returns how many of the samples lie in this document.
std::size_t compare_samples(GameModel& model, const std::vector<Figure>& samples) {
    std::size_t found = 0;
    for (const Figure& sample : samples) {
        const BlockPosition at = sample.place();
        const std::optional<ChunkHeader> chunk = model.chunk();
        if (chunk && (chunk->position.x != at.x >> 4 || chunk->position.z != at.z >> 4)) continue;
        ++found;
        const PaletteEntry& entry = model.block_at(at);
        BOOST_TEST(entry.id.str() == sample[sample["block"] ? "block" : "id"].text());
        if (!sample["properties"]) continue;
        for (const Figure& property : sample["properties"].children())
            BOOST_TEST(entry.property(property.name) == property.text());
    }
    return found;
}

BOOST_AUTO_TEST_CASE(the_model_agrees, *needs_corpus() * needs_json()) {
    GameModel model;
    for_each_schematic([&](const std::string& file, const Figure& expected) {
        std::vector<Figure> samples = expected["sample_blocks"].children();
        for (const Figure& sample : expected["sample_block_entities"].children())
            samples.push_back(sample);
        std::size_t found = 0;
        BlockLines lines;
        Counts block_entities;
        for_each_document({file}, {}, [&](const Document& document) {
            model.open(document);
            BOOST_REQUIRE(!model.blocks().empty());
            for (const Section& section : model.blocks()) add_block_lines(section, lines);
            compare_header(model, expected);
            compare_stored(document, expected);
            found += compare_samples(model, samples);
            for (const ObjectView& object : model.objects()) {
                if (object.kind == ObjectKind::block_entity) ++block_entities[object.id];
            }
        });
        BOOST_TEST(found == samples.size());
        BOOST_TEST(hash_of(lines) == expected["blocks_sha256"].text());
        BOOST_TEST((block_entities == expected["block_entities"].counts()));
    });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
