// Lays the files end to end, and cuts that line into equal parts.
#include "split_inputs.hpp"

#include "store.hpp"

namespace nbtflow {
namespace {

/// Calls `take(share, piece)` for each piece in order.
template <class Take>
void cut_into_shares(const std::vector<InputFile>& files, std::uint64_t count, const Take& take) {
    // An empty file still has to be opened by someone.
    const auto weight_of = [](const InputFile& file) {
        return std::max<std::uint64_t>(detail::bytes_covered(file), 1);
    };
    std::uint64_t total = 0;
    for (const InputFile& file : files) total += weight_of(file);
    const std::uint64_t share_bytes = std::max<std::uint64_t>((total + count - 1) / count, 1);

    std::uint64_t start = 0;
    const detail::Volume* volume = nullptr;
    std::uint64_t volume_share = 0;
    for (const InputFile& file : files) {
        const std::uint64_t end = start + weight_of(file);
        if (detail::is_in_sequential_volume(file)) {
            // Every share with a piece of it would have to inflate it all.
            if (volume != file.volume.mounted.get()) volume_share = start / share_bytes;
            volume = file.volume.mounted.get();
            take(volume_share, file);
        } else if (!detail::is_divisible(file)) {
            take((start + (end - start) / 2) / share_bytes, file);
        } else {
            InputFile piece = file;
            for (std::uint64_t share = start / share_bytes; share * share_bytes < end; ++share) {
                const std::uint64_t cut = (share + 1) * share_bytes;
                piece.end = cut < end ? file.begin + (cut - start) : file.end;
                take(share, piece);
                piece.begin = piece.end;
            }
        }
        start = end;
    }
}

}  // namespace

std::vector<InputFile> detail::share_of(const std::vector<InputFile>& files, Shard shard) {
    std::vector<InputFile> pieces;
    cut_into_shares(files, shard.count, [&](std::uint64_t share, const InputFile& piece) {
        if (share == shard.index) pieces.push_back(piece);
    });
    return pieces;
}

std::vector<std::vector<InputFile>> split_inputs(const std::vector<InputFile>& files,
                                                 std::size_t count) {
    if (count == 0) throw Exception{Errc::usage, "the number of splits must be at least 1"};
    std::vector<std::vector<InputFile>> splits(count);
    std::vector<InputFile> mounted = files;
    detail::mount_volumes(mounted, nullptr);
    cut_into_shares(mounted, count, [&](std::uint64_t share, const InputFile& piece) {
        splits[share].push_back(piece);
    });
    return splits;
}

}  // namespace nbtflow
