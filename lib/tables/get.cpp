// Writes the matches of one path, document by document.
#include "query/automaton.hpp"
#include "tables/era_spellings.hpp"
#include "tables/table_source.hpp"

#include <nbtflow/jobs/get.hpp>
#include <nbtflow/text/printer.hpp>

#include <utility>

namespace nbtflow {
namespace {

class MatchPrinter final : public DocumentVisitor {
public:
    MatchPrinter(const Path& path, const InputOptions& options, const ValueStyle& style,
                 const ByteSink& out, std::uint64_t& total, detail::EraSpellings& all_eras)
        : matcher_({path}, options.quick ? detail::Automaton::Names::unique
                                         : detail::Automaton::Names::may_repeat),
          style_(style),
          out_(out),
          total_(total),
          eras_({.alternatives = {path}}),
          all_eras_(all_eras) {}

    [[nodiscard]] DocumentAccess access() const override { return DocumentAccess::stream; }

    void visit(const Document& document) override {
        constexpr std::size_t most_pending = std::size_t{256} << 10;
        roll_back();
        Reader& reader = document.reader();
        matcher_.run(reader, [&](std::size_t /*path*/, const RawView& match) {
            append(match);
            if (!reader.is_stream() || text_.size() < most_pending) return Flow::proceed;
            commit();
            return document.flush();
        });
        reader.throw_if_failed();
        eras_.look_at(document);
        commit();
        if (text_.size() >= most_pending) document.flush();
    }

    std::function<Flow()> take_output() override {
        roll_back();
        committed_bytes_ = 0;
        return [this, text = std::make_shared<std::string>(std::exchange(text_, {})),
                matches = std::exchange(committed_matches_, 0), eras = eras_.take_counts()] {
            all_eras_.add_counts(eras);
            total_ += matches;
            if (matches > 0 && !out_(to_bytes(*text)))
                throw Exception{Errc::io, "cannot write the values"};
            return Flow::proceed;
        };
    }

private:
    void append(const RawView& match) {
        std::string& line = style_.terminal ? unescaped_ : text_;
        if (style_.raw && match.tag == Tag::string) {
            line += match.first_event().string().str();
        } else {
            style_.format == ValueFormat::json ? append_json(line, match)
                                               : append_snbt(line, match);
        }
        if (style_.terminal) text_ += printable(std::exchange(unescaped_, {}));
        text_ += '\n';
        ++open_matches_;
    }

    void commit() {
        committed_bytes_ = text_.size();
        committed_matches_ += std::exchange(open_matches_, 0);
    }

    void roll_back() {
        text_.resize(committed_bytes_);
        open_matches_ = 0;
    }

    detail::Automaton matcher_;
    ValueStyle style_;
    const ByteSink& out_;
    std::uint64_t& total_;
    detail::EraSpellings eras_;
    detail::EraSpellings& all_eras_;
    std::string text_;
    std::string unescaped_;
    std::size_t committed_bytes_ = 0;
    std::uint64_t committed_matches_ = 0;
    std::uint64_t open_matches_ = 0;
};

}  // namespace

RowStats write_matches(const Path& path, const Inputs& inputs, const InputOptions& options,
                       const ValueStyle& style, const ByteSink& out) {
    RowStats stats;
    detail::EraSpellings eras{{.alternatives = {path}}};
    stats.scan = visit_inputs(inputs, options, [&] {
        return std::make_unique<MatchPrinter>(path, options, style, out, stats.rows, eras);
    });
    eras.report(options.on_problem, stats.scan);
    return stats;
}

}  // namespace nbtflow
