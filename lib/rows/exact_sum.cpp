// Adds without rounding.
#include "rows/exact_sum.hpp"

#include <nbtflow/core/problem.hpp>

#include <cmath>

namespace nbtflow::detail {

void ExactSum::add(const Event& number, std::uint64_t times) {
    if (is_integer(number.tag())) {
        has_integer_ = true;
        integer_ += WideInteger{number.integer()} * times;
        return;
    }
    // Doubling is exact, so a weight costs no rounding either.
    for (double term = number.number(); times != 0; times >>= 1U, term *= 2) {
        if ((times & 1U) != 0) add_real(term);
    }
}

void ExactSum::add(const ExactSum& other) {
    integer_ += other.integer_;
    for (const double part : other.parts_) add_real(part);
    non_finite_ += other.non_finite_;
    has_integer_ = has_integer_ || other.has_integer_;
    has_real_ = has_real_ || other.has_real_;
}

void ExactSum::add_real(double term) {
    has_real_ = true;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < parts_.size() && std::isfinite(term); ++i) {
        double part = parts_[i];
        if (std::abs(term) < std::abs(part)) std::swap(term, part);
        const double sum = term + part;
        const double lost = part - (sum - term);
        if (lost != 0) parts_[kept++] = lost;
        term = sum;
    }
    if (!std::isfinite(term)) {
        non_finite_ += term;
        parts_.clear();
        return;
    }
    parts_.resize(kept);
    parts_.push_back(term);
}

double ExactSum::rounded() const {
    double sum = 0;
    for (std::size_t i = parts_.size(); i-- > 0;) {
        const double next = sum + parts_[i];
        const double lost = parts_[i] - (next - sum);
        sum = next;
        if (lost == 0) continue;
        // On a tie, the smaller parts decide the direction.
        const bool leans_on = i > 0 && (lost < 0) == (parts_[i - 1] < 0);
        const double beyond = sum + 2 * lost;
        return leans_on && beyond - sum == 2 * lost ? beyond : sum;
    }
    return sum;
}

double ExactSum::real_total() const {
    ExactSum all = *this;
    constexpr std::int64_t step = std::int64_t{1} << 48;
    WideInteger rest = integer_;
    for (int shift = 0; shift < 96; shift += 48, rest /= step) {
        all.add_real(std::ldexp(static_cast<double>(rest % step), shift));
    }
    all.add_real(std::ldexp(static_cast<double>(rest), 96));
    return all.non_finite_ != 0 ? all.non_finite_ : all.rounded();
}

CellView ExactSum::total() const {
    if (has_real_) return real_total();
    if (!has_integer_) return {};
    const auto narrow = static_cast<std::int64_t>(integer_);
    if (narrow != integer_) throw Exception{Errc::out_of_range, "the sum does not fit a long"};
    return narrow;
}

}  // namespace nbtflow::detail
