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

    void value(TextView name, std::string text, std::string_view stored) {
        if (ignored_ > 0) return;
        const TextKey key = key_of(name);
        TextPart part{std::move(text), stored,
                      stored.data() != nullptr && key != TextKey::stand_in};
        if (key == TextKey::children) {
            pieces_.push_back(std::move(part));
        } else if (key > open_.back().best) {
            open_.back().best = key;
            pieces_[open_.back().piece] = std::move(part);
        }
    }

    Flow operator()(const Event& event) {
        if (is_array(event.tag())) return Flow::skip;
        if (event.is_end()) {
            end();
        } else if (event.is_begin()) {
            begin(event.name(), event.tag() == Tag::compound);
        } else if (event.tag() == Tag::string) {
            value(event.name(), event.string().str(), event.string().bytes());
        } else if (is_integer(event.tag())) {
            value(event.name(), std::to_string(event.integer()), {});
        }
        return Flow::proceed;
    }

    [[nodiscard]] std::vector<TextPart> take_parts() noexcept { return std::move(pieces_); }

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
    std::vector<TextPart> pieces_;
};

std::string joined_parts(const std::vector<TextPart>& parts) {
    std::string all;
    for (const TextPart& part : parts) all += part.text;
    return all;
}

std::vector<TextPart> flatten(Reader reader) {
    Flattener flattener;
    reader.read(HandlerView{flattener});
    return flattener.take_parts();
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

/// None for a string that stands for itself.
std::optional<std::vector<TextPart>> parts_of_json(std::string_view text, TextForm form) {
    if (form == TextForm::literal) return std::nullopt;
    if (text == "null") return std::vector<TextPart>{};
    const std::size_t start = text.find_first_not_of(" \t\r\n");
    const std::string_view openers = form == TextForm::json ? "\"{[" : "\"{";
    if (start == std::string::npos || openers.find(text[start]) == std::string::npos)
        return std::nullopt;
    Flattener flattener;
    LenientJson json{text};
    if (!json.read(flattener)) return std::nullopt;
    std::vector<TextPart> parts = flattener.take_parts();
    // People write `[Private]` and `{rule:1}` on signs, and mean no JSON.
    const bool is_prose =
        json.has_bare_element() || (json.has_bare_name() && joined_parts(parts).empty() &&
                                    text.find("text") == std::string::npos);
    if (is_prose) return std::nullopt;
    return parts;
}

TextForm form_in(const RawView& value, TextForm form) noexcept {
    return value.dialect == Dialect::bedrock ? TextForm::literal : form;
}

std::string without_codes(std::string text) {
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
    if (value.tag != Tag::string) return without_codes(joined_parts(flatten(Reader{value})));
    std::string text = value.first_event().string().str();
    if (form_in(value, form) == TextForm::literal) return without_codes(std::move(text));
    if (const std::optional<std::string_view> inner = unstyled(text))
        return without_codes(std::string{*inner});
    const std::optional<std::vector<TextPart>> parts = parts_of_json(text, form);
    return without_codes(parts ? joined_parts(*parts) : std::move(text));
}

void split_text(const RawView& value, TextForm form, TextParts& into) {
    into = {};
    if (value.tag != Tag::string) {
        into.parts = flatten(Reader{value});
        return;
    }
    const TextView stored = value.first_event().string();
    into.json = stored.str();
    if (auto parts = parts_of_json(into.json, form_in(value, form))) {
        into.parts = std::move(*parts);
    } else {
        into.parts.push_back({std::exchange(into.json, {}), stored.bytes()});
    }
}

bool reads_as_json(std::string_view text, TextForm form) {
    return parts_of_json(text, form).has_value();
}

}  // namespace nbtflow::detail
