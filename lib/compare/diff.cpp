// Writes the differences between paired documents as lines.
#include "compare/difference_lines.hpp"
#include "compare/paired_documents.hpp"
#include "query/stored_form.hpp"

#include <utility>

namespace nbtflow {
namespace detail {
namespace {

RawView root_of_side(DocumentPair& pair, Side side) {
    const Document& document = pair.read(side);
    try {
        return root_of(document.bytes,
                       {.dialect = document.form.dialect, .limits = document.limits});
    } catch (const Exception& failure) {
        throw_in(document, failure);
    }
}

class LinesVisitor final : public PairVisitor {
public:
    LinesVisitor(const DiffStyle& style, const ByteSink& out, std::uint64_t& differences)
        : style_(style), out_(out), differences_(differences) {}

    void visit(DocumentPair& pair) override {
        std::string label = pair.name;
        if (pair.root) (label += label.empty() ? "root " : ": root ") += std::to_string(*pair.root);
        DifferenceLines lines{style_, label, pair.chunk};
        if (pair.has(older) && pair.has(newer)) {
            const RawView before = root_of_side(pair, older);
            diff(before, root_of_side(pair, newer),
                 [&](const Difference& difference) { lines.add(difference); });
        } else {
            lines.add_whole(pair.has(older) ? "removed" : "added");
        }
        text_ = std::move(lines.text);
        count_ = lines.count;
    }

    std::function<Flow()> take_output() override {
        return [this, text = std::exchange(text_, {}), count = std::exchange(count_, 0)] {
            differences_ += count;
            if (!text.empty() && !out_(to_bytes(text)))
                throw Exception{Errc::io, "cannot write the differences"};
            return Flow::proceed;
        };
    }

private:
    const DiffStyle& style_;
    const ByteSink& out_;
    std::uint64_t& differences_;
    std::string text_;
    std::uint64_t count_ = 0;
};

}  // namespace
}  // namespace detail

DiffStats write_differences(const std::string& before, const std::string& after,
                            const InputOptions& options, const DiffStyle& style,
                            const ByteSink& out) {
    detail::Tally tally{options};
    std::uint64_t differences = 0;
    const auto make_visitor = [&] {
        return std::make_unique<detail::LinesVisitor>(style, out, differences);
    };
    detail::visit_pairs(before, after, {.make_visitor = make_visitor}, tally);
    return {differences, tally.stats};
}

}  // namespace nbtflow
