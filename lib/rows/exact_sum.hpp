// A sum that does not depend on the order of its terms, and so not on the number of threads.
#pragma once

#include <nbtflow/rows/row.hpp>

#ifndef __SIZEOF_INT128__
// Boost 1.74 would use std::unary_function, which libc++ no longer has.
#ifndef BOOST_NO_CXX98_FUNCTION_BASE
#define BOOST_NO_CXX98_FUNCTION_BASE
#endif
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace nbtflow::detail {

#ifdef __SIZEOF_INT128__
__extension__ using WideInteger = __int128;
#else
using WideInteger = boost::multiprecision::int128_t;
#endif

/// Integers are added in 128 bits. Floats are kept as a few doubles that don't overlap and add up
/// to the exact total (Shewchuk's expansion), which is rounded once at the end.
class ExactSum {
public:
    void add(const Event& number, std::uint64_t times);
    void add(const ExactSum& other);

    /// Null if nothing was added. Throws Errc::out_of_range for a sum of integers beyond a long.
    [[nodiscard]] CellView total() const;
    /// The nearest double, whatever was added.
    [[nodiscard]] double real_total() const;

private:
    void add_real(double term);
    [[nodiscard]] double rounded() const;

    WideInteger integer_ = 0;
    std::vector<double> parts_;  // By growing magnitude.
    double non_finite_ = 0;
    bool has_integer_ = false;
    bool has_real_ = false;
};

}  // namespace nbtflow::detail
