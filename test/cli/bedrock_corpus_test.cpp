// The tables of real Bedrock worlds, from the library and the command, against the figures of an
// independent reader.
#include "game/object_table.hpp"
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <nbtflow/game.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/world.hpp>

#include <map>
#include <sstream>

namespace nbtflow::test {
namespace {

using detail::entry_named;
using Figures = std::map<std::string, std::int64_t>;

/// Calls `take(name, value)` for each entry or element.
template <class Take>
void for_each_figure(const RawView& container, const Take& take) {
    Reader reader{container};
    (void)reader.next();
    for (const Event& event : reader.events()) {
        if (event.is_end()) break;
        const std::string name = event.name().str();
        take(name, reader.capture());
    }
}

template <class Check>
void for_each_real_world(const Check& check) {
    const ParsedText json =
        parse_text(read_file(corpus("bedrock-worlds/expected.json")), {.format = TextFormat::json});
    Reader reader{json.bytes};
    (void)reader.next();
    std::size_t worlds = 0;
    for_each_figure(reader.capture(), [&](const std::string& name, const RawView& expected) {
        ++worlds;
        BOOST_TEST_CONTEXT(name) { check(corpus("bedrock-worlds/" + name), expected); }
    });
    BOOST_TEST(worlds == 5U);
}

Figures figures_in(const RawView& counts, const std::string& prefix = {}) {
    Figures figures;
    for_each_figure(counts, [&](const std::string& name, const RawView& count) {
        figures[prefix + name] = count.first_event().integer();
    });
    return figures;
}

/// From lines of a name, a separator and a count. Other lines are left out.
Figures figures_in(const std::string& text, char separator) {
    Figures figures;
    std::istringstream lines{text};
    for (std::string line; std::getline(lines, line);) {
        const std::size_t at = line.rfind(separator);
        if (at != std::string::npos && line.find_first_not_of("0123456789", at + 1) == line.npos)
            figures[line.substr(0, at)] = std::stoll(line.substr(at + 1));
    }
    return figures;
}

void check_figures(const std::string& world, const std::string& table, const std::string& by,
                   const Figures& expected, const std::vector<std::string>& where = {}) {
    const std::string rows = rows_as_text(list_table(table), {.where = where, .by = {by}}, {world});
    BOOST_TEST((figures_in(rows, '|') == expected && !contains(rows, "error: ")), table << rows);
    std::string line = "nbtflow list " + table + " '" + world + "' --format csv --by " + by;
    for (const std::string& condition : where) line.append(" --where '").append(condition) += '\'';
    const RunResult result = run_shell(line);
    BOOST_TEST(
        (figures_in(result.out, ',') == expected && result.exit_code == (expected.empty() ? 1 : 0)),
        line << ": " << result);
}

std::string text_in(const RawView& compound, std::string_view name) {
    return entry_named(compound, name).first_event().string().str();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(real_bedrock_tables, *needs_corpus() * needs_json())

BOOST_AUTO_TEST_CASE(the_counts_agree) {
    for_each_real_world([](const std::string& world, const RawView& expected) {
        const auto figures = [&](std::string_view name) {
            return figures_in(entry_named(expected, name));
        };
        check_figures(world, "chunks", "dimension",
                      figures_in(entry_named(expected, "chunks"), "minecraft:"));
        check_figures(world, "blocks", "id", figures("blocks"));
        check_figures(world, "blocks", "id", figures("blocks_layer_1"), {"layer == 1"});
        check_figures(world, "block-entities", "id", figures("block_entities"));
        check_figures(world, "entities", "id", figures("entities"));
    });
}

BOOST_AUTO_TEST_CASE(the_players_agree) {
    for_each_real_world([](const std::string& world, const RawView& expected) {
        using Places = std::map<std::string, std::vector<double>>;
        Places listed;
        for_each_figure(
            entry_named(expected, "players"), [&](const std::string& key, const RawView& player) {
                BOOST_TEST(entry_named(player, "dimension").first_event().integer() == 0);
                for_each_figure(entry_named(player, "pos"),
                                [&](const std::string&, const RawView& axis) {
                                    listed[key].push_back(axis.unwrapped().first_event().number());
                                });
            });
        Places found;
        const RowQuery query{.where = {"dimension == minecraft:overworld"},
                             .columns = {"file,x,y,z"}};
        Rows{list_table("players"), query}.read({world}, {}, [&](const RowBatch& batch) {
            for (std::size_t row = 0; row < batch.size(); ++row) {
                const std::string file = batch[row][0].scalar().string().str();
                for (const CellView& axis : batch[row].subspan(1))
                    found[file.substr(file.rfind('/') + 1)].push_back(axis.scalar().number());
            }
        });
        BOOST_TEST((found == listed));
        BOOST_TEST(run_shell("nbtflow list players --count '" + world + "'").out ==
                   std::to_string(listed.size()) + '\n');
    });
}

BOOST_AUTO_TEST_CASE(each_sample_block_entity_stands_in_its_block) {
    for_each_real_world([](const std::string& world, const RawView& expected) {
        const std::vector<InputFile> keeps_it_mounted = list_inputs({world});
        for_each_figure(entry_named(expected, "sample_block_entities"), [&](const std::string&,
                                                                            const RawView& sample) {
            const auto axis = [&](std::string_view name) {
                return entry_named(sample, name).first_event().integer();
            };
            const BlockPosition at{axis("x"), axis("y"), axis("z")};
            const InputOptions there{.dimension = text_in(sample, "dimension"),
                                     .chunk = ChunkPosition{static_cast<std::int32_t>(at.x >> 4),
                                                            static_cast<std::int32_t>(at.z >> 4)}};
            const RowQuery query{
                .where = {"x == " + std::to_string(at.x), "y == " + std::to_string(at.y),
                          "z == " + std::to_string(at.z)},
                .columns = {"id"}};
            BOOST_TEST(rows_as_text(list_table("blocks"), query, {world}, 0, there) ==
                       '\n' + text_in(sample, "block") + '\n');
            std::string found;
            for_each_document({world}, there, [&](const Document& document) {
                GameModel model;
                model.open(document);
                found = model.block_at(at).id.str();
                for (const ObjectView& object : model.objects()) {
                    if (object.kind == ObjectKind::block_entity &&
                        object.position == std::array{static_cast<double>(at.x),
                                                      static_cast<double>(at.y),
                                                      static_cast<double>(at.z)})
                        found.append(" ").append(object.id);
                }
            });
            BOOST_TEST(found == text_in(sample, "block") + ' ' + text_in(sample, "id"));
        });
    });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
