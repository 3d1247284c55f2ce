// Damages a world as disks and crashes do. A strict `list` must never be short in silence.
#include "support/game_support.hpp"
#include "support/small_world.hpp"

#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

#include <algorithm>
#include <filesystem>
#include <random>
#include <set>
#include <sstream>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(disk_damage)

constexpr std::size_t page = 4096;
const std::string terrain_file = "region/r.0.0.mca";
const std::string entities_file = "entities/r.0.0.mca";
const std::string external_file = "region/c.3.0.mcc";
const std::string player_file = "playerdata/11111111-2222-4333-8444-555555555555.dat";

/// Every chunk has rows of its own in each table. Its terrain takes one, two or three sectors.
struct World : Scratch {
    Snapshot sound;

    World() {
        std::mt19937 random{1};
        const auto noise = [&](std::size_t bytes) {
            std::string text = "noise:[L;";
            for (std::size_t i = 0; i < bytes / 4; ++i) (text += std::to_string(random())) += "L,";
            return text + "]";
        };
        const auto nbt = [](const std::string& snbt) { return parse_text(snbt).bytes; };
        write("w/level.dat", compress(nbt("{Data:{DataVersion:3700}}"), Compression::gzip));
        write("w/" + player_file,
              compress(nbt("{Pos:[1d,2d,3d],Inventory:[{Slot:0b,id:elytra,Count:1b}]," +
                           noise(5000) + "}"),
                       Compression::gzip));
        RegionWriter terrain{write("w/" + terrain_file, "")};
        RegionWriter entities{write("w/" + entities_file, "")};
        for (int x = 0; x < 6; ++x) {
            const auto with_x = [&](std::string snbt) {
                std::ranges::replace(snbt, 'X', static_cast<char>('0' + x));
                return nbt(snbt);
            };
            terrain.put(
                {x, 0},
                with_x("{DataVersion:3700,xPos:X,zPos:0,Status:full,InhabitedTime:XL,"
                       "sections:[{Y:0b,block_states:{palette:[{Name:bX}]},biomes:{palette:[mX]}}],"
                       "block_entities:[{id:chest,x:X,y:0,z:0,CustomName:'nX',Items:[{Slot:0b,id:"
                       "iX,Count:2b}]}]," +
                       noise(x % 3 * 3500) + "}"),
                x % 2 == 0 ? Compression::gzip : Compression::zlib, 1000 + x);
            entities.put(
                {x, 0},
                with_x("{DataVersion:3700,Position:[I;X,0],Entities:[{id:eX,Pos:[Xd,0d,0d]}]}"),
                Compression::zlib, 1000 + x);
        }
        terrain.commit();
        entities.commit();
        make_external(3);
        sound = snapshot(path("w"));
    }

    /// Moves a chunk's data to an `.mcc` file, without the megabyte that would put it there.
    void make_external(std::size_t slot) const {
        std::string region = read_file(path("w/" + terrain_file));
        const auto byte = [&](std::size_t at) {
            return std::size_t{static_cast<unsigned char>(region[at])};
        };
        const std::size_t start = byte(4 * slot + 2) * page;
        write("w/" + external_file,
              region.substr(start + 5, byte(start + 2) * 256 + byte(start + 3) - 1));
        region.replace(start, page, page, '\0').replace(start, 5, to_chars(hex("00000001 82")));
        write("w/" + terrain_file, region);
    }

    /// The rows and problems of each table.
    [[nodiscard]] std::vector<std::string> answers() const {
        std::vector<std::string> all;
        for (const std::string_view name : list_table_names()) {
            RowQuery query;
            if (name == "blocks" || name == "biomes") query.by = {"chunk_x", "id"};
            if (name == "chunks") query.by = {"chunk_x", "status", "inhabited_time"};
            all.push_back(rows_as_text(list_table(name), query, {path("w")}, 1,
                                       {.strict = true, .threads = 1}));
        }
        return all;
    }
};

bool tells_of_damage(const std::string& answer) { return contains(answer, "\nerror: "); }

/// Swapped sectors may change the order of the rows.
bool has_same_lines(const std::string& one, const std::string& other) {
    const auto lines = [](const std::string& text) {
        std::multiset<std::string> all;
        std::istringstream stream{text};
        for (std::string line; std::getline(stream, line);) all.insert(line);
        return all;
    };
    return lines(one) == lines(other);
}

/// Those of docs/repair.md, "Damage that looks like a deletion", that this test can make.
bool looks_like_deletion(const std::string& name, const std::optional<std::string>& damaged) {
    if (!damaged) return name != external_file;
    if (damaged->empty()) return name.ends_with(".mca");
    return name == entities_file && damaged->size() > 2 * page &&
           damaged->find_first_not_of('\0') >= page && damaged->find_first_not_of('\0') < 2 * page;
}

BOOST_AUTO_TEST_CASE(a_strict_list_is_whole_or_says_that_it_is_not) {
    const World world;
    const std::vector<std::string> whole = world.answers();
    for (const std::string& answer : whole)
        BOOST_REQUIRE_MESSAGE(answer.size() > 1 && !tells_of_damage(answer), answer);

    const std::vector<std::string> names{terrain_file,  terrain_file, entities_file, entities_file,
                                         external_file, player_file,  "level.dat"};
    std::mt19937 random{16};
    std::size_t told = 0;
    for (int round = 0; round < 160; ++round) {
        const std::string& name = names[random() % names.size()];
        std::string bytes = world.sound.at(name);
        const std::size_t pages = (bytes.size() + page - 1) / page;
        // Half of the damage falls on the first two pages, which are a region's header.
        const auto some_page = [&] {
            return random() % (random() % 2 == 0 ? std::min<std::size_t>(pages, 2) : pages) * page;
        };
        const std::size_t at = some_page();
        const std::size_t other = some_page();
        const std::size_t size = bytes.size();
        const int kind = round % 8;
        if (kind < 3) {
            bytes.replace(at, (1 + kind / 2) * page, (1 + kind / 2) * page, '\0').resize(size);
        } else if (kind < 5) {
            bytes.resize(kind == 3 ? at : std::min(at + random() % page, size - 1));
        } else if (kind < 7) {
            bytes.resize(pages * page);
            if (at != other) std::swap_ranges(&bytes[at], &bytes[at] + page, &bytes[other]);
            bytes.resize(size);
        }
        const std::optional<std::string> damaged = kind < 7 ? std::optional{bytes} : std::nullopt;
        if (looks_like_deletion(name, damaged)) continue;

        world.write("w/" + name, bytes);
        if (!damaged) std::filesystem::remove(world.path("w/" + name));
        const std::vector<std::string> answers = world.answers();
        for (std::size_t table = 0; table < whole.size(); ++table) {
            told += tells_of_damage(answers[table]) ? 1 : 0;
            BOOST_TEST(
                (tells_of_damage(answers[table]) || has_same_lines(answers[table], whole[table])),
                "round " << round << ", kind " << kind << " at " << at << " and " << other << " of "
                         << name << ": " << list_table_names()[table] << answers[table]);
        }
        world.write("w/" + name, world.sound.at(name));
    }
    BOOST_TEST(told > 100U);
}

BOOST_AUTO_TEST_CASE(swapped_chunks_are_reported_under_strict) {
    const World world;
    for (const std::string& name : {terrain_file, entities_file}) {
        std::string bytes = world.sound.at(name);
        std::swap_ranges(bytes.begin(), bytes.begin() + 4, bytes.begin() + 4);
        const std::string path = world.write("w/" + name, bytes);
        BOOST_TEST(!tells_of_damage(rows_as_text(list_table("items"), {}, {path})));
        const std::string strict =
            rows_as_text(list_table("items"), {}, {path}, 4, {.strict = true});
        BOOST_TEST(
            contains(strict, "error: r.0.0.mca: chunk (1, 0): it says that it is chunk (0, 0)"),
            strict);
    }
}

BOOST_AUTO_TEST_CASE(what_the_game_leaves_is_no_alarm) {
    const World world;
    world.write("w/region/r.1.0.mca", "");
    world.write("w/region/r.2.0.mca", std::string(2 * page, '\0'));
    // The game clears the entry of each chunk that has become empty, stamps it and leaves its data.
    world.write("w/" + entities_file,
                std::string{world.sound.at(entities_file)}.replace(0, page, page, '\0'));
    for (const std::string& answer : world.answers())
        BOOST_TEST((!tells_of_damage(answer) && !contains(answer, "warning")), answer);
}

BOOST_AUTO_TEST_SUITE_END()
