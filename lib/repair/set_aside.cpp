// Copies damaged files to names that neither the game nor a scan reads.
#include "repair/set_aside.hpp"

#include "io/safe_files.hpp"

namespace nbtflow::detail {
namespace {

constexpr std::size_t aside_piece_bytes = std::size_t{256} << 10;

/// A run that was killed may have set the same file aside already.
bool has_same_bytes(const File& one, const File& other) {
    Bytes ours(aside_piece_bytes);
    Bytes theirs(aside_piece_bytes);
    for (std::uint64_t at = 0;; at += aside_piece_bytes) {
        const std::size_t size = one.read_at(at, ours);
        if (other.read_at(at, theirs) != size || ours != theirs) return false;
        if (size < aside_piece_bytes) return true;
    }
}

}  // namespace

std::string SetAside::add(const std::string& source, const std::string& beside) {
    const File input = File::open(source);
    std::string path = beside + ".damaged";
    for (int number = 2; FileStamp::of(path); ++number) {
        if (has_same_bytes(input, File::open(path))) return path;
        path = beside + ".damaged" + std::to_string(number);
    }
    AtomicFile& copy =
        copies_.emplace_back(path, ReplaceOptions{.overwrite = false,
                                                  .permissions_of = input.backend() ? "" : source,
                                                  .backup = backup_});
    input.for_each_piece(copy.sink());
    AtomicFileAccess::reserve(copy);
    return path;
}

void SetAside::commit() {
    for (AtomicFile& copy : copies_) copy.commit();
}

}  // namespace nbtflow::detail
