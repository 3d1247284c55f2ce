// Reads NBT straight into a struct.
#pragma once

#include <nbtflow/bind/detail/read_value.hpp>

namespace nbtflow {

/// What read_struct() returns. Look at `problem` before you use `value`.
template <class T>
struct Bound {
    /// What was read. It is only partly filled if there is a problem.
    T value{};
    /// The error, with its offset and its path.
    std::optional<Problem> problem{};
    /// Where the value ended in the input.
    std::uint64_t consumed = 0;
};

/// Reads the value that the reader's next event begins or holds, as a declared struct or as any
/// type that a Field may have. Bad input never throws.
///
/// Just after the event that begins a compound, list or array, it reads that container if T can
/// hold one. If T can hold a list's elements, it reads the first of those, so that a loop can. A
/// Value or variant that could hold either is refused: bind a Reader of capture() instead.
///
/// Entries may come in any order; unknown ones are skipped or go to UnknownEntries, and of two with
/// one name the later wins. An integer of any tag is read if it fits. A float or double takes any
/// number, but refuses one that is too large, and an integer that it would round. Only a
/// std::optional takes an absent root. Strings and containers count against the reader's
/// Limits::max_tree_bytes; nothing else allocates. Whatever the limits say, bound values nest at
/// most 512 deep.
///
/// An element of a mixed list is read without its `{"": value}` wrapper, unless it is read into a
/// RawView, a map or a struct with a field named "". On a stream it must fit max_held_bytes.
template <class T>
[[nodiscard]] Bound<T> read_struct(Reader& reader) {
    Bound<T> bound;
    constexpr unsigned tags = detail::tags_read<T>().all;
    detail::StructReader in{reader};
    if (!in.start(tags, detail::is_variant<T> || detail::HoldsAnyValue<T>) ||
        !detail::read_value(in, bound.value))
        bound.problem = in.take_problem();
    bound.consumed = reader.consumed();
    return bound;
}

/// Reads the document at the start of `input`, which must outlive any borrowed field.
///
///     const Bound<Item> item = read_struct<Item>(packet, {.dialect = Dialect::java_network});
///     if (item.problem) return refuse(item.problem->describe());
template <class T>
[[nodiscard]] Bound<T> read_struct(BytesView input, const ReadOptions& options = {}) {
    Reader reader{input, options};
    return read_struct<T>(reader);
}

/// Deleted, because a borrowed field would outlive the temporary.
template <class T>
void read_struct(Bytes&& input, const ReadOptions& options = {}) = delete;

}  // namespace nbtflow
