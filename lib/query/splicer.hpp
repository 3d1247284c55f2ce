// Copies a document while replacing stretches of it, and keeps its lists well formed.
#pragma once

#include "query/stored_form.hpp"

namespace nbtflow::detail {

/// What the output holds of a list or array that is open in the input.
struct SplicedList {
    /// An element that is stored bare for now, although the list's tag does not describe it.
    struct Misfit {
        std::size_t position;
        Tag tag;
    };

    Tag element = Tag::end;
    std::size_t header_bytes = 0;
    std::size_t size = 0;
    bool reshaped = false;
    std::vector<Misfit> misfits{};
};

/// Places in the input are given in rising order. Nothing is copied before the first change.
class Splicer {
public:
    Splicer(BytesView input, Dialect dialect, Bytes& out)
        : copied_(input.data()), end_(input.data() + input.size()), dialect_(dialect), out_(out) {}

    /// Where a place of the input that is still to be copied will be in the output.
    [[nodiscard]] std::size_t position(const std::byte* place) const noexcept {
        return out_.size() + static_cast<std::size_t>(place - copied_);
    }

    /// Grows with each change.
    [[nodiscard]] std::uint64_t changes() const noexcept { return changes_; }

    /// The lists in which a new element's tag differs from the others'.
    [[nodiscard]] std::size_t mixed_lists() const noexcept { return mixed_lists_; }

    void replace(BytesView old, BytesView bytes);

    void insert_element(SplicedList& list, const std::byte* place, const RawView& value);
    void remove_element(SplicedList& list, BytesView stored);

    /// For a changed compound in a list, which may have come to look like a wrapper.
    void recheck_element(SplicedList& list, std::size_t start, const std::byte* end);

    /// Mends the header, and wraps or unwraps the elements. `start` is a position in the output.
    void close_list(const SplicedList& list, Tag container, std::size_t start,
                    const std::byte* end);

    /// Copies the rest, if anything changed.
    void finish();

private:
    void copy_until(const std::byte* place);
    [[nodiscard]] RawView written(Tag tag, std::size_t start) const;
    [[nodiscard]] std::vector<RawView> elements_of(const SplicedList& list,
                                                   std::size_t first) const;

    const std::byte* copied_;
    const std::byte* end_;
    Dialect dialect_;
    Bytes& out_;
    std::uint64_t changes_ = 0;
    std::size_t mixed_lists_ = 0;
};

}  // namespace nbtflow::detail
