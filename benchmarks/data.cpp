// Loads the datasets, and lays them out as worlds.
#include "data.hpp"

#include "process.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/query/path_matcher.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/world/input_file.hpp>

#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <map>

namespace nbtflow::bench {
namespace {

namespace fs = std::filesystem;

void add_document(Dataset& data, BytesView document) {
    data.documents.emplace_back(document.begin(), document.end());
    data.bytes += static_cast<double>(document.size());
}

bool is_full(BytesView chunk) {
    static PathMatcher matcher{{Path{"{Status:'minecraft:full'}"}, Path{"{Status:'full'}"}}};
    bool full = false;
    Reader reader{chunk};
    matcher
        .run(reader,
             [&](std::size_t /*path*/, const RawView& /*match*/) {
                 full = true;
                 return Flow::stop;
             })
        .throw_if_set();
    return full;
}

Dataset load_chunks(std::string name, const std::vector<std::string>& folders, bool only_full) {
    Dataset data{.name = std::move(name)};
    Decompressor decompressor;
    Bytes buffer;
    for (const InputFile& file : list_inputs(folders)) {
        const RegionReader region{file.path};
        for (const RegionEntry& entry : region.entries()) {
            const StoredChunk chunk = region.read_stored(entry, buffer);
            const BytesView document = region.inflate(chunk, decompressor);
            if (chunk.compression() != Compression::zlib || (only_full && !is_full(document)))
                continue;
            add_document(data, document);
            data.compressed.emplace_back(chunk.data.begin(), chunk.data.end());
        }
    }
    return data;
}

std::vector<std::string> modern_folders() {
    if (!corpus_file("").empty()) {
        return {corpus_file("regions/1.18.2"), corpus_file("regions/1.19.4"),
                corpus_file("regions/1.20.6"), corpus_file("regions/1.21.1")};
    }
    const std::string world = scratch_folder() + "/sample";
    if (!fs::exists(world)) run_process({built("sample-world"), world, "1024"});
    return {world + "/region"};
}

Dataset load_small_file(const std::string& name) {
    Dataset data{.name = name};
    add_document(data, load_file(corpus_file("java/" + name)).bytes);
    return data;
}

void write_copies(const BenchWorld& world) {
    const std::vector<Bytes>& chunks = world.data->compressed;
    const std::size_t total = chunks.size() * world.copies;
    fs::create_directories(world.path + "/region");
    for (std::size_t first = 0; first < total; first += RegionPosition::slots) {
        RegionWriter region{world.path + "/region/r." +
                            std::to_string(first / RegionPosition::slots) + ".0.mca"};
        for (std::uint32_t slot = 0; slot < RegionPosition::slots && first + slot < total; ++slot) {
            region.put_compressed(RegionPosition{}.chunk(slot),
                                  chunks[(first + slot) % chunks.size()], Compression::zlib, 1);
        }
        region.commit();
    }
}

}  // namespace

const Dataset& modern_chunks() {
    static const Dataset data = load_chunks("modern", modern_folders(), false);
    return data;
}

const Dataset& full_chunks() {
    static const Dataset data = load_chunks("full", modern_folders(), true);
    return data;
}

std::vector<const Dataset*> all_datasets() {
    std::vector<const Dataset*> all{&modern_chunks(), &full_chunks()};
    if (corpus_file("").empty()) return all;
    static const std::vector<Dataset> more{
        load_chunks("old", {corpus_file("regions/1.8.9"), corpus_file("regions/1.12.2")}, false),
        load_small_file("complex_player.dat"), load_small_file("hypixel.nbt"),
        load_small_file("level.dat")};
    for (const Dataset& data : more) all.push_back(&data);
    return all;
}

double world_megabytes() {
    const char* const setting = std::getenv("NBTFLOW_BENCH_MB");
    return setting == nullptr ? 500 : std::stod(setting);
}

const BenchWorld& bench_world(const Dataset& data, double megabytes) {
    static std::map<std::string, BenchWorld> worlds;
    if (megabytes == 0) megabytes = world_megabytes();
    const auto copies = static_cast<std::size_t>(std::ceil(megabytes * 1e6 / data.bytes));
    const std::string path = scratch_folder() + '/' + data.name + '-' + std::to_string(copies);
    const auto [entry, is_new] = worlds.try_emplace(
        path, BenchWorld{path, &data, copies, data.bytes * static_cast<double>(copies)});
    if (is_new) write_copies(entry->second);
    return entry->second;
}

std::string ten_times(const BenchWorld& world) {
    std::string path = world.path + "-ten-times";
    if (!fs::create_directories(path + "/region")) return path;
    int number = 0;
    for (int copy = 0; copy < 10; ++copy) {
        for (const fs::directory_entry& file : fs::directory_iterator{world.path + "/region"}) {
            fs::create_hard_link(file, path + "/region/r." + std::to_string(number++) + ".0.mca");
        }
    }
    return path;
}

const std::string& scratch_folder() {
    static const struct Folder {
        std::string path = fs::temp_directory_path() / "nbtflow-bench-XXXXXX";
        Folder() {
            if (mkdtemp(path.data()) == nullptr) throw std::runtime_error{"cannot make " + path};
        }
        ~Folder() {
            std::error_code ignored;
            fs::remove_all(path, ignored);
        }
    } folder;
    return folder.path;
}

std::string corpus_file(const std::string& relative) {
    const char* const root = std::getenv("NBTFLOW_CORPUS");
    return root == nullptr || *root == '\0' ? "" : std::string{root} + '/' + relative;
}

std::string describe_data() {
    const Dataset& data = modern_chunks();
    return std::string{corpus_file("").empty() ? "GENERATED chunks, as NBTFLOW_CORPUS is not set"
                                               : "Real chunks"} +
           ": \"modern\" is " + std::to_string(data.documents.size()) + " chunks, " +
           mebibytes(data.bytes) + '.';
}

}  // namespace nbtflow::bench
