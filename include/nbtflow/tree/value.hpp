// An NBT value that owns all it holds.
#pragma once

#include <nbtflow/core/handler.hpp>

#include <initializer_list>
#include <memory_resource>
#include <utility>

namespace nbtflow {

class Writer;
struct Entry;

namespace detail {

/// Whether a value's resource is the arena of a tree that was read, and if it keeps that alive.
enum class Arena : std::uint8_t { none, inside, held };

/// The fields of a Value. All values in a container have the container's resource.
struct TreeNode {
    std::pmr::memory_resource* resource = nullptr;  // Null stands for operator new.
    union {
        std::uint64_t bits = 0;
        void* data;
    };
    std::uint32_t size = 0;
    Tag tag = Tag::end;
    Tag element = Tag::end;  // What a list declares while it is empty.
    TextEncoding encoding = TextEncoding::utf8;
    Arena arena = Arena::none;
};

struct NodeAccess;

template <class T>
concept ArrayElement =
    std::same_as<T, std::int8_t> || std::same_as<T, std::int32_t> || std::same_as<T, std::int64_t>;

/// The C++ types that name one tag.
template <class T>
concept ExactNumber = std::same_as<T, bool> ||
    (std::is_signed_v<T> && sizeof(T) <= 8 && !std::same_as<T, char>);

}  // namespace detail

/// A number, string, array, list or compound, or absent (Tag::end). Entries keep their order.
///
///     Value pig = Value::compound({{"id", "pig"}, {"Pos", Value::list({0.5, 64.0, 0.5})}});
///     pig["Health"] = 10.0F;
///     double y = pig.at("Pos")[1].as<double>();
///
/// Asking a value for what it does not have throws an Exception. References to the children of a
/// container last until a child is added or removed. Nothing recurses, so any depth is safe.
///
/// As in std::pmr, a value keeps its memory resource for life, and its children use it too: what
/// is assigned or added from another resource is copied. A copy uses operator new.
class NBTFLOW_API Value {
public:
    /// An absent value.
    Value() noexcept = default;

    /// The C++ type picks the tag: signed integers and floats of each width, and bool as a byte.
    template <detail::ExactNumber T>
    Value(T number) noexcept {
        const Event event = Event::value({}, number);
        node_.tag = event.tag();
        node_.bits = event.bits();
    }
    /// @{
    /// A string, which is copied.
    Value(TextView text);
    Value(const char* utf8) : Value(TextView{utf8}) {}
    Value(std::string_view utf8) : Value(TextView{utf8}) {}
    Value(const std::string& utf8) : Value(TextView{utf8}) {}
    /// @}
    /// Deleted, because a null pointer is no string.
    Value(std::nullptr_t) = delete;

    /// @{
    /// A byte, int or long array, which is copied.
    Value(ArrayView elements);
    template <detail::ArrayElement T>
    Value(const std::vector<T>& elements) : Value(ArrayView{std::span<const T>{elements}}) {}
    /// @}

    /// A compound with these entries. Of two with one name, the later value wins.
    [[nodiscard]] static Value compound(std::initializer_list<Entry> entries);
    /// An empty compound.
    [[nodiscard]] static Value compound() noexcept;
    /// A list of these elements. They must have one tag by the time it is walked or saved.
    [[nodiscard]] static Value list(std::initializer_list<Value> elements);
    /// An empty list, which is stored with this element tag while it stays empty.
    [[nodiscard]] static Value list(Tag element = Tag::end) noexcept;

    /// A copy of all that `other` holds, in memory from operator new.
    Value(const Value& other) : Value(other, nullptr) {}
    /// A copy in `resource`, which must outlive it and whatever is moved out of it.
    Value(const Value& other, std::pmr::memory_resource* resource);
    /// Leaves `other` absent. A value moved out of a tree that was read keeps all of that tree's
    /// memory alive; copy a small value that is to live long.
    Value(Value&& other) noexcept;
    /// By value, so that `a["new"] = a["old"]` has its copy before `a` grows.
    Value& operator=(Value other);
    ~Value();

    /// The value's type, or Tag::end if it is absent.
    [[nodiscard]] Tag tag() const noexcept { return node_.tag; }

    /// The entries of a compound, or the elements of a list or array. 0 for anything else.
    [[nodiscard]] std::size_t size() const noexcept {
        return node_.tag == Tag::string ? 0 : node_.size;
    }

    /// The tag of the elements of a list or array.
    [[nodiscard]] Tag element_tag() const;

    /// The value as an integer type that it fits, as bool (an integer that is not zero), as float
    /// or double (any number, rounded), as std::string (UTF-8), or as a TextView that lasts until
    /// this value changes.
    template <class T>
    [[nodiscard]] T as() const {
        if constexpr (std::same_as<T, bool>) {
            return integer() != 0;
        } else if constexpr (std::is_integral_v<T>) {
            if (!std::in_range<T>(integer())) throw_out_of_range();
            return static_cast<T>(node_.bits);
        } else if constexpr (std::is_floating_point_v<T>) {
            require_number(sizeof(T));
            return coerce<T>();
        } else if constexpr (std::same_as<T, TextView>) {
            return text();
        } else {
            static_assert(std::same_as<T, std::string>, "as<T>() gives numbers and strings");
            return text().str();
        }
    }

    /// The number that the game would load from this value: an integer keeps its low bits, a
    /// fraction is floored, and what is no number gives 0.
    template <detail::ExactNumber T>
    [[nodiscard]] T coerce() const noexcept {
        if constexpr (std::same_as<T, bool>) {
            return coerce<std::int8_t>() != 0;
        } else if constexpr (std::is_integral_v<T>) {
            return static_cast<T>(coerced_integer(sizeof(T)));
        } else if (tag() == Tag::float32) {
            return std::bit_cast<float>(static_cast<std::uint32_t>(node_.bits));
        } else if (tag() == Tag::float64) {
            return static_cast<T>(std::bit_cast<double>(node_.bits));
        } else {
            return static_cast<T>(coerced_integer(8));
        }
    }

    /// @{
    /// The elements of the array that holds T; any other value throws. To change the size, assign
    /// another array.
    template <detail::ArrayElement T>
    [[nodiscard]] std::span<T> array() {
        return {static_cast<T*>(array_data(sizeof(T))), node_.size};
    }
    template <detail::ArrayElement T>
    [[nodiscard]] std::span<const T> array() const {
        return {static_cast<const T*>(array_data(sizeof(T))), node_.size};
    }
    /// @}

    /// @{
    /// The entries of a compound, in order; any other value throws. An entry that holds no value is
    /// a placeholder. size() and entries() include it, but find(), == and writing skip it.
    [[nodiscard]] std::span<Entry> entries();
    [[nodiscard]] std::span<const Entry> entries() const;
    /// @}

    /// @{
    /// The value of an entry. Null if there is no such entry, or this is no compound.
    [[nodiscard]] Value* find(TextView name);
    [[nodiscard]] const Value* find(TextView name) const;
    /// @}

    /// @{
    /// The value of an entry. Throws Errc::missing_entry if there is none.
    [[nodiscard]] Value& at(TextView name);
    [[nodiscard]] const Value& at(TextView name) const;
    /// @}

    /// For assigning: adds the entry, absent, if it is missing. An absent value becomes a compound.
    Value& operator[](TextView name);
    /// The same as at().
    const Value& operator[](TextView name) const { return at(name); }

    /// Removes an entry, and returns whether it was there. It takes time in proportion to size().
    bool erase(TextView name);

    /// @{
    /// The elements of a list; any other value throws. They must have one tag by the time they are
    /// walked or saved; see wrap_mixed_lists().
    [[nodiscard]] std::span<Value> elements();
    [[nodiscard]] std::span<const Value> elements() const;
    /// @}

    /// @{
    /// An element of a list. Throws Errc::out_of_range past the end.
    Value& operator[](std::size_t index);
    const Value& operator[](std::size_t index) const;
    /// @}

    /// Appends to a list, and returns the new element. An absent value becomes a list.
    Value& push_back(Value element);
    /// As push_back(), before the element at `index`. Throws Errc::out_of_range past size().
    Value& insert(std::size_t index, Value element);
    /// Removes an element of a list. Throws Errc::out_of_range if there is none at `index`.
    void erase(std::size_t index);

    /// Removes the entries or elements that `unwanted` picks, in one pass, and returns how many.
    /// Elements have an empty name.
    std::size_t erase_if(const std::function<bool(TextView name, const Value& value)>& unwanted);

    /// @{
    /// The value inside a `{"": value}` wrapper, as the game stores the elements of a mixed list
    /// since 1.21.5. Any other value is returned as it is.
    [[nodiscard]] const Value& unwrapped() const noexcept;
    [[nodiscard]] Value& unwrapped() noexcept {
        return const_cast<Value&>(std::as_const(*this).unwrapped());
    }
    /// @}

    /// Makes every list in this value fit to be saved, as the game does since 1.21.5: where
    /// elements differ in tag, it wraps those that are no compounds. Wrappers that are there
    /// already stay.
    void wrap_mixed_lists();

    /// Gives the value to a handler as events, and obeys its answers. Throws at a list whose
    /// elements differ in tag or are absent.
    void walk(HandlerView handler, TextView name = {}) const;
    /// The same, faster. Check the writer's error afterwards.
    void walk(Writer& writer, TextView name = {}) const;

    /// Tags count, and floats are compared by their bits. As in the game, the order of entries and
    /// the element tag of an empty list do not count.
    friend NBTFLOW_API bool operator==(const Value& a, const Value& b);

private:
    friend struct detail::NodeAccess;

    explicit Value(const detail::TreeNode& node) noexcept : node_(node) {}

    [[nodiscard]] std::int64_t integer() const;
    [[nodiscard]] TextView text() const;
    [[nodiscard]] void* array_data(std::size_t width) const;
    [[nodiscard]] std::int64_t coerced_integer(std::size_t width) const noexcept;
    void require_number(std::size_t width) const;
    void require(Tag wanted) const;
    [[noreturn]] void throw_out_of_range() const;

    detail::TreeNode node_;
};

/// A name and its value: `for (auto& [name, value] : compound.entries())`. The compound owns the
/// name, which lasts until the entry is removed.
struct Entry {
    const TextView name;  ///< It cannot change: add an entry, and erase this one.
    Value value;          ///< It may be changed or assigned in place.
};

}  // namespace nbtflow
