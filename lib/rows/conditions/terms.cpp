// Decides whether the right side of a term is a value, a time, a column or a list.
#include "rows/conditions/terms.hpp"

#include "query/path_nodes.hpp"
#include "rows/conditions/times.hpp"
#include "rows/row_plan.hpp"
#include "text/near_miss.hpp"

namespace nbtflow::detail {
namespace {

bool ends_in_id(const Path& path) {
    const PathNode& last = ParsedPath::nodes_of(path).back();
    return last.kind == PathNode::Kind::key && last.name.utf8() == "id";
}

bool is_column_of_ids(std::string_view name) {
    if (name.starts_with(old_column_prefix)) name.remove_prefix(old_column_prefix.size());
    return name == "id" || name == modern_id_name || name == "dimension" || name == "holder" ||
           name == "vehicle" || name == "inside";
}

bool is_numeric(ColumnType type) { return type == ColumnType::integer || type == ColumnType::real; }

class TermReader {
public:
    TermReader(const RowPlan& plan, ConditionScanner& in)
        : plan_(plan),
          in_(in),
          start_(in.position()),
          path_(in.take_path()),
          place_(plan.locate(in.text(), start_, path_)),
          type_(place_.slot && !place_.path ? plan.slots[*place_.slot].column.type
                                            : ColumnType::any) {}

    Condition read(TermPrefix prefix) {
        const std::size_t operator_at = in_.position();
        const std::optional<Op> op = in_.take_operator();
        const bool is_outside = !op && take_not_in();
        const bool is_list = is_outside || (!op && in_.take_keyword("in"));
        if (!op && !is_list) {
            const bool negated = prefix.is_negated != prefix.has_mark;
            return placed({.negated = negated, .text = (negated ? "!" : "") + path_.text()});
        }
        if (prefix.has_mark) {
            throw_mistake(in_.text(), operator_at, "!PATH takes no comparison",
                          "write `not` for the !, or use the opposite operator");
        }
        Condition term = op ? comparison(*op) : list(is_outside ? Op::unequal : Op::equal);
        term.negated = prefix.is_negated;
        (term.text = term.negated ? "not " : "") += in_.since(start_);
        return placed(std::move(term));
    }

private:
    using Op = Comparison::Op;

    bool take_not_in() {
        ConditionScanner ahead = in_;
        if (!ahead.take_keyword("not") || !ahead.take_keyword("in")) return false;
        in_ = ahead;
        return true;
    }

    Condition comparison(Op op) {
        const TypedValue value = op == Op::matches ? in_.take_expression()
                                                   : in_.take_value(ConditionScanner::Place::alone);
        if (const std::optional<std::size_t> other = take_other_column(op, value))
            return {.comparison = Comparison{op}, .other_slot = other};
        return {.comparison = with_value(op, value)};
    }

    Condition list(Op op) {
        const std::string example = "write the values as in (a, b)";
        if (!in_.take('(')) in_.fail("expected (", example);
        if (in_.rest().starts_with(')')) in_.fail("expected a value", example);
        std::vector<Comparison> values;
        do {
            values.push_back(
                with_value(Op::equal, in_.take_value(ConditionScanner::Place::in_list)));
        } while (in_.take(','));
        if (!in_.take(')')) in_.fail("expected , or )", "put text with spaces in quotes");
        return {.comparison = Comparison{op, std::move(values)}};
    }

    /// Whether a bare word that is no number can stand for itself, as text.
    [[nodiscard]] bool takes_words(Op op) const {
        if (Comparison::searches(op)) return true;
        return !is_numeric(type_) && (type_ == ColumnType::text || !Comparison::orders(op));
    }

    std::optional<std::size_t> take_other_column(Op op, const TypedValue& value) {
        if (value.literal || Comparison::searches(op)) return std::nullopt;
        std::optional<std::size_t> other;
        if (value.spelling == "column" && !ends_here()) {
            const std::size_t name_at = in_.position();
            const Path name = in_.take_path();
            other = plan_.find_slot(name.text());
            if (!other) {
                throw_mistake(in_.text(), name_at, "there is no column " + name.text(),
                              "--select makes one of a path");
            }
        } else if (!takes_words(op) && !number_in(value.spelling)) {
            other = plan_.find_slot(value.spelling);
            if (!other) suggest_column(value);
        }
        if (other) check_comparable(*other, value);
        return other;
    }

    void suggest_column(const TypedValue& value) const {
        NearMiss meant{value.spelling};
        for (const RowPlan::Slot& slot : plan_.slots) {
            // Any short word, such as 2h, is a slip away from a short name.
            if (slot.column.name.size() > 3) meant.offer(slot.column.name);
        }
        if (meant.is_slip())
            value.fail("expected a number or a column", "did you mean " + meant.best() + '?');
    }

    [[nodiscard]] bool ends_here() const {
        ConditionScanner ahead = in_;
        return ahead.rest().empty() || ahead.take(')') || ahead.take_keyword("and") ||
               ahead.take_keyword("or");
    }

    void check_comparable(std::size_t other, const TypedValue& value) {
        const Column& column = plan_.slots[other].column;
        if (type_ != ColumnType::any && column.type != ColumnType::any &&
            is_numeric(type_) != is_numeric(column.type)) {
            value.fail("one of " + path_.text() + " and " + column.name +
                       " holds numbers, and the other text");
        }
        // Two columns are compared as the row shows them.
        if (place_.column) place_ = {.slot = place_.column, .column = place_.column};
        if (!place_.slot && other >= RowPlan::origin_slots + plan_.table_slots) {
            throw_mistake(in_.text(), start_, "a path cannot be compared with a selected column",
                          "--select it too");
        }
    }

    [[nodiscard]] bool is_table_column() const {
        return place_.column && *place_.column < RowPlan::origin_slots + plan_.table_slots;
    }

    [[nodiscard]] Comparison with_value(Op op, const TypedValue& value) const {
        if (!takes_words(op) && (!value.literal || is_numeric(type_))) {
            if (const auto time = time_in(value, unit_of(path_.text()), op))
                return Comparison{op, *time, value};
        }
        const bool holds_ids =
            ends_in_id(path_) || (is_table_column() && (place_.column == plan_.modern_id_slot ||
                                                        is_column_of_ids(path_.text())));
        Comparison comparison{op, value, type_, holds_ids};
        if (place_.column && is_table_column()) {
            if (const Respell respell = plan_.slots[*place_.column].respell)
                comparison.respell(respell);
        }
        return comparison;
    }

    [[nodiscard]] Condition placed(Condition term) const {
        term.slot = place_.slot;
        term.path = place_.path;
        term.left_side = path_.text();
        term.tests_ids = is_table_column() && (path_.text() == "id" || path_.text() == "old_id") &&
                         plan_.modern_slot_of(place_.slot) && term.comparison.seeks_name();
        return term;
    }

    const RowPlan& plan_;
    ConditionScanner& in_;
    std::size_t start_;
    Path path_;
    RowPlan::Place place_;
    ColumnType type_;
};

}  // namespace

Condition take_term(const RowPlan& plan, ConditionScanner& in, TermPrefix prefix) {
    return TermReader{plan, in}.read(prefix);
}

}  // namespace nbtflow::detail
