// The part of reading and writing structs that does not depend on their types.
#pragma once

#include <nbtflow/bind/unknown_entries.hpp>
#include <nbtflow/core/reader.hpp>

#include <utility>

namespace nbtflow::detail {

/// The first fault, whose path grows at the front as the calls return. Methods that return bool
/// return false after a fault, to be passed on.
class NBTFLOW_API BindState {
public:
    [[gnu::cold]] bool fail(const Error& error, std::string message = {});
    [[gnu::cold]] bool under(TextView name);
    [[gnu::cold]] bool under(std::size_t index);

    /// Whether the text is among the choices of a Field::one_of().
    bool check_choice(TextView text, std::span<const std::string_view> choices,
                      std::uint64_t offset);

    [[nodiscard]] std::optional<Problem> take_problem() noexcept { return std::move(problem_); }

protected:
    [[gnu::cold]] bool not_allowed(TextView text, std::uint64_t offset);

    /// For a fault whose path is known already.
    bool fail_at(const Error& error, std::string whole_path);

private:
    void prepend(std::string step);

    std::optional<Problem> problem_;
    bool has_whole_path_ = false;
};

/// A name that a struct reads, and the number of its field.
struct FieldName {
    TextView name;
    std::size_t field = 0;
};

struct FieldNames {
    std::span<const FieldName> all;
    /// Has the name_bit() of each, in either encoding.
    std::uint64_t bits = 0;

    /// Null if the struct does not read the name.
    [[nodiscard]] const FieldName* find(TextView name) const noexcept {
        for (const FieldName& wanted : all) {
            const bool is_ascii = wanted.name.encoding() == TextEncoding::modified_utf8;
            if (is_ascii ? name.bytes() == wanted.name.bytes() : name == wanted.name)
                return &wanted;
        }
        return nullptr;
    }
};

template <class... Tags>
constexpr unsigned tag_mask(Tags... tags) noexcept {
    return ((1U << static_cast<unsigned>(tags)) | ...);
}

/// Two tag_mask()s of a type: what it is written with, and all that it reads.
struct TagsRead {
    unsigned own = 0;
    unsigned all = own;
};

/// It is chosen either by its tags, or by the entry of a Field::one_of().
struct VariantAlternative {
    TagsRead tags{};
    std::span<const std::string_view> key_names{};
    std::span<const std::string_view> key_values{};
    bool is_key_required = true;
};

class NBTFLOW_API StructReader : public BindState {
public:
    static constexpr std::size_t no_field = std::numeric_limits<std::size_t>::max();

    explicit StructReader(Reader& reader) noexcept
        : reader_(&reader),
          is_stream_(reader.is_stream()),
          budget_(reader.max_tree_bytes_),
          budget_left_(budget_) {}

    /// The last event taken.
    [[nodiscard]] const Event& event() const noexcept { return *event_; }

    /// Of the last event's token.
    [[nodiscard]] std::uint64_t offset() const noexcept { return offset_; }

    /// Takes the event that begins or holds the whole value, which is to have one of these tags.
    /// With `refuses_doubt` it fails where a list that has just begun and its element both do.
    bool start(unsigned tags, bool refuses_doubt);
    bool next();
    /// Inside an array. A fault then points at the array, however the input was cut.
    bool next_piece();

    /// Passes over entries until one has a wanted name, and gives its field; no_field at the end.
    bool next_field(const FieldNames& names, std::size_t& field);
    /// The same, keeping the entries that it passes.
    bool next_field(const FieldNames& names, std::size_t& field, UnknownEntries& unknown);

    /// Gives the number of the alternative for the last event's tag.
    bool choose(std::span<const VariantAlternative> alternatives, std::size_t& chosen);
    /// The same for a compound, by its key if that matches.
    bool choose(std::span<const VariantAlternative> alternatives, const RawView& compound,
                std::size_t& chosen);

    /// Passes over the value, and gives its bytes. On a stream they last until the next event.
    bool capture(RawView& out);

    /// Before an element of a list of compounds: whether it may be a `{"": value}` wrapper.
    bool wrapper_may_follow();

    /// Calls `read` at the first event of a captured value. Not inlined, so that the second reader
    /// takes no room in each level of a recursion.
    template <class Read>
    [[gnu::noinline]] bool read_captured(const RawView& value, const Read& read) {
        Reader inner{value};
        Reader* const outer = std::exchange(reader_, &inner);
        const bool has_worked = next() && read();
        reader_ = outer;
        event_ = &outer->event_;
        return has_worked;
    }

    bool expect(Tag tag) { return event_->tag() == tag || wrong_tag(tag); }

    /// Brackets the children of a list or compound.
    bool enter();
    bool leave() noexcept {
        --depth_;
        return true;
    }

    /// Takes memory from Limits::max_tree_bytes.
    bool charge(std::uint64_t bytes);

    /// For a tree of the value: its bytes, and this much more for each value inside.
    bool charge_tree(const RawView& value, std::size_t node_bytes);

    bool read(float& out);
    bool read(double& out);
    bool read(TextView& out);
    bool read(ArrayView& out);
    bool read(RawView& out);
    bool copy_text(TextView text, std::string& out);

    // Faults, at the last event.
    [[gnu::cold]] bool wrong_tag(Tag wanted);
    [[gnu::cold]] bool out_of_range(std::int64_t number, std::int64_t least, std::uint64_t most);
    [[gnu::cold]] bool needs_as_bits();
    [[gnu::cold]] bool wrong_size(std::size_t wanted);
    [[gnu::cold]] bool unknown_name();
    [[gnu::cold]] bool refused_by_user();
    [[gnu::cold]] bool missing(TextView name);

private:
    template <class Float>
    bool read_float(Float& out, Tag tag);
    bool keep_entry(UnknownEntries& unknown);
    bool may_borrow();
    bool reader_failed();

    Reader* reader_;  // The caller's, except inside read_captured().
    bool is_stream_;
    const Event* event_ = nullptr;
    std::uint64_t offset_ = 0;
    std::uint32_t depth_ = 0;
    std::uint64_t budget_;
    std::uint64_t budget_left_;
};

}  // namespace nbtflow::detail
