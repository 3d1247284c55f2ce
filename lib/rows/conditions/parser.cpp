// The grammar of conditions. `or` binds loosest, then `and`, then `not`.
#include "rows/conditions/parser.hpp"

#include "rows/conditions/scanner.hpp"
#include "rows/conditions/terms.hpp"
#include "rows/conditions/times.hpp"
#include "rows/row_plan.hpp"

#include <nbtflow/core/problem.hpp>

namespace nbtflow::detail {
namespace {

/// Each method takes whether an odd number of `not` stands around what it reads. There `and` and
/// `or` change places, so that the `not` can go to the terms.
class ConditionParser {
public:
    ConditionParser(RowPlan& plan, std::string_view text, ConditionScanner::Form form)
        : plan_(plan), in_(text, form) {}

    /// One term that fills the text, with no keyword or parenthesis of the grammar.
    std::optional<Logic> lone_term() {
        const bool has_mark = in_.take('!');
        if (opens_group()) return std::nullopt;
        try {
            Condition lone = take_term(plan_, in_, {.has_mark = has_mark});
            if (in_.rest().empty()) return add(std::move(lone));
        } catch (const Exception&) {
            // The whole grammar may yet accept it, and else finds the better words.
        }
        return std::nullopt;
    }

    Logic whole() {
        Logic logic = alternatives(false);
        if (in_.rest().starts_with(')'))
            in_.fail("this ) closes nothing", "remove it, or put text that holds one in quotes");
        if (!in_.rest().empty()) fail_after_term("the end of the condition");
        return logic;
    }

private:
    static constexpr std::size_t most_depth = 64;

    /// False for a key such as `(old)`, which no other reading needs.
    [[nodiscard]] bool opens_group() const {
        ConditionScanner ahead = in_;
        if (ahead.take_keyword("not")) return ahead.rest().starts_with('(');
        if (!ahead.take('(')) return false;
        const std::string_view rest = in_.rest().substr(1);
        const std::size_t end = rest.find_first_of("() \t\r\n=!<>~,.[{\"'");
        return end == std::string_view::npos || rest[end] != ')' ||
               plan_.find_slot(rest.substr(0, end));
    }

    Logic alternatives(bool negated) {
        Logic logic{negated ? Logic::Kind::all : Logic::Kind::any};
        do {
            logic.add(requirements(negated));
        } while (in_.take_keyword("or"));
        return logic;
    }

    Logic requirements(bool negated) {
        Logic logic{negated ? Logic::Kind::any : Logic::Kind::all};
        do {
            logic.add(factor(negated));
        } while (in_.take_keyword("and"));
        return logic;
    }

    Logic factor(bool negated) {
        while (take_not()) negated = !negated;
        const bool has_mark = in_.take('!');
        if (in_.rest().empty() || in_.rest().starts_with(')'))
            in_.fail("expected a path or a column", "a term is PATH, !PATH or PATH OP VALUE");
        if (!in_.rest().starts_with('(')) return add(take_term(plan_, in_, {negated, has_mark}));

        if (++depth_ > most_depth) {
            in_.fail("parentheses nest more than " + std::to_string(most_depth) + " deep",
                     "a row of `or` or of `and` needs none");
        }
        const std::size_t opening = in_.position();
        in_.take('(');
        Logic inner = alternatives(negated != has_mark);
        if (in_.rest().empty()) {
            throw_mistake(in_.text(), opening, "this ( is never closed",
                          "add a ), or put a name that holds one in quotes");
        }
        if (!in_.take(')')) fail_after_term(")");
        --depth_;
        return inner;
    }

    Logic add(Condition term) {
        plan_.conditions.push_back(std::move(term));
        return {Logic::Kind::term, plan_.conditions.size() - 1, plan_.conditions.size()};
    }

    /// Before an operator, `not` is a key.
    bool take_not() {
        ConditionScanner ahead = in_;
        if (!ahead.take_keyword("not") || ConditionScanner{ahead}.take_operator()) return false;
        in_ = ahead;
        return true;
    }

    [[noreturn]] void fail_after_term(const std::string& ending) const {
        const std::string_view rest = in_.rest();
        if (rest.starts_with('=')) {
            in_.fail("expected one of == != < <= > >= ~ !~ =~ in", "write == to compare");
        }
        std::string hint = "join conditions with `and` or `or`, and put text with spaces in quotes";
        const Condition& last = plan_.conditions.back();
        if (rest.starts_with('&') || rest.starts_with('|') || rest.starts_with(',')) {
            hint = "join conditions with the words `and` and `or`";
        } else if (ConditionScanner{in_}.take_keyword("is")) {
            hint = "`!NAME` holds of null, and `NAME` of anything else";
        } else if (ConditionScanner{in_}.take_operator()) {
            hint = "write each comparison in full, as in `y > 0 and y < 64`";
        } else if (last.comparison.op() == Comparison::Op::exists) {
            hint = "the operators are == != < <= > >= ~ !~ =~ in; quote a name that holds a space";
        } else if (last.comparison.time()) {
            hint = "a time has no spaces, as in 1h30min or 2026-05-17T20:30";
        } else if (last.comparison.number() && unit_of(last.left_side) != Unit::none) {
            hint = "a unit follows its number without a space, as in 5min";
        }
        in_.fail("expected `and`, `or` or " + ending, std::move(hint));
    }

    RowPlan& plan_;
    ConditionScanner in_;
    std::size_t depth_ = 0;
};

}  // namespace

void add_condition(RowPlan& plan, std::string_view text) {
    using Form = ConditionScanner::Form;
    // `name == a)` and the key `not` mean what they say, as long as they stand alone.
    std::optional<Logic> lone = ConditionParser{plan, text, Form::lone}.lone_term();
    plan.logic.add(lone ? std::move(*lone) : ConditionParser{plan, text, Form::joined}.whole());
}

}  // namespace nbtflow::detail
