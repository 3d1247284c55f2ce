// A regular expression, which is matched in linear time.
#pragma once

#include <memory>
#include <string_view>

namespace nbtflow::detail {

struct TypedValue;

/// Copies share the compiled form, and any thread may use it.
class Expression {
public:
    /// Throws Errc::usage for a mistake, and Errc::unsupported in a build without RE2.
    explicit Expression(const TypedValue& pattern);

    [[nodiscard]] bool is_found_in(std::string_view utf8) const;

private:
    struct Compiled;
    std::shared_ptr<const Compiled> compiled_;
};

}  // namespace nbtflow::detail
