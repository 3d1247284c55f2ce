// Flattens text components.
#include "plain_text.hpp"

#include "lenient_json.hpp"
#include "roles.hpp"

#include <nbtflow/core/reader.hpp>

namespace nbtflow::detail {
namespace {

/// A component's own text comes before its `extra`, whichever is stored first, so each compound
/// reserves a piece as it begins.
class Flattener {
public:
    void begin(TextView name, bool is_compound) {
        if (ignored_ > 0 || key_of(name) != TextKey::children) {
            ++ignored_;
            return;
        }
        open_.push_back({is_compound, pieces_.size()});
        pieces_.emplace_back();
    }

    void end() {
        if (ignored_ > 0) {
            --ignored_;
        } else {
            open_.pop_back();
        }
    }

    void value(TextView name, std::string text) {
        if (ignored_ > 0) return;
        const TextKey key = key_of(name);
        if (key == TextKey::children) {
            pieces_.push_back(std::move(text));
        } else if (key > open_.back().best) {
            open_.back().best = key;
            pieces_[open_.back().piece] = std::move(text);
        }
    }

    Flow operator()(const Event& event) {
        if (is_array(event.tag())) return Flow::skip;
        if (event.is_end()) {
            end();
        } else if (event.is_begin()) {
            begin(event.name(), event.tag() == Tag::compound);
        } else if (event.tag() == Tag::string) {
            value(event.name(), event.string().str());
        } else if (is_integer(event.tag())) {
            value(event.name(), std::to_string(event.integer()));
        }
        return Flow::proceed;
    }

    [[nodiscard]] std::string text() const {
        std::string all;
        for (const std::string& piece : pieces_) all += piece;
        return all;
    }

private:
    struct Open {
        bool is_compound;
        std::size_t piece;
        TextKey best = TextKey::other;
    };

    [[nodiscard]] TextKey key_of(TextView name) const {
        const bool is_entry = !open_.empty() && open_.back().is_compound;
        return is_entry ? meaning_of(name, text_keys) : TextKey::children;
    }

    std::size_t ignored_ = 0;  // Open containers that hold no visible text.
    std::vector<Open> open_;
    std::vector<std::string> pieces_;
};

std::string flatten(Reader reader) {
    Flattener flattener;
    reader.read(HandlerView{flattener});
    return flattener.text();
}

/// The two forms that the game gives unstyled text are nearly all there is, and need no parser.
std::optional<std::string_view> unstyled(std::string_view json) {
    constexpr std::string_view text_key = R"({"text":)";
    if (json.starts_with(text_key) && json.ends_with('}')) {
        json = json.substr(text_key.size(), json.size() - text_key.size() - 1);
    }
    if (!json.starts_with('"') || json.find_first_of("\"\\", 1) != json.size() - 1)
        return std::nullopt;
    return json.substr(1, json.size() - 2);
}

std::string from_json(std::string text, TextForm form) {
    if (text == "null") return {};
    const std::size_t start = text.find_first_not_of(" \t\r\n");
    const std::string_view openers = form == TextForm::json ? "\"{[" : "\"{";
    if (start == std::string::npos || openers.find(text[start]) == std::string::npos) return text;
    if (const std::optional<std::string_view> inner = unstyled(text)) return std::string{*inner};
    Flattener flattener;
    LenientJson json{text};
    if (!json.read(flattener)) return text;
    std::string visible = flattener.text();
    // People write `[Private]` and `{rule:1}` on signs, and mean no JSON.
    const bool is_prose = json.has_bare_element() || (json.has_bare_name() && visible.empty() &&
                                                      text.find("text") == std::string::npos);
    return is_prose ? text : visible;
}

std::string without_codes(std::string text) {
    constexpr std::string_view section_sign = "\xc2\xa7";
    if (text.find(section_sign) == std::string::npos) return text;
    std::string kept;
    for (std::size_t i = 0; i < text.size();) {
        if (text.compare(i, section_sign.size(), section_sign) != 0) {
            kept += text[i++];
            continue;
        }
        for (i += section_sign.size() + 1; i < text.size() && (text[i] & 0xc0) == 0x80;) ++i;
    }
    return kept;
}

}  // namespace

TextForm form_of_names(std::optional<std::int64_t> data_version) noexcept {
    if (!data_version) return TextForm::maybe_json;
    return *data_version < since::json_names ? TextForm::literal
                                             : form_of_signs_and_pages(data_version);
}

TextForm form_of_signs_and_pages(std::optional<std::int64_t> data_version) noexcept {
    if (!data_version) return TextForm::maybe_json;
    return *data_version < since::nbt_text ? TextForm::json : TextForm::literal;
}

std::string plain_text(const RawView& value, TextForm form) {
    if (value.tag != Tag::string) return without_codes(flatten(Reader{value}));
    std::string text = value.first_event().string().str();
    const bool is_literal = form == TextForm::literal || value.dialect == Dialect::bedrock;
    return without_codes(is_literal ? std::move(text) : from_json(std::move(text), form));
}

}  // namespace nbtflow::detail
