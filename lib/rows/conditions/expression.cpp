// The only file that sees RE2.
#include "rows/conditions/expression.hpp"

#include "rows/comparison.hpp"
#include "rows/re2_feature.hpp"

#include <nbtflow/core/problem.hpp>

#ifdef NBTFLOW_HAVE_RE2
#include <re2/re2.h>
#endif

namespace nbtflow::detail {

#ifdef NBTFLOW_HAVE_RE2

struct Expression::Compiled : RE2 {
    using RE2::RE2;
};

Expression::Expression(const TypedValue& pattern) {
    const std::string_view text = pattern.spelling;
    compiled_ = std::make_shared<const Compiled>(std::string{text}, RE2::Quiet);
    if (compiled_->ok()) return;
    const std::size_t fault = text.find(compiled_->error_arg());
    const bool is_glob = text.starts_with('*');
    throw_mistake(pattern.condition, pattern.at + (fault == std::string_view::npos ? 0 : fault),
                  "bad regular expression: " + compiled_->error(),
                  is_glob ? "write .* for any text"
                          : "the syntax is RE2's, without lookaround or backreferences; put an "
                            "expression with spaces in quotes, and \\ before a sign that is text");
}

bool Expression::is_found_in(std::string_view utf8) const {
    return RE2::PartialMatch({utf8.data(), utf8.size()}, *compiled_);
}

#else

Expression::Expression(const TypedValue& /*pattern*/) {
    throw Exception{Errc::unsupported, "this build has no regular expressions, which =~ needs",
                    "use ~ for a part of the text, or build with RE2: -Dre2=enabled"};
}

bool Expression::is_found_in(std::string_view /*utf8*/) const { return compiled_ != nullptr; }

#endif

}  // namespace nbtflow::detail
