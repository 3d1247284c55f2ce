// The baselines' own loops, which share no code with nbtflow.
#include "baselines.hpp"

#include <dlfcn.h>
#include <libdeflate.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <memory>
#include <stdexcept>
#include <thread>

namespace nbtflow::bench {
namespace {

constexpr std::size_t largest_chunk = std::size_t{4} << 20;

void inflate_share(const BenchWorld& world, unsigned share, unsigned shares, bool deflates) {
    const std::unique_ptr<std::byte[]> out{new std::byte[largest_chunk]};
    const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> inflater{
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor};
    const std::unique_ptr<std::byte[]> packed{deflates ? new std::byte[largest_chunk] : nullptr};
    const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> deflater{
        deflates ? libdeflate_alloc_compressor(6) : nullptr, libdeflate_free_compressor};
    const std::vector<Bytes>& chunks = world.data->compressed;
    const std::size_t total = chunks.size() * world.copies;
    for (std::size_t i = total * share / shares; i < total * (share + 1) / shares; ++i) {
        const Bytes& chunk = chunks[i % chunks.size()];
        std::size_t size = 0;
        if (libdeflate_zlib_decompress(inflater.get(), chunk.data(), chunk.size(), out.get(),
                                       largest_chunk, &size) != LIBDEFLATE_SUCCESS) {
            std::abort();
        }
        if (deflates) {
            keep(libdeflate_zlib_compress(deflater.get(), out.get(), size, packed.get(),
                                          largest_chunk));
        }
    }
}

Work loop_on_threads(const std::string& name, const BenchWorld& world, unsigned threads,
                     bool deflates) {
    return {name + " on " + std::to_string(threads) + ", " + world.path, world.bytes,
            [&world, threads, deflates] {
                std::vector<std::jthread> others;
                for (unsigned share = 1; share < threads; ++share)
                    others.emplace_back(inflate_share, std::cref(world), share, threads, deflates);
                inflate_share(world, 0, threads, deflates);
            }};
}

class PlainSkip {
public:
    explicit PlainSkip(BytesView document)
        : at_(reinterpret_cast<const unsigned char*>(document.data())),
          end_(at_ + document.size()) {}

    bool document() { return has(1) && entry(*at_++, 0) && at_ == end_; }

private:
    [[nodiscard]] bool has(std::size_t bytes) const {
        return static_cast<std::size_t>(end_ - at_) >= bytes;
    }

    bool advance(std::size_t bytes) {
        if (!has(bytes)) return false;
        at_ += bytes;
        return true;
    }

    bool string() { return advance(2) && advance(std::size_t{at_[-2]} << 8U | at_[-1]); }

    [[nodiscard]] std::size_t last_count() const {
        return std::size_t{at_[-4]} << 24U | std::size_t{at_[-3]} << 16U |
               std::size_t{at_[-2]} << 8U | at_[-1];
    }

    bool entry(unsigned tag, int depth) { return string() && value(tag, depth); }

    bool value(unsigned tag, int depth) {
        constexpr std::array<std::size_t, 13> widths{0, 1, 2, 4, 8, 4, 8, 1, 0, 0, 0, 4, 8};
        if (tag > 12 || depth > 512) return false;
        if (tag <= 6) return advance(widths[tag]);
        if (tag == 8) return string();
        if (tag == 10) {
            while (advance(1)) {
                if (at_[-1] == 0) return true;
                if (!entry(at_[-1], depth + 1)) return false;
            }
            return false;
        }
        if (tag != 9) return advance(4) && advance(last_count() * widths[tag]);
        if (!advance(5)) return false;
        const unsigned element = at_[-5];
        if (element <= 6) return advance(last_count() * widths[element]);
        for (std::size_t left = last_count(); left > 0; --left) {
            if (!value(element, depth + 1)) return false;
        }
        return true;
    }

    const unsigned char* at_;
    const unsigned char* end_;
};

void* peer_library() {
    const char* const path = std::getenv("NBTFLOW_BENCH_PEERS");
    if (path == nullptr) return nullptr;
    static void* const library = dlopen(path, RTLD_NOW);
    if (library == nullptr) throw std::runtime_error{dlerror()};
    return library;
}

template <class Function>
Function* peer_function(const char* name) {
    void* const function = dlsym(peer_library(), name);
    if (function == nullptr)
        throw std::runtime_error{std::string{"NBTFLOW_BENCH_PEERS lacks "} + name};
    return reinterpret_cast<Function*>(function);
}

Work peer_parse(const char* name, const Dataset& data) {
    auto* const parse = peer_function<bool(const std::byte*, std::size_t)>(name);
    return over(data, name, [parse](BytesView document) {
        if (!parse(document.data(), document.size())) std::abort();
    });
}

Work peer_write(const Dataset& data) {
    auto* const load = peer_function<void*(const std::byte*, std::size_t)>("simdnbt_load");
    auto* const write = peer_function<std::size_t(void*)>("simdnbt_write");
    std::vector<void*> trees;
    trees.reserve(data.documents.size());
    for (const Bytes& document : data.documents)
        trees.push_back(load(document.data(), document.size()));
    return {"simdnbt_write, " + data.name, data.bytes, [trees, write] {
                for (void* const tree : trees) keep(write(tree));
            }};
}

/// Each peer's rate over the plain skip loop's, on an AMD EPYC (Zen 5), in the order of PeerWork.
double recorded_ratio(PeerWork work, const Dataset& data) {
    static const std::map<std::string, std::array<double, 3>> ratios{
        {"modern", {5.85 / 5.8, 0.92 / 5.8, 0.68 / 5.8}},
        {"full", {8.67 / 9.4, 1.06 / 9.4, 0.91 / 9.4}},
        {"old", {29.0 / 31, 4.08 / 31, 6.72 / 31}},
        {"complex_player.dat", {2.77 / 3.9, 0.53 / 3.9, 1.40 / 3.9}},
        {"hypixel.nbt", {5.66 / 8.0, 0.84 / 8.0, 2.88 / 8.0}},
        {"level.dat", {3.57 / 3.8, 0.94 / 3.8, 2.48 / 3.8}}};
    return ratios.at(data.name)[static_cast<std::size_t>(work)];
}

}  // namespace

Work libdeflate_loop(const BenchWorld& world, unsigned threads) {
    return loop_on_threads("libdeflate", world, threads, false);
}

Work repacking_loop(const BenchWorld& world, unsigned threads) {
    return loop_on_threads("libdeflate both ways", world, threads, true);
}

Work zlib_loop(const Dataset& data) {
    return {"zlib, " + data.name, data.bytes,
            [&data, out = std::vector<Bytef>(largest_chunk)]() mutable {
                for (const Bytes& chunk : data.compressed) {
                    uLongf size = out.size();
                    if (uncompress(out.data(), &size, reinterpret_cast<const Bytef*>(chunk.data()),
                                   chunk.size()) != Z_OK) {
                        std::abort();
                    }
                }
            }};
}

Work plain_skip(const Dataset& data) {
    return over(data, "plain skip", [](BytesView document) {
        if (!PlainSkip{document}.document()) std::abort();
    });
}

Speed peer(PeerWork work, const Dataset& data) {
    if (peer_library() == nullptr) return {plain_skip(data), recorded_ratio(work, data)};
    if (work == PeerWork::owned_tree) return peer_parse("na_nbt_owned", data);
    if (work == PeerWork::write_tree) return peer_write(data);
    Speed faster = peer_parse("na_nbt_borrowed", data);
    faster.unless_faster = peer_parse("simdnbt_borrowed", data);
    return faster;
}

std::string peer_name(PeerWork work) {
    constexpr std::array<const char*, 3> names{"faster Rust peer", "na_nbt's tree",
                                               "simdnbt's write"};
    return names[static_cast<std::size_t>(work)] +
           std::string{peer_library() == nullptr ? " (estimated)" : ""};
}

}  // namespace nbtflow::bench
