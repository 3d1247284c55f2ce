// SNBT and plain JSON, which differ in their spelling and share their layout.
#include "text/json/json.hpp"
#include "text/snbt/snbt.hpp"

namespace nbtflow::detail {
namespace {

template <TextFormat Format>
class BracketFormatter final : public Formatter {
public:
    BracketFormatter(ByteSink sink, const PrintOptions& options)
        : Formatter(std::move(sink), options),
          syntax_(options.snbt),
          quoting_(quoting_for(options)),
          compact_(options.compact),
          structure_(options.pack_structure),
          longs_as_strings_(options.longs_as_strings) {}

    [[gnu::flatten]] void put(const Event& event) override {
        if (event.is_end()) return close(event.tag());
        if (event.kind() == EventKind::array_piece) return put_piece(event.elements());
        const std::size_t indent = indent_width * open_.size();
        const std::size_t room = quoted_room(event.name()) + indent + 2 * color_room + 64;
        char* at =
            out().reserve(event.tag() == Tag::string ? room + quoted_room(event.string()) : room);
        if (top_.tag == Tag::end) {
            begin_root(event);
        } else {
            at = separate(at, indent);
            if (top_.tag == Tag::compound) {
                at = write_key(at, event.name());
            } else if (!json && syntax_ == SnbtSyntax::legacy) {
                check_uniform(event.tag());
            }
        }
        at = event.is_begin() ? open(at, event) : write_value(at, event);
        if (top_.tag == Tag::end) *at++ = '\n';
        out().commit(at);
    }

private:
    static constexpr bool json = Format == TextFormat::json;
    static constexpr std::size_t indent_width = json ? 2 : 4;

    struct Open {
        Tag tag = Tag::end;
        Tag element = Tag::end;  // Of the last element, when the syntax needs it.
        bool filled = false;
        bool one_line = false;
    };

    static Quoting quoting_for(const PrintOptions& options) noexcept {
        if (json) return Quoting::json;
        if (options.snbt != SnbtSyntax::legacy) return Quoting::snbt;
        return options.terminal ? Quoting::legacy_snbt_on_terminal : Quoting::legacy_snbt;
    }

    [[gnu::noinline]] void begin_root(const Event& event) {
        report_root_losses(event);
        if (top_.filled) losses().report(Loss::several_roots);
        top_.filled = true;
    }

    [[gnu::noinline]] void check_uniform(Tag tag) {
        if (top_.element != Tag::end && top_.element != tag) losses().report(Loss::mixed_list);
        top_.element = tag;
    }

    static char* break_line(char* at, std::size_t indent) noexcept {
        *at++ = '\n';
        return std::fill_n(at, indent, ' ');
    }

    char* separate(char* at, std::size_t indent) noexcept {
        const bool follows = top_.filled;
        top_.filled = true;
        *at = ',';
        at += follows ? 1 : 0;
        if (compact_) return at;
        if (!top_.one_line) return break_line(at, indent);
        return follows ? write_text(at, " ") : at;
    }

    char* write_key(char* start, TextView name) {
        char* const end = paint_at(start, Color::name, [&](char* at) {
            if (!json && copy_if_bare(at, name.bytes())) return at + name.bytes().size();
            return write_quoted(at, name, quoting_, losses());
        });
        return write_text(end, ": ") - (compact_ ? 1 : 0);
    }

    bool copy_if_bare(char* at, std::string_view name) {
        if (name.empty()) {
            if (syntax_ != SnbtSyntax::automatic) losses().report(Loss::empty_key);
            return false;
        }
        bool word = true;
        for (const char c : name) word &= is_word_character(*at++ = c);
        return word && (!compact_ || syntax_ == SnbtSyntax::legacy || is_plain_key_word(name));
    }

    char* write_value(char* start, const Event& value) {
        if (value.tag() == Tag::string) {
            return paint_at(start, Color::string, [&](char* at) {
                return write_quoted(at, value.string(), quoting_, losses());
            });
        }
        if (value.tag() == Tag::end) return write_text(start, json ? "null" : "END");
        return paint_at(start, Color::number, [&](char* at) {
            if (!is_finite(value)) return write_non_finite(at, value);
            if (!json) return write_snbt_number(at, value);
            const bool quoted = longs_as_strings_ && value.tag() == Tag::int64;
            return quoted ? write_quoted_number(at, value) : write_number(at, value);
        });
    }

    [[gnu::noinline]] char* write_non_finite(char* at, const Event& value) {
        if (json) {
            losses().report(Loss::non_finite_in_json);
            return write_quoted_number(at, value);
        }
        if (syntax_ == SnbtSyntax::legacy && std::isinf(value.number())) {
            // The older parser rounds what is too large to an infinity.
            if (value.number() < 0) *at++ = '-';
            return write_text(at, value.tag() == Tag::float32 ? "1.0E39f" : "1.0E309d");
        }
        if (is_unusual_nan(value)) losses().report(Loss::nan_bits);
        const bool for_game = syntax_ != SnbtSyntax::automatic;
        losses().report(for_game ? Loss::non_finite : Loss::non_finite_in_game);
        return write_snbt_number(at, value);
    }

    char* open(char* at, const Event& event) {
        const Tag tag = event.tag();
        const bool one_line = !compact_ && (top_.one_line || takes_one_line(event));
        open_.push_back(top_);
        top_ = {.tag = tag, .one_line = one_line};
        *at++ = tag == Tag::compound ? '{' : '[';
        if (json || tag == Tag::compound) return at;
        if (tag == Tag::list) {
            if (event.size() == 0 && event.element_tag() != Tag::end) {
                losses().report(Loss::empty_list_tag);
            }
            return at;
        }
        return write_text(at, tag == Tag::byte_array ? "B;" : tag == Tag::int_array ? "I;" : "L;");
    }

    [[gnu::noinline]] bool takes_one_line(const Event& event) {
        if (is_array(event.tag())) return true;
        if (!structure_) return event.tag() == Tag::list && is_number(event.element_tag());
        // The data generator's layout.
        const TextView name = event.name();
        if (open_.size() == 1) {
            in_table_ = name == "data" || name == "entities" || name == "palette";
            return name == "size";
        }
        return open_.size() == 2 && in_table_;
    }

    void close(Tag tag) {
        const Open closed = top_;
        top_ = open_.back();
        open_.pop_back();
        const std::size_t indent = indent_width * open_.size();
        char* at = out().reserve(indent + 3);
        if (!compact_ && closed.filled && !closed.one_line) at = break_line(at, indent);
        *at++ = tag == Tag::compound ? '}' : ']';
        if (top_.tag == Tag::end) *at++ = '\n';
        out().commit(at);
    }

    [[gnu::noinline]] void put_piece(ArrayView elements) {
        Punctuation marks{"", compact_ ? "," : ", ", ""};
        const bool wide = elements.element_tag() == Tag::int64;
        if (json && wide && longs_as_strings_) {
            marks = {"", compact_ ? "\",\"" : "\", \"", "\""};
        } else if (!json && wide) {
            marks = {"", compact_ ? "L," : "L, ", "L"};
        } else if (!json && elements.element_tag() == Tag::int8) {
            marks = {"", compact_ ? "B," : "B, ", "B"};
        }
        marks.first = marks.between.substr(marks.last.size());
        if (!top_.filled) marks.first.remove_prefix(json && !compact_ ? 2 : 1);
        top_.filled = true;
        put_elements(elements, marks);
    }

    Open top_;
    std::vector<Open> open_;
    SnbtSyntax syntax_;
    Quoting quoting_;
    bool compact_;
    bool structure_;
    bool longs_as_strings_;
    bool in_table_ = false;
};

}  // namespace

std::unique_ptr<Formatter> make_snbt_formatter(ByteSink sink, const PrintOptions& options) {
    if (options.snbt == SnbtSyntax::ftb) {
        throw Exception{Errc::usage, "the FTB style is only read",
                        "FTB Library reads the game's SNBT too"};
    }
    return std::make_unique<BracketFormatter<TextFormat::snbt>>(std::move(sink), options);
}

std::unique_ptr<Formatter> make_json_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<BracketFormatter<TextFormat::json>>(std::move(sink), options);
}

}  // namespace nbtflow::detail
