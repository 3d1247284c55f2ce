// Changes one document by path, without a tree.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/tag.hpp>
#include <nbtflow/query/path.hpp>

namespace nbtflow {

namespace detail {
struct EditAccess;
struct EditPlan;
}  // namespace detail

/// How Edit::apply() reads and changes a document.
struct EditOptions {
    /// Of the document, and so of the result.
    Dialect dialect = Dialect::java;
    /// They apply to the document and to the result.
    Limits limits{};
    /// Edits each of several roots stored back to back.
    bool multi = false;
    /// Lets set, merge and insert add what is missing along the path, as the game does. An index,
    /// a `*` and the name after a `..` never add anything.
    bool create = true;
};

/// What Edit::apply() has done.
struct EditCount {
    /// The values that the edit applied to, whether or not it changed them.
    std::size_t matched = 0;
    /// The game's count: values set, removed or renamed, or containers merged or inserted into.
    std::size_t changed = 0;
    /// Lists that got an element of another tag, which only Java Edition reads, from 1.21.5.
    std::size_t mixed_lists = 0;
};

/// One of the game's `/data` operations. It is immutable and cheap to copy.
///
///     const Edit edit = Edit::set(Path{"Pos[1]"}, "80");
///     Bytes edited;
///     if (edit.apply(document, edited).changed > 0) save(edited);
///
/// Values are SNBT, and a mistake in one throws Errc::usage with a caret. A number without a suffix
/// takes the tag of the number that it replaces, or of the numbers that it joins.
class NBTFLOW_API Edit {
public:
    /// Replaces each match with `value`.
    [[nodiscard]] static Edit set(const Path& path, std::string_view value);
    /// Merges `compound` into each match. Compounds are merged entry by entry; anything else in
    /// `compound` replaces what is there.
    [[nodiscard]] static Edit merge(const Path& path, std::string_view compound);
    /// Inserts `value` into each list or array that matches. A negative index counts from the end:
    /// -1 appends.
    [[nodiscard]] static Edit insert(const Path& path, std::int32_t index, std::string_view value);
    /// Takes each match out of its compound, list or array.
    [[nodiscard]] static Edit remove(const Path& path);
    /// Gives entries another name, in their place. No sibling may have it already.
    [[nodiscard]] static Edit rename(const Path& path, std::string_view name);

    /// The path that it was made with. It lasts as long as this edit.
    [[nodiscard]] const Path& path() const noexcept;

    /// Puts the changed document in `edited`, which must not hold `document`. Every byte that the
    /// edit does not concern is copied. `edited` is left empty if nothing changed or on failure.
    ///
    /// Throws for a bad document, for a target of the wrong tag, for an index or number out of
    /// range, and (Errc::missing_entry) if it may create the path but cannot.
    [[nodiscard]] EditCount apply(BytesView document, Bytes& edited,
                                  const EditOptions& options = {}) const;

private:
    friend struct detail::EditAccess;

    explicit Edit(detail::EditPlan plan);

    std::shared_ptr<const detail::EditPlan> plan_;
};

}  // namespace nbtflow
