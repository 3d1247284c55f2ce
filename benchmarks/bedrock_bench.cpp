// Scans of a Bedrock world, against a loop that only inflates its blocks, and Mojang's LevelDB.
#include "../test/support/bedrock_values.hpp"
#include "leveldb/cursor.hpp"
#include "npm_peers.hpp"
#include "stores/bedrock/keys.hpp"

#include <libdeflate.h>

#include <filesystem>
#include <fstream>
#include <random>

namespace nbtflow::bench {
namespace {

namespace fs = std::filesystem;
using detail::leveldb::BlockHandle;
using test::Write;

/// The keys of a chunk without their position, and their values.
using ChunkValues = std::vector<Write>;

std::vector<ChunkValues> natural_chunks(const std::string& world) {
    const detail::leveldb::Database database{world + "/db", Limits{}.max_inflated_bytes};
    std::map<std::string, ChunkValues> by_position;
    detail::leveldb::Cursor cursor{database};
    cursor.seek({});
    while (const detail::leveldb::Entry* const entry = cursor.next()) {
        if (!detail::bedrock::ChunkKey::parse(entry->key)) continue;
        by_position[std::string{entry->key.substr(0, 8)}].push_back(
            {std::string{entry->key.substr(8)}, std::string{entry->value}});
    }
    std::vector<ChunkValues> chunks;
    chunks.reserve(by_position.size());
    for (auto& [position, values] : by_position) chunks.push_back(std::move(values));
    return chunks;
}

/// Stone with veins of other blocks, where there is no corpus.
std::vector<ChunkValues> made_up_chunks() {
    std::string palette = test::little(12, 4);
    for (int i = 0; i < 12; ++i) {
        palette += test::bedrock_nbt("{name:'minecraft:block_" + std::to_string(i) +
                                     "',states:{},version:18168865}");
    }
    std::mt19937 random{1};
    std::vector<ChunkValues> chunks(200, {test::chunk_key("", 44, "\x28")});
    for (ChunkValues& chunk : chunks) {
        for (int y = 0; y < 10; ++y) {
            std::string value = "\x09\x01" + test::little(y, 1) + '\x08' + std::string(2048, '\0');
            for (int vein = 0; vein < 200; ++vein)
                value.replace(4 + random() % 2046, 2, 2, static_cast<char>(random() % 12 * 17));
            chunk.push_back(test::subchunk_key("", y, value + palette));
        }
    }
    return chunks;
}

/// Writes keys that come in order into the tables of one level, cut as the game cuts them.
class LevelWriter {
public:
    LevelWriter(test::DatabaseFiles& made, std::string folder, std::uint64_t level)
        : made_(made), folder_(std::move(folder)), level_(level) {}

    void add(Write write) {
        write.sequence = 10 - level_;
        const std::size_t size = write.value.value_or("").size();
        bytes += static_cast<double>(write.key.size() + size);
        held_bytes_ += size;
        held_.push_back(std::move(write));
        if (held_bytes_ >= inflated_table_bytes) finish();
    }

    void finish() {
        if (held_.empty()) return;
        const std::string name = made_.add_table(level_, std::exchange(held_, {}), {160 << 10});
        std::ofstream{folder_ + name, std::ios::binary} << made_.files.extract(name).mapped();
        held_bytes_ = 0;
    }

    double bytes = 0;

private:
    static constexpr std::size_t inflated_table_bytes = std::size_t{14} << 20;

    test::DatabaseFiles& made_;
    std::string folder_;
    std::uint64_t level_;
    std::vector<Write> held_;
    std::size_t held_bytes_ = 0;
};

std::string cow_record(std::uint64_t id) {
    std::string snbt = "{identifier:'minecraft:cow',UniqueID:" + std::to_string(id) + "L,Pos:[" +
                       std::to_string(id * 7 % 999) + ".25f,64f,3f],Attributes:[";
    for (int i = 0; i < 14; ++i) {
        snbt += i == 0 ? "{Name:'minecraft:attribute_" : ",{Name:'minecraft:attribute_";
        (snbt += std::to_string(i)) +=
            "',Base:1f,Current:1f,DefaultMax:9f,DefaultMin:0f,Max:9f,Min:0f}";
    }
    return test::bedrock_nbt(snbt + "]}");
}

/// Three levels: every 10th chunk has been saved again, and every 100th a third time. Every other
/// chunk has an entity.
BenchWorld make_bedrock_world(const std::vector<ChunkValues>& chunks, double bytes) {
    double all_bytes = 0;
    for (const ChunkValues& chunk : chunks) {
        for (const Write& write : chunk)
            all_bytes += static_cast<double>(write.value.value_or("").size());
    }
    std::vector<std::string> places(
        static_cast<std::size_t>(bytes / 1.11 / all_bytes * static_cast<double>(chunks.size())));
    for (std::size_t i = 0; i < places.size(); ++i)
        places[i] = test::chunk_place(static_cast<int>(i % 400) - 200, static_cast<int>(i / 400));
    std::ranges::sort(places);

    BenchWorld world{.path = scratch_folder() + "/bedrock-" + std::to_string(places.size())};
    const std::string folder = world.path + "/db/";
    fs::create_directories(folder);
    test::DatabaseFiles made;
    for (const auto& [level, step] : {std::pair{3U, 1U}, {2U, 10U}, {1U, 100U}}) {
        LevelWriter writer{made, folder, level};
        for (std::size_t i = 0; i < places.size(); i += step) {
            for (const Write& write : chunks[i / step % chunks.size()])
                writer.add({places[i] + write.key, write.value});
        }
        writer.finish();
        world.bytes += writer.bytes;
    }
    const auto id_of = [](std::size_t i) {
        std::string id = test::little(i, 8);
        std::ranges::reverse(id);
        return id;
    };
    LevelWriter actors{made, folder, 4};  // Their keys lie among those of the other levels.
    for (std::size_t i = 0; i < places.size(); i += 2)
        actors.add({"actorprefix" + id_of(i), cow_record(i)});
    for (std::size_t i = 0; i < places.size(); ++i)
        actors.add({"digp" + places[i], i % 2 == 0 ? id_of(i) : ""});
    actors.finish();
    world.bytes += actors.bytes;
    for (const auto& [name, content] : made.finish())
        std::ofstream{folder + name, std::ios::binary} << content;
    return world;
}

/// The stored blocks are in memory already.
Work inflating(const BenchWorld& world) {
    const detail::leveldb::Database database{world.path + "/db", Limits{}.max_inflated_bytes};
    detail::leveldb::BlockReader reader{database.max_inflated_bytes()};
    const auto blocks = std::make_shared<std::vector<Bytes>>();
    for (std::size_t i = 0; i < database.manifest().tables.size(); ++i) {
        const auto table = database.open_table(i, reader);
        for (std::size_t block = 0; block < table->blocks(); ++block) {
            const BlockHandle at = table->handle(block);
            keep(table->file().read_at(at.offset, blocks->emplace_back(at.size)));
        }
    }
    return {"inflate a database's blocks", world.bytes, [blocks] {
                const std::shared_ptr<libdeflate_decompressor> codec{
                    libdeflate_alloc_decompressor(), libdeflate_free_decompressor};
                Bytes out(std::size_t{1} << 20);
                for (const Bytes& block : *blocks) {
                    std::size_t size = 0;
                    if (libdeflate_deflate_decompress(codec.get(), block.data(), block.size(),
                                                      out.data(), out.size(), &size) != 0)
                        throw std::runtime_error{"a block does not inflate"};
                }
            }};
}

/// Opening a database with it writes to it, so each run gets links to the tables.
Work mojangs_iteration(const BenchWorld& world) {
    const std::string folder = scratch_folder() + "/leveldb-peer";
    fs::create_directories(folder);
    fs::copy(source("test/interop/leveldb_peer.mjs"), folder);
    fs::create_directory_symlink(npm_folder(), folder + "/node_modules");
    return {"leveldb-zlib's iteration", world.bytes, [folder, from = world.path + "/db"] {
                fs::remove_all(folder + "/db");
                fs::copy(from, folder + "/db",
                         fs::copy_options::create_hard_links | fs::copy_options::recursive);
                run_process({"node", folder + "/leveldb_peer.mjs", "count", folder + "/db"});
            }};
}

void define_bedrock(Suite& suite) {
    const std::string natural = corpus_file("bedrock-worlds/1.26.0.mcworld");
    const std::vector<ChunkValues> chunks =
        natural.empty() ? made_up_chunks() : natural_chunks(natural);
    const double bytes = world_megabytes() * 1e6;
    const BenchWorld world = make_bedrock_world(chunks, bytes);
    const Work inflate = inflating(world);
    const Work scan = command_work(world, {"scan", "--count", "-j", "1"});
    const Work blocks = command_work(world, {"list", "blocks", "--by", "id", "-j", "1"});
    suite.ratio("Bedrock: scan --count / inflating its blocks", scan, inflate, 0.8);
    suite.ratio("Bedrock: list blocks --by id / inflating its blocks", blocks, inflate, 0.4);
    suite.ratio("Bedrock: scan --count, -j 2 / -j 1",
                command_work(world, {"scan", "--count", "-j", "2"}), scan, 1.7);
    if (has_npm_peers())
        suite.ratio("Bedrock: scan --count / leveldb-zlib's iteration", scan,
                    mojangs_iteration(world));
    const auto memory_on = [](const BenchWorld& input) {
        return mebibytes(peak_memory(command_on(input.path, {"scan", "--count", "-j", "2"})));
    };
    suite.figure("Bedrock: peak memory, -j 2", [=] { return memory_on(world); });
    suite.figure("Bedrock: peak memory at ten times the size",
                 [=] { return memory_on(make_bedrock_world(chunks, 10 * bytes)); });
}

const Group bedrock_group{"bedrock", define_bedrock};

}  // namespace
}  // namespace nbtflow::bench
