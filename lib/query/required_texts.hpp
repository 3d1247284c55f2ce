// The names and strings that a value must hold if the rest of a path is to match inside it.
#pragma once

#include "query/byte_pattern.hpp"
#include "query/path_nodes.hpp"

#include <span>

namespace nbtflow::detail {

class RequiredTexts {
public:
    RequiredTexts() = default;
    explicit RequiredTexts(std::span<const PathNode> nodes);

    /// Begins a new document.
    void restart() noexcept;

    /// False if the value's bytes lack one of the texts. Ask about a document's values in the order
    /// in which they begin: then no byte is searched again at each level of nesting.
    [[nodiscard]] bool may_be_in(const RawView& value) noexcept;

private:
    struct Text {
        BytePattern pattern;
        /// The offset in the document at which the latest search found it.
        std::optional<std::uint64_t> found_at{};
    };

    std::vector<Text> texts_;
};

}  // namespace nbtflow::detail
