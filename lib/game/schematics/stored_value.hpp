// A value of a document that is looked into by name, and whose errors give its path.
#pragma once

#include "game/game_document.hpp"

#include <nbtflow/game/section.hpp>

namespace nbtflow::detail {

/// It may stand for an entry that is missing, which has no children and throws if it is read as
/// anything else. It borrows from the GameDocument.
class StoredValue {
public:
    class Children;

    StoredValue() = default;

    /// The root, which must be a compound.
    explicit StoredValue(const GameDocument& document);

    explicit operator bool() const noexcept { return raw_.tag != Tag::end; }
    [[nodiscard]] Tag tag() const noexcept { return raw_.tag; }
    [[nodiscard]] TextView name() const noexcept { return name_; }
    [[nodiscard]] const RawView& raw() const noexcept { return raw_; }
    [[nodiscard]] const GameDocument& document() const noexcept { return *document_; }

    /// Some entries of a compound, found in one pass. Of two with one name, the last counts.
    template <std::size_t N>
    [[nodiscard]] std::array<StoredValue, N> pick(const std::string_view (&names)[N]) const {
        std::array<StoredValue, N> found;
        pick(names, found);
        return found;
    }
    [[nodiscard]] StoredValue operator[](std::string_view name) const { return pick({name})[0]; }

    [[nodiscard]] Children entries() const;
    [[nodiscard]] Children elements() const;

    // Each of these throws for a value of another shape.

    /// The length of a list or an array.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::int32_t integer() const;
    [[nodiscard]] TextView text() const;
    [[nodiscard]] ArrayView array(Tag tag) const;
    [[nodiscard]] BytesView bytes() const { return array(Tag::byte_array).bytes(); }
    /// A list or an array of three ints.
    [[nodiscard]] BlockPosition position() const;

    /// None unless it is a number.
    [[nodiscard]] std::optional<double> number() const;
    /// None unless it is a list or an array of three numbers.
    [[nodiscard]] std::optional<std::array<double, 3>> point() const;

    /// Throws for a shape that no writer is known to use.
    [[noreturn]] void fail(std::string_view expected) const;
    /// Throws a Contradiction, for a value that does not fit the others.
    [[noreturn]] void contradict(std::string message) const;
    /// Of the compound that lacks it, if it is missing.
    [[nodiscard]] std::string path() const;

private:
    void pick(std::span<const std::string_view> names, std::span<StoredValue> found) const;

    const GameDocument* document_ = nullptr;
    TextView name_;
    /// For a missing value, only the offset of the compound that lacks it.
    RawView raw_{};
};

/// For one range-based loop.
class StoredValue::Children {
public:
    struct Iterator {
        Children& children;

        const StoredValue& operator*() const noexcept { return children.current_; }
        void operator++() { children.advance(); }
        bool operator==(std::default_sentinel_t) const noexcept { return !children.current_; }
    };

    explicit Children(const StoredValue& parent);

    [[nodiscard]] Iterator begin() noexcept { return {*this}; }
    [[nodiscard]] static std::default_sentinel_t end() noexcept { return {}; }

private:
    void advance();

    std::optional<Reader> reader_;
    StoredValue current_;
};

}  // namespace nbtflow::detail
