// One value, still encoded.
#pragma once

#include <nbtflow/core/event.hpp>

namespace nbtflow {

/// The stored bytes of a value, without its tag id and name. Reader::capture() makes one; a new
/// Reader opens it, and a Writer copies it unparsed. It lasts as long as the events of its reader.
struct NBTFLOW_API RawView {
    /// The value's tag. Tag::end stands for no value.
    Tag tag = Tag::end;
    /// How the numbers and strings in `bytes` are encoded.
    Dialect dialect = Dialect::java;
    /// Lists and compounds nest no deeper than this inside it. It spares the writer a check.
    std::uint32_t max_depth = std::numeric_limits<std::uint32_t>::max();
    /// One whole value of that tag and dialect.
    BytesView bytes{};
    /// Where the bytes start in their document.
    std::uint64_t offset = 0;

    /// The value itself if it is a number or a string, else its begin event.
    [[nodiscard]] Event first_event() const;

    /// For an element of a list: the value inside a `{"": value}` wrapper, as the game stores the
    /// elements of a mixed list since 1.21.5. Any other value is returned as it is.
    [[nodiscard]] RawView unwrapped() const;
};

}  // namespace nbtflow
