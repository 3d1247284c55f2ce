// Tries the SNBT syntaxes in turn, one document at a time.
#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/writer.hpp>

#include "text/snbt/snbt.hpp"
#include "text/snbt/snbt_parser.hpp"

#include <unordered_map>

namespace nbtflow::detail {
namespace {

enum class Extent : std::uint8_t { whole_text, one_of_several, prefix };

constexpr SnbtRules guesses[] = {
    {.syntax = SnbtSyntax::modern, .lossless = true},
    {.syntax = SnbtSyntax::legacy, .lossless = true, .is_fallback = true},
    {.syntax = SnbtSyntax::legacy, .lossless = true, .is_fallback = true, .indexed = true},
    {.syntax = SnbtSyntax::ftb, .lossless = true, .is_fallback = true}};

/// For each value in order, whether a later entry of its compound has the same name.
std::vector<bool> find_superseded(Reader reader) {
    std::vector<bool> superseded;
    std::vector<std::unordered_map<std::string_view, std::size_t>> names(1);
    do {
        for (const Event& event : reader) {
            if (event.is_end()) names.pop_back();
            if (event.is_end() || event.kind() == EventKind::array_piece) continue;
            // The game has no empty keys, so an empty name is an element's or a wrapper's.
            if (!event.name().empty()) {
                const auto seen = names.back().try_emplace(event.name().bytes(), superseded.size());
                if (!seen.second) superseded[seen.first->second] = true;
                seen.first->second = superseded.size();
            }
            superseded.push_back(false);
            if (event.is_begin()) names.emplace_back();
        }
    } while (reader.next_root());
    return superseded;
}

void keep_last_duplicates(Bytes& bytes, const ReadOptions& form) {
    const std::vector<bool> superseded = find_superseded(Reader{bytes, form});
    if (std::find(superseded.begin(), superseded.end(), true) == superseded.end()) return;
    Writer writer{{.dialect = form.dialect, .limits = form.limits, .multi = true}};
    Reader reader{bytes, form};
    std::size_t index = 0;
    std::size_t dropped_depth = 0;
    do {
        for (const Event& event : reader) {
            const bool is_value = event.is_begin() || event.kind() == EventKind::value;
            const bool dropped = (is_value && superseded[index++]) || dropped_depth > 0;
            if (!dropped) writer(event);
            if (dropped && event.is_begin()) ++dropped_depth;
            if (dropped && event.is_end()) --dropped_depth;
        }
    } while (reader.next_root());
    writer.finish().throw_if_set();
    bytes.assign(writer.bytes().begin(), writer.bytes().end());
}

class SnbtReader {
public:
    SnbtReader(const TextSource& source, Extent extent)
        : source_(source),
          extent_(extent),
          builder_(source.dialect(), source.options.limits,
                   extent == Extent::prefix ? 64 : source.text.size() / 2),
          in_(source.text, builder_.encoding(), warnings_) {}

    std::size_t read_root(std::size_t offset) {
        const SnbtSyntax asked = source_.options.snbt;
        const std::size_t end =
            asked == SnbtSyntax::automatic
                ? guess(offset)
                : attempt(offset, {.syntax = asked,
                                   .lossless = asked == SnbtSyntax::ftb,
                                   .loose_numbers = extent_ != Extent::one_of_several});
        source_.warnings.add(warnings_);
        builder_.keep_root();
        return end;
    }

    /// Whether only whitespace and whole-line comments follow.
    bool is_end(std::size_t offset) {
        const SnbtSyntax asked = source_.options.snbt;
        in_.restart(offset, {.syntax = asked == SnbtSyntax::automatic ? SnbtSyntax::ftb : asked});
        in_.next();
        return in_.rest().empty();
    }

    ParsedText finish() {
        ParsedText result{builder_.take(), {source_.dialect(), extent_ == Extent::one_of_several}};
        const SnbtSyntax asked = source_.options.snbt;
        const bool as_game = asked == SnbtSyntax::modern || asked == SnbtSyntax::legacy;
        if (as_game && !result.bytes.empty()) {
            const Limits limits{.max_depth = source_.options.limits.max_depth};
            keep_last_duplicates(result.bytes, {builder_.dialect(), limits});
        }
        return result;
    }

private:
    std::size_t attempt(std::size_t offset, const SnbtRules& rules) {
        in_.restart(offset, rules);
        const std::size_t end = read_snbt_value(in_, builder_, warnings_);
        if (extent_ == Extent::whole_text) {
            const char c = in_.next();
            const char* const hint = c == '{'   ? "--multi reads several documents"
                                     : c == ':' ? "text that holds a colon needs quotes"
                                                : "";
            if (!in_.rest().empty()) in_.expected("the end of the text", hint);
        }
        return end;
    }

    std::size_t guess(std::size_t offset) {
        std::optional<TextFault> furthest;
        for (const SnbtRules& rules : guesses) {
            if (rules.syntax == SnbtSyntax::ftb && extent_ == Extent::prefix) continue;
            if (rules.indexed && !(furthest && is_after_first_index(furthest->offset))) continue;
            try {
                const std::size_t end = attempt(offset, rules);
                if (furthest && !accept_fallback(rules.syntax, offset, *furthest)) break;
                return end;
            } catch (const TextFault& fault) {
                const ErrorKind kind = fault.error.kind();
                if (kind == ErrorKind::limit || kind == ErrorKind::usage) throw;
                if (!furthest || fault.offset > furthest->offset) furthest = fault;
            }
        }
        throw TextFault{*furthest};  // NOLINT(bugprone-unchecked-optional-access)
    }

    [[nodiscard]] bool is_after_first_index(std::size_t offset) const {
        return offset < source_.text.size() && source_.text.substr(0, offset + 1).ends_with("[0:");
    }

    bool accept_fallback(SnbtSyntax syntax, std::size_t offset, const TextFault& in_game) {
        const std::string_view text = source_.text;
        if (extent_ == Extent::prefix && !warnings_.empty()) {
            // A lone 300b is a slip, never an old document; and a warning needs a listener.
            const char first = text[text.find_first_not_of(" \t\r\n", offset)];
            return source_.options.on_problem && (first == '{' || first == '[');
        }
        if (syntax != SnbtSyntax::ftb) return true;
        // A real FTB file first leaves the game's syntax at the start of a line.
        const std::size_t before = text.substr(0, in_game.offset).find_last_not_of(" \t");
        if (before != std::string_view::npos && text[before] != '\n' && text[before] != '\r') {
            warnings_.add(in_game.offset,
                          "read in the FTB style, since the game would say: " + in_game.message);
        }
        return true;
    }

    TextSource source_;
    Extent extent_;
    Builder builder_;
    TextWarnings warnings_;
    SnbtScanner in_;
};

}  // namespace

ParsedText read_snbt(const TextSource& source) {
    const bool multi = source.options.multi;
    SnbtReader reader{source, multi ? Extent::one_of_several : Extent::whole_text};
    std::size_t offset = 0;
    while (multi && !reader.is_end(offset)) offset = reader.read_root(offset);
    if (!multi) reader.read_root(0);
    return reader.finish();
}

ParsedText read_snbt_prefix(const TextSource& source, std::size_t& size) {
    SnbtReader reader{source, Extent::prefix};
    size = reader.read_root(0);
    return reader.finish();
}

}  // namespace nbtflow::detail
