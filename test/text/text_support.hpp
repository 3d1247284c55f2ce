// Short ways to parse and print, for the tests of this module.
#pragma once

#include "support/game_support.hpp"
#include "support/support.hpp"

#include <nbtflow/text.hpp>

namespace nbtflow::test {

/// Every root in `bytes`, which have the layout in `options`.
std::string printed(BytesView bytes, const PrintOptions& options = {.compact = true});

/// Compact SNBT without the last newline.
std::string as_snbt(const ParsedText& parsed, PrintOptions options = {});

/// The text parsed and shown as compact SNBT, or "error".
std::string reread(std::string_view text,
                   const ParseOptions& options = {.format = TextFormat::snbt});

Problem parse_fault(std::string_view text, const ParseOptions& options = {});

/// Gathers problems.
struct Heard {
    std::vector<Problem> problems;

    ProblemHandler handler() {
        return [this](const Problem& problem) { problems.push_back(problem); };
    }
};

/// Decorators like needs_json().
boost::unit_test::precondition needs_yaml();
boost::unit_test::precondition needs_xml();

#if defined(NBTFLOW_HAVE_RAPIDJSON)
inline constexpr bool has_json = true;
#else
inline constexpr bool has_json = false;
#endif
#if defined(NBTFLOW_HAVE_YAML)
inline constexpr bool has_yaml = true;
#else
inline constexpr bool has_yaml = false;
#endif
#if defined(NBTFLOW_HAVE_EXPAT)
inline constexpr bool has_xml = true;
#else
inline constexpr bool has_xml = false;
#endif
#if defined(NBTFLOW_HAVE_UNISTRING)
inline constexpr bool has_unicode_names = true;
#else
inline constexpr bool has_unicode_names = false;
#endif

}  // namespace nbtflow::test
