// Knows an encrypted world by the first bytes of its files, which would otherwise pass for damage.
#include "stores/bedrock/open_database.hpp"

#include "io/paths.hpp"
#include "io/volume.hpp"

namespace nbtflow::detail::bedrock {
namespace {

bool is_encrypted(const std::string& path) {
    if (status_of(path).kind != EntryKind::file) return false;
    std::array<std::byte, 8> bytes{};
    try {
        if (File::open(path).read_at(0, bytes) != bytes.size()) return false;
    } catch (const Exception&) {
        return false;  // The database reports a file that it needs and cannot read.
    }
    const std::string_view start = to_chars(bytes);
    // The Marketplace's mark, and the two of the China Edition.
    return start.ends_with("\xfc\xb9\xcf\x9b") || start.starts_with("\x80\x1d\x30\x01") ||
           start.starts_with("\x90\x1d\x30\x01");
}

}  // namespace

leveldb::Database open_database(const std::string& folder, const Limits& limits) {
    const std::vector<std::string> names = names_in_folder(folder);
    // A Marketplace world shows it in its tables. One is enough, as an archive must inflate it.
    std::string_view oldest_table;
    for (const std::string& name : names) {
        if (name.ends_with(".ldb") && (oldest_table.empty() || name < oldest_table))
            oldest_table = name;
    }
    for (const std::string& name : names) {
        const bool is_telling =
            name == "CURRENT" || name.starts_with("MANIFEST-") || name == oldest_table;
        if (!is_telling || !is_encrypted(join_path(folder, name))) continue;
        throw Exception{Problem{.error = {Errc::unsupported},
                                .message = "the world is encrypted, as those of the Marketplace "
                                           "and the China Edition are, and cannot be read",
                                .file = folder}};
    }
    return {folder, limits.max_inflated_bytes};
}

}  // namespace nbtflow::detail::bedrock
