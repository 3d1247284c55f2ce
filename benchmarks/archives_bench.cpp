// A scan of an archive, against a scan of its folder plus libarchive alone reading the members.
#include "process.hpp"

#include <archive.h>

#include <array>
#include <memory>
#include <stdexcept>

namespace nbtflow::bench {
namespace {

struct Archiver {
    std::string extension;
    /// Writes the current folder to "$1".
    std::string script;
};

std::string archive_of(const std::string& folder, const Archiver& archiver) {
    std::string path = folder + '.' + archiver.extension;
    run_process({"sh", "-c", "cd \"$0\" && " + archiver.script, folder, path});
    return path;
}

void read_members(const std::string& path) {
    const std::unique_ptr<archive, decltype(&archive_read_free)> reader{archive_read_new(),
                                                                        archive_read_free};
    archive_read_support_filter_all(reader.get());
    archive_read_support_format_all(reader.get());
    std::array<char, std::size_t{64} << 10> piece{};
    if (archive_read_open_filename(reader.get(), path.c_str(), piece.size()) != ARCHIVE_OK)
        throw std::runtime_error{"libarchive cannot open " + path};
    for (archive_entry* entry = nullptr;
         archive_read_next_header(reader.get(), &entry) == ARCHIVE_OK;) {
        while (archive_read_data(reader.get(), piece.data(), piece.size()) > 0) keep(piece);
    }
}

void define_archives(Suite& suite) {
    const BenchWorld& world = bench_world(modern_chunks());
    const std::vector<std::string> scan{"scan", "--each", "block_entities[]", "--count", "-j", "1"};
    const std::vector<Archiver> archivers{
        {"zip", "zip -qr1 \"$1\" ."},
        {"tar", "tar --hard-dereference -cf \"$1\" ."},
        {"tar.gz", "tar --hard-dereference -c . | gzip -1 >\"$1\""},
        {"tar.zst", "tar --hard-dereference -c . | zstd -q >\"$1\""},
        {"tar.xz", "tar --hard-dereference -c . | xz -0 >\"$1\""}};
    for (const Archiver& archiver : archivers) {
        BenchWorld packed = world;
        packed.path = archive_of(world.path, archiver);
        const Work both{"folder and libarchive, " + archiver.extension, world.bytes,
                        [folder = command_work(world, scan), path = packed.path] {
                            folder.run();
                            read_members(path);
                        }};
        suite.ratio("scan of a " + archiver.extension + " / folder plus libarchive alone",
                    command_work(packed, scan), both, 1 / 1.15);
        suite.figure("peak memory, " + archiver.extension,
                     [=] { return mebibytes(peak_memory(command_on(packed.path, scan))); });
    }
    // One that is read by position and one that is read in order. The others are slow to make.
    for (const Archiver& archiver : {Archiver{"zip", "zip -qr0 \"$1\" ."}, archivers[3]}) {
        suite.figure("peak memory, " + archiver.extension + " of ten times the size", [=, &world] {
            return mebibytes(peak_memory(command_on(archive_of(ten_times(world), archiver), scan)));
        });
    }
}

const Group archives_group{"archives", define_archives};

}  // namespace
}  // namespace nbtflow::bench
