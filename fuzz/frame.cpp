// libFuzzer's entry points, and the form of an input that holds a document.
#include "fuzzer.hpp"
#include "support/random_document.hpp"

#include <cstdio>
#include <cstdlib>
#include <fstream>

namespace nbtflow::fuzz {
namespace {

enum Choice : std::uint8_t { flags, steering, limit, first_cut, later_cuts, window, choice_count };

enum Flag : std::uint8_t {
    dialect_bits = 3,
    tracks_path = 4,
    limits_depth = 8,
    limits_bytes = 16,
    limits_quota = 32,
};

void write_seeds(const std::string& folder) {
    std::size_t count = 0;
    for (const Bytes& seed : seeds()) {
        std::ofstream file{folder + "/seed-" + std::to_string(count++), std::ios::binary};
        require(static_cast<bool>(file << to_chars(seed) << std::flush), "cannot write a seed");
    }
}

}  // namespace

void require(bool condition, std::string_view what) {
    if (condition) return;
    static_cast<void>(std::fputs(("finding: " + std::string{what} + '\n').c_str(), stderr));
    std::abort();
}

DocumentInput::DocumentInput(BytesView input) {
    if (input.size() < choice_count) return;
    const auto choice = [&](Choice which) { return std::to_integer<std::uint32_t>(input[which]); };
    Limits& limits = plan.options.limits;
    plan.options.dialect = static_cast<Dialect>(choice(flags) & dialect_bits);
    plan.options.track_path = (choice(flags) & tracks_path) != 0;
    if ((choice(flags) & limits_depth) != 0) limits.max_depth = choice(limit) % 64;
    if ((choice(flags) & limits_bytes) != 0) limits.max_document_bytes = choice(limit);
    if ((choice(flags) & limits_quota) != 0) limits.game_quota = 16 * std::uint64_t{choice(limit)};
    plan.steering = choice(steering);
    cuts = {choice(first_cut), 1 + choice(later_cuts), 1 + choice(window)};
    document = input.subspan(choice_count);
}

std::vector<Bytes> document_seeds() {
    std::vector<Bytes> inputs;
    for (std::uint32_t seed = 0; seed < 64; ++seed) {
        Bytes input = test::random_document(seed, static_cast<Dialect>(seed & dialect_bits));
        input.insert(input.begin(), choice_count, static_cast<std::byte>(seed));
        input[limit] = std::byte{200};
        inputs.push_back(std::move(input));
    }
    return inputs;
}

}  // namespace nbtflow::fuzz

// NOLINTBEGIN(readability-identifier-naming): libFuzzer names these.

/// `--write-seeds FOLDER` writes the seeds instead of fuzzing.
extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
    if (*count != 3 || std::string_view{(*arguments)[1]} != "--write-seeds") return 0;
    nbtflow::fuzz::write_seeds((*arguments)[2]);
    std::_Exit(0);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    nbtflow::fuzz::check(std::as_bytes(std::span{data, size}));
    return 0;
}

// NOLINTEND(readability-identifier-naming)
