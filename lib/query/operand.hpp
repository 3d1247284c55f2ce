// The value of an edit, whose numbers without a suffix have no tag until they meet a document.
#pragma once

#include "query/stored_form.hpp"

#include <map>

namespace nbtflow::detail {

/// It nests at most 512 deep, which bounds the recursion of every method.
class Operand {
public:
    /// Throws Errc::usage, with a caret, for a mistake.
    [[nodiscard]] static Operand parse(std::string_view snbt);

    /// For a number without a suffix, the tag that SNBT gives it.
    [[nodiscard]] Tag tag() const noexcept { return tag_; }
    [[nodiscard]] const std::string& name() const noexcept { return name_; }
    [[nodiscard]] const std::vector<Operand>& children() const noexcept { return children_; }

    /// The entry of a compound, or null.
    [[nodiscard]] const Operand* find(TextView name) const;

    /// The value to store in place of `old`. With no bytes, `old` only suggests a number's tag.
    /// Throws Errc::out_of_range for a number that does not fit the tag that it takes.
    [[nodiscard]] OwnedValue replacing(const RawView& old) const;

    /// The same for an element of an array, where even a number with a suffix is converted.
    [[nodiscard]] OwnedValue as_number(Tag tag, Dialect dialect) const;

private:
    explicit Operand(const RawView& value);

    void take_bare_number(std::string_view spelling);
    [[nodiscard]] std::optional<std::uint64_t> bits_as(Tag tag) const;
    [[nodiscard]] OwnedValue compound_replacing(const RawView& old) const;
    [[nodiscard]] OwnedValue list_replacing(const RawView& old) const;

    Tag tag_;
    std::string name_;
    OwnedValue leaf_;                    // Anything but a list, a compound or a bare number.
    std::string bare_;                   // A number without a suffix, as it was written.
    std::optional<std::int64_t> whole_;  // A number's value, if a long holds it exactly.
    double real_ = 0;
    std::vector<Operand> children_;
    std::map<std::string, std::size_t, std::less<>> entries_;
};

}  // namespace nbtflow::detail
