// The entries or elements of one value, by number.
#pragma once

#include <nbtflow/core/reader.hpp>

#include <memory>
#include <vector>

namespace nbtflow::detail {

/// Numbers of a fixed width are found by arithmetic, and other elements only as far as they are
/// asked for, so the start of a list costs the same however long it is. It borrows the value's
/// bytes.
class ValueChildren {
public:
    struct Child {
        TextView name;
        /// Without the wrapper of a mixed list.
        RawView value;
        /// With the wrapper, or with an entry's tag and name.
        BytesView stored;
    };

    explicit ValueChildren(const RawView& value);
    /// Of the compound that the reader has just begun, whose bytes `onwards` starts with. Throws if
    /// the reader fails in it.
    ValueChildren(Reader& reader, const RawView& onwards) : whole_(onwards) {
        read_entries(reader);
    }

    [[nodiscard]] const RawView& whole() const noexcept { return whole_; }
    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] Child operator[](std::size_t index);

    /// The child that is stored around this byte of the value, if one is.
    [[nodiscard]] std::optional<std::size_t> index_at(const std::byte* byte);

private:
    void read_entries(Reader& reader);
    /// Counted from the start of the value. The index may be size().
    std::size_t start_of(std::size_t index);

    RawView whole_;
    std::size_t size_ = 0;
    std::vector<Child> entries_;
    Tag element_ = Tag::end;
    /// Of each element, or 0 if they differ.
    std::size_t width_ = 0;
    std::vector<std::size_t> starts_;
    /// It stands at the last of those starts. Null in a run of numbers.
    std::unique_ptr<Reader> reader_;
};

}  // namespace nbtflow::detail
