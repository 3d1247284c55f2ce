// The path of the current event, as it is stored: wrappers of mixed lists are not seen through.
#pragma once

#include <nbtflow/core/event.hpp>

namespace nbtflow::detail {

/// Appends `.name` as a path spells it, quoted if a path or a condition would need that.
NBTFLOW_API void append_path_name(std::string& path, TextView name);

/// Appends `[index]`.
NBTFLOW_API void append_path_index(std::string& path, std::uint64_t index);

/// A handler that must be given every event.
class NBTFLOW_API PathTracker {
public:
    void operator()(const Event& event);

    /// The path of the last event's value, in UTF-8. It is empty for the root.
    [[nodiscard]] std::string path() const;

    /// The path of the value after it, whose name may be known. Without a name, the path stops at
    /// the compound that would hold the value.
    [[nodiscard]] std::string path_of_next(const std::optional<TextView>& name) const;

    void reset() noexcept;

private:
    struct Level {
        Tag tag;
        std::uint64_t children;
        std::size_t name_start;  // Of the latest child's name in names_.
    };

    [[nodiscard]] std::string spell(std::size_t levels) const;

    std::vector<Level> open_;
    std::string names_;
    TextEncoding encoding_ = TextEncoding::utf8;
};

}  // namespace nbtflow::detail
