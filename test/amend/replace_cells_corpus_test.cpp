// Replacing blocks and biomes in real chunks, against prismarine-chunk, `list`, `diff` and `check`.
#include "game/vanilla_names.hpp"
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <nbtflow/jobs/check.hpp>
#include <nbtflow/jobs/diff.hpp>
#include <nbtflow/jobs/replace_cells.hpp>
#include <nbtflow/region/region_writer.hpp>

#include <algorithm>
#include <random>
#include <set>
#include <sstream>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(replace_cells_corpus)

/// The first finished chunk of a region that has stone, alone in a region of its own.
struct LoneChunk {
    explicit LoneChunk(const std::string& file) : name(file.substr(file.rfind('/'))) {
        Rows{list_table("blocks"), {.where = {"status == full", "id == stone"}, .limit = 1}}.read(
            {corpus(file)}, {.threads = 1}, [&](const RowBatch& batch) {
                place = {static_cast<std::int32_t>(batch[0][2].scalar().integer()),
                         static_cast<std::int32_t>(batch[0][3].scalar().integer())};
                return Flow::stop;
            });
        const RegionReader region{corpus(file)};
        RegionWriter writer{scratch.write("0" + name, "")};
        writer.copy(region, *region.find(place));
        writer.commit();
    }

    /// Makes the next stage as a copy of the last, and returns its folder.
    std::string next_stage() {
        const std::string content = read_file(stage(stages) + name);
        scratch.write(std::to_string(++stages) + name, content);
        return stage(stages);
    }

    [[nodiscard]] std::string stage(int number) const {
        return scratch.path(std::to_string(number));
    }

    /// From the chunk's corner.
    [[nodiscard]] BlockBox box(std::int32_t x1, std::int32_t z1, std::int32_t x2,
                               std::int32_t z2) const {
        return {16 * place.x + x1, 16 * place.z + z1, 16 * place.x + x2, 16 * place.z + z2};
    }

    Scratch scratch;
    std::string name;
    ChunkPosition place;
    int stages = 0;
};

const Destination in_place{.mode = WriteMode::in_place};

InputOptions quietly(std::optional<BlockBox> box = {}) {
    return {.box = box, .threads = 1, .on_problem = [](const Problem& problem) {
                BOOST_TEST((problem.severity == Severity::note), problem.describe());
            }};
}

/// Replaces in one stage of a chunk, and writes the same down for replaced_cells.mjs.
class PeerJob {
public:
    PeerJob(LoneChunk& chunk, const std::string& version) : folder_(chunk.next_stage()) {
        json_ << R"({"version":")" << version << R"(","before":")" << chunk.stage(chunk.stages - 1)
              << R"(","after":")" << folder_ << R"(","chunks":[[)" << chunk.place.x << ','
              << chunk.place.z << R"(]],"rules":[)";
    }

    /// `from` is a regular expression, and `to` the JSON from that member's value on.
    void blocks(const CellReplacement& ours, const std::string& from, const std::string& to,
                const BlockBox& box, int below) {
        CellReplacement limited = ours;
        limited.where.push_back("y < " + std::to_string(below));
        replace_blocks(limited, {folder_}, quietly(box), in_place);
        add("blocks", from, to, box, below);
    }

    void biomes(const std::string& to, const BlockBox& box) {
        replace_biomes({"*", to}, {folder_}, quietly(box), in_place);
        add("biomes", ".*", '"' + to + '"', box, 1000);
    }

    [[nodiscard]] std::string json() const { return json_.str() + "]}"; }

private:
    void add(const char* table, const std::string& from, const std::string& to, const BlockBox& box,
             int below) {
        json_ << std::exchange(comma_, ",") << R"({"table":")" << table << R"(","from":")" << from
              << R"(","to":)" << to << R"(,"box":[)" << box.x1 << ',' << box.z1 << ',' << box.x2
              << ',' << box.z2 << R"(],"below":)" << below << '}';
    }

    std::string folder_;
    std::ostringstream json_;
    const char* comma_ = "";
};

/// Each column of a row gets a block of its own, and the air of another is filled to the top.
std::string widening_job(LoneChunk& chunk, const std::string& version) {
    PeerJob job{chunk, version};
    const bool is_numbered = version == "1.12.2";
    for (int i = 0; i < 16; ++i) {
        const std::string value = std::to_string(i);
        const std::string water = R"("water","properties":{"level":")" + value + "\"}";
        job.blocks({"*", is_numbered ? "35:" + value : "water[level=" + value + ']'}, "(?!air$).*",
                   is_numbered ? "35,\"data\":" + value : water, chunk.box(i, 3, i, 3), 40);
    }
    job.blocks({"air", is_numbered ? "17:4" : "oak_log[axis=x]"}, "air",
               is_numbered ? R"(17,"data":4)" : R"("oak_log","properties":{"axis":"x"})",
               chunk.box(5, 9, 7, 9), 250);
    job.biomes("desert", chunk.box(0, 0, 4, 8));
    job.biomes("jungle", chunk.box(8, 8, 15, 9));
    return job.json();
}

std::string narrowing_job(LoneChunk& chunk, const std::string& version) {
    PeerJob job{chunk, version};
    job.blocks({"*", "glass"}, "(?!air$).*",
               version == "1.12.2" ? R"(20,"data":0)" : R"("glass","properties":{})",
               chunk.box(0, 0, 15, 15), 37);
    job.biomes("beach", chunk.box(0, 0, 15, 15));
    return job.json();
}

BOOST_AUTO_TEST_CASE(prismarine_chunk_reads_every_cell_as_expected,
                     *needs_corpus() * needs_node()) {
    const std::pair<std::string, std::string> regions[] = {
        {"1.12.2", "regions/1.12.2/r.0.-1.mca"},    {"1.13.2", "regions/1.13.2/r.-1.-1.mca"},
        {"1.15.2", "world-1.15/region/r.0.-1.mca"}, {"1.16", "regions/1.16/r.0.-1.mca"},
        {"1.18.2", "regions/1.18.2/r.0.0.mca"},     {"1.21.1", "regions/1.21.1/r.0.0.mca"}};
    std::vector<std::unique_ptr<LoneChunk>> chunks;
    std::string jobs;
    for (const auto& [version, file] : regions) {
        LoneChunk& chunk = *chunks.emplace_back(std::make_unique<LoneChunk>(file));
        jobs.append(jobs.empty() ? "[" : ",").append(widening_job(chunk, version));
        jobs.append(",").append(narrowing_job(chunk, version));
    }
    const RunResult result = run_node("replaced_cells.mjs", {}, {.input = jobs + ']'});
    BOOST_TEST_REQUIRE(result.exit_code == 0, result.err);
    const std::vector<std::string> lines = result.lines();
    BOOST_TEST_REQUIRE(lines.size() == 2 * std::size(regions));
    for (std::size_t i = 0; i < lines.size(); ++i) {
        BOOST_TEST_CONTEXT(regions[i / 2].first << ": " << lines[i]) {
            BOOST_TEST(contains(lines[i], " wrong 0 "));
            BOOST_TEST(!lines[i].starts_with("replaced 0"));
            if (i < 2) continue;
            BOOST_TEST(!contains(lines[i], i % 2 == 0 ? "wider 0" : "narrower 0"));
        }
    }
}

std::multiset<std::string> lines_of(const std::string& text) {
    std::multiset<std::string> lines;
    std::istringstream stream{text};
    for (std::string line; std::getline(stream, line);) {
        if (!line.empty()) lines.insert(line);
    }
    return lines;
}

BOOST_AUTO_TEST_CASE(diff_gives_exactly_the_rows_that_list_chose, *needs_corpus()) {
    std::mt19937 random{20};
    const auto pick = [&](std::int32_t count) {
        return static_cast<std::int32_t>(random() % static_cast<std::uint32_t>(count));
    };
    for (const char* const file :
         {"regions/beta/r.1.-1.mcr", "regions/1.8.9/r.-1.0.mca", "regions/1.13.2/r.-1.-1.mca",
          "world-1.15/region/r.0.-1.mca", "regions/1.16/r.0.-1.mca", "regions/1.19.4/r.0.0.mca",
          "regions/1.20.6/r.0.0.mca"}) {
        LoneChunk chunk{file};
        const std::pair<const char*, const char*> rounds[] = {
            {"bed*k", "id == bedrock"}, {"stone", "id == stone"}, {"*", "id != sponge"}};
        for (const auto& [from, listed] : rounds) {
            const BlockBox box = chunk.box(pick(4), pick(4), 10 + pick(6), 10 + pick(6));
            const std::string condition = "y < " + std::to_string(20 + pick(20)) +
                                          " or x == " + std::to_string(box.x1 + pick(6));
            const std::string before = chunk.stage(chunk.stages);
            const std::string after = chunk.next_stage();
            const CellReplacementStats stats =
                replace_blocks({from, "sponge", {condition}}, {after}, quietly(box), in_place);

            std::ostringstream inside;
            inside << "x >= " << box.x1 << " and x <= " << box.x2 << " and z >= " << box.z1
                   << " and z <= " << box.z2;
            const auto chosen = lines_of(
                rows_as_text(list_table("blocks"),
                             {.where = {listed, condition, inside.str()}, .columns = {"x,y,z,id"}},
                             {before}, 0));
            const auto changed = lines_of(rows_as_text(
                diff_table("blocks"), {.columns = {"x,y,z,old_id"}}, {before, after}, 0));
            BOOST_TEST_CONTEXT(file << ": " << from << " where " << condition) {
                BOOST_TEST(!chosen.empty());
                BOOST_TEST((chosen == changed));
                BOOST_TEST(stats.written.values == chosen.size());
                BOOST_TEST(rows_as_text(diff_table("blocks"), {.where = {"id != sponge"}},
                                        {before, after}) == "\n");
                BOOST_TEST(rows_as_text(check_table(), {}, {after}) == "\n");
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(the_names_of_each_release_agree_with_minecraft_data, *needs_node()) {
    const RunResult result = run_node(
        "vanilla_names.mjs", {"1.13.2", "1.14.4", "1.15.2", "1.16.5", "1.17.1", "1.18.2", "1.19.2",
                              "1.20.1", "1.21.1", "1.21.4", "1.21.5", "1.21.11"});
    BOOST_TEST_REQUIRE(result.exit_code == 0, result.err);
    std::map<std::pair<std::string, std::int64_t>, std::set<std::string>> theirs;
    std::map<std::string, std::set<std::string>> properties;
    for (const std::string& line : result.lines()) {
        std::string kind;
        std::int64_t version = 0;
        std::string name;
        std::istringstream{line} >> kind >> version >> name;
        if (kind == "has") {
            properties["minecraft:" + name.substr(0, name.find('='))].insert(
                name.substr(name.find('=') + 1));
            continue;
        }
        if (kind != "property") {
            theirs[{kind, version}].insert("minecraft:" + name);
            continue;
        }
        const auto known = detail::vanilla_properties().find(name.substr(0, name.find('=')));
        BOOST_TEST((known != detail::vanilla_properties().end() &&
                    std::ranges::count(known->second, name.substr(name.find('=') + 1)) > 0),
                   name);
    }
    for (const auto& [block, since] : detail::vanilla_blocks()) {
        const std::vector<std::string> names = detail::properties_of(block);
        std::set<std::string> ours{names.begin(), names.end()};
        // Only versions that the peer is not asked about have these.
        if (block == "minecraft:cauldron") ours.erase("level");
        if (block == "minecraft:jigsaw") ours.erase("facing");
        if (block == "minecraft:creaking_heart") ours.erase("creaking");
        BOOST_TEST((ours == properties[block]), block);
    }
    BOOST_TEST(theirs.size() == 19U);
    for (const auto& [key, names] : theirs) {
        const auto& [kind, version] = key;
        std::set<std::string> ours;
        for (const auto& [name, since] :
             kind == "blocks" ? detail::vanilla_blocks() : detail::vanilla_biomes()) {
            if (since <= version) ours.emplace(detail::block_name_at(name, version));
        }
        BOOST_TEST((ours == names), kind << " of " << version);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
