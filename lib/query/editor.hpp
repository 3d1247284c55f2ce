// One pass of an edit over one value.
#pragma once

#include "query/operand.hpp"
#include "query/path_walk.hpp"
#include "query/splicer.hpp"

#include <nbtflow/query/edit.hpp>

#include <functional>

namespace nbtflow::detail {

struct EditPlan {
    enum class Operation : std::uint8_t { set, merge, insert, remove, rename };

    Operation operation;
    Path path;
    std::optional<Operand> value{};
    std::int32_t index = 0;
    EncodedText new_name{};
    /// For a PathWalk.
    std::vector<const PathNode*> nodes{};
    /// Text that every document with a match holds.
    std::vector<std::string> required_texts{};
};

/// Says whether a match is to be edited. Its bytes may run on past its end.
using MatchTest = std::function<bool(const RawView& match)>;

struct EditAccess {
    [[nodiscard]] static bool removes(const Edit& edit) noexcept;

    /// Whether the edit's value is a compound with that key.
    [[nodiscard]] static bool brings_key(const Edit& edit, std::string_view key);

    /// As Edit::apply(). With a test, only the matches that pass count, and nothing is created.
    [[nodiscard]] static EditCount apply(const Edit& edit, BytesView document, Bytes& edited,
                                         const EditOptions& options, const MatchTest& test);
};

/// What the passes over one input have found so far.
struct EditTally {
    EditCount count;
    std::uint32_t furthest_node = 0;
};

/// Walks a valid value with a stack of its own. It recurses only to create a missing part of the
/// path, which is an edit of an empty container by the rest of the path.
class Editor {
public:
    Editor(const EditPlan& plan, bool create, const RawView& root, Splicer& out, EditTally& tally,
           const MatchTest* test = nullptr);

    /// Applies the path from this node on.
    void run(std::uint32_t first_node = 0);

private:
    using Operation = EditPlan::Operation;
    static constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();

    /// A compound of the operand that is being merged into an open one.
    struct Merging {
        const Operand* source;
        std::vector<bool> met;
    };

    struct Child {
        Event event;
        /// Where the entry or element starts, with its tag or its wrapper.
        const std::byte* start;
        /// It may run on past its end until take() has found that.
        RawView value;
        bool wrapped = false;
    };

    struct Open {
        /// The container's tag and size, and the name or index of its current child.
        ValuePlace place;
        std::size_t steps;
        std::size_t output_start;
        std::uint64_t changes_before;
        bool wrapped;
        bool is_merge_target = false;
        std::size_t insert_at = nowhere;
        SplicedList list{};
        std::vector<Merging> merging{};
        /// The old name of the entry that has the new name of a rename.
        std::optional<TextView> holder{};
    };

    [[nodiscard]] const std::byte* here() const noexcept;
    void visit(Child child);
    void decide(Child& child, std::size_t steps);
    void open(const Child& child, std::size_t steps, bool is_target, std::vector<Merging> merging);
    void visit_numbers(const Child& array);
    void close(const std::byte* end);
    BytesView take(Child& child);

    void set(Child& child);
    bool replace(Child& child, const OwnedValue& value);
    void remove(Child& child);
    void rename(const Child& child, bool is_match);
    bool merge_entry(Child& child, std::vector<Merging>& deeper);
    void plan_insertion(Open& list);
    void insert_if_due(const std::byte* place);
    [[nodiscard]] std::optional<OwnedValue> element_for(const Open& list) const;

    void add_missing_entries(const std::byte* end);
    void add_missing_elements(const std::byte* end);
    [[nodiscard]] std::optional<OwnedValue> created(PathWalk::Step step);

    [[nodiscard]] std::string current_path() const;

    const EditPlan& plan_;
    bool create_;
    RawView root_;
    Splicer& out_;
    EditTally& tally_;
    const MatchTest* test_;
    Reader reader_;
    PathWalk walk_;
    std::vector<Open> open_;
    std::uint32_t creations_around_ = 0;
};

}  // namespace nbtflow::detail
