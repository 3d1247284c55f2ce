// The game's files that have one compression, and the bytes behind a compressed stream.
#include "damage/file_forms.hpp"

#include "damage/finding.hpp"
#include "io/safe_files.hpp"
#include "io/sources.hpp"
#include "world/folder_layout.hpp"

namespace nbtflow::detail {
namespace {

bool lacks_data_version(BytesView document) {
    Reader reader{document};
    static_cast<void>(reader.next());
    for (const Event& event : reader) {
        if (event.name() == "DataVersion") return false;
        reader.skip();
    }
    return !reader.error();
}

}  // namespace

std::optional<Compression> required_compression(const std::string& path, Dialect dialect,
                                                BytesView document) {
    const std::string_view name = std::string_view{path}.substr(path.rfind('/') + 1);
    if (dialect == Dialect::bedrock && (name == "level.dat" || name.ends_with(".mcstructure")))
        return Compression::none;
    if (dialect != Dialect::java) return std::nullopt;
    if (name == "servers.dat" || name == "servers.dat_old" || name == "hotbar.nbt")
        return Compression::none;
    // The games that give this file a DataVersion tell its compression from its content.
    if (name == "idcounts.dat" && lacks_data_version(document)) return Compression::none;
    if (name == "level.dat" ||
        (name.ends_with(".dat") && role_of_folder(folder_of(path)).part == WorldPart::players))
        return Compression::gzip;
    return std::nullopt;
}

std::string describe_requirement(Compression required) {
    return std::string{"the game reads this file only as "} +
           (required == Compression::none ? "uncompressed NBT" : "gzip NBT");
}

Bytes bytes_after_stream(const std::string& path, Compression compression, const Limits& limits) {
    if (compression == Compression::none) return {};
    Bytes stored;
    read_rest(source_of_file(File::open(path)), stored, Limits::unlimited - 1);
    Decompressor decompressor{limits};
    try {
        static_cast<void>(decompressor.decompress(stored, compression));
    } catch (const Exception& exception) {
        if (!is_damage(exception.error())) throw;
        return {};
    }
    const BytesView tail = BytesView{stored}.subspan(decompressor.consumed());
    return {tail.begin(), tail.end()};
}

}  // namespace nbtflow::detail
