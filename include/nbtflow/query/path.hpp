// NBT paths, as the game's /data command takes them.
#pragma once

#include <nbtflow/core/api.hpp>

#include <memory>
#include <string>
#include <string_view>

namespace nbtflow {

namespace detail {
struct ParsedPath;
}

/// A parsed path such as `Inventory[{Slot:0b}].id`. Beyond the game's grammar, `..name` and
/// `..{filter}` match at any depth and `*` matches every name. It is immutable and cheap to copy.
class NBTFLOW_API Path {
public:
    /// Throws Errc::usage, with a caret, for a mistake.
    explicit Path(std::string_view text);

    /// The path as it was given. It lasts as long as this object.
    [[nodiscard]] const std::string& text() const noexcept;

private:
    friend struct detail::ParsedPath;
    explicit Path(std::shared_ptr<const detail::ParsedPath> parsed) : parsed_(std::move(parsed)) {}

    std::shared_ptr<const detail::ParsedPath> parsed_;
};

}  // namespace nbtflow
