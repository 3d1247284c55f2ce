// The tree, struct binding, the memory of waiting parsers, and saving single chunks.
#include "baselines.hpp"
#include "io/compressor.hpp"
#include "io/file.hpp"
#include "npm_peers.hpp"

#include <nbtflow/bind.hpp>
#include <nbtflow/core.hpp>
#include <nbtflow/region.hpp>
#include <nbtflow/tree/tree_builder.hpp>

#include <malloc.h>
#include <unistd.h>

#include <cstdlib>

namespace nbtflow::bench {
namespace {

/// A few fields of whichever document it is: a chunk, a player, a level or an inventory.
struct FewFields {
    struct Inner {
        std::optional<std::int32_t> x;
        std::optional<std::int64_t> time;
        std::optional<TextView> name;
    };

    std::optional<std::int32_t> version;
    std::optional<std::int32_t> x;
    std::optional<TextView> status;
    std::optional<std::array<double, 3>> position;
    std::optional<Inner> inner;
};

constexpr auto nbt_fields(std::type_identity<FewFields::Inner> /*type*/) {
    using Inner = FewFields::Inner;
    return std::tuple{Field{"xPos", &Inner::x}, Field{"Time", &Inner::time}.or_named("LastUpdate"),
                      Field{"LevelName", &Inner::name}};
}

constexpr auto nbt_fields(std::type_identity<FewFields> /*type*/) {
    return std::tuple{Field{"DataVersion", &FewFields::version}, Field{"xPos", &FewFields::x},
                      Field{"Status", &FewFields::status}, Field{"Pos", &FewFields::position},
                      Field{"Level", &FewFields::inner}.or_named("Data")};
}

void bind_few_fields(BytesView document) {
    const Bound<FewFields> bound = read_struct<FewFields>(document);
    if (bound.problem) std::abort();
    keep(bound);
}

/// Building includes freeing, as it does for the peer.
void build_tree(BytesView document) { keep(read_tree(document)); }

Work write_trees(const Dataset& data) {
    const auto trees = std::make_shared<std::vector<Value>>();
    for (const Bytes& document : data.documents) trees->push_back(read_tree(document));
    return {"write tree, " + data.name, data.bytes, [trees, writer = std::make_shared<Writer>()] {
                for (const Value& tree : *trees) {
                    writer->reset();
                    tree.walk(*writer);
                    if (writer->finish()) std::abort();
                }
            }};
}

/// A million keys in all, in compounds of this size. The rate is per key, whatever its length.
Work load_keys(std::int32_t keys) {
    constexpr std::int32_t total = 1000000;
    const auto writer = std::make_shared<Writer>();
    writer->begin_compound();
    for (std::int32_t i = 0; i < keys; ++i) writer->write("key" + std::to_string(total + i), i);
    writer->end_compound().finish().throw_if_set();
    const std::int32_t times = total / keys;
    // Both sizes pass through the same memory. malloc would give fresh pages to the larger only.
    static Bytes memory(std::size_t{320} << 20);
    return {"load " + std::to_string(keys) + " keys",
            static_cast<double>(writer->bytes().size()) * times, [writer, times] {
                std::pmr::monotonic_buffer_resource resource{memory.data(), memory.size()};
                for (std::int32_t i = 0; i < times; ++i) {
                    keep(read_tree(writer->bytes(), {}, &resource));
                }
            }};
}

std::string idle_parser_bytes(const Limits& limits) {
    using namespace std::string_view_literals;
    constexpr std::size_t count = 100000;
    // {Items:[{id:"minecraft:diamond" is cut inside the string.
    const BytesView start =
        to_bytes("\x0a\x09\0\x05Items\x0a\0\0\0\x02\x08\0\x02id\0\x11minecra"sv);
    const auto heap_bytes = [] { return mallinfo2().uordblks + mallinfo2().hblkhd; };
    const std::size_t before = heap_bytes();
    std::vector<PushParser> parsers;
    parsers.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        PushParser& parser = parsers.emplace_back(ReadOptions{Dialect::java_network, limits});
        if (parser.feed(start).status != FeedStatus::need_more) std::abort();
    }
    return std::to_string((heap_bytes() - before) / count) + " bytes each";
}

/// Work that gives `save` the same 32 chunks of the dataset, each with a number.
template <class Save>
Work saving(const Dataset& data, const std::string& name, const Save& save) {
    constexpr std::uint32_t saves = 32;
    const auto chunk = [&data](std::uint32_t number) -> BytesView {
        return data.documents[number * data.documents.size() / saves];
    };
    double bytes = 0;
    for (std::uint32_t i = 0; i < saves; ++i) bytes += static_cast<double>(chunk(i).size());
    return {name + ", " + data.name, bytes, [chunk, save] {
                for (std::uint32_t i = 0; i < saves; ++i) save(i, chunk(i));
            }};
}

/// Into a region with all its 1,024 chunks.
Work save_durably(const Dataset& data, const std::string& path) {
    RegionWriter full{path};
    for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
        full.put_compressed(RegionPosition{}.chunk(slot),
                            data.compressed[slot % data.compressed.size()], Compression::zlib, 1);
    }
    full.commit();
    const auto region = std::make_shared<LiveRegion>(path);
    return saving(data, "save one chunk", [region](std::uint32_t number, BytesView chunk) {
        region->put(RegionPosition{}.chunk(number * 31), chunk, Compression::zlib, 2);
        region->sync();
    });
}

/// Without `with_header` the second sync finds nothing to write, which no safe save can match.
Work save_barely(const Dataset& data, const std::string& path, bool with_header) {
    const auto file = std::make_shared<detail::File>(detail::File::create(path));
    const auto compressor = std::make_shared<detail::Compressor>();
    return saving(data,
                  with_header ? "compress, two writes, two syncs" : "compress, write, two syncs",
                  [=](std::uint32_t number, BytesView chunk) {
                      file->write_at(std::uint64_t{number + 1} << 16U,
                                     compressor->compress(chunk, Compression::zlib));
                      if (::fdatasync(file->descriptor()) != 0) std::abort();
                      if (with_header) file->write_at(0, chunk.first(4));
                      if (::fdatasync(file->descriptor()) != 0) std::abort();
                  });
}

void define_save(Suite& suite) {
    for (int x = 0; const Dataset* data : {&modern_chunks(), &full_chunks()}) {
        const std::string stem = scratch_folder() + "/r." + std::to_string(x++) + ".0";
        const Work save = save_durably(*data, stem + ".mca");
        suite.ratio("save one chunk, durably / compressing, one write and two syncs: " + data->name,
                    save, save_barely(*data, stem + ".data", false), 0.8);
        suite.ratio("the same / with a header's write between the syncs: " + data->name, save,
                    save_barely(*data, stem + ".both", true));
    }
}

void define_tree(Suite& suite) {
    for (const Dataset* data : all_datasets()) {
        suite.ratio("build tree / " + peer_name(PeerWork::owned_tree) + ": " + data->name,
                    over(*data, "build tree", build_tree), peer(PeerWork::owned_tree, *data), 1.5);
    }
    for (const Dataset* data : all_datasets()) {
        suite.ratio("write tree / " + peer_name(PeerWork::write_tree) + ": " + data->name,
                    write_trees(*data), peer(PeerWork::write_tree, *data), 1.2);
    }
    for (const Dataset* data : all_datasets()) {
        if (!has_npm_peers()) break;
        const Dataset& sample = sample_of(*data);
        suite.ratio("build tree / prismarine-nbt: " + sample.name,
                    over(sample, "build tree", build_tree),
                    npm_peers(sample)("prismarine-nbt, NBT to tree"));
    }
    suite.ratio("rate of loading a million keys / 100,000", load_keys(1000000), load_keys(100000));
}

void define_bind(Suite& suite) {
    for (const Dataset* data : all_datasets()) {
        suite.ratio("bind / " + peer_name(PeerWork::borrowed_parse) + ": " + data->name,
                    over(*data, "bind", bind_few_fields), peer(PeerWork::borrowed_parse, *data),
                    1.2);
    }
}

void define_idle(Suite& suite) {
    suite.figure("100,000 push parsers in mid-document",
                 [] { return idle_parser_bytes(Limits::network()); });
    suite.figure("the same with the game's quota",
                 [] { return idle_parser_bytes(Limits::vanilla_network()); });
}

const Group tree_group{"tree", define_tree};
const Group bind_group{"bind", define_bind};
const Group save_group{"save", define_save};
const Group idle_group{"idle", define_idle};

}  // namespace
}  // namespace nbtflow::bench
