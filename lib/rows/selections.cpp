// Keeps the matches of a row's paths, and makes lists of them.
#include "rows/selections.hpp"

#include "rows/cell_codec.hpp"

#include <nbtflow/core/detail/numbers.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool can_match_several(const Path& path) {
    return std::ranges::any_of(ParsedPath::nodes_of(path), [](const PathNode& node) {
        return node.kind == PathNode::Kind::all || node.kind == PathNode::Kind::any_key ||
               node.kind == PathNode::Kind::descent;
    });
}

void append_list_size(Bytes& out, std::size_t size, Dialect dialect) {
    const Numbers numbers = numbers_of(dialect);
    if (numbers == Numbers::varint) {
        std::string varint;
        CellCodec::append_varint(varint, std::uint64_t{size} << 1U);
        for (const char c : varint) out.push_back(static_cast<std::byte>(c));
        return;
    }
    for (unsigned i = 0; i < 4; ++i)
        out.push_back(static_cast<std::byte>(size >> (8 * (numbers == Numbers::big ? 3 - i : i))));
}

}  // namespace

void for_each_match(const CellView& list, const std::function<void(const CellView&)>& take) {
    Reader reader{list.nested()};
    static_cast<void>(reader.next());
    for (const Event* event = reader.next(); event != nullptr && !event->is_end();
         event = reader.next()) {
        const RawView element = reader.capture();
        reader.throw_if_failed();
        take(element.unwrapped());
    }
    reader.throw_if_failed();
}

Selections::Matches::Matches(const Path& path, const RowPlan::Slot& slot)
    : keeps_all_(slot.holds_all && slot.needed),
      looks_for_second_(slot.needed && can_match_several(path)) {}

void Selections::Matches::clear() noexcept {
    count_ = 0;
    copied_.clear();
    elements_.clear();
}

Flow Selections::Matches::add(const RawView& match, bool must_copy) {
    if (++count_ == 1) first_ = match;
    if (keeps_all_) {
        copied_.insert(copied_.end(), match.bytes.begin(), match.bytes.end());
        elements_.emplace_back(match.tag, match.bytes.size());
        return Flow::proceed;
    }
    if (count_ > 1) return Flow::skip;
    if (must_copy) {
        copied_.assign(match.bytes.begin(), match.bytes.end());
        first_.bytes = copied_;
    }
    return looks_for_second_ ? Flow::proceed : Flow::skip;
}

CellView Selections::Matches::cell() {
    if (keeps_all_) return list();
    return empty() ? CellView{} : CellView{first_};
}

/// Matches of mixed tags are wrapped, as the game does it.
RawView Selections::Matches::list() {
    const Dialect dialect = empty() ? Dialect::java : first_.dialect;
    Tag element_tag = empty() ? Tag::end : first_.tag;
    for (const auto& [tag, size] : elements_) {
        if (tag != first_.tag) element_tag = Tag::compound;
    }
    list_.assign(1, static_cast<std::byte>(element_tag));
    append_list_size(list_, count_, dialect);
    BytesView rest = copied_;
    for (const auto& [tag, size] : elements_) {
        const RawView element{.tag = tag, .dialect = dialect, .bytes = rest.first(size)};
        rest = rest.subspan(size);
        // A match that only looks like a wrapper needs a real one.
        const bool wraps = tag != element_tag || element.unwrapped().bytes.size() != size;
        if (wraps) {
            list_.push_back(static_cast<std::byte>(tag));
            list_.resize(list_.size() + (dialect == Dialect::bedrock_network ? 1 : 2));
        }
        list_.insert(list_.end(), element.bytes.begin(), element.bytes.end());
        if (wraps) list_.push_back(std::byte{0});
    }
    return {.tag = Tag::list, .dialect = dialect, .bytes = list_};
}

Selections::Selections(const RowPlan& plan) : plan_(plan) {
    of_subject_.reserve(plan.selects.size());
    for (const RowPlan::Select& select : plan.selects)
        of_subject_.emplace_back(select.path, plan.slots[select.slot]);
    for (const RowPlan::ColumnSelect& select : plan.column_selects) {
        std::unique_ptr<InsideColumn>& inside = of_columns_.emplace_back();
        if (!select.inside) continue;
        inside = std::make_unique<InsideColumn>(InsideColumn{
            Automaton{std::vector{*select.inside}}, {*select.inside, plan.slots[select.slot]}});
    }
}

void Selections::fill_each_from_its_column(std::span<CellView> slots, QueryRemarks& remarks) {
    has_several_ = false;
    for (std::size_t i = 0; i < of_columns_.size(); ++i) {
        const RowPlan::ColumnSelect& select = plan_.column_selects[i];
        InsideColumn* const inside = of_columns_[i].get();
        if (inside == nullptr) {
            slots[select.slot] = slots[select.column];
            continue;
        }
        inside->matches.clear();
        if (is_nested(slots[select.column])) {
            Reader reader{slots[select.column].nested()};
            inside->automaton.run(reader, [&](std::size_t /*path*/, const RawView& match) {
                return inside->matches.add(match, false);
            });
            remarks.look_inside(plan_.conditions.size() + i, inside->matches.empty()
                                                                 ? QueryRemarks::Inside::no_match
                                                                 : QueryRemarks::Inside::match);
        }
        slots[select.slot] = inside->matches.cell();
        has_several_ = has_several_ || inside->matches.drops_some();
    }
}

void Selections::begin(bool is_stream) {
    is_stream_ = is_stream;
    if (of_columns_.empty()) has_several_ = false;
    for (Matches& matches : of_subject_) matches.clear();
}

Flow Selections::on_match(std::size_t select, const RawView& match, Automaton& running) {
    for (std::size_t fallback = select + 1; fallback < of_subject_.size(); ++fallback) {
        if (plan_.selects[fallback].slot != plan_.selects[select].slot) continue;
        running.retire(fallback);
        of_subject_[fallback].clear();
    }
    return of_subject_[select].add(match, is_stream_);
}

void Selections::finish(std::span<CellView> slots) {
    // Of the paths that share a slot, on_match() has left at most one with matches.
    for (std::size_t i = 0; i < of_subject_.size(); ++i) {
        if (of_subject_[i].empty()) slots[plan_.selects[i].slot] = of_subject_[i].cell();
    }
    for (std::size_t i = 0; i < of_subject_.size(); ++i) {
        if (!of_subject_[i].empty()) slots[plan_.selects[i].slot] = of_subject_[i].cell();
        has_several_ = has_several_ || of_subject_[i].drops_some();
    }
}

void Selections::name_several(QueryRemarks& remarks) const {
    for (std::size_t i = 0; i < of_subject_.size(); ++i) {
        if (of_subject_[i].drops_some()) remarks.several.insert(plan_.selects[i].path.text());
    }
    for (std::size_t i = 0; i < of_columns_.size(); ++i) {
        if (of_columns_[i] && of_columns_[i]->matches.drops_some())
            remarks.several.insert(plan_.column_selects[i].text);
    }
}

}  // namespace nbtflow::detail
