// The entries that a struct does not declare, kept to be written again.
#pragma once

#include <nbtflow/core/raw_view.hpp>

namespace nbtflow {

namespace detail {
class StructReader;
}

/// A member of this type, declared as `Field{&Chunk::unknown}`, takes a copy of every entry that
/// no other field of its struct names. They are written after the fields, in any dialect.
class NBTFLOW_API UnknownEntries {
public:
    /// Whether the input had no entry beyond the declared fields.
    [[nodiscard]] bool empty() const noexcept { return compound_.empty(); }

    /// The entries as one compound, for a Reader. It lasts until this object changes.
    [[nodiscard]] RawView view() const noexcept;

private:
    friend class detail::StructReader;

    Bytes compound_;  // As it is stored; empty while there is no entry.
    Dialect dialect_ = Dialect::java;
    std::uint32_t max_depth_ = 1;
};

}  // namespace nbtflow
