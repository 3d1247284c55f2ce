// Spreads a sample over the files, since old and new chunks lie in different parts of a world.
#include "arrow/input_sample.hpp"

#include "world/tally.hpp"

#include <algorithm>
#include <tuple>

namespace nbtflow::detail {
namespace {

constexpr std::uint64_t most_bytes_read_whole = std::uint64_t{16} << 20;
constexpr std::uint64_t sampled_bytes = std::uint64_t{2} << 20;
constexpr std::size_t most_sampled_files = 64;
constexpr std::uint64_t region_header_bytes = 8192;

std::vector<InputFile> evenly_chosen(const std::vector<InputFile>& files) {
    const std::size_t count = std::min(files.size(), most_sampled_files);
    std::vector<InputFile> chosen;
    chosen.reserve(count);
    for (std::size_t i = 0; i < count; ++i) chosen.push_back(files[i * files.size() / count]);
    return chosen;
}

/// Regions are chosen apart from other files, of which a world may have thousands.
std::vector<InputFile> pieces_of_large_input(const std::vector<InputFile>& files) {
    std::vector<InputFile> regions;
    std::vector<InputFile> others;
    for (const InputFile& file : files) {
        if (file.kind != FileKind::region) {
            others.push_back(file);
        } else if (file.size > region_header_bytes) {
            regions.push_back(file);
        }
    }
    std::vector<InputFile> pieces = evenly_chosen(regions);
    for (InputFile& piece : pieces) {
        const std::uint64_t begin = std::max(piece.begin, region_header_bytes);
        piece.end = std::min(piece.end, begin + sampled_bytes / pieces.size());
    }
    // These are read whole, so large ones must be fewer.
    std::uint64_t bytes = 0;
    for (const InputFile& file : evenly_chosen(others)) {
        if (file.size > sampled_bytes && bytes > most_bytes_read_whole) continue;
        bytes += file.size;
        pieces.push_back(file);
    }
    std::ranges::stable_sort(pieces, {}, &InputFile::path);
    return pieces;
}

}  // namespace

std::vector<InputFile> files_by_path(const Inputs& inputs, const InputOptions& options) {
    const auto& listed = InputsAccess::listed(inputs);
    std::vector<InputFile> files =
        listed ? *listed : list_inputs(InputsAccess::names(inputs), options);
    std::ranges::sort(
        files, {}, [](const InputFile& file) { return std::tie(file.path, file.begin, file.end); });
    files.erase(std::unique(files.begin(), files.end()), files.end());
    return files;
}

std::vector<std::vector<InputFile>> sample_runs(const std::vector<InputFile>& files) {
    std::uint64_t bytes = 0;
    for (const InputFile& file : files) bytes += file.size;
    const std::vector<InputFile> pieces =
        bytes <= most_bytes_read_whole ? files : pieces_of_large_input(files);
    const std::size_t run_size = pieces.size() / (2 * most_sampled_files + 1) + 1;
    std::vector<std::vector<InputFile>> runs;
    for (const InputFile& piece : pieces) {
        // Each run would inflate a compressed tar from its start.
        const bool is_in_same_archive = !runs.empty() && piece.volume.mounted &&
                                        piece.volume.mounted == runs.back()[0].volume.mounted;
        if (runs.empty() || (runs.back().size() >= run_size && !is_in_same_archive))
            runs.emplace_back();
        runs.back().push_back(piece);
    }
    return runs;
}

}  // namespace nbtflow::detail
