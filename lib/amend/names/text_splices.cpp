// Searches the visible characters, and edits the parts that they come from.
#include "amend/names/text_splices.hpp"

#include "query/stored_form.hpp"
#include "text/fold_case.hpp"

#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <utility>

namespace nbtflow::detail {
namespace {

std::size_t character_size(std::string_view text, std::size_t at) noexcept {
    std::size_t end = at + 1;
    while (end < text.size() && (text[end] & 0xc0) == 0x80) ++end;
    return end - at;
}

std::string json_string(std::string_view text) {
    std::string quoted;
    append_json(quoted, Event::value({}, TextView{text}));
    return quoted;
}

/// The lines of one text, as characters that can be found and changed.
class TextEditor {
public:
    TextEditor(const StoredText& text, const TextReplacement& replacement)
        : text_(text), replacement_(replacement) {
        lines_.reserve(text.lines.size());
        for (const RawView& line : text.lines) {
            if (!lines_.empty()) add_character({.line = lines_.size(), .is_break = true}, "\n");
            TextParts& parts = lines_.emplace_back();
            if (line.tag != Tag::end) split_text(line, text.form, parts);
            add_characters(parts);
        }
    }

    TextSplices run() {
        std::string sought;
        append_searched(sought, replacement_.from);
        for (std::size_t at = 0; (at = searched_.find(sought, at)) != std::string::npos;
             at += sought.size()) {
            const auto first = std::ranges::lower_bound(characters_, at, {}, &Character::found_at);
            const auto end =
                std::ranges::lower_bound(characters_, at + sought.size(), {}, &Character::found_at);
            ++result_.matches;
            if (first != end) replace({first, end});
        }
        if (result_.matches == 0 || !result_.obstacle.empty()) return std::move(result_);
        std::span<const Character> rest = characters_;
        for (std::size_t line = 0; line < lines_.size(); ++line) store(line, rest);
        return std::move(result_);
    }

private:
    /// One that the player sees, or the break before a sign's next line.
    struct Character {
        std::size_t line = 0;
        std::size_t part = 0;
        std::size_t start = 0;  // In its part.
        std::size_t size = 0;
        bool is_break = false;
        std::size_t found_at = 0;  // In searched_.
        std::optional<std::string_view> becomes{};
    };

    void append_searched(std::string& out, std::string_view text) const {
        if (replacement_.ignore_case) return append_folded(out, TextView{text});
        out += text;
    }

    void add_character(Character character, std::string_view bytes) {
        character.found_at = searched_.size();
        characters_.push_back(character);
        append_searched(searched_, bytes);
    }

    void add_characters(const TextParts& line) {
        bool is_code = false;
        for (std::size_t part = 0; part < line.parts.size(); ++part) {
            const std::string_view text = line.parts[part].text;
            for (std::size_t at = 0, size = 0; at < text.size(); at += size) {
                size = character_size(text, at);
                const std::string_view bytes = text.substr(at, size);
                if (std::exchange(is_code, false)) continue;
                is_code = text_.role != Role::command && bytes == section_sign;
                if (!is_code) add_character({lines_.size() - 1, part, at, size}, bytes);
            }
        }
    }

    /// Codes among the characters stay, since they also style what follows. Each line of a sign
    /// that the match touches takes one line of the new text.
    void replace(std::span<Character> match) {
        std::string_view rest = replacement_.to;
        const bool has_fixed_lines = lines_.size() > 1;
        const auto take_line = [&] {
            const std::string_view line = has_fixed_lines ? rest.substr(0, rest.find('\n')) : rest;
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            return line;
        };
        std::string_view due = take_line();
        bool fits = true;
        for (Character& character : match) {
            if (character.is_break) {
                fits = fits && due.empty();
                due = take_line();
                continue;
            }
            character.becomes = std::exchange(due, {});
            if (!lines_[character.line].parts[character.part].is_literal)
                result_.obstacle = "the game makes this text, from a translation or a selector";
        }
        if (!fits || !due.empty() || !rest.empty())
            result_.obstacle = "the lines of the new text do not fit those of the sign";
    }

    /// Takes the line's characters off `rest`.
    void store(std::size_t number, std::span<const Character>& rest) {
        TextParts& line = lines_[number];
        std::vector<StringSplice> changed;
        if (!rest.empty() && rest.front().is_break && rest.front().line == number)
            rest = rest.subspan(1);
        for (std::size_t part = 0; part < line.parts.size(); ++part) {
            const TextPart& old = line.parts[part];
            std::string text;
            std::size_t copied = 0;
            for (; !rest.empty() && rest.front().line == number && rest.front().part == part;
                 rest = rest.subspan(1)) {
                const Character& character = rest.front();
                if (!character.becomes) continue;
                text.append(old.text, copied, character.start - copied) += *character.becomes;
                copied = character.start + character.size;
            }
            text.append(old.text, copied);
            if (text != old.text) changed.push_back({old.stored, std::move(text)});
        }
        if (changed.empty()) return;
        const RawView& value = text_.lines[number];
        if (!line.json.empty()) {
            result_.splices.push_back(
                {value.first_event().string().bytes(), edited_json(line.json, std::move(changed))});
            return;
        }
        if (value.tag == Tag::string && value.dialect != Dialect::bedrock)
            keep_literal(changed.front().text);
        for (StringSplice& splice : changed) result_.splices.push_back(std::move(splice));
    }

    static std::string edited_json(std::string_view json, std::vector<StringSplice> tokens) {
        std::ranges::sort(tokens, {},
                          [](const StringSplice& token) { return token.stored.data(); });
        std::string edited;
        const char* copied = json.data();
        for (const StringSplice& token : tokens) {
            edited.append(copied, token.stored.data()) += json_string(token.text);
            copied = token.stored.data() + token.stored.size();
        }
        return edited.append(copied, json.data() + json.size());
    }

    /// A plain string in a place for JSON must not become JSON by what is put into it.
    void keep_literal(std::string& text) {
        if (!reads_as_json(text, text_.form)) return;
        if (text_.form == TextForm::json) {
            text = json_string(text);
        } else {
            result_.obstacle = "the game would take the new text for JSON";
        }
    }

    const StoredText& text_;
    const TextReplacement& replacement_;
    std::vector<TextParts> lines_;
    std::vector<Character> characters_;
    std::string searched_;
    TextSplices result_;
};

}  // namespace

TextSplices splices_for(const StoredText& text, const TextReplacement& replacement) {
    return TextEditor{text, replacement}.run();
}

Bytes with_splices(BytesView document, Dialect dialect, std::vector<StringSplice> splices) {
    constexpr std::size_t length_bytes = 2;
    std::ranges::sort(splices, {}, [](const StringSplice& each) { return each.stored.data(); });
    Bytes result;
    result.reserve(document.size());
    std::size_t copied = 0;
    for (const StringSplice& splice : splices) {
        const auto start =
            static_cast<std::size_t>(splice.stored.data() - to_chars(document).data());
        if (start < copied + length_bytes) continue;
        append_bytes(result, document.subspan(copied, start - length_bytes - copied));
        const TextView text{splice.text, splice.encoding};
        append_bytes(result, stored_value(Event::value({}, text), dialect).bytes);
        copied = start + splice.stored.size();
    }
    append_bytes(result, document.subspan(copied));
    return result;
}

}  // namespace nbtflow::detail
