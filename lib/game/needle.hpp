// Text to search for, first in raw bytes and then in the names and strings that they hold.
#pragma once

#include "core/uuid_forms.hpp"
#include "query/byte_pattern.hpp"

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/text_view.hpp>

namespace nbtflow::detail {

/// It is immutable, and threads may share it.
class Needle {
public:
    enum class Case : bool { exact, ignored };

    /// Throws Errc::usage if the text is empty.
    Needle(std::string_view utf8, Case letter_case);

    /// The stored bytes of any text that contains the needle, in either encoding, match one of
    /// these.
    [[nodiscard]] const std::vector<BytePattern>& patterns() const noexcept { return patterns_; }

    [[nodiscard]] bool is_in(TextView text, std::string& scratch) const;

    /// If the text is a whole UUID. Then case is ignored, and patterns() find its numbers too.
    [[nodiscard]] const std::optional<Uuid>& uuid() const noexcept { return uuid_; }

private:
    std::string text_;  // Folded if case is ignored.
    std::optional<Uuid> uuid_;
    Case case_;
    std::vector<BytePattern> patterns_;
};

}  // namespace nbtflow::detail
