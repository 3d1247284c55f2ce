// Measures how far two names are apart at the keyboard.
#include "text/near_miss.hpp"

#include "text/fold_case.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace nbtflow::detail {
namespace {

constexpr std::size_t too_far = 4;
constexpr std::size_t longest_compared = 256;

std::string plain_name(std::string_view name) {
    std::string plain;
    append_folded(plain, name);
    if (plain.starts_with("minecraft:")) plain.erase(0, plain.find(':') + 1);
    std::erase(plain, '_');
    return plain;
}

std::string_view without_namespace(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// Insertions, deletions, substitutions and swaps of neighbours, up to `too_far`.
std::size_t slips_between(std::string_view a, std::string_view b) {
    if (a.size() >= b.size() + too_far || b.size() >= a.size() + too_far) return too_far;
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> two_above = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        two_above.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t substitution = above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, substitution});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], two_above[j - 2] + 1);
        }
    }
    return std::min(row.back(), too_far);
}

/// As `nether` is of `the_nether`.
bool is_an_end_of(std::string_view part, std::string_view whole) {
    return part.size() >= 3 && (whole.starts_with(part) || whole.ends_with(part));
}

}  // namespace

NearMiss::NearMiss(std::string_view typed) : typed_(typed), plain_(plain_name(typed)) {}

void NearMiss::offer(std::string_view candidate) {
    if (candidate.empty() || candidate.size() > longest_compared || candidate == best_) return;
    const std::string plain = plain_name(candidate);
    const std::string_view typed = without_namespace(plain_);
    const std::string_view name = without_namespace(plain);
    // The colon itself may be what was mistyped.
    const std::string whole = name.size() == plain.size() ? "minecraft:" + plain : plain;
    std::size_t slips = std::min(slips_between(typed, name), slips_between(plain_, whole));
    // Two changes turn many a short name into another real one.
    const bool allows_two = name.size() >= 8 || std::ranges::is_permutation(typed, name);
    if (slips > (allows_two ? 2U : 1U)) {
        if (!is_an_end_of(typed, name)) return;
        slips = too_far;
    }
    // Among equals, case and underscores decide.
    slips = slips * (too_far + 1) + slips_between(typed_, candidate);
    if (best_.empty() || slips < least_ || (slips == least_ && candidate < best_)) {
        best_ = candidate;
        least_ = slips;
    }
}

bool NearMiss::is_slip() const noexcept {
    return !best_.empty() && least_ < too_far * (too_far + 1);
}

bool NearMiss::is_variant(std::string_view name) const { return plain_name(name) == plain_; }

}  // namespace nbtflow::detail
